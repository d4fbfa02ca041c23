import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { mapFiles, squares } from "../play/project";
import { repoRoot } from "../support/data";
import { expect, test } from "../support/editor";
import { gameIn } from "../support/game";
import { questloom, serveStatic, tempFolder, writeFiles } from "../support/server";
import { startAndWalk } from "./play";

const exportSample = (out: string, to = "web") =>
  questloom("export", join(repoRoot, "assets"), "--to", to, "--out", out);

test("the exported sample plays from a sub-path, and offline after one visit", async ({ page, context }) => {
  const out = tempFolder();
  expect(exportSample(out)).toMatchObject({ status: 0 });
  const site = await serveStatic(out);
  const requested: string[] = [];
  context.on("request", (request) => requested.push(request.url()));

  await page.goto(site.url);
  await expect(page).toHaveTitle("The Last Ember");
  await page.getByRole("button", { name: "Full screen" }).click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  const chromium = await context.newCDPSession(page);
  const { data, errors } = await chromium.send("Page.getAppManifest");
  expect([errors, JSON.parse(data!)]).toMatchObject([[], { name: "The Last Ember", icons: { length: 2 } }]);
  await page.evaluate(() => navigator.serviceWorker.ready);
  expect((await chromium.send("Page.getInstallabilityErrors")).installabilityErrors).toEqual([]);

  await site.stop();
  await page.goto(`${site.url}index.html?again`);
  await startAndWalk(page, "maps/village.tmx");
  await expect(page.getByRole("button", { name: "Full screen" })).toBeHidden();
  // Even what the first visit never showed is there.
  const { files } = JSON.parse(readFileSync(join(out, "game/manifest.json"), "utf8"));
  const sizeOffline = async (path: string) => (await (await fetch(`game/${path}`)).blob()).size;
  for (const { path, size } of files) expect(await page.evaluate(sizeOffline, path), path).toBe(size);
  expect(requested.filter((url) => /^https?:/.test(url) && !url.startsWith(site.url))).toEqual([]);
});

test("a new export shows at the next visit, and is then the one that plays offline", async ({ page }) => {
  const project = tempFolder({
    ...(await mapFiles({ here: { rows: ["...", ".@.", "..."] } })),
    "actors/hero.json": { look: { image: "hero.png" } },
  });
  const out = tempFolder();
  const release = (title: string, color: string) => {
    writeFiles(project, {
      "hero.png": squares(color),
      "questloom.json": { title, player: { actor: "hero" } },
    });
    expect(questloom("export", project, "--to", "web", "--out", out)).toMatchObject({ status: 0 });
  };
  const kept = () => page.evaluate(() => caches.keys());
  release("First", "#ffff00");
  const site = await serveStatic(out);
  await page.goto(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const [first] = await kept();

  release("Second", "#ff00ff");
  await page.reload();
  await expect(page.getByRole("heading", { name: "Second" })).toBeVisible();
  await expect.poll(kept).toEqual([expect.not.stringContaining(first)]);

  await site.stop();
  await page.reload();
  await expect(page).toHaveTitle("Second");
  await page.getByRole("button", { name: "New game" }).click();
  await page.getByRole("button", { name: "Start" }).click();
  const game = gameIn(page);
  await game.ready();
  await expect.poll(() => game.colorAt(24, 24)).toBe("#ff00ff");
});

test("the sample plays as one file with no server, which replaces no page but its own", async ({
  page,
  context,
}) => {
  const file = join(tempFolder(), "my game.html");
  writeFileSync(file, "<p>Mine</p>");
  expect(exportSample(file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not an earlier export"),
  });
  writeFileSync(file, "");
  expect(exportSample(file, "bundle")).toMatchObject({ status: 2 });
  expect(exportSample(file)).toMatchObject({ status: 0 });

  const requested: string[] = [];
  context.on("request", (request) => requested.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await startAndWalk(page, "maps/village.tmx");
  await expect(page.locator("#notice")).toBeHidden();
  expect(requested.filter((url) => !/^(data|blob):/.test(url))).toEqual([pathToFileURL(file).href]);
});
