import type { Page } from "@playwright/test";
import { expect, type Editor } from "./editor";

/** The middle of a cell, in a map's pixels. */
export const middle = (column: number, row: number) => [column * 16 + 8, row * 16 + 8] as const;

/** Answers the dialog that asks what a new thing is called. */
export async function giveName({ page, dialog }: Pick<Editor, "page" | "dialog">, name: string) {
  await dialog.getByRole("textbox").first().click();
  await page.keyboard.type(name);
  await page.keyboard.press("Enter");
  await expect(dialog).toBeHidden();
}

/** Clicks through the game's open dialog until it closes. */
export async function hear(page: Page, ...lines: [text: string, button: string][]) {
  const box = page.getByRole("dialog", { name: "Dialog" });
  for (const [text, button] of lines) {
    await expect(box).toContainText(text);
    await box.getByRole("button", { name: button }).click();
  }
  await expect(box).toBeHidden();
}
