import { readFileSync } from "node:fs";
import { smallGame } from "../../packages/project/src/testing/small-game";
import { expect, test } from "../support/editor";

test("translates in the table and through a spreadsheet, and shows what has become outdated", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor(smallGame);
  await editor.run("Add a language");
  await editor.dialog.getByRole("textbox", { name: "Code" }).fill("ar");
  await editor.dialog.getByRole("textbox", { name: "Name" }).fill("العربية");
  await page.keyboard.press("Enter");
  const cell = (original: string) => page.getByRole("textbox", { name: `Translation of “${original}”` });
  await page.getByRole("button", { name: /^Missing/ }).click();
  await cell("To the cave").click();
  await page.keyboard.type("إلى الكهف\n=<b>");
  expect((await editor.json("languages/ar.json")).texts).toEqual({
    "dialog/witch/nodes/hello/choices/go/text": { text: "إلى الكهف", source: "To the cave" },
    "dialog/witch/nodes/hello/choices/stay/text": { text: "=<b>", source: "Later" },
  });

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Export CSV" }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toContain("Later,'=<b>,translated");

  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Import CSV" }).click(),
  ]);
  const saved = "\ufeffid;source;translation (ar)\r\nquest/brew/title;Brew;جرعة\r\n";
  await chooser.setFiles({ name: "ar.csv", mimeType: "text/csv", buffer: Buffer.from(saved, "utf16le") });
  await expect(cell("Brew")).toHaveValue("جرعة");

  editor.write({ "quests/brew.json": editor.read("quests/brew.json").replace('"Brew"', '"Stew"') });
  await page.getByRole("button", { name: "Outdated 1" }).click();
  await expect(page.getByRole("row").last()).toContainText("Was: Brew");
  await page.getByRole("button", { name: "Still right" }).click();
  await expect(page.getByRole("button", { name: "Outdated 0" })).toBeVisible();
});
