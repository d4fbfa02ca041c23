import { allLayers, allObjects, type Point } from "@questloom/tiled";
import { beforeEach, describe, expect, test } from "vitest";
import { currentContent } from "../../store";
import { mapEditor } from "../editor/map-editor";
import { mapExtensions } from "../extension";
import { testEditor, TestEditor, tmx } from "../testing/test-editor";
import { takeShape, useObjectHand, useObjectOptions } from "./hand";
import { joinMaps } from "./model/doorway";
import { allRoles } from "./model/edits";
import { selected } from "./model/targets";
import { saveAsTemplate } from "./model/templates";
import { takeRole } from "./tools";

const layers = `
 <objectgroup id="2" name="things" draworder="index">
  <object id="1" x="16" y="16" width="32" height="16"/>
  <object id="2" x="64" y="64"><polygon points="0,0 48,0 0,48"/></object>
 </objectgroup>`;
const things = async (files = {}) => (await testEditor({ layers, files })).layer(2).inPixels();
const objects = (t: TestEditor) => allObjects(t.map);
const inGame = (path = "map.tmx") => currentContent().maps.get(path)!.objects;
const boxes = (t: TestEditor) => objects(t).map(({ x, y, width, height }) => [x, y, width, height]);
const pointsOf = (t: TestEditor) =>
  (objects(t).at(-1)!.shape as { points: Point[] }).points.map(({ x, y }) => `${x},${y}`).join(" ");

beforeEach(() => {
  useObjectHand.setState(useObjectHand.getInitialState(), true);
  useObjectOptions.setState(useObjectOptions.getInitialState(), true);
});

describe("drawing", () => {
  test.each(allRoles.filter((role) => role !== "scenery"))(
    "the game sees a drawn %s as one",
    async (role) => {
      const t = await testEditor();
      takeRole(t.editor, role);
      if (role === "path") t.inPixels().click(0, 0).click(32, 0).key("Enter");
      else t.click(1, 1);
      expect(inGame().map((object) => object.role)).toEqual([role]);
      expect(await t.undo().saved()).toBe(tmx());
    },
  );

  test("a drag covers the cells it crosses, and the role's layer is made once", async () => {
    const t = (await testEditor()).tool("collision").drag(3, 2, 1, 1).click(5, 5);
    expect(boxes(t)).toEqual([
      [16, 16, 48, 32],
      [80, 80, 16, 16],
    ]);
    expect(allLayers(t.map).map(({ name }) => name)).toEqual(["ground", "Collision"]);
  });

  test("an isometric map's shapes lie on its cells", async () => {
    const t = await testEditor({ attributes: { orientation: "isometric", tilewidth: 32 } });
    expect(boxes(t.tool("collision").drag(1, 2, 3, 2))).toEqual([[16, 32, 48, 16]]);
  });

  test("spawns get names of their own", async () => {
    const t = (await testEditor()).tool("spawn").click(1, 1).click(2, 2).run("edit.duplicate");
    expect(objects(t).map(({ name }) => name)).toEqual(["start", "arrival", "arrival 2"]);
  });

  test.each(["ellipse", "capsule", "point", "text"] as const)("the shape tool draws a %s", async (shape) => {
    const t = await things();
    t.run(`objects.shape.${shape}`).click(100, 20);
    expect(objects(t).at(-1)).toMatchObject({ id: 100, shape: { kind: shape } });
  });

  test("a polygon closes on its first point, and Escape drops one", async () => {
    const t = await testEditor();
    takeShape("collision", "polygon");
    t.tool("collision").inPixels().click(0, 0).click(16, 0).key("Escape");
    expect(objects(t)).toEqual([]);
    t.click(17, 15).click(48, 16).click(48, 48).click(16, 16);
    expect(pointsOf(t)).toBe("0,0 32,0 32,32");
  });

  test("an undo in the middle of a polygon is not overwritten by it", async () => {
    const t = (await testEditor()).tool("spawn").click(1, 1);
    takeShape("collision", "polygon");
    t.tool("collision").inPixels().click(0, 0).click(32, 0).click(32, 32).undo().key("Enter");
    expect(objects(t)).toEqual([]);
  });

  test("a text or a tile put down after a portal is not one", async () => {
    const t = (await testEditor())
      .stamp("c")
      .tool("portal")
      .click(1, 1)
      .run("objects.shape.text")
      .click(2, 2);
    t.tool("portal").click(3, 3).tool("tile-object").click(4, 4);
    expect(inGame().map(({ role }) => role)).toEqual(["portal", "portal", "scenery"]);
  });

  test("a tile object stands on the cell that was clicked", async () => {
    const t = (await testEditor()).stamp("c").tool("tile-object").click(2, 3);
    expect(objects(t)).toMatchObject([{ gid: 3, x: 32, y: 64 }]);
  });

  test("an actor dragged in from the files is placed", async () => {
    const t = await testEditor({ files: { "actors/maud.json": '{"name": "Maud"}' } });
    const pointer = t.editor.pointerAt(t.move(2, 2).editor.machine.pointer!);
    mapExtensions("drop").some((drop) => drop("actors/maud.json", pointer, t.editor));
    expect(inGame()).toMatchObject([
      { role: "actor", fields: { actor: "maud" }, shape: { left: 32, top: 32 } },
    ]);
  });

  test("painted collision merges into rectangles, and erasing splits them", async () => {
    const t = (await testEditor()).tool("paint-collision").drag(1, 1, 3, 1).drag(4, 1, 5, 1);
    expect(boxes(t)).toEqual([[16, 16, 80, 16]]);
    expect(boxes(t.drag(3, 0, 3, 2, "right"))).toEqual([
      [16, 16, 32, 16],
      [64, 16, 32, 16],
    ]);
  });

  test("a two-way portal has a spawn beside each end, and is one undo step", async () => {
    const t = await testEditor({ files: { "cave.tmx": tmx() } });
    const cell = (x: number, y: number) => ({ x, y, width: 16, height: 16 });
    joinMaps({ path: "map.tmx", box: cell(112, 48) }, { path: "cave.tmx", box: cell(48, 0) });
    expect(inGame()).toMatchObject([
      { name: "from cave", shape: { left: 96, top: 48 } },
      { fields: { map: "cave.tmx", spawn: "from map" } },
    ]);
    expect(inGame("cave.tmx")).toMatchObject([
      { name: "from map", shape: { left: 48, top: 16 } },
      { fields: { map: "map.tmx", spawn: "from cave" } },
    ]);
    expect([await t.undo().saved(), await t.project.saved("cave.tmx")]).toEqual([tmx(), tmx()]);
  });
});

describe("changing", () => {
  test("a move snaps unless Ctrl is held, and the arrows nudge", async () => {
    const t = await things();
    expect(boxes(t.drag(30, 24, 49, 26))[0]).toEqual([32, 16, 32, 16]);
    expect(boxes(t.hold("mod").drag(46, 24, 53, 27).run("objects.nudgeLeft"))[0]).toEqual([38, 19, 32, 16]);
  });

  test("a corner resizes, and the dot turns about the middle", async () => {
    const t = (await things()).click(30, 24).drag(48, 32, 79, 50);
    expect(boxes(t)[0]).toEqual([16, 16, 64, 32]);
    expect(objects(t.drag(48, 66, 0, 32))[0]).toMatchObject({ x: 64, y: 0, rotation: 90 });
  });

  test("a band selects several, which flip, reorder and delete", async () => {
    const t = (await things()).drag(2, 2, 120, 120).run("objects.flipHorizontally");
    expect([objects(t)[0].x, pointsOf(t)]).toEqual([80, "48,0 0,0 48,48"]);
    t.run("edit.selectNone").click(96, 24).run("objects.toFront");
    expect(objects(t).map(({ id }) => id)).toEqual([2, 1]);
    expect(objects(t.run("edit.delete")).map(({ id }) => id)).toEqual([2]);
  });

  test("points are moved, added and removed", async () => {
    const t = (await things()).doubleClick(74, 74).drag(112, 64, 127, 47);
    expect(pointsOf(t)).toBe("0,0 64,-16 0,48");
    expect(pointsOf(t.drag(64, 88, 48, 80))).toBe("0,0 64,-16 0,48 -16,16");
    expect(pointsOf(t.click(128, 48).key("Delete"))).toBe("0,0 0,48 -16,16");
  });

  test("pasting into another map brings the role and the tileset along", async () => {
    const bare = tmx().replace(/ <tileset.*\n/, "");
    const t = await testEditor({ files: { "far/other.tmx": bare } });
    t.stamp("c")
      .tool("tile-object")
      .click(2, 3)
      .tool("portal")
      .click(5, 5)
      .run("edit.selectAll")
      .run("edit.copy");
    const other = new TestEditor(mapEditor("far/other.tmx"), t.project)
      .tool("select-objects")
      .run("edit.pasteInPlace");
    expect(other.map.tilesets).toMatchObject([{ source: "../letters.tsx" }]);
    expect(inGame("far/other.tmx")).toMatchObject([
      { role: "scenery", tile: { gid: 3 } },
      { role: "portal" },
    ]);
  });

  test("a template is saved, placed and detached", async () => {
    const t = (await testEditor()).tool("collision").drag(1, 1, 3, 1);
    saveAsTemplate(t.editor, selected(t.editor)[0], "Fence");
    expect(await t.project.saved("templates/fence.tx")).toMatch(/<template>[^]*width="48"/);
    t.tool("template").click(4, 4);
    expect(objects(t)[1]).toEqual({ id: 101, x: 48, y: 64, template: "templates/fence.tx", properties: [] });
    expect(objects(t.run("objects.detach"))[1]).toMatchObject({
      id: 101,
      x: 48,
      width: 48,
      template: undefined,
    });
    expect(await t.saved()).toMatch(/<object id="101"[^>]*width="48"/);
  });
});
