import { readFileSync } from "node:fs";
import { expect, test } from "../support/editor";

const items = {
  "items/axe.json": { formatVersion: 1, name: "Axe", price: 30 },
  "items/herb.json": { formatVersion: 1, name: "Herb", price: 2 },
  "items/sword.json": { formatVersion: 1, name: "Sword", price: 50 },
};

test("edits many rows in place, searches, and takes the table through CSV", async ({ page, openEditor }) => {
  const editor = await openEditor("blank", items);
  await editor.open("items/axe.json");
  await page.getByLabel("Tick axe").check();
  await page.getByLabel("Tick sword").check();
  await page.getByLabel("Price of axe").click();
  await page.keyboard.type("45");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Price of herb")).toBeFocused();
  const prices = async () =>
    Promise.all(Object.keys(items).map(async (path) => (await editor.json(path)).price));
  expect(await prices()).toEqual([45, 2, 45]);

  await page.getByRole("button", { name: /^Undo/ }).click();
  expect(await prices()).toEqual([30, 2, 50]);

  // Saved, a whole number this large would make a file that could not be opened again.
  await page.getByLabel("Price of herb").fill("1e21");
  await expect(page.getByLabel("Price of herb")).toHaveAttribute("aria-invalid", "true");
  expect(await prices()).toEqual([30, 2, 50]);

  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export items as CSV" }).click();
  const csv = readFileSync(await (await downloading).path(), "utf8");
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Import items from CSV" }).click();
  await (
    await choosing
  ).setFiles({ name: "items.csv", mimeType: "text/csv", buffer: Buffer.from(csv.replace("Sword", "Sabre")) });
  await expect(page.getByText("items.csv: 0 added, 1 changed.")).toBeVisible();

  await page.getByLabel("Search items").fill("sabre");
  await expect(page.getByRole("table", { name: "Items" }).getByRole("rowheader")).toHaveText(["sword"]);
});

test("builds an effect and a condition in forms, and types one with completion and errors", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor("blank", items);
  await editor.open("items/herb.json");
  await page.getByRole("button", { name: "Add Use", exact: true }).click();
  await editor.pick(page.getByRole("button", { name: "Add effect" }), "Give an item");
  await editor.pick("Item", "Seed");

  const condition = page.getByRole("group", { name: "Usable when" });
  await editor.pick(condition.getByRole("button", { name: "Add condition" }), "Gold");
  await condition.getByLabel("Value").fill("10");
  await condition.getByRole("button", { name: "Type it" }).click();
  await page.keyboard.type(' and "a"');
  await expect(condition.getByRole("status")).toContainText("but this needs");
  for (let count = 0; count < 3; count++) await page.keyboard.press("Backspace");
  await page.keyboard.type("has(");
  await condition.getByRole("option", { name: "sword" }).click();
  await page.keyboard.type(")");
  await expect(condition.getByRole("status")).toBeHidden();

  expect((await editor.json("items/herb.json")).use).toMatchObject({
    when: 'gold >= 10 and has("sword")',
    effects: [{ kind: "giveItem", item: "seed" }],
  });
  await condition.getByRole("button", { name: "Build it from lists" }).click();
  await expect(condition.getByRole("combobox", { name: "Item" })).toHaveText("Sword");
});

test("slices a sprite sheet, by rows and by picked frames", async ({ page, openEditor }) => {
  const editor = await openEditor();
  await editor.menu("File", "New actor");
  await page.getByRole("dialog").getByLabel("Name").fill("Marta");
  await page.keyboard.press("Enter");
  await editor.pick("Sprite sheet", "sprites/elder.png");
  await expect(page.getByLabel("Frame height")).toHaveValue("24");

  await page.getByLabel("Frames", { exact: true }).selectOption("walk");
  await page.getByRole("button", { name: "Facing left" }).click();
  const sheet = page.getByRole("application", { name: "Sheet" });
  const { width, height } = (await sheet.boundingBox())!;
  for (const column of [3, 1])
    await sheet.click({ position: { x: (width * (column + 0.5)) / 4, y: height * 0.6 } });
  expect((await editor.json("actors/marta.json")).look.walk.left).toEqual([
    { column: 3, row: 2 },
    { column: 1, row: 2 },
  ]);
});

test("charts the levels, and plays the balance through the rules", async ({ page, openEditor }) => {
  const editor = await openEditor("blank", {
    "levels/first.json": { formatVersion: 1, xp: 0 },
    "levels/second.json": { formatVersion: 1, xp: 50, stats: { maxHp: 900, attack: 90 } },
    "monsters/ogre.json": { formatVersion: 1, name: "Ogre", stats: { maxHp: 150, attack: 40 } },
    "zones/cave.json": { formatVersion: 1, name: "Cave", monsters: ["ogre"] },
  });
  await editor.run("New level");
  await expect(page.getByRole("img", { name: "XP by level" }).locator("circle")).toHaveText([
    /1: 0$/,
    /2: 50$/,
    /3: 125$/,
  ]);
  await editor.run("Battle balance");
  await expect(page.getByRole("row", { name: "Cave" }).locator("b")).toHaveText(["0%", "100%", "100%"]);
});

test("finds a tuning value on the settings page, and undo leads back to it", async ({ page, openEditor }) => {
  const editor = await openEditor();
  await editor.run("Game settings");
  await page.getByLabel("Search settings").fill("walking speed");
  await page.getByLabel("Walking speed").fill("7.5");
  expect((await editor.json("questloom.json")).movement.speed).toBe(7.5);
  await editor.run("Database");
  await page.keyboard.press("Control+z");
  await expect(page.getByLabel("Walking speed")).toHaveValue("5");
});
