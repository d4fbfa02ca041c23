import { allLayers, allObjects, geometryOf, type Layer } from "@questloom/tiled";
import { expect, test } from "vitest";
import { currentContent } from "../../store";
import { testEditor, tmx } from "../testing/test-editor";
import { chooseLayer, moveLayers, setLayerRole } from "./actions";
import { anchoredArea, reframed } from "./resize";

const layers = `
 <objectgroup id="2" name="Collisions" visible="0"><object id="1" x="16" y="16" width="16" height="16"/></objectgroup>
 <objectgroup id="3" name="Portals" offsetx="8"><object id="2" x="32" y="0" width="16" height="16"/></objectgroup>`;
const outline = (list: readonly Layer[]): string =>
  list.map((layer) => (layer.kind === "group" ? `(${outline(layer.layers)})` : layer.id)).join(" ");
const inGame = () =>
  currentContent()
    .maps.get("map.tmx")!
    .objects.map(({ role, shape }) => [role, shape.left]);

test("layers are grouped, moved and ungrouped, and a group cannot go into itself", async () => {
  const t = (await testEditor({ layers })).layer(2, 3).run("layer.group");
  expect(outline(t.map.layers)).toBe("1 (2 3)");
  moveLayers(t.editor, [20], { id: 2, side: "above" });
  moveLayers(t.editor, [1], { id: 3, side: "below" });
  expect(outline(t.map.layers)).toBe("(2 1 3)");
  expect(outline(t.layer(3).run("layer.raise").map.layers)).toBe("(2 1) 3");
  expect(outline(t.layer(20).run("layer.ungroup").map.layers)).toBe("2 1 3");
});

test("a copy has ids of its own, and merged objects keep their role and place", async () => {
  const t = (await testEditor({ layers })).layer(3).run("layer.mergeDown");
  expect(inGame()).toEqual([
    ["collision", 16],
    ["portal", 40],
  ]);
  expect(allObjects(t.run("layer.duplicate").map).map(({ id }) => id)).toEqual([1, 2, 100, 101]);
});

test("a hidden layer can be picked from once it is chosen, with no change to the file", async () => {
  const t = (await testEditor({ layers })).tool("select-objects");
  expect(t.click(1, 1).editor.view.objectIds).toEqual([]);
  chooseLayer(t.editor, 2);
  expect(t.click(1, 1).editor.view.objectIds).toEqual([1]);
  expect(await t.saved()).toBe(tmx({ layers }));
});

test("a layer's role is written only while it differs from its name's", async () => {
  const t = (await testEditor({ layers })).layer(2);
  setLayerRole(t.editor, t.editor.layer!, "trigger");
  expect(inGame()[0]).toEqual(["trigger", 16]);
  setLayerRole(t.editor, t.editor.layer!, "collision");
  expect(t.editor.layer!.layer.properties).toEqual([]);
});

test.each(["orthogonal", "isometric", "staggered", "hexagonal"])(
  "resizing a %s map keeps objects on their tiles",
  async (orientation) => {
    const attributes = { orientation, staggeraxis: "y", staggerindex: "odd", hexsidelength: 8 };
    const t = await testEditor({ rows: ["ab", "cd"], layers, attributes });
    const resized = reframed(t.map, anchoredArea(t.map, { width: 4, height: 3 }, { x: 1, y: 1 }));
    expect(t.rows(1, resized)).toEqual(["....", "..ab", "..cd"]);
    const fromTile = (map: typeof resized, x: number, y: number) => {
      const [at, tile] = [
        geometryOf(map).objectToPixel(allObjects(map)[0]),
        geometryOf(map).cellCenter(x, y),
      ];
      return [at.x - tile.x, at.y - tile.y];
    };
    expect(fromTile(resized, 3, 2)).toEqual(fromTile(t.map, 1, 1));
    expect(allLayers(resized)).toHaveLength(3);
  },
);
