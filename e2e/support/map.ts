import type { Page } from "@playwright/test";
import { allLayers, geometryOf, readMap, type Point } from "@questloom/tiled";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Editor } from "./editor";

/** A cell, as [column, row]. */
export type Cell = readonly [number, number];
/** A cell stands for its middle. A point is in the map's pixels. */
type Spot = Cell | Point;

interface Press {
  button?: "left" | "right" | "middle";
  keys?: ("Shift" | "Control" | "Alt")[];
}

/** Clear of the bars and the minimap that float at the canvas's top and bottom. */
const MARGIN = { side: 12, top: 52, bottom: 52, minimap: 160 };

const nextFrame = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Drives the map in the active tab with the real mouse. It pans to a place that is out of view. */
export function driveMap(editor: Editor) {
  const { page } = editor;
  const canvas = page.getByRole("application", { name: "Map", exact: true });
  const activePath = () => new URLSearchParams(new URL(page.url()).hash.slice(1)).get("open")!;
  const fromDisk = (path: string) => readMap(readFileSync(join(editor.dir, path)), path);

  async function holding(keys: Press["keys"] = [], action: () => Promise<void>) {
    for (const key of keys) await page.keyboard.down(key);
    await action();
    for (const key of keys) await page.keyboard.up(key);
  }

  async function pixelOf(spot: Spot) {
    if ("x" in spot) return spot;
    await expect.poll(() => editor.exists(activePath())).toBe(true);
    return geometryOf(await fromDisk(activePath())).cellCenter(...spot);
  }

  /** Where these spots are on the page, once all of them are in view. */
  async function aim(...spots: Spot[]): Promise<Point[]> {
    const pixels = await Promise.all(spots.map(pixelOf));
    for (let attempt = 0; attempt < 40; attempt++) {
      const { x, y, zoom } = await map.view();
      const box = (await canvas.boundingBox())!;
      const points = pixels.map((pixel) => ({ x: x + pixel.x * zoom, y: y + pixel.y * zoom }));
      const minimap = await page.getByRole("img", { name: "Minimap" }).isVisible();
      const isClear = (at: Point) =>
        at.x > box.x + MARGIN.side &&
        at.x < box.x + box.width - MARGIN.side &&
        at.y > box.y + MARGIN.top &&
        at.y < box.y + box.height - MARGIN.bottom &&
        !(minimap && at.x > box.x + box.width - MARGIN.minimap && at.y > box.y + box.height - MARGIN.minimap);
      if (points.every(isClear)) return points;

      const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      const pull = (axis: "x" | "y", limit: number) =>
        Math.max(-limit, Math.min(limit, middle[axis] - (points[0][axis] + points.at(-1)![axis]) / 2));
      const [dx, dy] = [pull("x", box.width / 2), pull("y", box.height / 2)];
      await page.mouse.move(middle.x, middle.y);
      if (Math.hypot(dx, dy) < 2) await page.mouse.wheel(0, 120);
      else {
        await page.mouse.down({ button: "middle" });
        await page.mouse.move(middle.x + dx, middle.y + dy);
        await page.mouse.up({ button: "middle" });
      }
    }
    throw new Error(`Could not bring ${JSON.stringify(spots)} into view.`);
  }

  const map = {
    canvas,
    aim,

    /** Waits until the map is drawn in full. */
    async drawn() {
      await nextFrame(page);
      await expect(canvas).toHaveAttribute("aria-busy", "false");
    },

    /** Where the map's origin is on the page, and the zoom. */
    async view() {
      await expect(canvas).toHaveAttribute("data-view");
      await nextFrame(page);
      const [x, y, zoom] = (await canvas.getAttribute("data-view"))!.split(" ").map(Number);
      const box = (await canvas.boundingBox())!;
      return { x: box.x + x, y: box.y + y, zoom };
    },

    /** Makes a map through its dialog, and leaves it open. */
    async create(name: string, size?: { width: number; height: number }) {
      await editor.run("New map…");
      await editor.dialog.getByLabel("Name").fill(name);
      if (size) await editor.dialog.getByLabel("Width", { exact: true }).fill(`${size.width}`);
      if (size) await editor.dialog.getByLabel("Height", { exact: true }).fill(`${size.height}`);
      await editor.dialog.getByRole("button", { name: "Create" }).click();
      await editor.saved();
      await map.drawn();
    },

    tool: (title: string) =>
      page
        .getByRole("toolbar", { name: "Map tools" })
        .getByRole("button", { name: title, exact: true })
        .click(),

    /** Takes a tile, or a block of them, from the palette. */
    async pickTiles(from: Cell, to = from) {
      const palette = editor.inspector.getByRole("application", { name: "Tiles" });
      await expect(palette).toHaveAttribute("data-pitch");
      await nextFrame(page);
      const [width, height] = (await palette.getAttribute("data-pitch"))!.split(" ").map(Number);
      const position = ([column, row]: Cell) => ({ x: (column + 0.5) * width, y: (row + 0.5) * height });
      await palette.hover({ position: position(from) });
      await page.mouse.down();
      await palette.hover({ position: position(to) });
      await page.mouse.up();
    },

    async hover(spot: Spot) {
      const [at] = await aim(spot);
      await page.mouse.move(at.x, at.y);
    },

    async click(spot: Spot, { button, keys, clickCount }: Press & { clickCount?: number } = {}) {
      const [at] = await aim(spot);
      await holding(keys, () => page.mouse.click(at.x, at.y, { button, clickCount }));
    },

    /** `meanwhile` runs at the far end, before the button is let go. */
    async drag(
      from: Spot,
      to: Spot,
      { button, keys, meanwhile }: Press & { meanwhile?: () => Promise<void> } = {},
    ) {
      const [start, end] = await aim(from, to);
      await holding(keys, async () => {
        await page.mouse.move(start.x, start.y);
        await page.mouse.down({ button });
        await page.mouse.move(end.x, end.y, { steps: 2 });
        await meanwhile?.();
        await page.mouse.up({ button });
      });
    },

    /** The colour on the canvas at a spot, as [red, green, blue, alpha]. */
    async colorAt(spot: Spot) {
      const [at] = await aim(spot);
      await map.drawn();
      return canvas.locator("canvas").evaluate((element: HTMLCanvasElement, { x, y }) => {
        const box = element.getBoundingClientRect();
        const ratio = element.width / box.width;
        return [
          ...element.getContext("2d")!.getImageData((x - box.x) * ratio, (y - box.y) * ratio, 1, 1).data,
        ];
      }, at);
    },

    /** The map as it is saved. */
    async read(path = activePath()) {
      await editor.saved();
      return fromDisk(path);
    },

    /** A tile layer's cells as they are saved. */
    async grid(layerName: string, path = activePath()) {
      const layer = allLayers(await map.read(path)).find(({ name }) => name === layerName);
      if (layer?.kind !== "tile") throw new Error(`${path} has no tile layer called ${layerName}.`);
      return layer.grid;
    },
  };
  return map;
}
