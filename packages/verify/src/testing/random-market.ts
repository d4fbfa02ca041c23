import { dice } from "./dice";
import { actor, game, getQuest, give, offers, portal, room, set, talker, type Prop } from "./games";

const ROWS = ["a.b.#..d.", "....#....", "@...D...P", "....#....", "c...#..e."];

/** A small game of two maps in which gold is earned, spent and asked for, in places drawn by a seed. */
export function randomMarket(seed: number) {
  const { below, pick } = dice(seed);
  const cost = { kind: "takeGold", amount: 2 };
  const test = () =>
    pick(["gold >= 2", "gold >= 2", "gold > 3", "gold >= 2 and not x", "gold >= 4 or x", "x", 'has("key")']);
  const lock = () => ({ unlocked: below(2) ? test() : "", effects: below(2) ? [cost] : [] });
  const choice = () =>
    pick<object>([
      { when: test(), effects: [cost, give("crown")] },
      { when: test(), effects: [cost, give("key")], once: true },
      { when: pick([test(), "", "gold < 2"]), effects: [set("x")] },
      { effects: [{ kind: "giveGold", amount: 2 }], once: true },
    ]);
  const zone: Prop = { role: "zone", zone: "wild", box: [0, 0, 32, 32] };
  const prop = () =>
    pick<Prop | Prop[]>([
      zone,
      actor("trader"),
      actor("p"),
      { role: "chest", item: "crown", ...lock(), unlocked: test() },
      [],
      [],
    ]);
  const map = (path: string, other: string, first: Prop | Prop[], isJoined: boolean) =>
    room(path, ROWS, {
      ...Object.fromEntries([..."bcde"].map((letter) => [letter, prop()])),
      a: first,
      D: below(2) ? [] : { role: "door", ...lock() },
      P: isJoined ? portal(other, lock()) : [],
    });
  return game([map("a.tmx", "b.tmx", below(4) ? zone : [], true), map("b.tmx", "a.tmx", [], below(3) > 0)], {
    items: { crown: { quest: true, price: 4 }, key: { price: 2 }, toy: { price: 2 } },
    variables: { x: false },
    monsters: { rat: { stats: { maxHp: 1, attack: 0 }, gold: 2 } },
    zones: { wild: { monsters: ["rat"], chance: 100, when: below(4) ? "" : "not x" } },
    shops: { stall: { stock: ["toy", pick(["key", "crown"])].map((item) => ({ item })), buys: false } },
    actors: { trader: { shop: "stall" }, p: talker("p") },
    dialogs: { p: offers(choice(), choice()) },
    quests: { main: getQuest("crown") },
    settings: { hero: { gold: pick([0, 0, 4]) } },
  });
}
