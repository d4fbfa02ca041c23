import type { Locator, Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { devNull } from "node:os";
import { expect, type Editor } from "../support/editor";

export const HERB = "items/herb.json";

export const button = (within: Page | Locator, name: string) => within.getByRole("button", { name });

/** The name of the item that is open. */
export const nameIn = (page: Page) => page.getByLabel("Name", { exact: true });

export async function onFile({ page }: Editor, path: string, command: string) {
  await page.getByRole("searchbox", { name: "Filter files" }).fill(path.replace(/^.*\/|\..*$/g, ""));
  await page.locator(`[data-path="${path}"]`).click({ button: "right" });
  await page.getByRole("menuitem", { name: command }).click();
}

/** Reloads, and says yes when the page asks whether to leave. */
export async function reloadAnyway(page: Page) {
  page.once("dialog", (dialog) => void dialog.accept());
  await page.reload();
  await expect(page.getByRole("tree", { name: "Files" })).toBeVisible();
}

/** Git in a folder, deaf to the settings and the repository of whoever runs the tests. */
export const gitIn =
  (cwd: string) =>
  (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.com", ...args], {
      cwd,
      env: { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1" },
      encoding: "utf8",
      stdio: "pipe",
    });
