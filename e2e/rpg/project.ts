import type { Files } from "../support/server";

/** Where everyone's feet are, in map pixels. All are in view from the start, on a phone too. */
export const places = {
  start: [160, 104],
  smith: [120, 88],
  innkeeper: [200, 88],
  captain: [160, 72],
  child: [120, 136],
  farmer: [200, 136],
  wolf: [212, 136],
  home: [104, 48],
  marsh: [160, 184],
} as const;
export type Place = keyof typeof places;

function object(place: Place, role: string, fields: Record<string, string> = {}, size = 16) {
  const [x, y] = places[place];
  const properties = Object.entries(fields).map(([name, value]) => ({
    name: `ql.${name}`,
    type: "string",
    value,
  }));
  const id = Object.keys(places).indexOf(place) + 1;
  const top = role === "actor" || role === "spawn" ? y - size : y - size / 2;
  return { id, name: place, type: role, x: x - size / 2, y: top, width: size, height: size, properties };
}

const objects = [
  object("start", "spawn"),
  ...(["smith", "innkeeper", "captain", "child", "farmer"] as const).map((actor) =>
    object(actor, "actor", { actor }),
  ),
  object("wolf", "actor", { actor: "wolf", when: 'questActive("guard")' }),
  object("home", "area", {}, 64),
  object("marsh", "zone", { zone: "marsh" }, 48),
];

const talks = (name: string, dialog: string) => ({ name, talk: { dialogs: [{ dialog }] } });
const asks = (text: string, choices: object[]) => ({
  nodes: [
    {
      kind: "line",
      id: "ask",
      text,
      choices: choices.map((choice, index) => ({ id: `c${index}`, ...choice })),
    },
  ],
});
const offers = (text: string, ...effects: object[]) => ({ text, effects });
const starts = (quest: string) => ({ kind: "startQuest", quest });

export const GREETING = "Well? <b>a: b</b> 你好 مرحبا 🗡️";

/** One map with a smith, an inn, a marsh full of slimes, and a captain who hands out work. */
export const project: Files = {
  "questloom.json": {
    title: "Marsh Watch",
    start: { map: "maps/green.tmj", spawn: "start", effects: [{ kind: "hurt", amount: 5 }] },
    hero: { gold: 60 },
    battle: {
      actionSeconds: 0.1,
      checkSeconds: 0.1,
      restSeconds: 60,
      heroDamage: "attack",
      monsterDamage: "attack",
    },
    // Notices stay, so that a slow machine does not miss them.
    screens: { noticeSeconds: 600, credits: "# Slimes\nThemselves" },
  },
  "maps/green.tmj": {
    type: "map",
    orientation: "orthogonal",
    width: 20,
    height: 13,
    tilewidth: 16,
    tileheight: 16,
    backgroundcolor: "#4c8c4a",
    tilesets: [],
    layers: [{ type: "objectgroup", id: 1, name: "Things", objects }],
  },
  "items/sword.json": {
    name: "Sword",
    description: "Sharp.",
    price: 50,
    stack: 1,
    equipment: { bonus: { attack: 7 } },
  },
  "shops/smithy.json": { name: "Smithy", stock: [{ item: "sword" }] },
  "levels/1.json": { stats: { maxHp: 20, attack: 3 } },
  "levels/2.json": { xp: 5, stats: { maxHp: 35, attack: 4 } },
  "monsters/slime.json": { name: "Slime", stats: { maxHp: 10, attack: 1 }, xp: 5, gold: 3 },
  "monsters/ogre.json": { name: "Ogre", stats: { maxHp: 99, attack: 99 } },
  "zones/marsh.json": { monsters: ["slime"], chance: 100 },
  "actors/smith.json": { name: "Smith", shop: "smithy" },
  "actors/innkeeper.json": talks("Innkeeper", "inn"),
  "actors/captain.json": talks("Captain", "work"),
  "actors/child.json": { name: "Child" },
  "actors/farmer.json": { name: "Farmer", stats: { maxHp: 9999 } },
  "actors/wolf.json": { name: "Wolf", stats: { maxHp: 1 }, behaviour: { kind: "chase", target: "actors" } },
  "dialogs/inn.json": asks("A bed is 40 gold. You have {gold}.", [
    {
      ...offers("Rest", { kind: "takeGold", amount: 40 }, { kind: "heal" }),
      when: "gold >= 40",
      unavailable: "disable",
    },
    offers("Not now"),
  ]),
  "dialogs/work.json": asks(GREETING, [
    offers("Hunt", starts("hunt")),
    offers("Escort", starts("escort")),
    offers("Guard", starts("guard")),
    offers("Duel", { kind: "startBattle", monsters: ["ogre"] }),
    offers("Retire", { kind: "endGame", text: "And the marsh was quiet." }),
  ]),
  "quests/hunt.json": {
    title: "The hunt",
    tasks: [{ kind: "kill", id: "t", text: "Beat a slime", monster: "slime" }],
  },
  "quests/escort.json": {
    title: "The way home",
    tasks: [
      {
        kind: "escort",
        id: "t",
        text: "Lead the child home",
        actor: "child",
        map: "maps/green.tmj",
        area: "home",
      },
    ],
  },
  "quests/guard.json": {
    title: "The wolf",
    tasks: [
      {
        kind: "guard",
        id: "t",
        text: "Guard the farmer",
        actor: "farmer",
        seconds: 1,
        until: 'isDefeated("wolf")',
      },
    ],
  },
  "languages/fr.json": {
    name: "Français",
    texts: { "settings/words/newGame": { source: "New game", text: "Nouvelle partie" } },
  },
};
