import { afterEach, expect, test, vi } from "vitest";
import { useMapOptions } from "../model/options";
import { testEditor, tmx } from "../testing/test-editor";

/** Where the ground has an "a", it gets a "b". */
const rule = tmx({
  rows: ["a"],
  layers: '<layer id="2" name="output_ground" width="1" height="1"><data encoding="csv">2</data></layer>',
});
const files = { "rules.txt": "rule.tmx\n", "rule.tmx": rule.replace('name="ground"', 'name="input_ground"') };

afterEach(() => useMapOptions.setState({ automapWhileDrawing: false }));

test("on demand, the rules apply to the selection, or else the whole map", async () => {
  const t = (await testEditor({ rows: ["aaac"], files }))
    .tool("select-tiles")
    .drag(0, 0, 1, 0)
    .run("map.automap");
  await vi.waitFor(() => expect(t.rows()).toEqual(["bbac"]), 60_000);
  t.run("edit.selectNone").run("map.automap");
  await vi.waitFor(() => expect(t.rows()).toEqual(["bbbc"]), 60_000);
});

test("while drawing, they apply to the stroke, in its own undo step", async () => {
  const t = (await testEditor({ rows: ["...a"], files })).run("map.automapWhileDrawing").drag(0, 0, 1, 0);
  await vi.waitFor(() => expect(t.rows()).toEqual(["bb.a"]), 60_000);
  expect(t.undo().rows()).toEqual(["...a"]);
});
