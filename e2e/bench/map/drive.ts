import { chromium, type Browser, type Page } from "@playwright/test";
import { statSync } from "node:fs";
import { join } from "node:path";
import { launchOptions } from "../../../scripts/lib/browser.js";
import type { ProjectServer } from "../../support/server";
import type { Benchmark, Goal } from "../goal";

export const MIDDLE = { x: 680, y: 480 };
const SLOW = { timeout: 180_000 };

export async function openLarge(browser: Browser, server: ProjectServer) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript({ path: join(import.meta.dirname, "probe.js") });
  await page.goto(server.url);
  return { page, opening: await page.evaluate<number>("window.opening") };
}

export async function settled(page: Page) {
  await page.evaluate(
    "new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))",
  );
  await page.locator('[aria-label="Map"][aria-busy=false]').waitFor(SLOW);
  await page.getByRole("status", { name: "Save status" }).getByText("Saved").waitFor(SLOW);
}

/** Fails unless `action` changes the map's file. */
export async function saving<T>(page: Page, server: ProjectServer, action: () => Promise<T>) {
  const savedAt = () => statSync(join(server.dir, "large.tmx")).mtimeMs;
  const before = savedAt();
  const result = await action();
  await settled(page);
  if (savedAt() === before) throw new Error("The edit did not reach the map's file.");
  return result;
}

export async function paint({ mouse }: Page) {
  for (let stroke = 0; stroke < 6; stroke++) {
    await mouse.move(MIDDLE.x - 350, MIDDLE.y - 250 + stroke * 60);
    await mouse.down();
    await mouse.move(MIDDLE.x + 350, MIDDLE.y - 150 + stroke * 60, { steps: 40 });
    await mouse.up();
  }
}

export const inBrowser =
  (measure: (browser: Browser) => Promise<Goal[]>): Benchmark =>
  async () => {
    const browser = await chromium.launch(launchOptions());
    return measure(browser).finally(() => browser.close());
  };
