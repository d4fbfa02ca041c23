import { expect, test } from "vitest";
import { writeMapFields } from "./map/properties";
import { entityOf, go, playerTile, playMaps, thing, tileOf, worldSpec } from "./testing/maps";

const legend = { n: thing("actor", { actor: "npc" }), k: thing("item", { item: "key" }) };
const spec = { actors: { npc: {} }, items: { key: {} } };
const here = { rows: ["@k...", "...n."], legend };
const played = () => go(playMaps({ here }, spec), "right", 2);

test("unchanged content leaves the state as it is", () => {
  const play = played();
  const before = play.state;
  expect(play.edit(worldSpec({ here }, spec)).state).toEqual(before);
});

test("a wall painted on the player moves them, and says so", () => {
  const play = played().edit(worldSpec({ here: { rows: ["@k#..", "..#n."], legend } }, spec));
  expect(playerTile(play)[0]).not.toBe(2);
  expect(play.warnings).toEqual([expect.stringContaining("wall")]);
});

test("actors that are moved, added or deleted are so at once", () => {
  const play = played().edit(worldSpec({ here: { rows: ["@k...", "n...n"], legend } }, spec));
  expect(play.state.world.entities.map(tileOf)).toEqual([
    [0, 1],
    [4, 1],
  ]);
  expect(entityOf(play.edit(worldSpec({ here }, { items: spec.items })), "npc")).toBeUndefined();
});

test("a renamed map keeps the player's place, and what they took", () => {
  const properties = writeMapFields({ properties: [] }, { formerIds: ["here.tmx"] });
  const play = played().edit(worldSpec({ renamed: { ...here, properties } }, spec));
  expect([play.state.world.map, playerTile(play), play.warnings]).toEqual(["renamed.tmx", [2, 0], []]);
  expect(go(play, "left", 2).ask('count("key")')).toBe(1);
});

test("a deleted map sends the player to the start, and says so", () => {
  const play = played().edit(worldSpec({ other: { rows: [".@"] } }, spec));
  expect([play.state.world.map, playerTile(play)]).toEqual(["other.tmx", [1, 0]]);
  expect(play.warnings).toEqual([expect.stringContaining("here.tmx")]);
});
