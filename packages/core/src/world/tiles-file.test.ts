import { createTile, createTileLayer, FLIP_HORIZONTAL, TileGrid } from "@questloom/tiled";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hashOf, newGame, tick } from "..";
import { testContent } from "../testing";
import { decodeContent, encodeContent } from "./bundle";
import { thing, tileset, worldSpec } from "./testing/maps";
import { splitTiles, withTiles } from "./tiles-file";

const [GRASS, ROCK] = [1, 2];
const rock = createTile({ id: ROCK - 1, properties: [{ name: "solid", type: "bool", value: true }] });
const copy = { kind: "changeTiles", layer: "Walls", area: "gap", from: "After" };

function field(ground: number[]) {
  const layers = [
    createTileLayer({ id: 1, name: "Ground", grid: TileGrid.from(5, ground) }),
    createTileLayer({ id: 2, name: "After", visible: false, grid: TileGrid.from(5, [0, 0, 0, GRASS]) }),
  ];
  const objects = [
    thing("area", { name: "gap", x: 32, y: 0, width: 32, height: 16 }),
    thing("trigger", { x: 0, y: 0, width: 16, height: 16, effects: [copy] }),
  ];
  const tilesets = [{ firstGid: 1, tileset: tileset({ tiles: [rock] }) }];
  return testContent(worldSpec({ field: { rows: ["@.#..", ".....", "....."], layers, objects, tilesets } }));
}

test("the content keeps only the cells that the rules read, and the file brings back the rest", () => {
  const whole = field([GRASS, (ROCK | FLIP_HORIZONTAL) >>> 0, GRASS]);
  const { content, files } = splitTiles(whole);
  const [map] = content.maps.values();
  const firstRow = ({ name, grid }) => [name, [...grid.read({ x: 0, y: 0, width: 4, height: 1 })]];
  expect(Object.fromEntries(map.layers.map(firstRow))).toEqual({
    Ground: [0, (ROCK | FLIP_HORIZONTAL) >>> 0, 0, 0],
    After: [0, 0, 0, GRASS],
    Walls: [0, 0, 1, 0],
  });
  expect(withTiles(map, files.get(map.tilesFile)).layers).toEqual(whole.maps.get(map.path).layers);
  expect(() => withTiles(map, '{"format":"questloom-tiles","formatVersion":1,"layers":[]}')).toThrow(
    "does not fit",
  );
});

test("any walk gives the same states with and without the tiles that are only drawn", () => {
  const axis = fc.constantFrom(-1, 0, 1);
  const ground = fc.array(fc.constantFrom(0, GRASS, GRASS, ROCK), { minLength: 14, maxLength: 14 });
  fc.assert(
    fc.property(ground, fc.array(fc.record({ x: axis, y: axis }), { minLength: 8 }), (cells, steps) => {
      const whole = field([GRASS, ...cells]);
      const hashes = (content) => {
        let state = newGame(content, 1);
        return steps.map((step) => {
          for (let count = 0; count < 20; count++)
            ({ state } = tick(content, state, [{ type: "walk", ...step }]));
          return hashOf(state);
        });
      };
      expect(hashes(decodeContent(encodeContent(splitTiles(whole).content)))).toEqual(hashes(whole));
    }),
    { numRuns: 15 },
  );
});
