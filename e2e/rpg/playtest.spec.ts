import { expect, test } from "../support/editor";
import { gameIn } from "../support/game";
import { places, project } from "./project";

test("the play-test stores no save, and leaves the focus with the editor", async ({ openEditor, page }) => {
  const editor = await openEditor(project);
  const game = gameIn(page);
  await page.keyboard.press("F5");
  await game.ready();
  await game.press("KeyP");
  await game.root.getByRole("button", { name: "Save game" }).click();
  await expect(game.root.getByRole("status")).toContainText("Game saved");
  expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toContain("questloom-save");
  await game.root.getByRole("button", { name: "Resume" }).click();

  await game.ready();
  await game.click(places.smith[0], places.smith[1] - 4);
  await editor.open("items/sword.json");
  const name = page.getByRole("textbox", { name: "Name", exact: true }).last();
  await name.fill("Sab");
  await name.press("Tab");
  await expect(game.root.getByRole("heading", { name: "Sab" })).toBeVisible();
  await expect(game.root.locator(":focus")).toHaveCount(0);
});
