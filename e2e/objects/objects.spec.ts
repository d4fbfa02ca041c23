import { allLayers, allObjects, propertyValue } from "@questloom/tiled";
import { dataPath, hasData } from "../support/data";
import { expect, test } from "../support/editor";
import { driveMap } from "../support/map";

test("objects are drawn, moved, resized, and joined to another map", async ({ openEditor, page }) => {
  const editor = await openEditor("blank");
  const map = driveMap(editor);
  await map.create("Cave");
  await map.create("Field");
  await map.tool("Collision");
  await map.drag([2, 2], [4, 3]);
  await page.keyboard.press("Escape");
  await map.drag([3, 2], [5, 4]);
  await map.drag({ x: 112, y: 96 }, { x: 144, y: 112 });
  await page.keyboard.press("ArrowRight");
  expect(allObjects(await map.read())).toMatchObject([{ x: 65, y: 64, width: 80, height: 48 }]);
  await page.keyboard.press("Delete");

  await map.tool("Two-way portal");
  await map.click([12, 8]);
  await editor.pick("Leads to", "cave");
  await page.getByRole("application", { name: /^Map of cave/i }).click();
  await expect(editor.inspector.getByRole("combobox", { name: "Target spawn" })).toHaveText(/from field/);

  // Renaming a spawn keeps the portal that leads to it.
  const layers = editor.inspector.getByRole("tree", { name: "Layers" });
  await layers.getByRole("treeitem", { name: /^Spawns/ }).click();
  await editor.inspector.getByRole("button", { name: "from cave" }).click();
  await editor.inspector.getByRole("textbox", { name: "Name", exact: true }).fill("doorstep");
  await page.keyboard.press("Enter");
  const spawnsNamed = async () =>
    allObjects(await map.read("maps/cave.tmx")).flatMap((each) => propertyValue(each, "ql.spawn") ?? []);
  await expect.poll(spawnsNamed).toEqual(["doorstep"]);

  await layers
    .getByRole("treeitem", { name: /^Portals/ })
    .dragTo(layers.getByRole("treeitem", { name: /^Collision/ }), { targetPosition: { x: 60, y: 23 } });
  expect(
    allLayers(await map.read())
      .map(({ name }) => name)
      .slice(3),
  ).toEqual(["Portals", "Collision", "Spawns"]);
});

test("the reference game's hidden layers are recognised, and shown without a change to its files", async ({
  openEditor,
  page,
}) => {
  test.skip(!hasData("bludbourne"));
  const editor = await openEditor(dataPath("bludbourne"));
  const map = driveMap(editor);
  for (const name of ["town", "topworld", "castle_of_doom"]) {
    await editor.open(`maps/${name}.tmx`);
    await expect(page).toHaveURL(new RegExp(`/${name}.tmx$`));
    for (const layer of [
      "MAP_COLLISION_LAYER, Collision",
      "MAP_SPAWNS_LAYER, Spawn",
      "MAP_PORTAL_LAYER, Portal",
    ]) {
      await expect(editor.inspector.getByRole("treeitem", { name: layer })).toBeAttached();
    }
  }
  await editor.open("maps/town.tmx");
  await expect(page).toHaveURL(/town.tmx$/);
  const before = editor.read("maps/town.tmx");
  const walls = allLayers(await map.read()).flatMap((layer) =>
    layer.kind === "object" && /COLLISION/.test(layer.name) ? layer.objects : [],
  );
  const inWall = { x: walls[0].x + 5, y: walls[0].y + 5 };
  const plain = await map.colorAt(inWall);
  await editor.inspector.getByRole("button", { name: "Show hidden layers" }).click();
  expect(await map.colorAt(inWall)).not.toEqual(plain);
  await editor.saved();
  expect(editor.read("maps/town.tmx")).toBe(before);
});

test("a map dragged in the world view is kept in a world file, and opens on a double-click", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor("blank");
  await driveMap(editor).create("Cave");
  await editor.run("World");
  const world = page.getByRole("application", { name: "World" });
  await expect(world).toHaveAttribute("aria-busy", "false");
  const [x, y, zoom] = (await world.getAttribute("data-view"))!.split(" ").map(Number);
  const at = (pixels: number) => ({ position: { x: x + pixels * zoom, y: y + 40 * zoom } });
  await world.hover(at(40));
  await page.mouse.down();
  await world.hover(at(105));
  await page.mouse.up();
  expect((await editor.json("maps/world.world")).maps).toContainEqual(
    expect.objectContaining({ x: 64, y: 0 }),
  );
  await world.dblclick(at(105));
  await expect(page).toHaveURL(/\.tmx$/);
});

test("actors are placed, a text is written, and the layer and the map are changed", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor("blank", { "actors/maud.json": '{"name": "Maud"}' });
  const map = driveMap(editor);
  await map.create("Field");
  await map.tool("Actor");
  await editor.pick("Actor to place", "Maud");
  await map.click([3, 3]);
  await page.getByPlaceholder(/^Filter/).fill("maud");
  await page.getByRole("tree", { name: "Files" }).getByRole("treeitem", { name: /maud/i }).dragTo(map.canvas);
  expect(allObjects(await map.read()).map((each) => propertyValue(each, "ql.actor"))).toEqual([
    "maud",
    "maud",
  ]);

  await map.click([3, 3], { button: "right" });
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await expect.poll(async () => allObjects(await map.read()).length).toBe(1);

  await editor.run("New object layer");
  await map.tool("Draw a shape");
  await page.keyboard.press("e");
  await map.click([6, 6]);
  await editor.inspector.getByRole("textbox", { name: "Text", exact: true }).fill("<b>Inn</b>");
  await editor.inspector.getByRole("button", { name: "Layer settings" }).click();
  await editor.dialog.getByRole("textbox", { name: "Opacity" }).fill("50");
  await page.keyboard.press("Escape");

  await editor.run("Resize the map…");
  await editor.dialog.getByRole("textbox", { name: "Width" }).fill("32");
  await editor.dialog.getByRole("button", { name: "Right", exact: true }).click();
  await editor.dialog.getByRole("button", { name: "Resize" }).click();
  const saved = await map.read();
  expect(saved.width).toBe(32);
  expect(saved.layers.at(-1)).toMatchObject({
    opacity: 0.5,
    objects: [{ x: 128, y: 96, shape: { text: "<b>Inn</b>" } }],
  });
});
