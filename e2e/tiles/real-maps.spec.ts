import { readTileset, terrainOf, type TileLayer } from "@questloom/tiled";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataPath, hasData } from "../support/data";
import { expect, test } from "../support/editor";
import { driveMap, type Cell } from "../support/map";
import { tempFolder } from "../support/server";
import { hasTiled, runTiled } from "../support/tiled";

test("a map painted in the reference game opens in Tiled with the change, and nothing lost", async ({
  openEditor,
}) => {
  test.skip(!hasData("bludbourne") || !hasTiled());
  const editor = await openEditor(dataPath("bludbourne"));
  const map = driveMap(editor);
  const scratch = join(tempFolder(), "town.json");
  const readByTiled = () => {
    runTiled("--export-map", "json", join(editor.dir, "maps/town.tmx"), scratch);
    return JSON.parse(readFileSync(scratch, "utf8"));
  };
  const expected = readByTiled();
  await editor.open("maps/town.tmx");
  await map.pickTiles([2, 1]);
  await map.drag([3, 4], [5, 4]);
  await editor.saved();

  const [{ firstgid, columns }] = expected.tilesets;
  expected.layers[0].data.fill(firstgid + columns + 2, 4 * expected.width + 3, 4 * expected.width + 6);
  expect(readByTiled()).toEqual(expected);
});

const strokes: Record<string, [string, Cell, Cell][]> = {
  "desert.tmx": [
    ["Dirt", [4, 28], [16, 31]],
    ["Brick", [9, 24], [12, 36]],
    ["Cobblestone", [2, 2], [30, 30]],
  ],
  "orthogonal-outside.tmx": [
    ["Water", [4, 20], [36, 28]],
    ["Dark Dirt", [20, 8], [30, 22]],
    ["Dirt", [5, 5], [15, 25]],
  ],
};

for (const [path, lines] of Object.entries(strokes)) {
  test(`the terrain brush leaves clean borders in ${path}`, async ({ openEditor, page }, info) => {
    test.skip(!hasData("tiled-examples"));
    const editor = await openEditor(dataPath("tiled-examples"));
    const map = driveMap(editor);
    await editor.open(path);
    await map.drawn();
    const before = await map.read(path);
    await page.keyboard.press("t");
    for (const [name, from, to] of lines) {
      await editor.inspector.getByRole("button", { name, exact: true }).click();
      await map.drag(from, to);
    }
    await page.keyboard.press("Control+g");
    await map.drawn();
    await map.canvas.screenshot({ path: info.outputPath("terrain.png") });

    const { source, tileset = await readTileset(readFileSync(join(editor.dir, source!)), source!) } =
      before.tilesets[0];
    const { colorsOf } = terrainOf(tileset.wangSets[0], tileset, 1);
    const [old, now] = [before, await map.read(path)].map(({ layers }) => (layers[0] as TileLayer).grid);
    const changed: Cell[] = [];
    now.forEach((x, y, gid) => gid !== old.get(x, y) && changed.push([x, y]));
    expect(changed.length).toBeGreaterThan(100);
    // Corners run clockwise from the top right. Each pair is a corner of one tile and the same corner of its neighbour.
    const sides = [
      [1, 0, 0, 3],
      [1, 0, 1, 2],
      [-1, 0, 3, 0],
      [-1, 0, 2, 1],
      [0, 1, 1, 0],
      [0, 1, 2, 3],
      [0, -1, 0, 1],
      [0, -1, 3, 2],
    ];
    const clashes = changed.filter(([x, y]) =>
      sides.some(([dx, dy, own, other]) => {
        const beside = colorsOf(now.get(x + dx, y + dy));
        return beside && beside[other] !== colorsOf(now.get(x, y))![own];
      }),
    );
    expect(clashes).toEqual([]);
  });
}
