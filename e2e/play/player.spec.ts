import type { Page } from "@playwright/test";
import { createImageLayer, createTile, createTileLayer, TileGrid } from "@questloom/tiled";
import { join } from "node:path";
import { thing, tileset } from "../../packages/core/src/world/testing/maps";
import { expect, test as base } from "../support/editor";
import { gameIn } from "../support/game";
import { questloom, serveStatic, tempFolder } from "../support/server";
import { COLORS, mapFiles, squares } from "./project";

const [RED, GREEN, BLUE] = [2, 3, 4];
const HERO = "#ffff00";
const cell = (x: number, y: number, gid: number) => TileGrid.empty.edit().set(x, y, gid).done();
const animation = [RED, GREEN].map((gid) => ({ tileId: gid - 1, duration: 300 }));
const here = {
  rows: ["..........", "..........", "....@s....", "..........", ".........."],
  legend: { s: thing("sign", { text: "Welcome", y: 0, x: 64 }) },
  tilesets: [
    {
      firstGid: 1,
      tileset: tileset({
        image: { source: "tiles.png", width: 64, height: 16 },
        tiles: [createTile({ id: 0, animation })],
      }),
    },
  ],
  layers: [
    createImageLayer({ id: 1, image: { source: "floor.png" }, repeatX: true, repeatY: true }),
    createTileLayer({ id: 2, name: "Water", grid: cell(8, 4, 1) }),
    createTileLayer({ id: 3, name: "Roof", grid: cell(2, 2, RED) }),
    createImageLayer({ id: 4, name: "Night light", image: { source: "tiles.png" } }),
  ],
  objects: [{ gid: BLUE, x: 96, y: 56, width: 16, height: 24 }],
};

const test = base.extend<{ site: { url: string; dir: string } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const project = tempFolder({
      ...(await mapFiles({ here })),
      "floor.png": squares("#808080"),
      "my hero #1.png": squares(HERO),
      "actors/hero.json": { look: { image: "my hero #1.png" } },
      "questloom.json": { player: { actor: "hero" }, view: { shape: "fixed" } },
    });
    const dir = join(tempFolder(), "web");
    expect(questloom("export", project, "--to", "web", "--out", dir)).toMatchObject({ status: 0 });
    const server = await serveStatic(dir);
    await use({ url: server.url, dir });
    await server.stop();
  },
});

async function begin(page: Page, url: string) {
  await page.goto(url);
  await page.getByRole("button", { name: "New game" }).click();
  await page.getByRole("button", { name: "Start" }).click();
  const game = gameIn(page);
  await game.ready();
  return game;
}

for (const renderer of ["canvas", "webgl"]) {
  test(`layers, animation and depth are drawn right by ${renderer}`, async ({ page, site }) => {
    await page.setViewportSize({ width: 700, height: 500 });
    // With no graphics card, the canvas is what the game picks by itself.
    const game = await begin(page, renderer === "canvas" ? site.url : `${site.url}?renderer=webgl`);
    await expect(game.root).toHaveAttribute("data-renderer", renderer);
    const sees = (x: number, y: number, color: string) =>
      expect.poll(() => game.colorAt(x, y), { intervals: [70] }).toBe(color);
    await sees(24, 8, "#808080");
    await sees(72, 40, HERO);
    for (const color of [COLORS.red, COLORS.green, COLORS.red]) await game.colorAt(136, 72, color);

    await game.click(46, 44);
    await sees(44, 40, COLORS.red);
    await sees(50, 40, HERO);
    await game.click(104, 44);
    await sees(104, 40, COLORS.blue);
    await game.click(104, 58);
    await sees(104, 50, HERO);
  });
}

test("the picture is letterboxed at a whole scale, and a hidden tab pauses", async ({ page, site }) => {
  const game = await begin(page, site.url);
  await page.setViewportSize({ width: 1001, height: 777 });
  await expect
    .poll(() => game.root.locator("canvas").first().boundingBox())
    .toEqual({ x: 20, y: 76, width: 960, height: 624 });

  // A headless browser never hides a page.
  const setHidden = (value: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  await setHidden(true);
  await expect(game.root).toHaveAttribute("data-busy", "true");
  const ticks = await game.root.evaluate(async ({ dataset }: HTMLElement) => {
    const before = Number(dataset.tick);
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    return Number(dataset.tick) - before;
  });
  expect(ticks).toBe(0);
  await setHidden(false);
  await game.ready();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the stick walks and the button reads a sign", async ({ page, site }) => {
    const game = await begin(page, site.url);
    const { x, y, width } = (await page.getByRole("button", { name: "Walk" }).boundingBox())!;
    const touch = await page.context().newCDPSession(page);
    await touch.send("Input.dispatchTouchEvent", {
      type: "touchStart",
      touchPoints: [{ x: x + width / 2, y: y + 10 }],
    });
    await expect(game.root).toHaveAttribute("data-y", "24");
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await page.getByRole("button", { name: "Talk or use" }).tap();
    await expect(page.getByText("Welcome").first()).toBeVisible();
  });
});
