import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { strToU8, unzipSync, zipSync } from "fflate";
import { repoRoot } from "../support/data";
import { driveEditor, expect, test as base } from "../support/editor";
import { questloom, serveStatic, snapshot, tempFolder, type ProjectServer } from "../support/server";
import { errand, startAndWalk } from "./play";

const test = base.extend({
  async page({ page }, use) {
    const site = await serveStatic(join(repoRoot, "apps/editor/dist"), "/tools/questloom/");
    await page.goto(site.url);
    await use(page);
    await page.close();
    await site.stop();
  },
});

const button = (page: Page, name: string) => page.getByRole("button", { name });
const editorIn = (page: Page) => driveEditor(page, {} as ProjectServer);

async function downloaded(page: Page, label: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, label).click()]);
  const path = join(tempFolder(), download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function addDialog(page: Page, name: string) {
  const editor = editorIn(page);
  await expect(page.getByRole("tree", { name: "Files" })).toBeVisible();
  await editor.run("New dialog");
  await editor.dialog.getByRole("textbox").fill(name);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("textbox", { name: "Line" })).toBeFocused();
  await page.keyboard.type("Good day.");
  await page.keyboard.press("Escape");
  await editor.saved();
}

test("with no server, from a blank project to a downloaded game and a copy that comes back", async ({
  page,
  context,
}) => {
  const editor = editorIn(page);
  await button(page, "New project").click();
  await page.getByRole("textbox", { name: "Title" }).fill("Moss Hollow");
  await page.keyboard.press("Enter");
  await addDialog(page, "Greeting");
  await page.reload();
  await expect(page.getByRole("complementary", { name: "No copy on disk" })).toBeVisible();
  await expect(page.getByRole("group", { name: "Line: Good day." })).toBeVisible();

  const copy = await downloaded(page, "Download a copy");
  const onDisk = tempFolder(unzipSync(readFileSync(copy)));
  const exported = async (choice: string, label: string) => {
    await page.getByRole("banner").getByRole("button", { name: "Export" }).click();
    await editor.dialog.getByRole("radio", { name: choice }).check();
    await editor.dialog.getByRole("button", { name: "Export" }).click();
    const path = await downloaded(page, label);
    await editor.dialog.getByRole("button", { name: "Close" }).click();
    return path;
  };
  const bundle = tempFolder();
  expect(questloom("export", onDisk, "--to", "bundle", "--out", bundle)).toMatchObject({ status: 0 });
  const ofEditor = tempFolder(unzipSync(readFileSync(await exported("Content bundle", "Download zip"))));
  expect(snapshot(ofEditor)["manifest.json"]).toBe(snapshot(bundle)["manifest.json"]);

  const single = await exported("Single file", "Download file");
  const game = await context.newPage();
  await game.goto(pathToFileURL(single).href);
  await expect(game).toHaveTitle("Moss Hollow");
  await startAndWalk(game, "maps/start.tmx");
  await game.close();

  const bookmark = page.url();
  await editor.menu("File", "Open another project");
  await expect(page.getByRole("list", { name: "Recent projects" })).toContainText("Moss Hollow");
  await button(page, "Delete").click();
  await button(page, "Delete for good").click();
  await expect(page.getByRole("list", { name: "Recent projects" })).toBeHidden();
  await page.goto(bookmark);
  await expect(page.getByRole("alert")).toContainText("is not in this browser");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Zip file").click()]);
  const quest = strToU8(JSON.stringify(errand["quests/errand.json"]));
  const withQuest = zipSync({ ...unzipSync(readFileSync(copy)), "quests/errand.json": quest });
  await chooser.setFiles({ name: "again.zip", mimeType: "application/zip", buffer: Buffer.from(withQuest) });
  await expect(page.getByRole("tree", { name: "Files" })).toBeVisible();
  await editor.open("dialogs/greeting.json");
  await expect(page.getByRole("group", { name: "Line: Good day." })).toBeVisible();
  await editor.run("Prove the game can be finished");
  await expect(page.getByText("Proved 1 of 1")).toBeVisible();
});

test("a real folder is saved to, and changes made in it show", async ({ page }) => {
  // No test can work the system's folder picker. The browser's private folder has the same interface.
  await page.evaluate(async () => {
    const folder = await (
      await navigator.storage.getDirectory()
    ).getDirectoryHandle("quarry", { create: true });
    Object.assign(window, { folder, showDirectoryPicker: async () => folder });
  });
  await button(page, "Open a folder").click();
  await addDialog(page, "Greeting");
  await expect(page.getByRole("complementary", { name: "No copy on disk" })).toBeHidden();
  await page.evaluate(async () => {
    const { folder } = window as unknown as { folder: FileSystemDirectoryHandle };
    const file = await (await folder.getDirectoryHandle("dialogs")).getFileHandle("greeting.json");
    const text = await (await file.getFile()).text();
    const stream = await file.createWritable();
    await stream.write(text.replace("Good day.", "Good evening."));
    await stream.close();
  });
  await expect(page.getByRole("group", { name: "Line: Good evening." })).toBeVisible();
});
