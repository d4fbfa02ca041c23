import type { Page } from "@playwright/test";
import { join } from "node:path";
import { zipSync } from "fflate";
import { smallGame } from "../../packages/project/src/testing/small-game";
import { repoRoot } from "../support/data";
import { driveEditor, expect, test as base, type Editor } from "../support/editor";
import { serveStatic, snapshot, type ProjectServer } from "../support/server";
import { button, HERB, nameIn, onFile, reloadAnyway } from "./drive";

const files = Object.entries(smallGame).map(([path, content]) => [path, Buffer.from(content)] as const);

const test = base.extend<{ unserved: Editor }>({
  async unserved({ page }, use) {
    const site = await serveStatic(join(repoRoot, "apps/editor/dist"));
    await page.goto(site.url);
    await use(driveEditor(page, {} as ProjectServer));
    await page.close();
    await site.stop();
  },
});

/** Edits a file and deletes it, reloads, and restores it as it first was. */
async function loseAndRestore(editor: Editor) {
  const { page } = editor;
  await onFile(editor, HERB, "Open");
  await nameIn(page).fill("Sage");
  await editor.saved();
  await onFile(editor, HERB, "Delete");
  await button(editor.dialog, "Delete anyway").click();
  await editor.saved();
  await page.reload();

  await editor.menu("File", "File history");
  const versions = page.getByRole("group", { name: HERB });
  await versions.getByRole("button", { name: `${HERB} Deleted` }).click();
  await expect(page.getByRole("insertion").filter({ hasText: "Sage" })).toBeVisible();
  await button(versions, "Before it was edited here").click();
  await expect(page.getByRole("insertion").filter({ hasText: '"Herb"' })).toBeVisible();
  await button(page, "Restore this version").click();
  await expect(page.getByText("No difference")).toBeVisible();
  await editor.saved();
}

test("a deleted file is restored from the history to its very bytes", async ({ openEditor }) => {
  const editor = await openEditor(smallGame);
  const before = snapshot(editor.dir);
  await loseAndRestore(editor);
  expect(snapshot(editor.dir)).toEqual(before);
});

test("a project in the browser's storage has a history too", async ({ unserved: editor, page }) => {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Zip file").click()]);
  const buffer = Buffer.from(zipSync(Object.fromEntries(files)));
  await chooser.setFiles({ name: "herbs.zip", mimeType: "application/zip", buffer });
  await loseAndRestore(editor);
  await page.reload();
  await onFile(editor, HERB, "Open");
  await expect(nameIn(page)).toHaveValue("Herb");
});

/** No test can work the system's folder picker. The browser's private folder has the same interface. */
async function openPrivateFolder(page: Page) {
  await page.evaluate(
    async (entries) => {
      const root = await navigator.storage.getDirectory();
      for (const [path, bytes] of entries) {
        const [name, parent] = path.split("/").reverse();
        const folder = parent ? await root.getDirectoryHandle(parent, { create: true }) : root;
        const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
        await stream.write(new Uint8Array(bytes));
        await stream.close();
      }
      Object.assign(window, { showDirectoryPicker: async () => root });
    },
    files.map(([path, bytes]) => [path, [...bytes]] as const),
  );
  await button(page, "Open a folder").click();
}

const textsOf = (page: Page, ...paths: string[]) =>
  page.evaluate(async (wanted) => {
    const root = await navigator.storage.getDirectory();
    const texts = wanted.map(async (path) => {
      const [parent, name] = path.split("/");
      return (await (await (await root.getDirectoryHandle(parent)).getFileHandle(name)).getFile()).text();
    });
    return Promise.all(texts.map((text) => text.catch(() => null)));
  }, paths);

test("a folder opened in the browser has a history, and a rename that was cut short is completed", async ({
  unserved: editor,
  page,
}) => {
  await openPrivateFolder(page);
  await loseAndRestore(editor);

  await onFile(editor, HERB, "Rename");
  await editor.dialog.getByRole("textbox", { name: "Id" }).fill("sage");
  const stuck = await page.evaluateHandle(() => {
    const { createWritable } = FileSystemFileHandle.prototype;
    const state = { is: false };
    FileSystemFileHandle.prototype.createWritable = async function () {
      const path = await (await navigator.storage.getDirectory()).resolve(this);
      state.is ||= path?.join("/") === "maps/cave.tmx";
      return state.is ? new Promise(() => {}) : createWritable.call(this);
    };
    return state;
  });
  await page.keyboard.press("Enter");
  await expect.poll(() => stuck.evaluate(({ is }) => is)).toBe(true);
  expect(await textsOf(page, HERB, "maps/cave.tmx")).toEqual([null, smallGame["maps/cave.tmx"]]);

  await reloadAnyway(page);
  await editor.saved();
  const renamed = await textsOf(page, "items/sage.json", "maps/cave.tmx", "quests/brew.json");
  expect(renamed).toEqual(["Herb", '"sage"', '"sage"'].map((word) => expect.stringContaining(word)));
});
