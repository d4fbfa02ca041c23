import { describe, expect, test } from "vitest";
import type { TestGame } from "../../testing";
import { boxesOverlap, distance } from "../geometry/shape";
import { sceneOf } from "../scene";
import { clickTile, entityOf, go, playMap, playMaps, says, thing, tileOf } from "../testing/maps";
import { hitboxOf } from "./entities";

const actor = (id: string, more = {}) => thing("actor", { actor: id, ...more });
const legend = { n: actor("npc"), w: actor("wolf") };
const apart = (play: TestGame, id: string) => distance(entityOf(play, id), play.state.world.player);
const repeat = <T>(times: number, look: () => T) => Array.from({ length: times }, look);
const open = (top: string) => [top, ...repeat(8, () => ".".repeat(top.length))];

describe("wandering", () => {
  const wanderer = (more = {}) => ({ actors: { npc: { behaviour: { kind: "wander", ...more } } } });

  test("moves about, within its radius", () => {
    const play = playMap({ rows: open("@.....n......"), legend }, wanderer({ radius: 2 }));
    const offsets = repeat(3000, () => entityOf(play.wait(), "npc").x - 104);
    expect([Math.min(...offsets), Math.max(...offsets)]).toEqual([expect.closeTo(-32), expect.closeTo(32)]);
  });

  test("keeps out of walls and of other actors", () => {
    const play = playMap({ rows: ["@#nnn", "nn#nn", "n.n.n"], legend }, wanderer({ restChance: 0 }));
    const { map, walls } = sceneOf(play)!;
    const clashes = repeat(1000, () => {
      const boxes = play.wait().state.world.entities.map((entity) => hitboxOf(play.content, map, entity));
      return boxes.some(
        (box) => walls.blocked(box) || boxes.some((other) => other !== box && boxesOverlap(box, other)),
      );
    });
    expect(clashes).not.toContain(true);
  });

  test.each([true, false])("waits during a dialog if so set (%s)", (waitForPlayer) => {
    const spec = {
      ...wanderer({ restChance: 0 }),
      dialogs: { hello: says("Hi") },
      settings: { actors: { waitForPlayer } },
    };
    const play = playMap({ rows: open("@.....n......"), legend }, spec).run({
      kind: "startDialog",
      dialog: "hello",
    });
    expect(repeat(300, () => entityOf(play.wait(), "npc").moving).includes(true)).toBe(!waitForPlayer);
  });
});

describe("patrolling", () => {
  const points = [
    { x: 0, y: 0 },
    { x: 64, y: 0 },
    { x: 64, y: 32 },
  ];
  function cornersVisited(kind: string, ending: string) {
    const objects = [thing("path", { name: "beat", x: 8, y: 16, shape: { kind, points } })];
    const plan = {
      rows: ["n.#..", ".....", ".....", "@...."],
      legend: { n: actor("npc", { path: "beat" }) },
      objects,
    };
    const play = playMap(plan, { actors: { npc: { behaviour: { kind: "patrol", ending, speed: 8 } } } });
    const seen = repeat(400, () => entityOf(play.wait(), "npc")).map((at) =>
      points.findIndex(({ x, y }) => distance(at, { x: x + 8, y: y + 16 }) < 1),
    );
    return seen.filter((corner, index) => corner >= 0 && corner !== seen[index - 1]).slice(0, 6);
  }

  test("goes there and back along a line, round a polygon, or stops at the end, and round walls", () => {
    expect(cornersVisited("polyline", "repeat")).toEqual([0, 1, 2, 1, 0, 1]);
    expect(cornersVisited("polygon", "repeat")).toEqual([0, 1, 2, 0, 1, 2]);
    expect(cornersVisited("polyline", "stop")).toEqual([0, 1, 2]);
  });
});

describe("following", () => {
  const plans = {
    here: {
      rows: ["n@..#...", "....#...", ".......p"],
      legend: { ...legend, p: thing("portal", { map: "away" }) },
    },
    away: { rows: ["@.....a"], legend: { a: thing("area", { name: "camp" }) } },
  };
  const follow = { kind: "follow", actor: "npc" };

  test("keeps up round walls, and never blocks the way", () => {
    const play = clickTile(playMaps(plans, { actors: { npc: {} } }).run(follow), 6, 0).wait(60);
    expect(apart(play, "npc")).toBeLessThan(21);
    expect(tileOf(clickTile(play, 0, 0).state.world.player)).toEqual([0, 0]);
  });

  test("crosses maps, and stays where it is told to", () => {
    const play = go(clickTile(playMaps(plans, { actors: { npc: {} } }).run(follow), 7, 2), "right", 4).wait(
      30,
    );
    expect([play.state.world.map, play.ask('isFollowing("npc")')]).toEqual(["away.tmx", true]);
    const { x } = entityOf(play.run({ ...follow, kind: "stopFollowing" }), "npc");
    expect(play.run({ kind: "teleport", map: "here" }).state.world.entities).toEqual([]);
    expect(entityOf(play.run({ kind: "teleport", map: "away" }).wait(30), "npc").x).toBe(x);
  });

  test("can be an actor's own behaviour, and is not doubled on coming home", () => {
    const play = clickTile(playMaps(plans, { actors: { npc: { behaviour: { kind: "follow" } } } }), 7, 2);
    expect(play.state.world.entities).toHaveLength(1);
    expect(play.run({ kind: "teleport", map: "here" }).state.world.entities).toHaveLength(1);
  });

  const quests = {
    trip: {
      onStart: [follow],
      tasks: [{ kind: "escort", id: "lead", actor: "npc", map: "away.tmx", area: "camp" }],
    },
  };
  const start = { kind: "startQuest", quest: "trip" };

  test("wins an escort", () => {
    const play = clickTile(playMaps(plans, { actors: { npc: {} }, quests }).run(start), 7, 2);
    expect(play.eventsOf("questCompleted")).toEqual([]);
    expect(go(play, "right", 6).eventsOf("questCompleted")).toHaveLength(1);
  });

  test("loses an escort to a wolf", () => {
    const actors = {
      npc: { stats: {} },
      wolf: { stats: {}, behaviour: { kind: "chase", target: "actors" } },
    };
    const play = playMaps({ ...plans, away: { rows: ["@...w", "....."], legend } }, { actors, quests }).run(
      start,
    );
    expect(clickTile(play, 7, 2).wait(600).eventsOf("questFailed")).toHaveLength(1);
  });
});

describe("chasing and fleeing", () => {
  const rows = ["@#w.........", ".#..........", "............"];
  const wolf = (behaviour = {}, more = {}) => ({
    behaviour: { kind: "chase", ...behaviour },
    stats: { attack: 5, maxHp: 4 },
    ...more,
  });

  test("a chaser comes round a wall, and strikes at its own pace", () => {
    const play = playMap({ rows, legend }, { actors: { wolf: wolf({ seconds: 2 }) } });
    while (play.eventsOf("hurt").length === 0 && play.state.tick < 300) play.wait();
    expect([play.ask("hp"), play.wait(119).ask("hp"), play.wait().ask("hp")]).toEqual([26, 26, 22]);
  });

  test("it sees only so far, and goes home when it loses sight", () => {
    const play = playMap({ rows, legend }, { actors: { wolf: wolf({ sight: 3 }) } }).wait(40);
    expect(tileOf(entityOf(play, "wolf"))).not.toEqual([2, 0]);
    expect(
      tileOf(entityOf(play.send({ type: "warp", map: "here", x: 180, y: 40 }).wait(200), "wolf")),
    ).toEqual([2, 0]);
  });

  test("a battle that its catch starts defeats it if the player wins", () => {
    const spec = {
      actors: { wolf: wolf({ onCatch: [{ kind: "startBattle", monsters: ["cub"] }] }) },
      monsters: { cub: { stats: { maxHp: 1 } } },
    };
    const play = playMap({ rows, legend }, spec).wait(300);
    expect(play.eventsOf("battleStarted")).toHaveLength(1);
    play
      .send({ type: "battleAction", action: { kind: "attack", target: 0 } })
      .wait(300)
      .send({ type: "leaveBattle" });
    expect([play.ask('isDefeated("wolf")'), play.state.world.entities]).toEqual([true, []]);
  });

  const siege = () => {
    const quests = { watch: { tasks: [{ kind: "guard", id: "keep", actor: "npc", seconds: 8 }] } };
    const actors = { npc: { stats: { maxHp: 20 } }, wolf: wolf({ target: "actors" }) };
    return playMap({ rows: ["n..w", ".@.."], legend }, { actors, quests }).run({
      kind: "startQuest",
      quest: "watch",
    });
  };

  test("a guard task is lost by standing by", () => {
    const play = siege().wait(600);
    expect(play.eventsOf("actorHurt").map(({ damage }) => damage)).toEqual([4, 4, 4, 4, 4]);
    expect(play.eventsOf("questFailed")).toHaveLength(1);
  });

  test("and won by striking back, no faster than the settings allow", () => {
    const play = siege().wait(60);
    repeat(10, () => play.send({ type: "interact" }));
    expect(play.ask('isDefeated("wolf")')).toBe(false);
    expect(play.wait(20).send({ type: "interact" }).wait(600).eventsOf("questCompleted")).toHaveLength(1);
  });

  test("one that flees finds its way out of a dead end's reach", () => {
    const plan = { rows: ["@.n#......", "...#......", ".........."], legend };
    const play = playMap(plan, { actors: { npc: { behaviour: { kind: "flee", sight: 5 } } } }).wait(300);
    expect(apart(play, "npc")).toBeGreaterThan(80);
    expect(entityOf(play, "npc").moving).toBe(false);
  });
});
