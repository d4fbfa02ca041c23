import { readReplay, runReplay, writeReplay, type Content } from "@questloom/core";
import { describe, expect, it } from "vitest";
import { goalsOf, isProved, verify, type Goal, type Proof, type Remark } from ".";
import { chainedGame } from "./testing";
import { faults } from "./testing/faults";
import { actor, game, getQuest, give, item, offers, portal, room, set, talker } from "./testing/games";

const words = (remarks: readonly Remark[]) => remarks.map(({ text }) => text).join(" ");
const CHEATS = ["warp", "setVariable", "runEffects", "startDialog"];

/** The goal is proved, and its replay, as a file, finishes it with nothing but a player's inputs. */
function expectProved(content: Content, proof: Proof, goal: Goal = proof.quests[0]) {
  expect(goal).toMatchObject({ verdict: "finishable", softLock: "none", cause: [] });
  const replay = readReplay(writeReplay(proof.replayOf(goal)!), "replay.json");
  const { completedQuests, divergence, state } = runReplay(content, replay);
  expect(divergence).toBeUndefined();
  if (goal === proof.ending) expect(state.ending).not.toBeNull();
  else expect(completedQuests).toContain(goal.id);
  expect(replay.inputs.flatMap(([, inputs]) => inputs).filter(({ type }) => CHEATS.includes(type))).toEqual(
    [],
  );
}

const field = (legend: Parameters<typeof room>[2]) =>
  room("field.tmx", ["a.......b", ".........", "....@....", ".........", "c.......d"], legend);
const crown = { name: "Crown", quest: true };
const zone = { role: "zone", zone: "wild", box: [0, 0, 48, 32] } as const;

describe.each(faults)("$name", ({ make, cause, trap }) => {
  it("is caught", () => {
    const [goal] = verify(make(false)).quests;
    expect(goal).toMatchObject(
      cause ? { verdict: "impossible" } : { verdict: "finishable", softLock: "found" },
    );
    expect(cause ? words(goal.cause) : goal.trap.at(-1)?.text).toMatch((cause ?? trap)!);
  });

  it("passes once it is mended", () => {
    const content = make(true);
    expectProved(content, verify(content));
  });
});

describe("the search", () => {
  it("does not make a million states of twenty pickups", () => {
    const rows = ["..........@", "aaaaa.aaaaa", "...........", "aaaaaaaaaa."];
    const content = game([room("field.tmx", rows, { a: item("crown") })], {
      items: { crown },
      quests: { main: getQuest("crown", 20) },
    });
    const proof = verify(content);
    expectProved(content, proof);
    expect(proof.states).toBeLessThan(50);
  });

  it("nor of twenty different ones that one quest asks for", () => {
    const ids = [..."abcdefghijklmnopqrst"];
    const rows = ["..........@", "abcde.fghij", "...........", "klmnopqrst."];
    const tasks = [
      ...ids.map((id) => ({ kind: "fetch", id, item: id })),
      { kind: "return", id: "back", actor: "king", after: ids },
    ];
    const content = game(
      [
        room("field.tmx", [...rows, "...........", "K.........."], {
          K: actor("king"),
          ...Object.fromEntries(ids.map((id) => [id, item(id)])),
        }),
      ],
      {
        items: Object.fromEntries(ids.map((id) => [id, crown])),
        actors: { king: talker("king") },
        dialogs: { king: offers() },
        quests: { main: { automatic: true, tasks } },
      },
    );
    const proof = verify(content, { states: 2000 });
    expectProved(content, proof);
    expect(proof.states).toBeLessThan(50);
  });

  it("nor of twenty side quests", () => {
    const ids = [..."abcdefghijklmnopqrst"];
    const rows = ["..........@", "abcde.fghij", "...........", "klmnopqrst."];
    const proof = verify(
      game(
        [room("field.tmx", rows, Object.fromEntries(ids.map((id) => [id, item(id, { on: "interact" })])))],
        {
          items: Object.fromEntries(ids.map((id) => [id, crown])),
          quests: Object.fromEntries(ids.map((id) => [id, getQuest(id)])),
        },
      ),
    );
    expect(proof.quests.filter(isProved).map(({ walkthrough }) => walkthrough.length)).toEqual(
      ids.map(() => 1),
    );
    expect(proof.states).toBeLessThan(50);
  });

  it("follows a chain of quests across maps", () => {
    const content = chainedGame(4);
    const proof = verify(content);
    for (const goal of goalsOf(proof)) expectProved(content, proof, goal);
    expect(proof.quests).toHaveLength(8);
  });

  it("says unknown, never impossible, when it runs out of states", () => {
    const count = [{ kind: "setVariable", variable: "n", operation: "add", value: "2" }];
    const content = game(
      [field({ a: { role: "sign", effects: count }, b: item("crown", { when: "n % 2 == 1" }) })],
      {
        items: { crown },
        variables: { n: 0 },
        quests: { main: getQuest("crown") },
      },
    );
    expect(verify(content, { states: 100 }).quests[0]).toMatchObject({
      verdict: "unknown",
      softLock: "unknown",
      cause: [{ text: "The game has more states than the search may try." }],
    });
  });

  it("says unknown when a goal rests on what it cannot follow", () => {
    const content = game([field({ b: item("crown", { when: 'stat("attack") > 50' }) })], {
      items: { crown },
      quests: { main: getQuest("crown") },
    });
    expect(verify(content).quests[0]).toMatchObject({
      verdict: "unknown",
      cause: [{ text: "The prover cannot follow the condition “Stat”." }],
    });
  });

  it("takes neither a designed failure, nor dying, nor the ending for a soft-lock", () => {
    const content = game([field({ a: actor("king"), b: item("crown") })], {
      items: { crown },
      actors: { king: talker("king") },
      dialogs: {
        king: offers(
          { effects: [{ kind: "failQuest", quest: "main" }] },
          { effects: [{ kind: "hurt", amount: 999 }] },
          { effects: [{ kind: "endGame" }] },
        ),
      },
      quests: { main: getQuest("crown") },
    });
    const proof = verify(content);
    expect(goalsOf(proof)).toHaveLength(2);
    for (const goal of goalsOf(proof)) expectProved(content, proof, goal);
  });

  it("lists what no play can reach", () => {
    const maps = [
      room("hall.tmx", ["@.a#..b"], { a: actor("king"), b: actor("hermit") }),
      room("attic.tmx", ["@."]),
    ];
    const { unreachable } = verify(
      game(maps, {
        variables: { never: false },
        actors: { king: talker("king"), hermit: talker("hermit") },
        dialogs: { king: offers({ text: "Psst", when: "never" }), hermit: offers() },
      }),
    );
    expect(unreachable.map(({ text }) => text)).toEqual([
      "Hermit (hall, tile 6, 0) is out of reach.",
      "The map attic is never entered.",
      "In the dialog “king”, the choice “Psst” needs never, which is never true.",
      "The dialog “hermit” is never opened.",
    ]);
  });
});

describe("real play", () => {
  it("gets through cutscenes, and finds the player and the cast where they leave them", () => {
    const steps = [
      { kind: "effects", id: "a", effects: [{ kind: "startDialog", dialog: "ask" }] },
      { kind: "place", id: "b", at: 1, role: "hero", to: { x: 6, y: 0 } },
      { kind: "place", id: "c", at: 1, role: "king", to: { x: 8, y: 2 } },
    ];
    const rows = ["@.t#.....", "...#.....", "K..#....."];
    const content = game(
      [
        room("hall.tmx", rows, {
          t: { role: "trigger", once: true, effects: [{ kind: "playCutscene", cutscene: "flight" }] },
          K: actor("king"),
        }),
      ],
      {
        items: { crown },
        variables: { flown: false },
        cutscenes: {
          flight: { skippable: false, cast: [{ id: "hero" }, { id: "king", actor: "king" }], steps },
        },
        actors: { king: talker("king") },
        dialogs: {
          ask: offers({ effects: [set("flown")] }),
          king: offers({ when: "flown", effects: [give("crown")] }),
        },
        quests: { main: getQuest("crown") },
      },
    );
    const [goal] = verify(content).quests;
    expect(goal).toMatchObject({ verdict: "finishable", softLock: "found" });
    expect(words(goal.trap)).toMatch(/^Walk into the trigger .*choose “Bye”/);
  });

  const boss = (maxHp: number, attack: number, extra = {}) =>
    game(
      [
        field({
          a: zone,
          b: {
            role: "trigger",
            effects: [{ kind: "startBattle", monsters: ["ogre"], onWin: [give("crown")] }],
          },
        }),
      ],
      {
        items: { crown },
        monsters: {
          rat: { stats: { maxHp: 2, attack: 0 }, xp: 10 },
          ogre: { name: "Ogre", stats: { maxHp, attack } },
        },
        zones: { wild: { monsters: ["rat"], chance: 100 } },
        quests: { main: getQuest("crown") },
        ...extra,
      },
    );

  it("trains for a battle that a beginner loses", () => {
    const content = boss(60, 10, { levels: { one: {}, two: { xp: 50, stats: { maxHp: 100, attack: 30 } } } });
    const proof = verify(content);
    expectProved(content, proof);
    expect(words(proof.quests[0].walkthrough)).toMatch(/Grow stronger.*beat Ogre/);
  });

  it("says unknown for a battle that it cannot win", () => {
    const [goal] = verify(boss(9000, 500)).quests;
    expect(goal).toMatchObject({ verdict: "unknown", softLock: "unknown" });
    expect(words(goal.cause)).toMatch(/found no way to win the battle against Ogre/);
  });

  it("hunts for rare loot, and tries a random dialog until it falls right", () => {
    const cases = [
      { id: "lucky", weight: 1, next: "gift" },
      { id: "not", weight: 9, next: "no" },
    ];
    const nodes = [
      { kind: "random", id: "pick", cases },
      { kind: "effects", id: "gift", effects: [set("blessed")] },
      { kind: "line", id: "no", text: "No." },
    ];
    const content = game([field({ a: zone, d: actor("seer") })], {
      items: { crown },
      variables: { blessed: false },
      actors: { seer: talker("seer") },
      dialogs: { seer: { nodes } },
      monsters: { rat: { stats: { maxHp: 2, attack: 0 }, loot: [{ item: "crown", chance: 30 }] } },
      zones: { wild: { monsters: ["rat"], chance: 100 } },
      quests: {
        main: getQuest("crown"),
        luck: { automatic: true, tasks: [{ kind: "condition", id: "t", condition: "blessed" }] },
      },
    });
    const proof = verify(content);
    for (const goal of proof.quests) expectProved(content, proof, goal);
  });

  it("fights in real time: breaks through with a weapon that it finds, and defeats waves for their loot", () => {
    const rows = ["#############", "#w..#.......#", "#@..B....S..#", "#...#.......#", "#############"];
    const make = (hasAxe: boolean) =>
      game(
        [
          room("pit.tmx", rows, {
            w: hasAxe ? item("axe") : [],
            B: { role: "breakable" },
            S: { role: "spawner", actor: "imp", count: 2, waves: 2 },
          }),
        ],
        {
          items: { crown, axe: { name: "Axe", quest: true } },
          weapons: { axe: { item: "axe" } },
          actors: {
            imp: { stats: { maxHp: 4, attack: 1 }, behaviour: { kind: "enemy", loot: [{ item: "crown" }] } },
          },
          quests: {
            main: {
              automatic: true,
              tasks: [{ kind: "kill", id: "kill", actor: "imp", count: 4 }, ...getQuest("crown", 4).tasks],
            },
          },
        },
      );
    const content = make(true);
    expectProved(content, verify(content));
    expect(verify(make(false)).quests[0].verdict).toBe("impossible");
  });

  it("escorts, guards, strikes foes, catches up with a wanderer and pushes through a portal in a wall", () => {
    const home = room("home.tmx", ["a.....b#", ".......#", "...@...P", "c......#"], {
      a: actor("cat"),
      b: actor("wolf"),
      c: actor("child"),
      P: [{ role: "collision" }, portal("yard.tmx", { box: [6, 0, 16, 16] })],
    });
    const yard = room("yard.tmx", ["P.@...s"], { P: portal("home.tmx"), s: { role: "area", name: "Shed" } });
    const tasks = [
      { kind: "kill", id: "kill", actor: "wolf" },
      { kind: "guard", id: "guard", actor: "child", seconds: 2, after: ["kill"] },
      { kind: "talk", id: "talk", actor: "cat", after: ["guard"] },
      { kind: "escort", id: "lead", actor: "cat", map: "yard.tmx", area: "Shed", after: ["talk"] },
    ];
    const content = game([home, yard], {
      actors: {
        cat: talker("cat", { behaviour: { kind: "wander" } }),
        wolf: { behaviour: { kind: "chase" }, stats: { attack: 1 } },
        child: {},
      },
      dialogs: { cat: offers() },
      quests: { main: { automatic: true, tasks } },
    });
    expectProved(content, verify(content));
  });
});
