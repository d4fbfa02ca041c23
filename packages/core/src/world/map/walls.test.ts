import {
  createObject,
  createObjectLayer,
  createTile,
  createTileLayer,
  FLIP_DIAGONAL,
  FLIP_HORIZONTAL,
  FLIP_VERTICAL,
  setProperty,
  TileGrid,
} from "@questloom/tiled";
import { describe, expect, test } from "vitest";
import { testContent } from "../../testing";
import { gameMap, thing, tileset, type MapPlan } from "../testing/maps";
import { lastingWalls, reachableArea } from "./spawns";

const open = Array<string>(6).fill("......");
/** Tells whether a pixel of a map is in a wall. */
function probe(plan: Partial<MapPlan>) {
  const walls = lastingWalls(gameMap({ rows: open, ...plan }));
  return (x: number, y: number) =>
    walls.blocked({ left: x - 0.5, top: y - 0.5, right: x + 0.5, bottom: y + 0.5 });
}
const wall = (values: object) => probe({ objects: [thing("collision", { x: 32, y: 32, ...values })] });
const points = (...pairs: number[][]) => pairs.map(([x, y]) => ({ x, y }));

describe("collision from shapes", () => {
  test("a rotated rectangle turns about its corner", () => {
    const at = wall({ width: 40, height: 8, rotation: 45 });
    expect([at(50, 55), at(60, 36), at(34, 60)]).toEqual([true, false, false]);
  });

  test("an ellipse leaves its box's corners free", () => {
    const at = wall({ width: 40, height: 20, shape: { kind: "ellipse" } });
    expect([at(52, 42), at(33, 42), at(34, 34)]).toEqual([true, true, false]);
  });

  test("a concave polygon leaves its hollow free", () => {
    const at = wall({
      shape: { kind: "polygon", points: points([0, 0], [40, 0], [40, 40], [30, 40], [30, 10], [0, 10]) },
    });
    expect([at(40, 36), at(66, 60), at(45, 60)]).toEqual([true, true, false]);
  });

  test("a polyline blocks only along itself, and is not closed", () => {
    const at = wall({ shape: { kind: "polyline", points: points([0, 0], [40, 0], [40, 40]) } });
    expect([at(50, 32), at(72, 50), at(64, 40), at(52, 52)]).toEqual([true, true, false, false]);
  });

  test("a rectangle with no width is a line, and a point is nothing", () => {
    expect(wall({ height: 16 })(32, 40)).toBe(true);
    expect(wall({})(32, 32)).toBe(false);
  });

  test("hidden layers count, and their offsets too", () => {
    const objects = [createObject({ id: 9, width: 8, height: 8 })];
    const at = probe({
      layers: [createObjectLayer({ id: 1, name: "Collisions", visible: false, offsetX: 40, objects })],
    });
    expect([at(44, 4), at(4, 4)]).toEqual([true, false]);
  });

  test("the map's edge blocks", () => {
    const at = probe({});
    expect([at(0, 40), at(1, 40), at(40, 96), at(40, 95)]).toEqual([true, false, true, false]);
  });
});

describe("collision from tiles", () => {
  const shapes = (fields: object) =>
    createObjectLayer({ id: 1, objects: [createObject({ id: 1, ...fields })] });
  const tiles = [
    createTile({ id: 1, collision: shapes({ x: 8, width: 8, height: 4 }) }),
    createTile({ id: 2, properties: setProperty([], "collides", true) }),
  ];
  const tilesets = [{ firstGid: 1, tileset: tileset({ tiles }) }];
  const layerOf = (gid: number, fields = {}) =>
    createTileLayer({
      id: 1,
      grid: TileGrid.empty
        .edit()
        .set(1, 1, gid >>> 0)
        .done(),
      ...fields,
    });

  test("a layer called Collision blocks with every tile, and is not drawn", () => {
    const layers = [layerOf(1, { name: "Collision" })];
    expect([probe({ layers })(17, 31), probe({ layers })(33, 20)]).toEqual([true, false]);
    expect(gameMap({ rows: open, layers }).layers.map(({ visible }) => visible)).toEqual([true, false]);
  });

  test.each([
    ["unflipped", 0, [28, 18]],
    ["mirrored", FLIP_HORIZONTAL, [20, 18]],
    ["upside down", FLIP_VERTICAL, [25, 30]],
    ["transposed", FLIP_DIAGONAL, [18, 28]],
    ["turned right", FLIP_DIAGONAL | FLIP_HORIZONTAL, [30, 25]],
  ])("a tile's own shape, %s", (_name, flags, solid) => {
    const at = probe({ tilesets, layers: [layerOf(2 | flags)] });
    expect(
      [
        [28, 18],
        [20, 18],
        [25, 30],
        [18, 28],
        [30, 25],
      ].filter(([x, y]) => at(x, y)),
    ).toEqual([solid]);
  });

  test("a tile marked as colliding fills its cell, unless its layer is hidden", () => {
    expect(probe({ tilesets, layers: [layerOf(3)] })(17, 31)).toBe(true);
    expect(probe({ tilesets, layers: [layerOf(3, { visible: false })] })(17, 31)).toBe(false);
  });

  test("a tile larger than the grid blocks far from its own cell", () => {
    const large = tileset({
      tileWidth: 64,
      tileHeight: 32,
      tiles: [createTile({ id: 0, collision: shapes({ x: 56, width: 8, height: 8 }) })],
    });
    expect(probe({ tilesets: [{ firstGid: 1, tileset: large }], layers: [layerOf(1)] })(76, 4)).toBe(true);
  });

  test("a tile object's shapes are scaled with it", () => {
    const at = probe({ tilesets, objects: [{ gid: 2, x: 32, y: 64, width: 32, height: 32 }] });
    expect([at(60, 38), at(40, 38), at(60, 50)]).toEqual([true, false, false]);
  });

  test("an infinite map reaches as far as its tiles, into negative cells too", () => {
    const grid = TileGrid.empty.edit().set(-20, -3, 1).set(2, 2, 1).done();
    const at = probe({ infinite: true, layers: [createTileLayer({ id: 1, className: "collision", grid })] });
    expect([at(-312, -40), at(-290, -40), at(-600, 0)]).toEqual([true, false, true]);
  });
});

test("the reachable area passes doors, but not walls", () => {
  const map = gameMap({ rows: ["@.d..#.."], legend: { d: thing("door") } });
  const rights = reachableArea(testContent(), map).map(({ right }) => right);
  expect(Math.max(...rights)).toBe(74);
});
