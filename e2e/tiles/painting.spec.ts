import { expect, test } from "../support/editor";
import { driveMap } from "../support/map";
import { BLUE, colouredProject, GREEN, png, RED } from "./colours";

test("paints a new map with Tiled's keys, and undoes it all", async ({ openEditor, page }) => {
  const { "map.tmx": _, ...tileset } = await colouredProject();
  const editor = await openEditor(tileset);
  const map = driveMap(editor);
  await map.create("Meadow", { width: 8, height: 6 });
  const untouched = editor.read("maps/meadow.tmx");

  await page.keyboard.press("f");
  await map.click([0, 0]);
  await page.keyboard.press("b");
  await map.pickTiles([1, 0]);
  await map.drag([0, 0], [7, 0]);
  await map.pickTiles([2, 0], [3, 0]);
  await page.keyboard.press("p");
  await map.drag([0, 2], [3, 3]);
  await map.drag([0, 5], [7, 5], { meanwhile: () => page.keyboard.press("Escape") });
  await page.keyboard.press("e");
  await expect(page.getByTestId("hint")).toContainText("Drag to erase");
  await map.click([7, 1]);
  await page.keyboard.press("b");
  await map.drag([0, 0], [0, 1], { button: "right" });
  await map.click([7, 5]);
  await page.keyboard.press("r");
  await map.drag([2, 3], [3, 3]);
  await map.drag([2, 3], [5, 2]);
  await page.keyboard.press("Control+c");
  await page.keyboard.press("Control+v");
  await map.click([1, 5]);

  const cells = (await map.grid("ground")).read({ x: 0, y: 0, width: 8, height: 6 });
  expect(cells.join("").match(/.{8}/g)).toEqual([
    "22222222",
    "11111110",
    "34341341",
    "34001111",
    "11111112",
    "34111111",
  ]);
  for (let step = 0; step < 7; step++) await page.keyboard.press("Control+z");
  await editor.saved();
  expect(editor.read("maps/meadow.tmx")).toBe(untouched);
});

test("shows the stamp under the pointer, and keeps a saved one over a reload", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor(await colouredProject());
  const map = driveMap(editor);
  await map.pickTiles([1, 0], [2, 0]);
  await page.keyboard.press("x");
  await map.hover([5, 5]);
  expect([await map.colorAt([4, 5]), await map.colorAt([5, 5])]).toEqual([BLUE, GREEN]);
  await page.keyboard.press("Alt+2");
  await page.getByPlaceholder(/^Filter/).pressSequentially("e");
  await expect(page.getByTestId("hint")).toContainText("Drag to paint");

  await page.reload();
  await map.drawn();
  await editor.inspector.getByRole("button", { name: "Stamps" }).click();
  await expect(editor.inspector.getByRole("button", { name: /^Stamp 2/ })).toBeVisible();
  expect(await map.colorAt([4, 5])).toEqual(RED);
  await page.keyboard.press("2");
  await map.click([1, 0]);
  const grid = await map.grid("layer 1");
  expect([grid.get(0, 0), grid.get(1, 0)]).toEqual([0x80000003, 0x80000002]);
});

test("pans and zooms by wheel, touchpad, middle button, Space and minimap; undo goes back to the place", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor(await colouredProject({ width: 100, height: 100 }));
  const map = driveMap(editor);
  const { mouse, keyboard } = page;
  await map.pickTiles([1, 0]);
  await map.click([2, 12]);
  await keyboard.press("Control+0");
  const [at] = await map.aim([50, 50]);
  const [x, y] = [Math.round(at.x), Math.round(at.y)];
  const start = await map.view();
  await mouse.move(x, y);
  for (const zoom of [1.5, 2]) {
    await mouse.wheel(0, -120);
    await expect.poll(async () => (await map.view()).zoom).toBe(zoom);
  }
  let view = await map.view();
  expect((x - view.x) / view.zoom).toBeCloseTo((x - start.x) / start.zoom, 0);

  async function expectPan(dx: number, dy: number) {
    const wanted = { x: expect.closeTo(view.x + dx), y: expect.closeTo(view.y + dy), zoom: 2 };
    await expect.poll(map.view).toEqual(wanted);
    view = await map.view();
  }
  await mouse.wheel(12, 20);
  await expectPan(-12, -20);
  await mouse.down({ button: "middle" });
  await mouse.move(x + 30, y + 10);
  await mouse.up({ button: "middle" });
  await expectPan(30, 10);
  await keyboard.down("Space");
  await mouse.down();
  await mouse.move(x, y + 50);
  await mouse.up();
  await keyboard.up("Space");
  await expectPan(-30, 40);
  await page.getByRole("img", { name: "Minimap" }).click({ position: { x: 130, y: 130 } });
  expect((await map.view()).x).toBeLessThan(view.x - 1000);

  await keyboard.press("Control+z");
  expect((await map.grid("layer 1")).get(2, 12)).toBe(0);
  const [back, box] = [await map.view(), (await map.canvas.boundingBox())!];
  expect(back.x + 2.5 * 32).toBeCloseTo(box.x + box.width / 2, -1);
});

test("adds a tileset of 8,192 tiles, and paints with its last", async ({ openEditor }) => {
  const large =
    '<tileset name="large" tilewidth="1" tileheight="1" tilecount="8192" columns="512"><image source="large.png"/></tileset>';
  const files = {
    ...(await colouredProject()),
    "large.tsx": large,
    "large.png": png(...Array(31).fill(GREEN), BLUE),
  };
  const editor = await openEditor(files);
  const map = driveMap(editor);
  await editor.pick(editor.inspector.getByRole("button", { name: "Add a tileset" }), "large");
  await map.pickTiles([511, 15]);
  await map.click([3, 3]);
  expect((await map.grid("layer 1")).get(3, 3)).toBe(5 + 8191);
});
