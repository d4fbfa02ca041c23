import { allLayers, readMap, writeMap, type TiledMap } from "@questloom/tiled";
import fc from "fast-check";
import { expect, test } from "vitest";
import { useProject } from "../store";
import { allTools } from "./editor/map-editor";
import { testEditor, tmx, type TestEditor } from "./testing/test-editor";

const layers = `
 <group id="2" name="more" offsetx="3">
  <layer id="3" name="upper" width="6" height="4" opacity="0.5"><data encoding="csv">${Array(24).fill(0)}</data></layer>
 </group>
 <!-- A comment, which must survive too. -->
 <objectgroup id="4" name="things">
  <object id="1" name="box" x="8" y="8" width="40" height="24"/>
  <object id="2" x="50" y="20"><polygon points="0,0 30,5 10,30"/></object>
 </objectgroup>`;
const rows = ["aab...", "a.b.cc", "aab.cc", "......"];
const stagger = { staggeraxis: "y", staggerindex: "odd", hexsidelength: 8 };

type Action = (t: TestEditor) => unknown;
const at = fc.integer({ min: -1, max: 6 });
const nth = <T>(items: readonly T[], index: number) => items[index % items.length];
/** Those that open a dialog, leave the map or finish later are driven in the browser instead. */
const isImmediate = ({ id, title }: { id: string; title: string }) =>
  !title.endsWith("…") && !/automap|play/.test(id);

const action: fc.Arbitrary<Action> = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.nat().map(
      (index): Action =>
        (t) =>
          t.tool(nth(allTools(), index).id),
    ),
  },
  {
    weight: 8,
    arbitrary: fc.tuple(at, at, at, at).map(
      (ends): Action =>
        (t) =>
          t.drag(...ends),
    ),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(at, at).map(
      (cell): Action =>
        (t) =>
          t.click(...cell),
    ),
  },
  {
    weight: 4,
    arbitrary: fc.nat().map(
      (index): Action =>
        (t) =>
          t.run(nth(t.commands().filter(isImmediate), index).id),
    ),
  },
  fc.tuple(at, at, at, at).map(
    (ends): Action =>
      (t) =>
        t.drag(...ends, "right"),
  ),
  fc.tuple(at, at).map(
    (cell): Action =>
      (t) =>
        t.down(...cell),
  ),
  fc.subarray(["shift", "mod", "alt"] as const, { maxLength: 2 }).map(
    (keys): Action =>
      (t) =>
        t.hold(...keys),
  ),
  fc.nat().map(
    (index): Action =>
      (t) =>
        t.map.layers.length > 0 && t.layer(nth(allLayers(t.map), index).id),
  ),
  fc.constantFrom<Action>(
    (t) => t.stamp("de", "h."),
    (t) => t.key("Escape"),
    (t) => t.key("Enter"),
    (t) => t.undo(),
    (t) => t.redo(),
  ),
);

const tilesOf = (map: TiledMap) =>
  allLayers(map).map((layer) => (layer.kind === "tile" ? layer.grid : layer.kind));

test.each([
  { orientation: "orthogonal" },
  { orientation: "orthogonal", infinite: 1 },
  { orientation: "isometric" },
  { orientation: "oblique", skewx: 5 },
  { orientation: "staggered", ...stagger },
  { orientation: "hexagonal", ...stagger },
])("any edits of %o are saved whole, undo to the original bytes, and redo", async (attributes) => {
  const spec = { rows, layers, attributes };
  let edits = 0;
  const property = fc.asyncProperty(
    fc.array(action, { minLength: 10, maxLength: 40, size: "max" }),
    async (actions) => {
      const t = await testEditor(spec);
      for (const act of actions) act(t);
      t.editor.machine.cancel();
      const edited = await t.saved();
      expect(tilesOf(await readMap(await writeMap(t.map, "map.tmx"), "map.tmx"))).toEqual(tilesOf(t.map));

      const { length } = useProject.getState().history.done;
      edits += length;
      for (let step = 0; step < length; step++) t.undo();
      expect(await t.saved()).toBe(tmx(spec));
      for (let step = 0; step < length; step++) t.redo();
      expect(await t.saved()).toBe(edited);
    },
  );
  await fc.assert(property, { numRuns: 12 });
  expect(edits).toBeGreaterThan(10);
});
