import { FLIP_HORIZONTAL, findLayer, type TileLayer } from "@questloom/tiled";
import { describe, expect, test } from "vitest";
import { useProject } from "../../../store";
import { gidOf, testEditor, TILESET, type TestEditor } from "../../testing/test-editor";

const blank = (width: number, height: number) => ({ rows: Array(height).fill(".".repeat(width)) });
const gridOf = (t: TestEditor, id = 1) => (findLayer(t.map, id) as TileLayer).grid;
const steps = () => useProject.getState().history.done.length;
const upper = (more = "") =>
  `<layer id="2" name="upper" width="3" height="1" ${more}><data encoding="csv">5,6,7</data></layer>`;

describe("brush", () => {
  test("paints the map's first tile before any is picked", async () => {
    expect((await testEditor(blank(2, 1))).click(1, 0).rows()).toEqual([".a"]);
  });

  test("a fast stroke leaves no gaps, and is one undo step", async () => {
    const t = (await testEditor(blank(5, 3))).stamp("b").down(0, 0).move(4, 0).move(2, 2).up();
    expect(t.rows()).toEqual(["bbbbb", "...b.", "..b.."]);
    expect(t.undo().rows()).toEqual(blank(5, 3).rows);
  });

  test("the preview is what a click commits, and is no edit until then", async () => {
    const t = (await testEditor({ rows: ["ppp", "ppp"] })).stamp("abc", "e.g").move(2, 1);
    const preview = t.rows(1, t.editor.shown.map);
    expect(preview).toEqual(["pab", "pep"]);
    expect(steps()).toBe(0);
    expect(t.click(2, 1).rows()).toEqual(preview);
    expect(gridOf(t).bounds()).toEqual({ x: 0, y: 0, width: 3, height: 2 });
  });

  test("Escape cancels a stroke, and so does an undo in the middle of it", async () => {
    const t = (await testEditor(blank(3, 1))).down(0, 0).move(2, 0).key("Escape").up();
    expect(t.rows()).toEqual(["..."]);
    expect(t.click(0, 0).down(1, 0).undo().move(2, 0).up().rows()).toEqual(["..."]);
  });

  test("with Shift, clicks join up as lines and a drag is one line", async () => {
    const t = (await testEditor(blank(4, 3))).hold("shift").click(0, 0).click(3, 0).click(3, 2).hold();
    expect(t.rows()).toEqual(["aaaa", "...a", "...a"]);
    t.stamp("b").hold("shift").down(0, 2).move(1, 0).move(2, 2).up();
    expect(t.rows()).toEqual(["aaaa", "...a", "bbba"]);
  });

  test("with Ctrl and Shift it draws a circle", async () => {
    const t = (await testEditor(blank(5, 5))).hold("shift", "mod").drag(2, 2, 4, 4);
    expect(t.rows()).toEqual([".aaa.", "a...a", "a...a", "a...a", ".aaa."]);
  });

  test("a right-drag picks a stamp from the map, and with Ctrl from every layer", async () => {
    const t = await testEditor({ rows: ["ab."], layers: upper() });
    expect(t.drag(0, 0, 1, 0, "right").click(2, 0).rows()).toEqual(["aab"]);
    t.undo().hold("mod").drag(0, 0, 0, 0, "right").hold().click(2, 0);
    expect([t.rows(1), t.rows(2)]).toEqual([["aba"], ["efe"]]);
  });

  test("flips and turns the stamp with its tiles", async () => {
    const t = (await testEditor(blank(2, 2))).stamp("ab").run("map.stamp.horizontal").click(1, 0);
    expect([gridOf(t).get(0, 0), gridOf(t).get(1, 0)]).toEqual([2 + FLIP_HORIZONTAL, 1 + FLIP_HORIZONTAL]);
    expect(t.undo().stamp("ab").run("map.stamp.right").click(0, 1).rows()).toEqual(["a.", "b."]);
  });

  test("takes a saved stamp up again", async () => {
    const t = (await testEditor(blank(2, 1))).stamp("cd").run("map.stamp.save3").stamp("a").tool("eraser");
    expect(t.run("map.stamp.take3").click(1, 0).rows()).toEqual(["cd"]);
  });

  test.each(['locked="1"', 'visible="0"'])("leaves alone a layer that is %s, and says why", async (flag) => {
    const t = (await testEditor({ rows: ["..."], layers: upper(flag) })).layer(2).click(0, 0);
    expect(t.rows(2)).toEqual(["efg"]);
    expect(t.editor.machine.state.hint).toMatch(/“upper” is (locked|hidden)/);
  });

  test("paints under the pointer on a layer with an offset", async () => {
    const t = await testEditor({ rows: ["..."], layers: upper('offsetx="16"') });
    expect(t.layer(2).inPixels().click(20, 4).rows(2)).toEqual(["afg"]);
  });

  test("goes past the edge of an infinite map", async () => {
    const t = (await testEditor({ ...blank(2, 2), attributes: { infinite: 1 } })).drag(-40, -3, -38, -3);
    expect(gridOf(t).bounds()).toEqual({ x: -40, y: -3, width: 3, height: 1 });
  });
});

describe("eraser", () => {
  test("erases a stroke, a rectangle by right-drag, and all layers with Shift", async () => {
    const t = (await testEditor({ rows: ["aaa", "aaa"] })).tool("eraser");
    expect(t.drag(0, 0, 2, 0).rows()).toEqual(["...", "aaa"]);
    expect(t.undo().drag(1, 0, 5, 5, "right").rows()).toEqual(["a..", "a.."]);
    const both = (await testEditor({ rows: ["abc"], layers: upper() }))
      .tool("eraser")
      .hold("shift")
      .click(1, 0);
    expect([both.rows(1), both.rows(2)]).toEqual([["a.c"], ["e.g"]]);
  });
});

describe("bucket", () => {
  test("fills around corners but not across them, repeating the stamp", async () => {
    const t = await testEditor({ rows: ["..p.p", ".p..p", "...p."] });
    expect(t.tool("bucket").stamp("ab").click(0, 0).rows()).toEqual(["abpbp", "apabp", "abap."]);
  });

  test("stays in the selection, and with Shift fills all of it", async () => {
    const t = (await testEditor({ rows: [".p.."] })).tool("select-tiles").drag(0, 0, 2, 0).tool("bucket");
    expect(t.click(2, 0).rows()).toEqual([".pa."]);
    expect(t.hold("shift").click(0, 0).rows()).toEqual(["aaa."]);
  });

  test.each([
    ["staggered", [".p", "p.", ".."], ["ap", "p.", ".."]],
    ["hexagonal", ["..", "p.", ".."], ["aa", "pa", "aa"]],
    ["staggered", ["..", "p.", ".."], ["a.", "p.", ".."]],
  ])("follows the neighbours of a %s map", async (orientation, rows, filled) => {
    const t = await testEditor({
      rows,
      attributes: { orientation, staggeraxis: "y", staggerindex: "odd", hexsidelength: 8 },
    });
    expect(t.tool("bucket").click(0, 0).rows()).toEqual(filled);
  });

  test("in random mode, scatters the stamp's tiles by their probabilities", async () => {
    const odds = TILESET.replace(
      "</tileset>",
      '<tile id="1" probability="0"/><tile id="2" probability="9"/></tileset>',
    );
    const t = await testEditor({ ...blank(60, 60), files: { "letters.tsx": odds } });
    const cells = t.tool("bucket").stamp("abc").run("map.stamp.random").click(0, 0).rows().join("");
    const count = (letter: string) => cells.split(letter).length - 1;
    expect(count("a") + count("c")).toBe(3600);
    // Ten standard deviations on either side of 360.
    expect(Math.abs(count("a") - 360)).toBeLessThan(180);
  });

  test("on an infinite map, stops around the tiles", async () => {
    const t = (await testEditor({ rows: ["p"], attributes: { infinite: 1 } })).tool("bucket").click(3, 3);
    expect(gridOf(t).bounds()).toEqual({ x: 0, y: 0, width: 16, height: 16 });
    expect(gridOf(t).get(0, 0)).toBe(gidOf("p"));
  });
});

describe("shapes", () => {
  test("a rectangle follows the pointer, and Shift and Alt make it a square from its middle", async () => {
    const t = (await testEditor(blank(4, 3))).tool("fill-rectangle");
    expect(t.down(1, 0).move(9, 9).move(2, 1).up().rows()).toEqual([".aa.", ".aa.", "...."]);
    expect(t.undo().hold("shift", "alt").drag(1, 1, 2, 1).rows()).toEqual(["aaa.", "aaa.", "aaa."]);
  });

  test("an ellipse fills its box", async () => {
    const t = (await testEditor(blank(7, 5))).tool("fill-ellipse").drag(6, 4, 0, 0);
    expect(t.rows()).toEqual([".aaaaa.", "aaaaaaa", "aaaaaaa", "aaaaaaa", ".aaaaa."]);
  });

  test("a gesture that changes nothing is no undo step", async () => {
    (await testEditor({ rows: ["aa"] })).tool("fill-rectangle").drag(0, 0, 1, 0).drag(5, 5, 6, 6);
    expect(steps()).toBe(0);
  });
});
