import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "../../../../e2e/support/data";
import { readMap, readTileset } from "../formats/files";
import { bareGid } from "../grid/gid";
import { TileGrid } from "../grid/tile-grid";
import { createMap, createTile, createTileset, createWangColor, createWangSet } from "../model/create";
import type { Tileset, WangSet } from "../model/types";
import { evenLattice, paintTerrain, terrainOf, type CellLayout, type Terrain } from ".";

const SIDE = 14;
const SQUARE = createMap({ width: SIDE, height: SIDE });
const onMap = ({ x, y }: { x: number; y: number }) => x >= 0 && y >= 0 && x < SIDE && y < SIDE;
const filled = (gid: number) => TileGrid.from(SIDE, Array(SIDE * SIDE).fill(gid));

function terrainFrom(type: WangSet["type"], wangIds: number[][], more: Partial<Tileset> = {}) {
  const colors = ["a", "b"].map((name) => createWangColor({ name, color: "#000000" }));
  const set = createWangSet({
    name: "set",
    type,
    colors,
    tiles: wangIds.map((wangId, tileId) => ({ tileId, wangId })),
  });
  return terrainOf(set, createTileset({ name: "tiles", tileWidth: 16, tileHeight: 16, ...more }), 1);
}

const dab = (
  grid: TileGrid,
  terrain: Terrain,
  color: number,
  x: number,
  y: number,
  layout: CellLayout = SQUARE,
  chance = 0.5,
) => paintTerrain(grid, { terrain, layout, color, points: [{ x, y }], allows: onMap, chance: () => chance });

/** Each point's colours, as the tiles around it have them. Borders are clean if each has only one. */
function colorsByPoint(grid: TileGrid, terrain: Terrain, layout: CellLayout = SQUARE) {
  const found = new Map<string, Set<number>>();
  for (let index = 0; index < SIDE * SIDE; index++) {
    const cell = { x: index % SIDE, y: Math.floor(index / SIDE) };
    const { x, y } = evenLattice(layout).fromCell(cell);
    terrain.offsets.forEach((offset, which) => {
      const key = `${2 * x + offset.x} ${2 * y + offset.y}`;
      found.set(
        key,
        (found.get(key) ?? new Set<number>()).add(terrain.colorsOf(grid.get(cell.x, cell.y))?.[which] ?? 0),
      );
    });
  }
  return found;
}

function expectCleanBorders(
  terrain: Terrain,
  start: TileGrid,
  colors: number[],
  layout: CellLayout = SQUARE,
) {
  const cell = fc.record({ x: fc.nat(SIDE - 1), y: fc.nat(SIDE - 1) });
  const dabs = fc.array(fc.tuple(cell, fc.constantFrom(...terrain.offsets), fc.constantFrom(...colors)), {
    minLength: 25,
    maxLength: 25,
  });
  const property = fc.property(dabs, (all) => {
    let grid = start;
    for (const [at, offset, color] of all) {
      const middle = evenLattice(layout).fromCell(at);
      const [x, y] = [2 * middle.x + offset.x, 2 * middle.y + offset.y];
      grid = dab(grid, terrain, color, x, y, layout);
      const found = colorsByPoint(grid, terrain, layout);
      expect([...found.get(`${x} ${y}`)!]).toEqual([color]);
      expect([...found].filter(([, each]) => each.size > 1)).toEqual([]);
    }
  });
  fc.assert(property, { numRuns: 8, endOnFailure: true });
}

const bits = (count: number) =>
  Array.from({ length: 2 ** count }, (_, id) => Array.from({ length: count }, (_, bit) => (id >> bit) & 1));
const corners = bits(4).map((each) => each.flatMap((bit) => [0, bit + 1]));
const edges = bits(4).map((each) => each.flatMap((bit) => [bit + 1, 0]));
/** The 47 tiles in which a corner is only filled between two filled edges. */
const blob = bits(8).filter((id) =>
  id.every((bit, index) => index % 2 === 0 || !bit || (id[index - 1] && id[(index + 1) % 8])),
);

describe("borders stay clean", () => {
  test("with corners", () => expectCleanBorders(terrainFrom("corner", corners), filled(1), [1, 2]));
  test("with edges", () => expectCleanBorders(terrainFrom("edge", edges), filled(1), [1, 2]));
  test("with a blob set, painted and erased on an empty layer", () =>
    expectCleanBorders(terrainFrom("mixed", blob), TileGrid.empty, [1, 1, 0]));

  test("where the set has no diagonal tiles", () => {
    const plain = corners.filter((id) => !(id[1] === id[5] && id[3] === id[7] && id[1] !== id[3]));
    expectCleanBorders(terrainFrom("corner", plain), filled(1), [1, 2]);
  });

  test.each(["x", "y"] as const)("on a map staggered along %s", (staggerAxis) => {
    expectCleanBorders(terrainFrom("corner", corners), filled(1), [1, 2], {
      orientation: "staggered",
      staggerAxis,
      staggerIndex: "even",
    });
  });

  test("with six tiles that may be turned", () => {
    const transformations = {
      rotate: true,
      flipHorizontally: false,
      flipVertically: false,
      preferUntransformed: true,
    };
    const terrain = terrainFrom(
      "corner",
      [0, 1, 3, 5, 7, 15].map((id) => corners[id]),
      { transformations },
    );
    expectCleanBorders(terrain, filled(1), [1, 2]);
    const painted = dab(filled(1), terrain, 2, 3, 3);
    // Tile 2 has the terrain at its top right; turned right, at its bottom right.
    expect([painted.get(1, 2), painted.get(1, 1)]).toEqual([2, 0xa0000002]);
    expect(bareGid(painted.get(2, 2))).toBe(2);
  });

  test.skipIf(!hasData("tiled-examples")).each(["desert.tsx", "orthogonal-outside.tmx"])(
    "in %s",
    async (name) => {
      const bytes = readFileSync(dataPath("tiled-examples", name));
      const tileset = name.endsWith("tsx")
        ? await readTileset(bytes, name)
        : (await readMap(bytes, name)).tilesets[0].tileset!;
      const [set] = tileset.wangSets;
      expectCleanBorders(terrainOf(set, tileset, 1), filled(set.colors[0].tile + 1), [1, 2, 3, 4]);
    },
  );
});

test("where no tile shows three terrains, a border bends around a third one that is painted on it", () => {
  const pairs = [
    [1, 2],
    [2, 3],
    [1, 3],
  ];
  const terrain = terrainFrom(
    "corner",
    pairs.flatMap((pair) => corners.map((id) => id.map((color) => pair[color - 1] ?? 0))),
  );
  // Terrain 1 lies above the seventh row, and terrain 2 below it.
  const start = filled(1)
    .edit()
    .fill({ x: 0, y: 6, width: SIDE, height: 1 }, 7)
    .fill({ x: 0, y: 7, width: SIDE, height: 7 }, 16)
    .done();
  const painted = dab(start, terrain, 3, 13, 11);
  expect([...colorsByPoint(painted, terrain)].filter(([, each]) => each.size > 1)).toEqual([]);
  const farLeft = { x: 0, y: 0, width: 4, height: SIDE };
  expect(painted.read(farLeft)).toEqual(start.read(farLeft));
});

test("a dab changes only the tiles that touch it, and a second one changes nothing", () => {
  const terrain = terrainFrom("corner", corners);
  const once = dab(filled(1), terrain, 2, 3, 3);
  expect([...once.read({ x: 0, y: 0, width: SIDE, height: SIDE })].filter((gid) => gid !== 1)).toHaveLength(
    4,
  );
  expect(dab(once, terrain, 2, 3, 3)).toBe(once);
});

test("on an empty layer, a terrain that has no border with nothing is laid as whole tiles", () => {
  const terrain = terrainFrom("corner", corners);
  const grid = dab(TileGrid.empty, terrain, 2, 3, 3);
  expect([...grid.read(grid.bounds()!)]).toEqual([16, 16, 16, 16]);
  expect(dab(grid, terrain, 0, 3, 3).isEmpty).toBe(true);
});

test("tiles that fit alike are chosen by their probabilities", () => {
  const tiles = [1, 0, 3].map((probability, id) => createTile({ id, probability }));
  const terrain = terrainFrom("corner", [corners[0], corners[0], corners[0]], { tiles });
  expect(
    [0, 0.24, 0.26, 0.99].map((chance) => dab(TileGrid.empty, terrain, 1, 1, 1, SQUARE, chance).get(0, 0)),
  ).toEqual([1, 1, 3, 3]);
});
