import type { Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { driveGraph } from "./graphs/graph";
import { expect, test, type Editor } from "./support/editor";
import { giveName, hear, middle } from "./support/first-quest";
import { gameIn } from "./support/game";
import { driveMap } from "./support/map";
import { serveStatic, tempFolder } from "./support/server";

async function named(editor: Editor, command: string, name: string) {
  await editor.menu("File", command);
  await giveName(editor, name);
}

async function makeMaps(editor: Editor) {
  const map = driveMap(editor);
  await map.drawn();
  await map.pickTiles([1, 2]);
  await map.drag([13, 10], [19, 10]);

  await map.create("meadow", { width: 12, height: 9 });
  await map.pickTiles([0, 0]);
  await map.tool("Bucket fill");
  await map.click([5, 5]);
  await map.pickTiles([1, 2]);
  await map.tool("Fill a rectangle");
  await map.drag([1, 3], [4, 5]);
  await map.tool("Spawn");
  await map.click([3, 4]);
  await map.tool("Portal");
  await map.click([1, 4]);
  await editor.pick("Target map", "start");
  await editor.pick("Target spawn", "start");
  await map.tool("Item");
  await editor.pick("Item to place", "Herb");
  await map.click([7, 4]);

  await editor.open("maps/start.tmx");
  await map.tool("Portal");
  await map.click([19, 10]);
  await editor.pick("Target map", "meadow");
  await editor.pick("Target spawn", "start");
  await map.tool("Actor");
  await editor.pick("Actor to place", "Marta");
  await map.click([13, 8]);
}

async function writeStory(editor: Editor) {
  const { page } = editor;
  const graph = driveGraph(editor);
  await editor.menu("File", "New quest");
  await editor.dialog.getByRole("textbox", { name: "Title" }).click();
  await page.keyboard.type("Herbs for Marta");
  await editor.pick("Given by", "Marta");
  await editor.pick("Item", "Herb");
  await editor.dialog.getByRole("button", { name: "Create" }).click();
  await expect(graph.node("Fetch: Find Herb")).toBeVisible();

  await editor.open("dialogs/herbs-for-marta-offer.json");
  await graph.canvas.getByText("I need your help.").click();
  await graph.typingIn("Line: I need your help. Find Herb.");
  await page.keyboard.press("Control+a");
  await page.keyboard.type("My tea is <b>weak</b>. Will you fetch a herb?");
  await graph.canvas.getByText("Thank you.").click();
  await page.keyboard.press("Control+End");
  await page.keyboard.press("Tab");
  await expect(page.locator("textarea:focus")).toHaveAccessibleName("Choice 1");
  await page.keyboard.type("Where do they grow?");
  await page.keyboard.press("Enter");
  await expect(page.locator("textarea:focus")).toHaveAccessibleName("Line");
  await page.keyboard.type("In the meadow, to the east.");
}

async function finishQuest(page: Page) {
  const game = gameIn(page);
  await game.ready("maps/start.tmx");
  await game.click(...middle(13, 8));
  await hear(
    page,
    ["My tea is <b>weak</b>.", "I will do it."],
    ["Thank you.", "Where do they grow?"],
    ["In the meadow", "Next"],
  );

  await game.click(...middle(16, 10));
  await game.walkUntilMap("right", "maps/meadow.tmx");
  await game.click(...middle(7, 4));
  await game.click(...middle(4, 4));
  await game.walkUntilMap("left", "maps/start.tmx");

  await game.click(...middle(13, 8));
  await hear(page, ["You did it!", "Next"]);
  await game.press("q");
  const log = page.getByRole("dialog", { name: "Quest log" });
  await expect(log).toContainText("Herbs for Marta");
  await expect(log).toContainText("Completed");
}

test.use({ reducedMotion: "reduce" });

test("from a blank project to a quest finished in the play-test, and again in the exported game", async ({
  page,
  openEditor,
}) => {
  test.slow();
  const editor = await openEditor("blank");
  await named(editor, "New actor", "Marta");
  await editor.pick("Sprite sheet", "sprites/elder.png");
  await named(editor, "New item", "Herb");
  await editor.pick("Icon image", "sprites/items.png");
  await page.getByRole("application", { name: "Sheet" }).click({ position: { x: 8, y: 8 } });

  await editor.open("maps/start.tmx");
  await makeMaps(editor);
  await writeStory(editor);

  await page.keyboard.press("F5");
  await finishQuest(page);
  await page.keyboard.press("Shift+F5");
  await editor.saved();

  await page.getByRole("banner").getByRole("button", { name: "Export" }).click();
  await editor.dialog.getByRole("button", { name: "Export" }).click();
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download zip" }).click();
  const site = await serveStatic(tempFolder(unzipSync(readFileSync(await (await downloading).path()))));
  try {
    await page.goto(site.url);
    await page.getByRole("button", { name: "New game" }).click();
    await page.getByRole("button", { name: "Start" }).click();
    await finishQuest(page);
  } finally {
    await site.stop();
  }
});
