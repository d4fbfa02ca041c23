import { smallGame } from "../../packages/project/src/testing/small-game";
import { expect, test, type Editor } from "../support/editor";
import { questloom, snapshot } from "../support/server";

async function onFile({ page }: Editor, path: string, command: string) {
  await page.getByRole("searchbox", { name: "Filter files" }).fill(path.replace(/^.*\/|\..*$/g, ""));
  await page.locator(`[data-path="${path}"]`).click({ button: "right" });
  await page.getByRole("menuitem", { name: command }).click();
}

test("renames an item and a map that are used everywhere, and undoes it to the original bytes", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor(smallGame);
  const original = snapshot(editor.dir);

  await onFile(editor, "items/herb.json", "Rename");
  await expect(editor.dialog).toContainText("11 uses in 7 files will follow");
  await editor.dialog.getByRole("textbox", { name: "Id" }).fill("a/b");
  await expect(editor.dialog.getByRole("button", { name: "Rename" })).toBeDisabled();
  await editor.dialog.getByRole("textbox", { name: "Id" }).fill("moonleaf");
  await editor.dialog.getByRole("textbox", { name: "Players see" }).fill("Moonleaf");
  await page.keyboard.press("Enter");
  await expect.poll(() => editor.exists("items/moonleaf.json")).toBe(true);

  await onFile(editor, "maps/cave.tmx", "Rename");
  await editor.dialog.getByRole("textbox", { name: "Name" }).fill("grotto");
  await editor.dialog.getByRole("textbox", { name: "Folder" }).fill("maps/below");
  await page.keyboard.press("Enter");
  await expect.poll(() => editor.exists("maps/below/grotto.tmx")).toBe(true);
  await editor.saved();

  expect(JSON.parse(questloom("check", editor.dir, "--json").stdout)).toEqual({ problems: [] });
  const stillNaming = Object.entries(snapshot(editor.dir)).filter(([, text]) =>
    /["/;](herb|cave)["&\\./]/i.test(text),
  );
  // Only their records of their former ids, and the wording that the item's name was translated from.
  expect(stillNaming.map(([path]) => path).sort()).toEqual([
    "items/moonleaf.json",
    "languages/fr.json",
    "maps/below/grotto.tmx",
  ]);
  expect(editor.read("items/moonleaf.json")).toContain('"name": "Moonleaf"');

  await page.getByRole("tree", { name: "Files" }).focus();
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect.poll(() => snapshot(editor.dir)).toEqual(original);
});

test("deleting shows the uses first, and what then dangles is listed and can be gone to", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor(smallGame);
  await expect(page.getByRole("button", { name: "Problems: 0 errors, 0 warnings" })).toBeVisible();
  await onFile(editor, "shops/hut.json", "Find usages");
  await expect(page.getByRole("listbox", { name: "Uses" }).getByRole("option")).toHaveText([
    /actors\/witch.json/,
    /Shop: hut/,
  ]);

  await onFile(editor, "shops/hut.json", "Delete");
  await expect(editor.dialog).toContainText("actors/witch.json");
  await editor.dialog.getByRole("button", { name: "Delete anyway" }).click();
  await page.getByRole("button", { name: "Problems: 1 error" }).click();
  await page.getByRole("option", { name: "There is no shop called “hut”" }).click();
  await expect(page.getByRole("tab", { name: "Database", selected: true })).toBeVisible();

  await editor.run("Export");
  await editor.dialog.getByRole("radio", { name: "Content bundle" }).check();
  await editor.dialog.getByRole("button", { name: "Export" }).click();
  await expect(editor.dialog.getByRole("listbox", { name: "Errors" })).toContainText(
    "There is no shop called “hut”",
  );
  await page.keyboard.press("Escape");
  await editor.undoAll();
  await expect(page.getByRole("heading", { name: "No problems" })).toBeVisible();
});

test("replaces words across the project as one step, and leaves ids alone", async ({ openEditor, page }) => {
  const editor = await openEditor(smallGame);
  const original = snapshot(editor.dir);
  await page.keyboard.press("Control+Shift+F");
  await expect(page.getByRole("textbox", { name: "Find" })).toBeFocused();
  await page.keyboard.type("herb");
  await page.getByRole("textbox", { name: "Replace with" }).fill("<b>root");
  await expect(page.getByRole("option", { name: "Pick a herb<b>root" })).toBeVisible();
  await page.getByRole("button", { name: "Replace all" }).click();
  expect((await editor.json("quests/brew.json")).tasks[1]).toMatchObject({
    text: "Pick a <b>root",
    item: "herb",
  });
  await page.getByRole("banner").getByRole("button", { name: /^Undo/ }).click();
  await expect.poll(() => snapshot(editor.dir)).toEqual(original);
});
