// Takes the manual's pictures from the built editor, and draws the welcome screen's: `npm run screenshots`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import type { Page } from "@playwright/test";
import { repoRoot } from "../e2e/support/data";
import { expect, test } from "../e2e/support/editor";
import { gameIn } from "../e2e/support/game";
import { questloom } from "../e2e/support/server";
import { followTutorial } from "../e2e/welcome/tutorial";

const WEBP_QUALITY = 82;
/** For tooltips to go, and for lazily drawn parts to come. */
const SETTLE_MS = 1000;

const at = (path: string): string => join(repoRoot, path);

async function photograph(page: Page): Promise<Buffer> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  return page.screenshot();
}

test("the welcome screen's village", () => {
  const paths = ["assets/maps/village.tmx", "apps/editor/src/welcome/village.png"].map(at);
  expect(questloom("render", ...paths, "--no-objects")).toMatchObject({ status: 0 });
});

test("the tutorial's pictures", async ({ page }) => {
  await followTutorial(page, async (name) => {
    const image = await loadImage(await photograph(page));
    const canvas = createCanvas(image.width, image.height);
    canvas.getContext("2d").drawImage(image, 0, 0);
    writeFileSync(at(`docs/images/tutorial/${name}.webp`), await canvas.encode("webp", WEBP_QUALITY));
  });
});

test("the README's picture", async ({ page, openEditor }) => {
  await page.setViewportSize({ width: 1720, height: 860 });
  await openEditor("sample");
  await page.getByRole("treeitem", { name: "Dialogs" }).click();
  await page.keyboard.press("F5");
  const game = gameIn(page);
  await game.ready();
  const { x, y } = await game.position();
  await game.click(x + 24, y - 28);
  await expect(page.getByRole("dialog", { name: "Dialog" })).toBeVisible();
  writeFileSync(at("docs/images/editor.png"), await photograph(page));
});
