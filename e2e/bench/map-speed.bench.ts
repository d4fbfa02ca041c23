/**
 * The map editor on a map of 1024 × 1024 tiles and four layers, stored as CSV.
 *
 * It opens in the built editor at 1440 × 900, with the real server saving. Mouse input is real and is sent with no
 * pause, so that every frame has work in it; a frame is the time between two animation frames, and its peer is a
 * blank page's. Opening is timed on a page that has only just loaded, up to the frame that shows every tile in view.
 * The fill and its undo are timed from the input event to the frame that shows them on the whole map. The peer of
 * these three is `tiled --export-map` turning the same file into JSON. Each is the median of three.
 */
import type { Browser, Page } from "@playwright/test";
import { join } from "node:path";
import { startServer, tempFolder, type ProjectServer } from "../support/server";
import { hasTiled, runTiled } from "../support/tiled";
import { framesDuring } from "./frames";
import { median, percentile, type Goal } from "./goal";
import { inBrowser, MIDDLE, openLarge, paint, saving, settled } from "./map/drive";
import { projectWithLargeMap } from "./map/large-map";

const ROUNDS = 3;

async function pan({ mouse }: Page) {
  for (let drag = 0; drag < 8; drag++) {
    await mouse.move(MIDDLE.x + 300, MIDDLE.y + 150);
    await mouse.down({ button: "middle" });
    await mouse.move(MIDDLE.x - 300, MIDDLE.y - 150, { steps: 30 });
    await mouse.up({ button: "middle" });
  }
}

/** A pinch, from the tiles' real size until the whole map shows and is drawn in full. */
async function zoomOut(page: Page) {
  await page.keyboard.down("Control");
  for (let step = 0; step < 106; step++) await page.mouse.wheel(0, 3);
  await page.keyboard.up("Control");
  await page.locator('[aria-label="Map"][aria-busy=false]').waitFor();
  const zoom = Number(
    (await page.getByRole("application", { name: "Map" }).getAttribute("data-view"))!.split(" ")[2],
  );
  if (zoom * 1024 * 16 > 750) throw new Error("The pinch did not bring the whole map into view.");
}

async function timed(page: Page, event: string, action: () => Promise<void>) {
  await page.evaluate(`timeNext("${event}")`);
  await action();
  return page.evaluate<number>("window.timed");
}

async function fillAndUndo(page: Page, server: ProjectServer) {
  const { keyboard, mouse } = page;
  await saving(page, server, async () => {
    for (const key of ["Control+/", "Control+a", "Delete", "f"]) await keyboard.press(key);
  });
  const [fills, undos]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    fills.push(
      await saving(page, server, () => timed(page, "pointerdown", () => mouse.click(MIDDLE.x, MIDDLE.y))),
    );
    await keyboard.down("Control");
    undos.push(await saving(page, server, () => timed(page, "keydown", () => keyboard.press("z"))));
    await keyboard.up("Control");
  }
  return { fill: median(fills), undo: median(undos) };
}

async function speedGoals(browser: Browser): Promise<Goal[]> {
  const files = await projectWithLargeMap(1024, "csv");
  const copy = tempFolder(files);
  const conversions = Array.from({ length: hasTiled() ? ROUNDS : 0 }, () => {
    const start = performance.now();
    runTiled("--export-map", "json", join(copy, "large.tmx"), join(copy, "large.json"));
    return performance.now() - start;
  });
  const blank = await browser.newPage();
  const idle = percentile(await framesDuring(blank, () => blank.waitForTimeout(1500)), 0.95);
  await blank.close();

  const server = await startServer(files);
  const openings: number[] = [];
  let page!: Page;
  for (let round = 0; round < ROUNDS; round++) {
    await page?.close();
    ({ page, opening: openings[round] } = await openLarge(browser, server));
  }
  await settled(page);
  const frames = {
    panning: await framesDuring(page, () => pan(page)),
    painting: await saving(page, server, () => framesDuring(page, () => paint(page))),
    "zooming out to the whole map": await framesDuring(page, () => zoomOut(page)),
  };
  const { fill, undo } = await fillAndUndo(page, server);
  await page.close();
  await server.stop();

  const tiled = { unit: "ms", peer: median(conversions), peerName: "Tiled converts it" };
  const besideTiled = [
    { name: "1024² map: on screen after a click", ours: median(openings), atMost: 1, ...tiled },
    { name: "1024² map: fill a whole layer", ours: fill, atMost: 0.1, ...tiled },
    { name: "1024² map: undo that fill", ours: undo, atMost: 0.1, ...tiled },
  ];
  return [
    ...Object.entries(frames).map(([name, times]) => ({
      name: `1024² map: 95th-percentile frame, ${name}`,
      unit: "ms",
      ours: percentile(times, 0.95),
      peer: idle,
      peerName: "an idle page",
      atMost: 1.25,
    })),
    ...(conversions.length > 0 ? besideTiled : []),
  ];
}

export default inBrowser(speedGoals);
