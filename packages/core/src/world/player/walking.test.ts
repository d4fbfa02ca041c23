import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FACINGS } from "../geometry/facing";
import { sceneOf } from "../scene";
import { clickTile, entityOf, go, playerTile, playMap, press, says, thing } from "../testing/maps";
import { playerBox } from "./sensing";

const field = [
  "........",
  "........",
  ".@......",
  "........",
  "........",
  "........",
  "........",
  "........",
];

describe("walking", () => {
  test("covers the set number of tiles in a second, and faces the way it goes", () => {
    const play = press(playMap({ rows: field }, { settings: { movement: { speed: 3 } } }), "right").wait(59);
    expect(play.state.world.player).toMatchObject({
      x: expect.closeTo(24 + 48),
      y: 48,
      facing: "right",
      moving: true,
    });
  });

  test("is no faster on a diagonal, and goes four ways only if so set", () => {
    const walked = (diagonal: boolean) =>
      playMap({ rows: field }, { settings: { movement: { diagonal } } })
        .send({ type: "walk", x: 1, y: 1 })
        .wait(59).state.world.player;
    expect(Math.hypot(walked(true).x - 24, walked(true).y - 48)).toBeCloseTo(80);
    expect(walked(false)).toMatchObject({ x: expect.closeTo(104), y: 48 });
  });

  test("takes wild numbers as a plain push", () => {
    const play = playMap({ rows: field }).send(
      { type: "walk", x: 1e9, y: NaN },
      { type: "walkTo", x: NaN, y: 0 },
    );
    expect(play.state.world.player).toMatchObject({ x: expect.closeTo(24 + 80 / 60), y: 48 });
  });

  test("stops flush against a wall, and slides along it", () => {
    const play = go(playMap({ rows: ["..#", "@.#", "..#", "..#"] }), "right", 3);
    expect(play.state.world.player).toMatchObject({ x: 27, y: 32 });
    expect(play.send({ type: "walk", x: 1, y: 1 }).wait(60).state.world.player).toMatchObject({
      x: 27,
      y: 64,
    });
  });

  test("slides round a corner, unless that is turned off", () => {
    const plan = {
      rows: ["....", "@...", "...."],
      objects: [thing("collision", { x: 32, y: 28, width: 16, height: 20 })],
    };
    expect(playerTile(go(playMap(plan), "right", 4))).toEqual([3, 1]);
    expect(playerTile(go(playMap(plan, { settings: { movement: { slide: 0 } } }), "right", 4))).toEqual([
      1, 1,
    ]);
  });

  test("finds a gap exactly as wide as the body", () => {
    const spec = {
      actors: { hero: { body: { width: 16, height: 16 } } },
      settings: { player: { actor: "hero" } },
    };
    const play = playMap({ rows: ["...", "#.#", ".@."] }, spec);
    press(play, "right").wait(2);
    expect(playerTile(go(play, "up", 3))).toEqual([1, 0]);
  });

  test("follows a slanted wall", () => {
    const shape = {
      kind: "polygon",
      points: [
        { x: 0, y: 0 },
        { x: 80, y: 80 },
        { x: 80, y: 0 },
      ],
    };
    const play = go(
      playMap({ rows: field, objects: [thing("collision", { x: 16, y: 16, shape })] }),
      "right",
      10,
    );
    expect(playerTile(play)).toEqual([7, 6]);
  });

  test("does not pass through a thin line, even at the highest speed", () => {
    const objects = [thing("collision", { x: 64, y: 0, height: 128 })];
    expect(
      go(playMap({ rows: field, objects }, { settings: { movement: { speed: 30 } } }), "right", 3).state.world
        .player.x,
    ).toBe(59);
  });

  test("is stopped by a solid actor only", () => {
    const plan = { rows: ["@.n.."], legend: { n: thing("actor", { actor: "npc" }) } };
    const past = (solid: boolean) =>
      playerTile(go(playMap(plan, { actors: { npc: { body: { height: 16, solid } } } }), "right", 5))[0];
    expect([past(true), past(false)]).toEqual([1, 4]);
  });

  test("waits while a dialog is open", () => {
    const play = playMap({ rows: field }, { dialogs: { hello: says("Hello") } }).send({
      type: "startDialog",
      dialog: "hello",
    });
    expect(playerTile(go(play, "right", 3))).toEqual([1, 2]);
  });

  test("never ends in a wall, whatever the shapes", () => {
    const pixel = fc.double({ min: 0, max: 128, noNaN: true });
    const kind = fc.constantFrom(
      { kind: "rectangle" },
      { kind: "ellipse" },
      {
        kind: "polyline",
        points: [
          { x: 0, y: 0 },
          { x: 30, y: 7 },
          { x: 9, y: 25 },
        ],
      },
    );
    const shape = fc.record({
      x: pixel,
      y: pixel,
      width: fc.nat(40),
      height: fc.nat(40),
      rotation: fc.nat(359),
      shape: kind,
    });
    const move = fc.oneof(
      fc.constantFrom(...FACINGS),
      fc.record({
        type: fc.constantFrom("walk", "walkTo"),
        x: pixel.map((x) => x - 30),
        y: pixel.map((y) => y - 30),
      }),
    );
    fc.assert(
      fc.property(
        fc.array(shape, { minLength: 3, maxLength: 8 }),
        fc.array(move, { minLength: 5, maxLength: 10 }),
        (shapes, moves) => {
          const play = playMap({ rows: field, objects: shapes.map((each) => thing("collision", each)) });
          const { map, walls } = sceneOf(play)!;
          for (const each of moves) {
            if (typeof each === "string") press(play, each);
            else play.send(each);
            for (let tick = 0; tick < 30; tick++)
              if (walls.blocked(playerBox(play.wait(), map))) return false;
          }
          return true;
        },
      ),
      { numRuns: 60 },
    );
  });
});

describe("click to walk", () => {
  const maze = ["@#.....", ".#.###.", "...#.#.", "####.#.", "...#..."];

  test("finds the way through a maze", () => {
    expect(clickTile(playMap({ rows: maze }), 4, 2).state.world.player).toMatchObject({
      x: expect.closeTo(72),
      y: expect.closeTo(44),
    });
  });

  test("goes as near as it can to a place that is walled off, and stops", () => {
    const play = clickTile(playMap({ rows: maze }), 0, 4).wait();
    expect(playerTile(play)).toEqual([0, 2]);
    expect(play.state.world.player).toMatchObject({ path: [], moving: false });
  });

  test("gives way to a key", () => {
    const play = playMap({ rows: maze }).send({ type: "walkTo", x: 72, y: 40 }).wait(5);
    expect(press(play, "up").state.world.player.path).toEqual([]);
  });

  test("goes round those in the way, and talks to the one clicked, even one who walks on", () => {
    const actors = {
      guard: {},
      bard: { behaviour: { kind: "wander", restChance: 0 }, talk: { dialogs: [{ dialog: "hello" }] } },
    };
    const legend = { g: thing("actor", { actor: "guard" }), b: thing("actor", { actor: "bard" }) };
    const play = playMap(
      { rows: ["..........", "@.g.....b.", ".........."], legend },
      { actors, dialogs: { hello: says("Hello") } },
    );
    const { x, y } = entityOf(play, "bard");
    expect(
      play
        .send({ type: "walkTo", x, y: y - 14 })
        .wait(400)
        .eventsOf("talked"),
    ).toEqual([{ type: "talked", actor: "bard" }]);
  });
});
