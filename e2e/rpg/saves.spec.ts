import fs from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./fixtures";

test("reports a damaged save, and loads the one before it", async ({ page, player }) => {
  await player.begin();
  await player.click("Menu", "Save game", "Resume");
  await player.goTo("smith");
  await player.click("Buy 50 gold", "Close", "Menu", "Save game", "Quit to title", "Yes");
  await page.evaluate(() => {
    const key = Object.keys(localStorage).find((key) => key.includes("latest/manual"))!;
    localStorage[key] = localStorage[key].replace('"gold":10', '"gold":99');
  });
  await player.click("Continue");
  await expect(page.getByRole("alert")).toContainText(
    "The latest save is damaged. The one before it was kept.",
  );
  await player.click(/^Saved/);
  await expect(player.gold(60)).toBeVisible();
});

test("saves as the page is left, and moves a save through a file", async ({ page, player }) => {
  await player.begin("<i>Åsa</i>");
  await player.goTo("smith");
  await player.click("Buy 50 gold");
  await expect(player.gold(10)).toBeVisible();
  await page.reload();

  const downloading = page.waitForEvent("download");
  await player.click("Load game", "Export");
  const text = fs.readFileSync(await (await downloading).path(), "utf8");
  await player.click("Delete", "Yes");
  await expect(player.screen("Load game")).toContainText("There are no saved games yet.");

  async function importFile(name: string, content: string) {
    const choosing = page.waitForEvent("filechooser");
    await player.click("Import a save");
    await (await choosing).setFiles({ name, mimeType: "application/json", buffer: Buffer.from(content) });
  }
  await importFile("cut.json", text.slice(0, -40));
  await expect(player.notices).toContainText("cut.json: This save is damaged.");
  await importFile("whole.json", text);
  await page
    .getByRole("group", { name: "<i>Åsa</i>" })
    .getByRole("button", { name: /^Saved/ })
    .click();
  await expect(player.screen("Smithy")).toContainText("You have 1");
});

test("remembers a rebound key and the language", async ({ page, player }) => {
  await player.click("Options", /^Bag/);
  await page.keyboard.press("KeyB");
  await page.getByRole("radio", { name: "Français" }).click();
  await page.reload();
  await player.click("Nouvelle partie", "Start");
  await player.game.ready();
  await player.game.press("KeyI");
  await expect(player.screen("Bag")).toBeHidden();
  await player.game.press("KeyB");
  await expect(player.screen("Bag")).toBeVisible();
});
