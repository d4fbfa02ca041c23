import type { Spot } from "@questloom/core";
import { testGame } from "@questloom/core/testing";
import { thing } from "../../packages/core/src/world/testing/maps";
import { dataPath, hasData } from "../support/data";
import { contentOfData } from "../support/data-content";
import { expect, test } from "../support/editor";
import { gameIn } from "../support/game";
import { COLORS, mapFiles, squares } from "./project";

test("one key plays the maps as they are edited, with the keyboard; restart and stop", async ({
  openEditor,
  page,
}) => {
  const room = { rows: ["#####", "#@..p", "#####"], legend: { p: thing("portal", { map: "yard" }) } };
  const editor = await openEditor(await mapFiles({ home: room, yard: { rows: ["....", ".@..", "...."] } }));
  const game = gameIn(page);
  await page.keyboard.press("F5");
  await game.ready("home.tmx");
  await expect(game.root).toBeFocused();
  await game.walkUntilMap("right", "yard.tmx");
  const { x, y } = await game.walkTo(24, 32);

  editor.write(await mapFiles({ yard: { rows: ["....", ".@.#", "...."] } }));
  await expect.poll(() => game.colorAt(56, 24)).toBe(COLORS.wall);
  expect(await game.position()).toMatchObject({ map: "yard.tmx", x, y });
  editor.write({ "tiles.png": squares(COLORS.blue) });
  await expect.poll(() => game.colorAt(56, 24)).toBe(COLORS.blue);
  editor.write(await mapFiles({ yard: { rows: ["###.", "###.", "###@"] } }));
  await expect(page.getByRole("list", { name: "Play-test warnings" })).toContainText("was in a wall");
  expect((await game.position()).x).toBeGreaterThan(48);

  await page.getByRole("button", { name: "Dock below" }).click();
  await expect(game.root).toBeFocused();
  await game.ready("yard.tmx");
  await page.keyboard.press("F7");
  await game.ready("home.tmx");
  await page.keyboard.press("Shift+F5");
  await expect(game.root).toHaveCount(0);
});

test("it plays from the open map, and says so when that map's orientation can't play", async ({
  openEditor,
  page,
}) => {
  const plans = {
    home: { rows: ["@."] },
    yard: { rows: [".@"] },
    slanted: { rows: ["@."], orientation: "isometric" as const },
  };
  const editor = await openEditor(await mapFiles(plans));
  await editor.open("yard.tmx");
  await page.keyboard.press("F6");
  await gameIn(page).ready("yard.tmx");
  await page.getByRole("treeitem", { name: "slanted" }).click();
  await page.keyboard.press("F6");
  await expect(page.getByRole("region", { name: "Play-test" })).toContainText("slanted.tmx is isometric");
});

test("the reference game's folder is walked from the town to the castle, and back", async ({
  openEditor,
  page,
}) => {
  test.skip(!hasData("bludbourne"));
  const content = await contentOfData("bludbourne");
  // The way there and back is some 300 tiles, so the player is made quick.
  await openEditor(dataPath("bludbourne"), {
    "questloom.json": { movement: { speed: 30 }, view: { columns: 30, rows: 30, shape: "fixed" } },
  });
  const game = gameIn(page);

  /** Walks by mouse, clicking every few tiles along a way that is found beforehand. */
  async function cross(goal: Spot) {
    const scout = testGame(content).send(
      { type: "warp", ...(await game.position()) },
      { type: "walkTo", ...goal },
    );
    while (scout.state.world.player.path.length > 0) {
      const { x, y } = scout.wait(90).state.world.player;
      await game.click(x, y - 4);
    }
  }

  await page.keyboard.press("F5");
  await game.ready("maps/town.tmx");
  await page.keyboard.down("s");
  await game.ready("maps/topworld.tmx");
  await page.keyboard.up("s");
  await cross({ x: 860, y: 152 });
  await game.walkUntilMap("right", "maps/castle_of_doom.tmx");
  await game.walkUntilMap("down", "maps/topworld.tmx");
  await cross({ x: 250, y: 856 });
  await game.walkUntilMap("left", "maps/town.tmx");
});
