import { dice } from "./dice";
import { actor, game, give, item, offers, portal, room, set, start, take, talker, type Prop } from "./games";

const ROWS = [
  "###########",
  "#a.b.#..e.#",
  "#....#....#",
  "#@...D...fP",
  "#....#....#",
  "#c.d.#..g.#",
  "###########",
];
const ITEMS = ["key", "gem", "herb"];
const FLAGS = ["x", "y"];
const QUESTS = ["q1", "q2"];

/** A small game of two maps, whose people, things, locks and quests are drawn by a seed. Most have faults. */
export function randomGame(seed: number) {
  const { below, pick } = dice(seed);
  const some = <T>(most: number, make: () => T) => Array.from({ length: 1 + below(most) }, make);
  const test = () =>
    pick([
      `has("${pick(ITEMS)}")`,
      `has("${pick(ITEMS)}")`,
      pick(FLAGS),
      `not ${pick(FLAGS)}`,
      `questActive("${pick(QUESTS)}")`,
      `questDone("${pick(QUESTS)}")`,
      `not has("${pick(ITEMS)}")`,
      "gold >= 5",
    ]);
  const condition = (percent: number) =>
    below(100) >= percent ? "" : below(5) > 0 ? test() : `${test()} ${pick(["and", "or"])} ${test()}`;
  const lasting = () =>
    pick([
      set(pick(FLAGS)),
      set(pick(FLAGS)),
      set(pick(FLAGS), false),
      start(pick(QUESTS)),
      start(pick(QUESTS)),
      take(pick(ITEMS)),
    ]);
  const rare = () =>
    pick([
      { kind: "failQuest", quest: pick(QUESTS) },
      { kind: "teleport", map: pick(["a.tmx", "b.tmx"]) },
      { kind: "endGame" },
      { kind: "takeGold", amount: 5 },
    ]);
  const effect = () =>
    below(8) === 0
      ? rare()
      : below(3) === 0
        ? pick([give(pick(ITEMS)), { kind: "giveGold", amount: 5 }])
        : lasting();

  const [actors, dialogs]: Record<string, object>[] = [{}, {}];
  const person = (): Prop => {
    const id = `p${Object.keys(actors).length}`;
    actors[id] = talker(id);
    dialogs[id] = offers(
      ...some(2, () =>
        below(2)
          ? { when: condition(50), once: true, effects: some(2, effect) }
          : { when: condition(50), effects: [lasting()] },
      ),
    );
    return actor(id, { when: condition(15) });
  };
  const prop = () =>
    pick<() => Prop | Prop[]>([
      person,
      () => item(pick(ITEMS), { when: condition(25) }),
      () => item("herb"),
      () => item(pick(ITEMS)),
      () => ({
        role: "chest",
        item: pick(ITEMS),
        unlocked: condition(40),
        effects: below(3) ? [] : [effect()],
      }),
      () => ({
        role: "switch",
        effects: [set(pick(FLAGS))],
        offEffects: below(2) ? [] : [lasting()],
        once: below(2) === 0,
      }),
      () => ({ role: "trigger", once: true, when: condition(30), effects: [effect()] }),
      ...Array.from({ length: 5 }, () => () => []),
    ])();
  const gate = () =>
    pick<Prop | Prop[]>([
      [],
      [],
      { role: "door", unlocked: condition(80), effects: below(3) ? [] : [take("key")] },
      { role: "collision", when: test() },
      { role: "trigger", once: true, effects: [effect()] },
    ]);
  const map = (path: string, other: string, isJoined: boolean) =>
    room(path, ROWS, {
      ...Object.fromEntries([..."bcdefg"].map((letter) => [letter, prop()])),
      a: person(),
      ...(path === "a.tmx" && { c: item(pick(ITEMS)) }),
      D: gate(),
      P: isJoined ? portal(other, { unlocked: condition(25) }) : [],
    });
  const maps = [map("a.tmx", "b.tmx", true), map("b.tmx", "a.tmx", below(3) > 0)];
  const task = (id: string, after: string[]) => ({
    id,
    after,
    ...pick<object>([
      { kind: "fetch", item: pick(ITEMS), count: below(4) ? 1 : 2 },
      { kind: "fetch", item: pick(ITEMS) },
      { kind: "talk", actor: pick(Object.keys(actors)) },
      { kind: "deliver", item: pick(ITEMS), actor: pick(Object.keys(actors)) },
      { kind: "discover", map: "b.tmx" },
      { kind: "condition", condition: test() },
    ]),
  });
  const quests = QUESTS.map((id, index) => [
    id,
    {
      automatic: below(4) > 0,
      requires: index > 0 && below(4) === 0 ? [QUESTS[0]] : [],
      failWhen: condition(8),
      onComplete: below(3) ? [] : [effect()],
      tasks: [task("t1", []), ...(below(2) ? [task("t2", below(2) ? ["t1"] : [])] : [])],
    },
  ]);
  return game(maps, {
    actors,
    dialogs,
    quests: Object.fromEntries(quests),
    items: Object.fromEntries(ITEMS.map((id) => [id, { quest: below(5) > 0 }])),
    variables: Object.fromEntries(FLAGS.map((id) => [id, false])),
  });
}
