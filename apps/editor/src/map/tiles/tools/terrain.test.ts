import { expect, test } from "vitest";
import { testEditor, TILESET } from "../../testing/test-editor";
import { takeTerrain, terrainInHand } from "../hand";

/** Sixteen tiles: tile n has colour 2 where n has a bit, clockwise from the top or the top right, and else colour 1. */
function tilesetOf(type: "corner" | "edge") {
  const wangId = (id: number) =>
    [1, 2, 4, 8]
      .map((bit) => (id & bit ? 2 : 1))
      .flatMap((color) => (type === "edge" ? [color, 0] : [0, color]));
  const tiles = Array.from({ length: 16 }, (_, id) => `<wangtile tileid="${id}" wangid="${wangId(id)}"/>`);
  const colors = '<wangcolor name="Grass" color="#00ff00"/><wangcolor name="Road" color="#ff0000"/>';
  return TILESET.replace(
    "</tileset>",
    `<wangsets><wangset name="Ground" type="${type}">${colors}${tiles.join("")}</wangset></wangsets></tileset>`,
  );
}

async function withRoad(type: "corner" | "edge", attributes = {}) {
  const t = await testEditor({
    rows: ["aaa", "aaa", "aaa"],
    attributes,
    files: { "letters.tsx": tilesetOf(type) },
  });
  takeTerrain(t.editor, { ...terrainInHand(t.editor.open)!, color: 2 });
  return t;
}

const ISLAND = ["cge", "dpm", "bji"];

test("a click paints the nearest corner, and a stroke every corner on its way", async () => {
  const t = (await withRoad("corner")).inPixels();
  expect(t.click(18, 14).rows()).toEqual(["cea", "bia", "aaa"]);
  expect(t.undo().drag(1, 16, 47, 16).rows()).toEqual(["ggg", "jjj", "aaa"]);
});

test.each(["orthogonal", "isometric", "oblique"])(
  "Ctrl paints a whole tile of an %s map",
  async (orientation) => {
    expect((await withRoad("corner", { orientation, skewx: 4 })).hold("mod").click(1, 1).rows()).toEqual(
      ISLAND,
    );
  },
);

test("an edge stroke lays a road from cell to cell", async () => {
  const t = (await withRoad("edge")).down(0, 0).move(2, 0).move(2, 2).up();
  expect(t.rows()).toEqual(["ckm", "aaf", "aab"]);
});

test("the shapes fill with the terrain that was picked last", async () => {
  expect((await withRoad("corner")).tool("fill-rectangle").click(1, 1).rows()).toEqual(ISLAND);
});

test("a right-click picks the terrain under the pointer", async () => {
  const t = (await withRoad("corner")).hold("mod").click(1, 1).inPixels();
  expect(terrainInHand(t.drag(2, 2, 2, 2, "right").editor.open)?.color).toBe(1);
  expect(terrainInHand(t.drag(14, 14, 14, 14, "right").editor.open)?.color).toBe(2);
});
