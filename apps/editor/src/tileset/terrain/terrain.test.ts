import { createTileset, resolveTileset } from "@questloom/tiled";
import { expect, test } from "vitest";
import { layoutOf } from "../sheet-layout";
import { blobMasks, terrainLayouts } from "./layouts";
import { paintTerrain, placeAt, setFromLayout, withoutTerrain } from "./wang-edit";

const sheet = layoutOf(
  resolveTileset(
    createTileset({
      name: "",
      tileWidth: 1,
      tileHeight: 1,
      image: { source: "a.png", width: 20, height: 10 },
    }),
    "",
  ),
);
const setOf = (layout: (typeof terrainLayouts)[number]) =>
  setFromLayout(layout, sheet, { x: 2, y: 1 }, { terrain: "Water", around: "Grass" });

test.each(terrainLayouts.filter(({ title }) => /^\d/.test(title)))(
  "$title has each of its tiles once",
  ({ type, rows }) => {
    const masks = rows.flat().filter((mask) => mask !== null);
    expect(masks.toSorted((a, b) => a - b)).toEqual(type === "mixed" ? blobMasks : [...Array(16).keys()]);
    expect(masks).toHaveLength(type === "mixed" ? 47 : 16);
  },
);

test.each(terrainLayouts.filter(({ title }) => /4 × 4|7 × 7/.test(title)))(
  "in $title, tiles join those beside them",
  (layout) => {
    const ids = new Map(setOf(layout).tiles.map(({ tileId, wangId }) => [tileId, wangId]));
    for (const [id, own] of ids) {
      const [right, below] = [ids.get(id + 1), ids.get(id + 20)];
      if (right) expect([own[1], own[2], own[3]]).toEqual([right[7], right[6], right[5]]);
      if (below) expect([own[5], own[4], own[3]]).toEqual([below[7], below[0], below[1]]);
    }
  },
);

test("painting sets the place under the pointer, and removing a terrain renumbers the rest", () => {
  const empty = { ...setOf(terrainLayouts[0]), tiles: [] };
  const painted = paintTerrain(
    paintTerrain(empty, 5, [placeAt("corner", { x: 0.9, y: 0.1 })!], 2),
    6,
    [placeAt("corner", { x: 0.1, y: 0.9 })!],
    1,
  );
  expect(withoutTerrain(painted, 1).tiles).toEqual([{ tileId: 5, wangId: [0, 1, 0, 0, 0, 0, 0, 0] }]);
  expect([
    placeAt("edge", { x: 0.1, y: 0.5 }),
    placeAt("mixed", { x: 0.5, y: 0.9 }),
    placeAt("mixed", { x: 0.5, y: 0.5 }),
  ]).toEqual([6, 4, undefined]);
});
