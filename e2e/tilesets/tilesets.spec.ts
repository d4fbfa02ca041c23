import { createCanvas } from "@napi-rs/canvas";
import type { Locator, Page } from "@playwright/test";
import { readTileset } from "@questloom/tiled";
import { expect, test, type Editor } from "../support/editor";

function png(width: number, height: number) {
  const canvas = createCanvas(width, height);
  canvas.getContext("2d").fillRect(2, 4, 10, 8);
  return canvas.toBuffer("image/png");
}

const project = {
  "cave.png": png(64, 64),
  "cave.tsx":
    '<tileset name="cave" tilewidth="16" tileheight="16" tilecount="16" columns="4"><image source="cave.png" width="64" height="64"/></tileset>',
  "map.tmx":
    '<map orientation="orthogonal" width="2" height="1" tilewidth="16" tileheight="16"><tileset firstgid="1" source="cave.tsx"/><layer width="2" height="1"><data encoding="csv">2,6</data></layer></map>',
};

async function savedTileset(editor: Editor, path = "cave.tsx") {
  await editor.saved();
  return readTileset(new TextEncoder().encode(editor.read(path)), path);
}

/** Drags between points of an element that is `size` units across and down. */
async function drag(page: Page, area: Locator, size: number, ...points: [number, number][]) {
  const box = (await area.boundingBox())!;
  for (const [index, [x, y]] of points.entries()) {
    await page.mouse.move(box.x + (x / size) * box.width, box.y + (y / size) * box.height);
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

test("a dropped image becomes a tileset of the open map, with a live preview", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor(project);
  await editor.open("map.tmx");
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "Walls.png", { type: "image/png" }));
      return transfer;
    },
    [...png(52, 35)],
  );
  await page.getByRole("banner").dispatchEvent("drop", { dataTransfer });
  await page.getByLabel("Tile width").fill("8");
  await expect(editor.dialog.getByRole("status")).toHaveText("12 tiles, 6 across and 2 down.");
  await page.getByLabel("Tile width").fill("16");
  await page.getByLabel("Spacing").fill("1");
  await page.getByRole("button", { name: "Create tileset" }).click();
  await expect(editor.dialog).toBeHidden();
  expect(await savedTileset(editor, "tilesets/walls.tsx")).toMatchObject({
    spacing: 1,
    tileCount: 6,
    image: { source: "Walls.png" },
  });
  expect(editor.read("map.tmx")).toContain('firstgid="17" source="tilesets/walls.tsx"');
});

test("edits a tile's collision, animation and properties, and terrains, and undoes them all", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor(project);
  await editor.open("cave.tsx");
  const sheet = page.getByRole("application", { name: "Tiles" });
  await drag(page, sheet, 4, [0.5, 0.5]);
  await page.getByRole("button", { name: "Fit the picture" }).click();
  const shapes = page.getByRole("application", { name: "Collision shapes" });
  await drag(page, shapes, 16, [13, 1], [14, 2], [15, 3]);
  await page.getByRole("button", { name: "Move and resize" }).click();
  await drag(page, shapes, 16, [7, 8], [7, 11]);
  await page.getByRole("button", { name: "Add frames" }).click();
  for (const x of [1.5, 2.5]) await drag(page, sheet, 4, [x, 0.5]);
  await page.getByRole("button", { name: "Add property" }).click();
  await page.keyboard.type("depth");
  await editor.dialog.getByLabel("Type").selectOption("int");
  await editor.dialog.getByRole("button", { name: "Add" }).click();
  await page.getByLabel("depth", { exact: true }).fill("3");
  expect((await savedTileset(editor)).tiles).toMatchObject([
    {
      collision: {
        objects: [
          { x: 2, y: 7, width: 10, height: 8 },
          { x: 13, y: 1, width: 2, height: 2 },
        ],
      },
      animation: [{ tileId: 1 }, { tileId: 2 }],
      properties: [{ name: "depth", type: "int", value: 3 }],
    },
  ]);

  await page.getByRole("button", { name: "Terrain", exact: true }).click();
  await page.getByRole("button", { name: "New set" }).click();
  await page.getByRole("menuitem", { name: /16-tile/ }).click();
  await page.getByRole("button", { name: "Create" }).click();
  await drag(page, sheet, 4, [0.1, 3.1], [0.9, 3.1]);
  const [set] = (await savedTileset(editor)).wangSets;
  expect(set.tiles).toHaveLength(16);
  expect(set.tiles[12].wangId).toEqual([0, 1, 0, 2, 0, 2, 0, 1]);

  await editor.undoAll();
  expect(editor.read("cave.tsx")).toBe(project["cave.tsx"]);
});

test("when a paint program widens the image, the maps keep their look", async ({ page, openEditor }) => {
  const editor = await openEditor(project);
  await editor.open("cave.tsx");
  await expect(page.getByRole("application", { name: "Tiles" })).toHaveAttribute("viewBox", "0 0 4 4");
  editor.write({ "cave.png": png(96, 64) });
  await expect(page.getByText("cave.png has grown")).toBeVisible();
  await expect(page.getByRole("application", { name: "Tiles" })).toHaveAttribute("viewBox", "0 0 6 4");
  expect((await savedTileset(editor)).columns).toBe(6);
  expect(editor.read("map.tmx")).toMatch(/2,8\s*<\/data>/);
});
