import { expect, test } from "vitest";
import { mapEditor } from "../../editor/map-editor";
import { TestEditor, testEditor, TILESET, tmx } from "../../testing/test-editor";

const selected = ({ map, editor }: TestEditor) =>
  Array.from({ length: map.height }, (_, y) =>
    Array.from({ length: map.width }, (_, x) => (editor.view.cells.get(x, y) ? "#" : ".")).join(""),
  );

test("rectangles replace, add, take away and intersect, and a click selects none", async () => {
  const t = (await testEditor({ rows: ["....", "...."] })).tool("select-tiles");
  expect(selected(t.drag(0, 0, 1, 5))).toEqual(["##..", "##.."]);
  expect(selected(t.hold("shift").drag(2, 0, 3, 0))).toEqual(["####", "##.."]);
  expect(selected(t.hold("mod").click(0, 0))).toEqual([".###", "##.."]);
  expect(selected(t.hold("shift", "mod").drag(0, 0, 2, 1))).toEqual([".##.", "##.."]);
  expect(selected(t.run("edit.invertSelection"))).toEqual(["#..#", "..##"]);
  expect(selected(t.hold().click(1, 0))).toEqual(["....", "...."]);
});

test("the wand takes joined cells, and the same-tile tool all of them", async () => {
  const t = await testEditor({ rows: ["aaba", "babb"] });
  expect(selected(t.tool("wand").click(0, 0))).toEqual(["##..", ".#.."]);
  expect(selected(t.tool("same-tile").click(0, 0))).toEqual(["##.#", ".#.."]);
});

test("dragging the selection moves its tiles, and Alt copies them", async () => {
  const t = (await testEditor({ rows: ["ab..", "..pp"] })).tool("select-tiles").drag(0, 0, 1, 0);
  expect(t.drag(0, 0, 1, 1).rows()).toEqual(["....", ".abp"]);
  expect(selected(t)).toEqual(["....", ".##."]);
  expect(t.hold("alt").drag(1, 1, 3, 0).rows()).toEqual(["...a", ".abp"]);
  expect(t.undo().undo().rows()).toEqual(["ab..", "..pp"]);
});

test("moved tiles keep their shape across staggered rows", async () => {
  const attributes = { orientation: "staggered", staggeraxis: "y", staggerindex: "odd" };
  const t = (await testEditor({ rows: ["a.", "b.", ".."], attributes }))
    .tool("select-tiles")
    .drag(0, 0, 0, 1);
  expect(t.drag(0, 0, 0, 1).rows()).toEqual(["..", "a.", ".b"]);
});

test("cut, paste as a stamp, paste in place and delete", async () => {
  const t = (await testEditor({ rows: ["ab..."] })).tool("select-tiles").drag(0, 0, 1, 0);
  expect(t.run("edit.cut").rows()).toEqual(["....."]);
  expect(t.run("edit.paste").click(4, 0).rows()).toEqual(["...ab"]);
  expect(t.run("edit.pasteInPlace").rows()).toEqual(["ab.ab"]);
  expect(t.run("edit.selectAll").run("edit.delete").rows()).toEqual(["....."]);
});

test("tiles pasted in another map bring their tileset, once", async () => {
  const other = tmx({ rows: ["c.."] }).replace("letters.tsx", "digits.tsx");
  const t = await testEditor({ rows: ["b"], files: { "more/other.tmx": other, "more/digits.tsx": TILESET } });
  t.run("edit.selectAll").run("edit.copy");
  const there = new TestEditor(mapEditor("more/other.tmx"), t.project)
    .run("edit.paste")
    .click(1, 0)
    .click(2, 0);
  expect(await there.saved()).toMatch(/<tileset firstgid="17" source="..\/letters.tsx"\/>[^]*3,18,18/);
  expect(there.map.tilesets).toHaveLength(2);
  expect(await there.undo().undo().saved()).toBe(other);
});

test("an embedded tileset is copied with its image's path mended, and found again after that", async () => {
  const embedded = TILESET.replace(/^.*\n<tileset/, '<tileset firstgid="1"');
  const source = tmx({ rows: ["b"] }).replace(/<tileset.*/, embedded);
  const t = await testEditor({ rows: ["..."], path: "old/source.tmx", files: { "old/source.tmx": source } });
  t.run("edit.selectAll").run("edit.copy");
  const there = new TestEditor(mapEditor("map.tmx"), t.project).run("edit.paste").click(0, 0).click(2, 0);
  expect(there.map.tilesets.map(({ tileset }) => tileset?.image?.source)).toEqual([
    undefined,
    "old/letters.png",
  ]);
  expect(await there.saved()).toContain("18,0,18");
});

test("a tileset that is added after a missing one leaves that one's tiles alone", async () => {
  const other = tmx({ rows: ["p."] }).replace("letters.tsx", "lost.tsx");
  const t = (await testEditor({ files: { "other.tmx": other } })).stamp("a");
  expect(await new TestEditor(mapEditor("other.tmx"), t.project).click(1, 0).saved()).toContain("16,17");
});
