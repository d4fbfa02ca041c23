import { describe, expect, test } from "vitest";
import { testGame } from "../../testing";
import { writeMapFields } from "../map/properties";
import {
  addOne,
  clickAt,
  clickTile,
  gameMap,
  go,
  playerTile,
  playMap,
  playMaps,
  press,
  release,
  setFlag,
  thing,
} from "../testing/maps";

const to = (map: string, more = {}) => thing("portal", { map, ...more });
const spawn = (name: string, more = {}) => thing("spawn", { name, ...more });
const away = { rows: ["....", ".@.s"], legend: { s: spawn("side", { facing: "up" }) } };

describe("portals", () => {
  test("lead to the named spawn, and run their effects and the map's", () => {
    const properties = writeMapFields({ properties: [] }, { effects: [addOne("count")] });
    const plans = {
      here: { rows: ["@p"], legend: { p: to("away", { spawn: "side", effects: [addOne("count")] }) } },
      away: { ...away, properties },
    };
    const play = press(playMaps(plans, { variables: { count: 0 } }), "right").wait(2);
    expect(play.state.world).toMatchObject({ map: "away.tmx", player: { x: 56, y: 32, facing: "up" } });
    expect(play.eventsOf("mapEntered").map(({ map }) => map)).toEqual(["here.tmx", "away.tmx"]);
    expect(play.ask("count")).toBe(2);
  });

  test("lead to the map that they are named after", () => {
    const play = playMaps({
      here: { rows: ["@p"], legend: { p: thing("portal", { name: "A_WAY" }) } },
      away,
    });
    expect(go(play, "right", 1).state.world.map).toBe("away.tmx");
  });

  test("with no spawn, lead first to the player start nearest the bottom left, and later to the one nearest the way out", () => {
    const legend = { s: spawn("PLAYER_START"), n: spawn("NPC_START"), p: to("here") };
    const play = playMaps({
      here: { rows: ["@p"], legend: { p: to("wild") } },
      wild: { rows: ["......sp", "........", "ns......"], legend },
    });
    expect(playerTile(clickTile(play, 1, 0))).toEqual([1, 2]);
    expect(clickTile(play, 7, 0).state.world.map).toBe("here.tmx");
    expect(playerTile(clickTile(play, 1, 0))).toEqual([6, 0]);
  });

  test("land by the way back on a map with no spawn at all", () => {
    const play = playMaps({
      here: { rows: ["@p"], legend: { p: to("bare") } },
      bare: { rows: ["......p"], legend: { p: to("here") } },
    });
    expect(playerTile(clickTile(play, 1, 0).wait(30))).toEqual([6, 0]);
  });

  test.each([
    ["the edge", "@..", 48 + 8, true],
    ["the edge", "@..", 48 + 9, false],
    ["a wall", "@.#", 32 + 7, true],
    ["a wall", "@.#", 32 + 9, false],
  ])("fire within half a tile beyond %s (%s, at %i: %s)", (_name, row, x, fires) => {
    const play = playMaps({
      here: { rows: [row], objects: [to("away", { x, y: 0, width: 4, height: 16 })] },
      away,
    });
    expect(go(play, "right", 4).state.world.map).toBe(fires ? "away.tmx" : "here.tmx");
  });

  test("beyond a wall do not fire for walking along it, but do for a click", () => {
    const play = playMaps({
      here: { rows: ["@..."], objects: [to("away", { x: 0, y: 18, width: 64, height: 8 })] },
      away,
    });
    expect(go(play, "right", 4).state.world.map).toBe("here.tmx");
    expect(clickAt(play, 20, 15).state.world.map).toBe("away.tmx");
  });

  test("are walked round by a click that is not on them", () => {
    const play = playMaps({ here: { rows: ["@.p..", "....."], legend: { p: to("away") } }, away });
    expect(playerTile(clickTile(play, 4, 0))).toEqual([4, 0]);
  });

  test.each([
    [
      "on",
      {
        rows: ["...x"],
        legend: { x: [spawn("start"), to("here")] },
        objects: [to("here", { x: 64, y: 0, width: 8, height: 16 })],
      },
    ],
    ["beside", { rows: ["@p.."], legend: { p: to("here") } }],
  ])("never bounce back a player who lands %s one with the key still held", (_name, plan) => {
    const play = press(
      playMaps({ here: { rows: ["@p"], legend: { p: to("away") } }, away: plan }),
      "right",
    ).wait(200);
    expect(play.eventsOf("mapEntered")).toHaveLength(2);
    expect(press(release(play), "right").wait(5).state.world.map).toBe("here.tmx");
  });

  test("that are locked block, say so once for each try, and open on their condition", () => {
    const legend = { p: to("away", { unlocked: "open", lockedText: "Shut: {open}" }) };
    const play = go(
      playMaps({ here: { rows: ["@p."], legend }, away }, { variables: { open: false } }),
      "right",
      3,
    );
    expect(playerTile(play)).toEqual([0, 0]);
    expect(play.eventsOf("message")).toEqual([
      { type: "message", text: expect.stringMatching(/^Shut: false$/i) },
    ]);
    expect(go(play.run(setFlag("open")), "right", 1).state.world.map).toBe("away.tmx");
  });

  test("side by side and locked, speak once between them", () => {
    const gate = (x: number) => to("away", { unlocked: "false", x, y: 0, width: 8, height: 8 });
    const play = playMaps({ here: { rows: [".", "@"], objects: [gate(0), gate(8)] }, away });
    expect(go(play, "up", 3).eventsOf("message")).toHaveLength(1);
  });

  test.each([
    ["moon", "moon"],
    ["slanted", "isometric"],
  ])("that lead to %s warn once, and the game goes on", (map, word) => {
    const play = playMaps({
      here: { rows: ["@p."], legend: { p: to(map) } },
      slanted: { ...away, orientation: "isometric" },
    });
    expect(go(play, "right", 3).warnings).toEqual([expect.stringContaining(word)]);
    expect(play.state.world.map).toBe("here.tmx");
  });

  test("with a spawn and no map lead elsewhere on the same map", () => {
    const play = playMap({ rows: ["@p#s"], legend: { p: to("", { spawn: "side" }), s: spawn("side") } });
    expect(playerTile(go(play, "right", 1))).toEqual([3, 0]);
    expect(play.eventsOf("mapEntered")).toHaveLength(1);
  });
});

describe("the start", () => {
  test("is on a map with a player's spawn when the settings name none", () => {
    const maps = {
      "a.tmx": gameMap({ rows: ["..."] }, "a.tmx"),
      "b.tmx": gameMap({ rows: [".@."] }, "b.tmx"),
    };
    expect(testGame({ maps }).state.world).toMatchObject({ map: "b.tmx", player: { x: 24, y: 16 } });
  });

  test("is in the largest open part of a map with no spawn", () => {
    expect(playerTile(playMap({ rows: ["...###...", "...#.#...", "...####.."] }))[0]).toBe(2);
  });

  test("is moved out of a wall", () => {
    const play = playMap({ rows: ["###.", "###."], objects: [spawn("start", { x: 24, y: 16 })] });
    expect(playerTile(play)[0]).toBe(3);
  });

  test("runs the settings' effects, and copes with no map", () => {
    const play = testGame({ variables: { count: 0 }, settings: { start: { effects: [addOne("count")] } } });
    expect(go(play, "up", 1).send({ type: "interact" }).ask("count")).toBe(1);
  });
});

test("an effect teleports, and a debugger warps", () => {
  const play = playMaps({ here: { rows: ["@#."] }, away }).run({
    kind: "teleport",
    map: "away",
    spawn: "side",
  });
  expect([play.ask('onMap("away")'), play.ask('onMap("here")'), playerTile(play)]).toEqual([
    true,
    false,
    [3, 1],
  ]);
  expect(playerTile(play.send({ type: "warp", map: "here", x: 30, y: 16 }))).toEqual([2, 0]);
});
