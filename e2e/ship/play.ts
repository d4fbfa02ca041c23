import type { Page } from "@playwright/test";
import { expect } from "../support/editor";
import { gameIn } from "../support/game";

/** From the title screen into the game, where the hero must be drawn on its map and walk. */
export async function startAndWalk(page: Page, map: string) {
  const game = gameIn(page);
  await page.getByRole("button", { name: "New game" }).click();
  await page.getByRole("button", { name: "Start" }).click();
  await game.ready(map);
  const { x, y } = await game.position();
  expect((await game.walkTo(x, y + 16)).y).toBeGreaterThan(y + 8);
  // Both games start near grass, which is green only if the tileset's image has arrived.
  const isGreen = (color: string) =>
    color.slice(3, 5) > color.slice(1, 3) && color.slice(3, 5) > color.slice(5);
  const around = () =>
    Promise.all([-96, -64, 64, 96].flatMap((dx) => [-48, 0, 48].map((dy) => game.colorAt(x + dx, y + dy))));
  await expect.poll(async () => (await around()).some(isGreen)).toBe(true);
  return game;
}

/** A quest that can be finished in a blank project. */
export const errand = {
  "quests/errand.json": {
    title: "Errand",
    automatic: true,
    tasks: [{ kind: "discover", id: "look", map: "maps/start.tmx" }],
  },
};
