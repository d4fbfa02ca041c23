import { testGame, type ContentSpec, type TestGame } from "../../testing";
import type { BattleAction } from "../state";

/** A little of everything, with round numbers and no dice in its formulas. */
export const rpgContent = {
  items: {
    potion: { price: 10, stack: 5, use: { effects: [{ kind: "heal", amount: 15 }] } },
    bomb: { use: { spell: "quake" } },
    key: { quest: true },
    pebble: { price: 1, stack: 0 },
    sword: { price: 50, stack: 1, equipment: { slot: "hand", bonus: { attack: 5 } } },
    shield: { stack: 1, equipment: { slot: "hand", bonus: { defence: 3 } } },
    axe: { stack: 1, equipment: { slot: "bothHands", bonus: { attack: 9 } } },
    wand: { stack: 1, equipment: { slot: "hand", bonus: { attack: 7 }, mpCost: 6 } },
    helmet: { stack: 1, equipment: { slot: "head", bonus: { maxHp: 10 } } },
  },
  shops: { store: { stock: [{ item: "potion" }, { item: "sword", count: 1 }] } },
  spells: {
    fire: { mpCost: 4, power: "intelligence * 4" },
    quake: { mpCost: 5, target: "enemies", power: "6" },
    mend: { mpCost: 2, target: "self", power: "20", cures: ["poison"] },
    venom: { mpCost: 1, power: "", status: "poison" },
    lull: { mpCost: 1, power: "", status: "sleep" },
    rally: { mpCost: 1, target: "self", power: "", status: "rage" },
  },
  statuses: {
    poison: { turns: 2, hpPerTurn: "-3" },
    sleep: { turns: 2, skipsTurn: true },
    rage: { turns: 1, bonus: { attack: 10 } },
  },
  monsters: {
    slime: {
      stats: { maxHp: 10, attack: 4, defence: 0 },
      xp: 6,
      gold: 3,
      loot: [{ item: "pebble", count: 2, chance: 100 }],
    },
    ogre: { stats: { maxHp: 100, attack: 20, defence: 1 }, xp: 50, gold: 40 },
  },
  zones: { marsh: { monsters: ["slime"], chance: 100 } },
  settings: {
    hero: { stats: { maxHp: 30, maxMp: 10, attack: 5, defence: 0, strength: 0, intelligence: 2 } },
    bag: { slots: 4 },
    battle: { heroDamage: "attack - defence", monsterDamage: "attack - defence", actionSeconds: 0 },
  },
};

/** The fixture, with things and settings added or changed key by key. */
export function rpgSpec(changes: ContentSpec = {}): ContentSpec {
  const merge = (base: object, more: object, depth: number): object =>
    Object.entries(more).reduce((merged, [key, value]) => {
      const old = (base as Record<string, object>)[key];
      return { ...merged, [key]: old && depth > 0 ? merge(old, value, depth - 1) : value };
    }, base);
  return merge(rpgContent, changes, 2);
}

export const rpgGame = (changes?: ContentSpec, seed?: number) => testGame(rpgSpec(changes), seed);

export const give = (play: TestGame, ...items: string[]) =>
  play.run(
    items.map((entry) => ({
      kind: "giveItem",
      item: entry.split("×")[0],
      count: Number(entry.split("×")[1] ?? 1),
    })),
  );

/** The bag as `["potion×2", "", "sword"]`. */
export const bagOf = ({ state }: TestGame) =>
  state.bag.map((stack) => (!stack ? "" : stack.count > 1 ? `${stack.item}×${stack.count}` : stack.item));

export const refusals = (play: TestGame) => play.eventsOf("refused").map(({ reason }) => reason);

export const fight = (play: TestGame, ...monsters: string[]) => play.run({ kind: "startBattle", monsters });

/** The hero's action, and all that follows until it is their turn again. */
export function takeTurn(play: TestGame, action: BattleAction = { kind: "attack", target: 0 }) {
  play.send({ type: "battleAction", action });
  while (play.state.battle?.action) play.wait();
  return play;
}
