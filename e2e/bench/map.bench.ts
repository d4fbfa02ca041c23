/**
 * The map editor on a map of 1024 × 1024 tiles and four layers (CSV), and on one of 4096 × 4096 (zlib).
 *
 * Both open in the built editor at 1440 × 900, with the real server saving. Mouse input is real and is sent with
 * no pause, so that every frame has work in it; a frame is the time between two animation frames, and its peer is a
 * blank page's. Opening is timed on a page that has only just loaded, up to the frame that shows every tile in view.
 * The fill and its undo are timed from the input event to the frame that shows them on the whole map. The peer of
 * these three is `tiled --export-map` turning the same file into JSON. Each is the median of three. Memory is the
 * peak, while the larger map is opened, painted, seen whole and saved, of the page's and the compositor's processes.
 */
import { chromium, type Browser, type Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { launchOptions } from "../../scripts/lib/browser.js";
import { startServer, tempFolder, type ProjectServer } from "../support/server";
import { hasTiled, runTiled } from "../support/tiled";
import { framesDuring } from "./frames";
import { median, percentile, type Benchmark, type Goal } from "./goal";
import { projectWithLargeMap } from "./map/large-map";

const ROUNDS = 3;
const MIDDLE = { x: 680, y: 480 };
const SLOW = { timeout: 180_000 };

async function openLarge(browser: Browser, server: ProjectServer) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript({ path: join(import.meta.dirname, "map/probe.js") });
  await page.goto(server.url);
  return { page, opening: await page.evaluate<number>("window.opening") };
}

async function settled(page: Page) {
  await page.evaluate(
    "new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))",
  );
  await page.locator('[aria-label="Map"][aria-busy=false]').waitFor(SLOW);
  await page.getByRole("status", { name: "Save status" }).getByText("Saved").waitFor(SLOW);
}

/** Fails unless `action` changes the map's file. */
async function saving<T>(page: Page, server: ProjectServer, action: () => Promise<T>) {
  const savedAt = () => statSync(join(server.dir, "large.tmx")).mtimeMs;
  const before = savedAt();
  const result = await action();
  await settled(page);
  if (savedAt() === before) throw new Error("The edit did not reach the map's file.");
  return result;
}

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

async function paint({ mouse }: Page) {
  for (let stroke = 0; stroke < 6; stroke++) {
    await mouse.move(MIDDLE.x - 350, MIDDLE.y - 250 + stroke * 60);
    await mouse.down();
    await mouse.move(MIDDLE.x + 350, MIDDLE.y - 150 + stroke * 60, { steps: 40 });
    await mouse.up();
  }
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

async function memoryGoal(browser: Browser): Promise<Goal> {
  const server = await startServer(await projectWithLargeMap(4096, "zlib"));
  const session = await browser.newBrowserCDPSession();
  let peak = 0;
  const sample = async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const ids = processInfo.filter(({ type }) => /renderer|gpu/i.test(type)).map(({ id }) => id);
    const kibibytes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" })
      .trim()
      .split(/\s+/);
    peak = Math.max(
      peak,
      kibibytes.reduce((sum, each) => sum + (Number(each) * 1024) / 1e6, 0),
    );
  };
  const sampling = setInterval(sample, 200);
  const { page } = await openLarge(browser, server);
  await saving(page, server, () => paint(page));
  await page.keyboard.press("Control+/");
  await settled(page);
  await saving(page, server, () => page.keyboard.press("Control+z"));
  clearInterval(sampling);
  await sample();
  await page.close();
  await server.stop();
  return {
    name: "4096² map: peak memory while editing",
    unit: "MB",
    ours: peak,
    peer: 1500,
    peerName: "the limit",
    atMost: 1,
  };
}

const benchmark: Benchmark = async () => {
  const goals: Goal[] = [];
  for (const measure of [speedGoals, memoryGoal]) {
    const browser = await chromium.launch(launchOptions());
    goals.push(...[await measure(browser)].flat());
    await browser.close();
  }
  return goals;
};

export default benchmark;
