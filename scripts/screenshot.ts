// Takes the README's picture from the built editor: `npx tsx scripts/screenshot.ts`.
import { chromium } from "@playwright/test";
import { join } from "node:path";
import { repoRoot } from "../e2e/support/data";
import { gameIn } from "../e2e/support/game";
import { startServer } from "../e2e/support/server";
import { launchOptions } from "./lib/browser.js";

const server = await startServer(join(repoRoot, "assets"));
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({
  viewport: { width: 1720, height: 860 },
  colorScheme: "dark",
  reducedMotion: "reduce",
});
await page.goto(server.url);
await page.getByRole("treeitem", { name: "Dialogs" }).click();
await page.keyboard.press("F5");

const game = gameIn(page);
await game.ready();
const { x, y } = await game.position();
await game.click(x + 24, y - 28);
await page.getByRole("dialog", { name: "Dialog" }).waitFor();
await page.screenshot({ path: join(repoRoot, "docs/images/editor.png") });
await browser.close();
await server.stop();
