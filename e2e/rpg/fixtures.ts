import { join } from "node:path";
import type { Page } from "@playwright/test";
import { test as base, expect } from "../support/editor";
import { gameIn } from "../support/game";
import { questloom, serveStatic, tempFolder } from "../support/server";
import { places, project, type Place } from "./project";

/** The game's face, found by role and name as a player's tools would find it. */
function playerOf(page: Page) {
  const game = gameIn(page);
  const button = (name: string | RegExp) =>
    page.locator(".layer:not([inert])").getByRole("button", { name, exact: true });
  const screen = (name: string) => page.getByRole("dialog", { name, exact: true });
  const pointOf = (place: Place) => game.pointOf(places[place][0], places[place][1] - 4);
  return {
    game,
    button,
    screen,
    pointOf,
    notices: page.getByRole("status"),
    hp: page.getByRole("meter", { name: "HP" }).last(),
    gold: (amount: number) => page.getByRole("img", { name: `${amount} gold`, exact: true }).last(),

    /** Clicks someone or somewhere, and waits while the hero walks there. */
    async goTo(place: Place) {
      await game.ready();
      await game.click(places[place][0], places[place][1] - 4);
    },

    async click(...names: (string | RegExp)[]) {
      for (const name of names) await button(name).click();
    },

    async begin(profile = "") {
      await button("New game").click();
      await page.getByRole("textbox", { name: "Name your adventure" }).pressSequentially(profile);
      await button("Start").click();
      await game.ready();
    },
  };
}

export type Player = ReturnType<typeof playerOf>;

/** Opens the exported game at its title screen. */
export const test = base.extend<{ player: Player }, { gameUrl: string }>({
  gameUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures that are needed from this pattern.
    async ({}, use) => {
      const dir = tempFolder(project);
      const out = join(dir, "../web");
      expect(questloom("export", dir, "--to", "web", "--out", out)).toMatchObject({ status: 0 });
      const site = await serveStatic(out);
      await use(site.url);
      await site.stop();
    },
    { scope: "worker" },
  ],
  viewport: { width: 900, height: 600 },
  player: async ({ page, gameUrl }, use) => {
    await page.goto(gameUrl);
    const player = playerOf(page);
    await expect(player.screen("Marsh Watch")).toBeVisible();
    await use(player);
  },
});
