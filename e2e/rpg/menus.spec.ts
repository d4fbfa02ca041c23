import { expect } from "@playwright/test";
import { seriousViolations } from "../support/axe";
import { test } from "./fixtures";

// Text that is fading in has no settled contrast.
test.use({ contextOptions: { reducedMotion: "reduce" } });

test("axe finds no serious violation on any screen of the game", async ({ page, player }) => {
  const { click, screen } = player;
  async function expectAccessible(name: string, shown = screen(name)) {
    await expect(shown).toBeVisible();
    expect.soft(await seriousViolations(page), name).toEqual([]);
  }
  async function visit(name: string) {
    await click(name);
    await expectAccessible(name);
    await page.keyboard.press("Escape");
  }

  await expectAccessible("Marsh Watch");
  for (const name of ["Options", "Credits", "New game"]) await visit(name);
  await player.begin();
  await player.goTo("captain");
  await expect(player.button("Hunt")).toBeVisible();
  await expectAccessible("Dialog");
  await click("Hunt");
  await player.game.ready();
  await expectAccessible("Play", player.button("Menu"));
  await player.goTo("smith");
  await click("Buy 50 gold");
  await expectAccessible("Smithy");
  await click("Close");
  for (const name of ["Bag", "Quest log"]) await visit(name);
  await click("Menu", "Save game");
  await expectAccessible("Paused");
  await visit("Load game");
  await click("Quit to title");
  await expectAccessible("A question", page.getByRole("alertdialog"));
  await click("No", "Resume");

  await player.goTo("captain");
  await click("Duel");
  await expectAccessible("Battle");
  await click("Attack");
  await expect(player.button("Continue")).toBeVisible();
  await expectAccessible("Battle");
  await click("Continue");
  await expectAccessible("Game over");
  await click("Try again");
  await player.goTo("captain");
  await click("Retire");
  await expectAccessible("The End");
});
