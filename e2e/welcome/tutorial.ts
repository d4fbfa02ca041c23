import type { Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { driveGraph } from "../graphs/graph";
import { expect } from "../support/editor";
import { giveName, hear, middle } from "../support/first-quest";
import { gameIn } from "../support/game";
import { driveMap, type Cell } from "../support/map";
import { serveWelcome } from "../support/server";
import { createReader, readTutorial, type Reader } from "./reader";

const TITLE = "Moss Hollow";
const MARTA: Cell = [12, 8];
const HERB: Cell = [18, 12];
const PATH: Cell = [15, 10];
const GREETING = "Lovely weather for tea.";

/** Each step of docs/tutorial.md, by its heading. */
const steps: Record<string, (reader: Reader) => Promise<void>> = {
  async "Start a project"({ page, editor, read, picture }) {
    const button = page.getByRole("button", { name: read("New project") });
    await expect(button).toBeVisible();
    await picture("welcome");
    await button.click();
    await giveName(editor, read(TITLE));
    await expect(page.getByRole("region", { name: "Checklist" })).toContainText("paint the map");
  },

  async "Paint the map"({ editor, read, ticked, picture }) {
    const map = driveMap(editor);
    const choose = (name: string) => editor.inspector.getByText(read(name), { exact: true }).click();
    await map.drawn();
    await choose("Terrains");
    await choose("Path");
    await map.drag([4, 10], [25, 10]);
    await map.drag([4, 11], [25, 11]);
    await choose("Water");
    await map.drag([20, 14], [24, 14]);
    await map.drag([19, 15], [23, 15]);
    await choose("Details");
    await choose("Tiles");
    await map.pickTiles([14, 0], [15, 2]);
    for (const cell of [
      [9, 7],
      [16, 5],
      [20, 7],
      [11, 14],
    ] as const)
      await map.click(cell);
    await ticked(1, "Map");
    await picture("map");
  },

  async "Add a character"({ page, editor, read, next, ticked, picture }) {
    await next("New actor");
    await giveName(editor, read("Marta"));
    await expect(page.getByRole("button", { name: `${read("Look")}: elder` })).toBeVisible();
    await picture("actor");
    await page.getByRole("button", { name: "Look: elder" }).click();
    await expect(page.getByRole("button", { name: "Facing down" })).toBeVisible();
    await next("Place on the map");
    await driveMap(editor).click(MARTA);
    await ticked(2, "Character");
  },

  async "Write a dialog"({ page, editor, read, next, type, press, pick, ticked, picture }) {
    const typingIn = (name: string) => expect(page.locator("textarea:focus")).toHaveAccessibleName(name);
    await next("New dialog");
    await giveName(editor, read("Small talk"));
    await typingIn("Line");
    await type(GREETING);
    await press("Tab");
    await typingIn("Choice 1");
    await type("It is raining.");
    await press("Enter");
    await typingIn("Line");
    await type("Exactly.");
    await pick("Give it to an actor", "Marta");
    await ticked(3, "Dialog");
    await picture("dialog");
  },

  async "Hide an item"({ page, editor, read, next, ticked }) {
    await next("New item");
    await giveName(editor, read("Herb"));
    await editor.pick(`${read("Icon")} image`, read("sprites/items.png"));
    await page.getByRole("application", { name: "Sheet" }).click({ position: { x: 8, y: 8 } });
    expect((await editor.json("items/herb.json")).icon).toMatchObject({
      image: "sprites/items.png",
      width: 16,
    });
    await next("Place on the map");
    await driveMap(editor).click(HERB);
    await ticked(4, "Item");
  },

  async "Make the quest"({ editor, next, type, pick, confirm, ticked, picture }) {
    await next("New quest");
    await editor.dialog.getByRole("textbox", { name: "Title" }).click();
    await type("Tea for Marta");
    await pick("Given by", "Marta");
    await pick("Item", "Herb");
    await confirm("Create");
    await expect(driveGraph(editor).node("Fetch: Find Herb")).toBeVisible();
    await ticked(5, "Quest");
    await picture("quest");
  },

  async "Play it"({ page, read, next, press, ticked, picture }) {
    const game = gameIn(page);
    const goTo = async (cell: Cell) => {
      await game.ready("maps/start.tmx");
      await game.click(...middle(...cell));
    };
    await next("Play the quest");
    await goTo(MARTA);
    const accept = read("I will do it.");
    await expect(page.getByRole("button", { name: accept })).toBeVisible();
    await picture("play");
    await hear(page, ["I need your help.", accept], ["Thank you.", "Next"]);
    // By way of the path, since the herb and Marta are not in view of each other.
    for (const cell of [PATH, HERB, PATH, MARTA]) await goTo(cell);
    await hear(page, ["You did it!", "Next"]);
    await ticked(6, "Play");
    await goTo(MARTA);
    await hear(page, [GREETING, "It is raining."], ["Exactly.", "Next"]);
    await press("Shift+F5");
    await expect(game.root).toBeHidden();
    await page.getByRole("button", { name: read("Close panel") }).click();
  },

  async "Prove it"({ page, read, next, ticked, picture }) {
    await next("Run the prover");
    await expect(page.getByRole("region", { name: "How a player gets stuck" })).toContainText(
      read("Throw away Herb"),
    );
    await picture("prove");
    await next("Show the item");
    await page
      .getByRole("checkbox", { name: read("Quest item"), exact: true })
      .last()
      .check();
    await next("Run the prover");
    await expect(page.getByText(read("Proved 1 of 1"))).toBeVisible();
    await ticked(7, "Prove");
  },

  async "Export it"({ page, editor, read, next, confirm, ticked, picture }) {
    await next("Export the game");
    await expect(editor.dialog.getByRole("radio", { name: read("Web game") })).toBeChecked();
    await confirm("Export");
    await expect(editor.dialog).toContainText("is ready");
    const [tab] = await Promise.all([page.context().waitForEvent("page"), confirm("Open the game")]);
    await tab.getByRole("button", { name: "New game" }).click();
    await tab.getByRole("button", { name: "Start" }).click();
    await gameIn(tab).ready("maps/start.tmx");
    await expect(tab).toHaveTitle(TITLE);
    await tab.close();
    await picture("export");
    const [zip] = await Promise.all([page.waitForEvent("download"), confirm("Download zip")]);
    expect(Object.keys(unzipSync(readFileSync(await zip.path())))).toContain("index.html");
    await page.keyboard.press("Escape");
    await ticked(8, "Export");
  },
};

/** Does what docs/tutorial.md says, and fails where the page and these steps differ. */
export async function followTutorial(page: Page, takePicture = async (_name: string) => {}) {
  const tutorial = readTutorial();
  expect(Object.keys(steps)).toEqual(tutorial.map(({ title }) => title));
  const server = await serveWelcome();
  try {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto(server.url);
    const reader = createReader(page, join(server.home, TITLE), takePicture);
    for (const { title, words } of tutorial) {
      await steps[title](reader);
      expect(reader.words.splice(0), `What “${title}” tells the reader to do`).toEqual(words);
    }
    await page.close();
  } finally {
    await server.stop();
  }
}
