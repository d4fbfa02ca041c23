import { testContent } from "../../testing";
import { addOne, says, setFlag, thing, worldSpec } from "./maps";

const actor = (id: string, more = {}) => thing("actor", { actor: id, ...more });
const talking = (dialog: string) => ({ talk: { dialogs: [{ dialog }] } });
const triangle = [
  { x: 0, y: 0 },
  { x: 40, y: 6 },
  { x: 12, y: 30 },
];

const town = {
  rows: [
    "############",
    "#e.m..s..i.#",
    "#....@.....p",
    "#.v..c..l..#",
    "#..k....##d#",
    "#g....v.#.h#",
    "############",
  ],
  legend: {
    e: actor("elder"),
    m: actor("merchant"),
    i: actor("innkeeper"),
    v: actor("villager", { when: 'timeOfDay != "night"' }),
    k: actor("child"),
    g: actor("guard", { path: "beat" }),
    s: thing("sign", { text: "Day {dayNumber}" }),
    c: thing("chest", { item: "key" }),
    d: thing("door", { unlocked: 'has("key")' }),
    h: thing("item", { item: "sword" }),
    l: thing("switch", {
      effects: [setFlag("gate"), { kind: "changeTiles", layer: "Walls", area: "breach" }],
      offEffects: [setFlag("gate", false)],
    }),
    p: thing("portal", { map: "wild" }),
  },
  objects: [
    thing("path", {
      name: "beat",
      x: 24,
      y: 92,
      shape: {
        kind: "polygon",
        points: [
          { x: 0, y: 0 },
          { x: 80, y: 0 },
          { x: 80, y: -20 },
        ],
      },
    }),
    thing("area", { name: "breach", x: 128, y: 80, width: 16, height: 16 }),
    thing("collision", { x: 100, y: 30, width: 14, height: 30, rotation: 20, when: "gate" }),
  ],
};

const wild = {
  rows: ["............", "q@..h.....w.", "......##....", ".r.....h..t.", "....h.....a.", "........b..."],
  legend: {
    q: thing("portal", { map: "town" }),
    h: thing("item", { item: "herb", when: "gold >= 0", name: "herbs" }),
    w: actor("wolf"),
    b: actor("bandit"),
    r: actor("rabbit"),
    t: thing("trigger", {
      effects: [addOne("traps"), { kind: "showObject", object: "herbs" }, { kind: "teleport", map: "town" }],
    }),
    a: thing("area", { name: "camp" }),
  },
  objects: [
    thing("zone", { zone: "grass", x: 64, y: 0, width: 128, height: 96 }),
    thing("collision", { x: 40, y: 40, width: 22, height: 14, shape: { kind: "ellipse" } }),
    thing("collision", { x: 120, y: 2, shape: { kind: "polyline", points: triangle } }),
    thing("portal", { map: "town", unlocked: "gate", x: 0, y: 100, width: 192, height: 8 }),
  ],
};

/** A small, crowded game that uses every system. */
export const everySystem = () =>
  testContent(
    worldSpec(
      { town, wild },
      {
        settings: { clock: { speed: 1800 }, bag: { slots: 6 }, actors: { waitForPlayer: false } },
        variables: { gate: false, traps: 0 },
        items: {
          key: { quest: true },
          herb: { stack: 3, use: { effects: [{ kind: "heal" }] } },
          sword: { stack: 1, equipment: { slot: "hand" } },
          axe: { stack: 1, price: 4, equipment: { slot: "bothHands" } },
        },
        shops: { stall: { stock: [{ item: "herb" }, { item: "axe" }] } },
        statuses: { poison: { hpPerTurn: "-1" } },
        spells: { sting: { status: "poison", power: "2" } },
        monsters: {
          slime: {
            stats: { maxHp: 6, maxMp: 6, attack: 2 },
            loot: [{ item: "herb" }],
            spells: [{ spell: "sting" }],
          },
        },
        zones: { grass: { monsters: ["slime"], most: 3, chance: 30 } },
        dialogs: {
          offer: says(
            "Will you help?",
            ["herbs", "trip"].map((quest) => ({ kind: "startQuest", quest })),
          ),
          inn: says("Rest?", [
            { kind: "takeGold", amount: 2 },
            { kind: "heal" },
            { kind: "setClock" },
            { kind: "learnSpell", spell: "sting" },
          ]),
        },
        quests: {
          herbs: {
            rewards: { gold: 20, xp: 30, items: [{ item: "axe" }] },
            tasks: [
              { kind: "fetch", id: "pick", item: "herb", count: 2 },
              { kind: "kill", id: "hunt", monster: "slime" },
              { kind: "return", id: "back", actor: "elder", after: ["pick", "hunt"] },
            ],
          },
          trip: {
            onStart: [{ kind: "follow", actor: "child" }],
            onComplete: [{ kind: "stopFollowing", actor: "child" }],
            tasks: [
              { kind: "guard", id: "keep", actor: "child", seconds: 5 },
              { kind: "escort", id: "lead", actor: "child", map: "wild.tmx", area: "camp" },
            ],
          },
        },
        actors: {
          elder: talking("offer"),
          innkeeper: talking("inn"),
          merchant: { shop: "stall" },
          villager: { behaviour: { kind: "wander" } },
          guard: { behaviour: { kind: "patrol" } },
          child: { stats: { maxHp: 30 } },
          rabbit: { behaviour: { kind: "flee" }, pickup: { item: "herb" } },
          wolf: { stats: { attack: 3 }, behaviour: { kind: "chase", target: "both" } },
          bandit: {
            behaviour: { kind: "chase", sight: 3, onCatch: [{ kind: "startBattle", monsters: ["slime"] }] },
          },
        },
      },
    ),
  );
