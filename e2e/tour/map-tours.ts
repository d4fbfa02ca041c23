import { driveMap } from "../support/map";
import type { Guide, Tour } from "./guide";

async function mapTour({ editor, page, see, overlay, contextMenu, button, dismiss }: Guide) {
  const map = driveMap(editor);
  const layer = (name: string) => editor.inspector.getByRole("treeitem", { name: new RegExp(`^${name}`) });
  await map.tool("Brush");
  await see("map brush", editor.inspector.getByRole("application", { name: "Tiles" }));
  await overlay("shortcuts", "Keyboard shortcuts");
  await map.tool("Terrain brush");
  await see("map terrain", page.getByRole("button", { name: "Terrains", pressed: true }));
  await map.tool("Bucket fill");
  await button("Stamps").click();
  await see("map stamps", page.getByRole("button", { name: "Stamps", pressed: true }));
  await contextMenu("layer menu", layer("Ground"));
  await overlay("layer settings", button("Layer settings"));
  await overlay("map properties", button("Map properties"));
  await overlay("resize", "Resize the map");

  await map.tool("Select objects");
  await layer("Actors").click();
  await see("map objects", button(/Maud/));
  await button(/Maud/).click();
  await see("map actor", editor.inspector.getByRole("combobox", { name: "Actor" }));
  await overlay("object menu", () => map.click({ x: 360, y: 252 }, { button: "right" }));
  await overlay("new property", button("Add property"));
  await layer("Portals").click();
  await map.click({ x: 136, y: 202 });
  await see("map portal", editor.inspector.getByRole("combobox", { name: "Target spawn" }));

  await map.tool("More objects");
  await button("Preview light and particles").click();
  await see("map at night", page.getByRole("slider", { name: "Time of day" }));
  await button("Preview light and particles").click();
  await overlay("object picker", page.getByRole("combobox", { name: "Kind of object" }));
  await map.tool("Two-way portal");
  await map.click([20, 20]);
  await see("two-way portal", editor.dialog.getByRole("application"));
  await dismiss();

  await button("World").click();
  await see("world", page.getByRole("application", { name: "World" }));
}

async function tilesetTour({ editor, page, see, overlay, button, region }: Guide) {
  await editor.open("tilesets/outdoors.tsx");
  const sheet = page.getByRole("application", { name: "Tiles" });
  await see("tileset", region("Tileset"));
  await sheet.click({ position: { x: 20, y: 260 } });
  await see("tileset tile", page.getByRole("application", { name: "Collision shapes" }));
  await button("Terrain").click();
  await see("tileset terrain", region("Terrains"));
  await overlay("terrain layout", async () => {
    await button("New set").click();
    await page.getByRole("menuitem", { name: /16-tile/ }).click();
    await editor.dialog.waitFor();
  });

  await editor.open("emitters/fire.json");
  await see("emitter", page.getByRole("group", { name: "Opacity over life" }));

  await editor.open("cutscenes/the-night-before.json");
  await see("cutscene", region("Timeline"));
  const step = region("Timeline").locator(".lanes").getByRole("button").first();
  await step.click();
  await see("cutscene step", editor.inspector.getByRole("textbox"));
  await overlay("step menu", button(/^Add a step/));
}

export const mapTours: Record<string, Tour> = {
  "the map editor and the world": { project: "sample", walk: mapTour },
  "tilesets, particles and cutscenes": { project: "sample", walk: tilesetTour },
};
