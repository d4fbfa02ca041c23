import { createGroupLayer, createImageLayer, createTileLayer, TileGrid } from "@questloom/tiled";
import { expect, test } from "../support/editor";
import { driveMap } from "../support/map";
import { BLUE, colouredProject, filledLayer, GREEN, png, RED, tsx, WHITE } from "./colours";

const oneTile = (id: number, x: number, gid: number, more = {}) =>
  createTileLayer({ id, grid: TileGrid.empty.edit().set(x, 0, gid).done(), ...more });
const near = (...channels: number[]) => channels.map((value) => expect.closeTo(value, -0.7));

test("draws what layers and tiles ask for, and follows their files", async ({ openEditor, page }) => {
  const layers = [
    filledLayer(1, 1, 12),
    oneTile(2, 0, 3, { opacity: 0.5 }),
    oneTile(3, 1, 4, { tintColor: "#00ffff" }),
    oneTile(4, 2, 3, { blendMode: "add" }),
    createGroupLayer({ id: 5, offsetY: 32, layers: [oneTile(6, 3, 3, { offsetX: 16 })] }),
    oneTile(7, 5, 3, { visible: false }),
    oneTile(8, 6, 2),
    oneTile(9, 7, 99),
    createImageLayer({ id: 10, image: { source: "stripe.png" }, repeatX: true, offsetX: 16, offsetY: 80 }),
    oneTile(11, 0, 4, { parallaxX: 0.5, offsetY: 112 }),
  ];
  const editor = await openEditor({ ...(await colouredProject({ layers })), "stripe.png": png(WHITE) });
  const map = driveMap(editor);
  await map.drawn();
  expect(await map.colorAt([0, 0])).toEqual(near(127, 0, 128, 255));
  expect(await map.colorAt([1, 0])).toEqual([0, 255, 255, 255]);
  expect(await map.colorAt([2, 0])).toEqual([255, 0, 255, 255]);
  expect(await map.colorAt([4, 2])).toEqual(BLUE);
  expect(await map.colorAt([5, 0])).toEqual(RED);
  expect(await map.colorAt({ x: 7 * 16 + 4, y: 4 }), "a missing tile's mark").toEqual([
    0xd6, 0x3f, 0xb4, 255,
  ]);
  expect(await map.colorAt([9, 5])).toEqual(WHITE);
  expect(await map.colorAt([3, 7]), "half way to the view's middle").toEqual(WHITE);

  await page.keyboard.press("h");
  expect(await map.colorAt([6, 0]), "dimmed").toEqual(near(166, 89, 0, 255));
  await page.keyboard.press("h");
  editor.write({ "colours.png": png(GREEN, RED, BLUE, WHITE) });
  await expect.poll(() => map.colorAt([5, 0])).toEqual(GREEN);
  const frames = '<frame tileid="2" duration="130"/><frame tileid="3" duration="130"/>';
  editor.write({ "colours.tsx": tsx(`<tile id="1"><animation>${frames}</animation></tile>`) });
  for (const color of [BLUE, WHITE, BLUE])
    await expect.poll(() => map.colorAt([6, 0]), { intervals: [10] }).toEqual(color);
});

for (const deviceScaleFactor of [1, 1.5, 2]) {
  test.describe(`at a pixel ratio of ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor, viewport: { width: 1001, height: 603 } });

    test("tiles are sharp and seamless at any zoom", async ({ openEditor, page }) => {
      const stripes = TileGrid.from(
        300,
        Array.from({ length: 300 * 300 }, (_, index) => 1 + (index % 2)),
      );
      const editor = await openEditor(
        await colouredProject({
          width: 300,
          height: 300,
          layers: [createTileLayer({ id: 1, grid: stripes })],
        }),
      );
      const map = driveMap(editor);
      await map.drawn();
      await page.keyboard.press("Control+g");
      const canvas = map.canvas.locator("canvas");
      const box = (await map.canvas.boundingBox())!;
      const colors = () =>
        canvas.evaluate((element: HTMLCanvasElement) => {
          const { data } = element.getContext("2d")!.getImageData(0, 0, element.width, element.height);
          return [...new Set(new Uint32Array(data.buffer))].sort();
        });
      async function pinch(times: number, by: number) {
        await page.mouse.move(box.x + 201, box.y + 203);
        await page.keyboard.down("Control");
        for (let step = 0; step < times; step++) await page.mouse.wheel(0, by);
        await page.keyboard.up("Control");
        await page.mouse.move(0, 0);
        await map.drawn();
      }

      expect(await canvas.evaluate(({ width }: HTMLCanvasElement) => width)).toBeCloseTo(
        box.width * deviceScaleFactor,
        -0.4,
      );
      expect(await colors()).toEqual([0xff0000ff, 0xff00ff00]);
      await pinch(1, -13);
      expect(await colors()).toEqual([0xff0000ff, 0xff00ff00]);
      await pinch(5, 31);
      expect((await colors()).filter((color) => color >>> 24 !== 255)).toEqual([]);
    });
  });
}

for (const orientation of ["orthogonal", "isometric"] as const) {
  test(`a large ${orientation} map keeps its colours when a tile is less than a pixel`, async ({
    openEditor,
    page,
  }) => {
    const grid = TileGrid.empty
      .edit()
      .fill({ x: 0, y: 0, width: 1200, height: 1200 }, 1)
      .fill({ x: 700, y: 300, width: 90, height: 90 }, 0x80000003)
      .done();
    const layers = [createTileLayer({ id: 1, grid, encoding: "zlib" })];
    const map = driveMap(
      await openEditor(await colouredProject({ orientation, width: 1200, height: 1200, layers })),
    );
    await map.drawn();
    await page.keyboard.press("Control+/");
    expect([await map.colorAt([690, 345]), await map.colorAt([710, 345])]).toEqual([RED, BLUE]);
  });
}
