import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { createTileLayer, TileGrid } from "@questloom/tiled";
import { thing } from "../../packages/core/src/world/testing/maps";
import { COLORS, mapFiles, squares } from "../play/project";
import { expect, test } from "../support/editor";
import { gameIn } from "../support/game";
import { questloom, serveStatic, tempFolder } from "../support/server";

const grass = createTileLayer({ id: 1, name: "Grass", grid: TileGrid.from(4, Array(12).fill(3)) });

// With a service worker, the browser would fetch every map soon after the start.
test.use({ serviceWorkers: "block" });

test("a map's tiles are fetched on the way in, and whatever fails to come is named and tried again", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/404/);
  const project = tempFolder({
    ...(await mapFiles({
      here: { rows: ["....", ".@p.", "...."], legend: { p: thing("portal", { map: "there" }) } },
      there: { rows: ["....", ".@..", "...."], layers: [grass] },
    })),
    "hero.png": squares("#ffff00"),
    "actors/hero.json": { look: { image: "hero.png" } },
    "questloom.json": { player: { actor: "hero" }, start: { map: "here.tmx" } },
  });
  const out = tempFolder();
  expect(questloom("export", project, "--to", "web", "--out", out)).toMatchObject({ status: 0 });
  const lose = (path: string) => {
    const file = join(out, "game", path);
    renameSync(file, `${file}.lost`);
    return () => renameSync(`${file}.lost`, file);
  };
  const { packedImages } = JSON.parse(readFileSync(join(out, "game/content.json"), "utf8"));
  const [heroPage] = Object.keys(packedImages["hero.png"].frames);
  const [findContent, findHero, findTiles] = ["content.json", heroPage, "tiles/there.tmx.json"].map(lose);
  const site = await serveStatic(out);
  const requested: string[] = [];
  page.on("request", (request) => requested.push(request.url()));
  const [game, alert] = [gameIn(page), page.getByRole("alert")];

  await page.goto(site.url);
  await expect(alert).toHaveText("game/content.json could not be fetched (404).");
  findContent();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(alert).toHaveText(`${heroPage} could not be loaded. Trying again…`);
  findHero();
  await expect(alert).toBeHidden();
  await page.getByRole("button", { name: "New game" }).click();
  await page.getByRole("button", { name: "Start" }).click();
  await game.ready("here.tmx");
  expect(requested.filter((url) => url.includes("/tiles/"))).toEqual([`${site.url}game/tiles/here.tmx.json`]);

  await page.keyboard.down("ArrowRight");
  await expect(alert).toHaveText("tiles/there.tmx.json could not be loaded. Trying again…");
  await page.keyboard.up("ArrowRight");
  // Nothing can happen to a player who cannot see.
  const tick = await game.root.getAttribute("data-tick");
  await page.waitForResponse(/there\.tmx\.json/);
  expect(await game.root.getAttribute("data-tick")).toBe(tick);
  findTiles();
  await game.ready("there.tmx");
  await expect(alert).toBeHidden();
  await expect.poll(() => game.colorAt(56, 8)).toBe(COLORS.green);
  await page.close();
  await site.stop();
});
