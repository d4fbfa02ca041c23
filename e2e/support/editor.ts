import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { join } from "node:path";
import { repoRoot } from "./data";
import { questloom, serveProject, tempFolder, writeFiles, type Files, type ProjectServer } from "./server";

export { expect };

/** Drives the editor's shell as a user would, with real mouse and keys. */
export function driveEditor(page: Page, server: ProjectServer) {
  const editor = {
    ...server,
    page,
    inspector: page.getByRole("complementary", { name: "Inspector" }),
    /** The modal or popover on top. */
    dialog: page.getByRole("dialog").last(),

    /** Runs a command by typing its title in the palette. */
    async run(title: string) {
      await page.keyboard.press("Control+k");
      await page.getByRole("dialog", { name: "Command palette" }).getByRole("combobox").fill(title);
      await page.getByRole("option", { name: title }).first().click();
    },

    /** Opens a file by its path, through the palette. */
    open: (path: string): Promise<void> => editor.run(path),

    /** Clicks through a menu of the top bar, and any submenu, to an item. */
    async menu(menu: string, ...items: string[]) {
      await page.getByRole("menubar").getByRole("menuitem", { name: menu, exact: true }).click();
      for (const [depth, name] of items.entries())
        await page.getByRole("menu").nth(depth).getByRole("menuitem", { name }).first().click();
    },

    /** Chooses from a picker: one with this label, or the one that this button opens. */
    async pick(picker: string | Locator, option: string) {
      const opener =
        typeof picker === "string"
          ? page.getByRole("combobox", { name: picker, exact: true }).last()
          : picker;
      await opener.click();
      const list = page.getByRole("dialog", { name: /^Choose / }).last();
      await list.getByRole("combobox").fill(option);
      await list.getByRole("option", { name: option }).first().click();
    },

    /** Waits until every edit so far is on disk. */
    saved: () => expect(page.getByRole("status", { name: "Save status" })).toHaveText("Saved"),

    /** A JSON file as saved. */
    async json(path: string) {
      await editor.saved();
      return JSON.parse(server.read(path));
    },

    /** Undoes every step there is. */
    async undoAll() {
      const undo = page.getByRole("banner").getByRole("button", { name: /^Undo/ });
      while (await undo.isEnabled()) await undo.click();
      await editor.saved();
    },
  };
  return editor;
}

export type Editor = ReturnType<typeof driveEditor>;

/** "blank", "sample", a folder to copy, or the files themselves. */
type Source = string | Files;

/** A temporary project made from `source`, with `files` written over it. */
export function makeProject(source: Source, files: Files = {}) {
  const dir = tempFolder(source === "blank" ? {} : source === "sample" ? join(repoRoot, "assets") : source);
  if (source === "blank") expect(questloom("new", dir)).toMatchObject({ status: 0 });
  writeFiles(dir, files);
  return dir;
}

interface Fixtures {
  /** Starts the real server on a temporary project, and opens the editor on it. */
  openEditor: (source?: Source, files?: Files) => Promise<Editor>;
  /** A test fails on any error in the console, unless it adds a pattern for it here. */
  expectedErrors: RegExp[];
}

export const test = base.extend<Fixtures>({
  expectedErrors: [
    async ({ context }, use) => {
      const expected: RegExp[] = [];
      const errors: string[] = [];
      context.on("weberror", (error) => errors.push(error.error().stack ?? error.error().message));
      context.on("console", (message) => {
        if (message.type() === "error") errors.push(`${message.text()}\n    at ${message.location().url}`);
      });
      await use(expected);
      expect(errors.filter((error) => !expected.some((pattern) => pattern.test(error)))).toEqual([]);
    },
    { auto: true },
  ],

  openEditor: async ({ page }, use) => {
    const servers: ProjectServer[] = [];
    await use(async (source = "blank", files) => {
      const server = await serveProject(makeProject(source, files));
      servers.push(server);
      await page.goto(server.url);
      await expect(page.getByRole("tree", { name: "Files" })).toBeVisible();
      return driveEditor(page, server);
    });
    await page.close();
    await Promise.all(servers.map((server) => server.stop()));
  },
});
