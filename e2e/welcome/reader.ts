import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repoRoot } from "../support/data";
import { driveEditor, expect } from "../support/editor";
import { filesAt, type ProjectServer } from "../support/server";

/** The tutorial's numbered steps, each with its bold names, words to type and pictures, in order. */
export function readTutorial() {
  const page = readFileSync(join(repoRoot, "docs/tutorial.md"), "utf8");
  return Array.from(page.matchAll(/^## \d+\. (.+)\n((?:(?!## ).*\n)*)/gm), ([, title, text]) => ({
    title,
    words: Array.from(
      text.matchAll(/\*\*(.+?)\*\*|`(.+?)`|\(images\/tutorial\/(.+?)\.webp\)/g),
      ([, name, typed, picture]) => name ?? typed ?? `picture: ${picture}`,
    ),
  }));
}

/** Someone who follows the tutorial into `dir`. All that they take from its page is noted in `words`. */
export function createReader(page: Page, dir: string, takePicture: (name: string) => Promise<void>) {
  const words: string[] = [];
  const read = (word: string) => (words.push(word), word);
  const editor = driveEditor(page, filesAt(dir) as ProjectServer);
  const checklist = page.getByRole("region", { name: "Checklist" });
  return {
    page,
    editor,
    words,
    read,
    /** Presses a button in the checklist. */
    next: (name: string) => checklist.getByRole("button", { name: read(name), exact: true }).click(),
    /** Presses a button in the dialog on top. */
    confirm: (name: string) => editor.dialog.getByRole("button", { name: read(name), exact: true }).click(),
    pick: (picker: string, option: string) => editor.pick(read(picker), read(option)),
    type: (text: string) => page.keyboard.type(read(text)),
    press: (key: string) => page.keyboard.press(read(key)),
    /** Waits until the checklist has ticked these steps off, and no others. */
    ticked: (count: number, last: string) =>
      Promise.all([
        expect(checklist.getByRole("button", { name: `${last}: done` })).toBeVisible(),
        expect(checklist.getByRole("button", { name: /: done$/ })).toHaveCount(count),
      ]),
    async picture(name: string) {
      read(`picture: ${name}`);
      await takePicture(name);
    },
  };
}

export type Reader = ReturnType<typeof createReader>;
