import { expect, test } from "../support/editor";

const herb = { "items/herb.json": { formatVersion: 1, name: "Herb" } };

test("the menu, the palette and the keys run the same commands, and no key fires while typing", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor("blank", herb);
  const tree = page.getByRole("tree", { name: "Files" });
  await editor.menu("View", "Project tree");
  await expect(tree).toBeHidden();
  await editor.run("Project tree");
  await expect(tree).toBeVisible();

  await page.getByLabel("Filter files").click();
  await page.keyboard.type("?");
  await page.keyboard.press("Control+b");
  await expect(page.getByLabel("Filter files")).toHaveValue("?");
  await expect(page.getByRole("dialog")).toBeHidden();

  await page.getByLabel("Filter files").fill("herb");
  await tree.getByRole("treeitem", { name: "herb", exact: true }).click();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText("Project treeCtrl+B");
});

test("tabs and the theme are remembered, and the address names the open document", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor("blank", herb);
  await editor.open("sprites/hero.png");
  await editor.run("Switch between dark and light");
  await expect(page).toHaveURL(/#open=sprites\/hero\.png$/);
  await page.reload();
  await expect(page.getByRole("tab", { name: "hero", selected: true })).toBeVisible();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test("a file that can't be read shows its cause and stays untouched, while the rest opens", async ({
  page,
  openEditor,
}) => {
  const cutOff =
    '<?xml version="1.0"?>\n<map width="2" height="2" tilewidth="16" tileheight="16">\n <layer name="a">\n  <data encoding="csv">1,';
  const editor = await openEditor("blank", { ...herb, "maps/cave.tmx": cutOff });
  await page.getByRole("treeitem", { name: "cave" }).click();
  await expect(page.getByText(/maps\/cave\.tmx:4: /)).toBeVisible();

  await editor.open("items/herb.json");
  await page.getByLabel("Name", { exact: true }).fill("Sage");
  expect((await editor.json("items/herb.json")).name).toBe("Sage");
  expect(editor.read("maps/cave.tmx")).toBe(cutOff);
});

test("the page says when edits are not reaching the disk", async ({ page, openEditor, expectedErrors }) => {
  expectedErrors.push(/Failed to load resource/);
  const editor = await openEditor("blank", herb);
  await editor.open("items/herb.json");
  await editor.stop();
  await page.getByLabel("Name", { exact: true }).fill("Sage");
  await expect(page.getByRole("status", { name: "Save status" })).toHaveText("Not saved");
  await expect(page.getByRole("alert")).toContainText("Your edits are kept");
});
