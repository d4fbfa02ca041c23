import type { Page } from "@playwright/test";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { smallGame } from "../../packages/project/src/testing/small-game";
import { driveEditor, expect, test } from "../support/editor";
import { serveProject, snapshot, tempFolder, writeFiles } from "../support/server";
import { button, HERB, nameIn, onFile, reloadAnyway } from "./drive";

const draftCount = (page: Page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open("questloom");
        opening.onsuccess = () => {
          const counting = opening.result.transaction("drafts").objectStore("drafts").count();
          counting.onsuccess = () => resolve(counting.result);
        };
      }),
  );

test("an edit made while the server is gone outlives a crash of the tab", async ({
  openEditor,
  page,
  context,
  expectedErrors,
}) => {
  expectedErrors.push(/net::ERR_/, /dynamically imported module|Unable to preload/);
  const editor = await openEditor(smallGame);
  await editor.open(HERB);
  await expect(nameIn(page)).toHaveValue("Herb");
  await editor.stop("SIGKILL");
  await nameIn(page).fill("Sage");
  await expect(page.getByRole("alert")).toContainText(/server does not answer.*kept in this browser/);
  await editor.run("File history");
  await expect(page.getByText("File history could not be loaded")).toBeVisible();
  await expect.poll(() => draftCount(page)).toBe(1);

  const crashed = page.waitForEvent("crash");
  (await context.newCDPSession(page)).send("Page.crash").catch(() => undefined);
  await crashed;
  await page.close();
  const server = await serveProject(editor.dir, editor.port);
  const next = await context.newPage();
  await next.goto(server.url);
  await expect.poll(() => server.read(HERB)).toBe((smallGame[HERB] as string).replace('"Herb"', '"Sage"'));
  await expect.poll(() => draftCount(next)).toBe(0);
  await next.close();
  await server.stop();
});

/** Loaded into the server. While a file called `full` lies beside it, each write stops after ten bytes. */
const FULL_DISK = `
import fs from "node:fs";
const { writeFileSync } = fs;
fs.writeFileSync = (file, bytes, options) => {
  if (!fs.existsSync(new URL("full", import.meta.url))) return writeFileSync(file, bytes, options);
  writeFileSync(file, bytes.slice(0, 10), options);
  throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
};`;

test("on a full disk no file is touched, and the edits outlive a reload and are saved later", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 500/);
  const disk = tempFolder({ "disk.mjs": FULL_DISK });
  const NODE_OPTIONS = `--import ${pathToFileURL(join(disk, "disk.mjs"))}`;
  const server = await serveProject(tempFolder(smallGame), 0, { ...process.env, NODE_OPTIONS });
  const [editor, before] = [driveEditor(page, server), snapshot(server.dir)];
  writeFiles(disk, { full: "" });
  await page.goto(server.url);
  await onFile(editor, HERB, "Rename");
  await editor.dialog.getByRole("textbox", { name: "Id" }).fill("sage");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("The disk is full.");
  await expect.poll(() => draftCount(page)).toBe(1);

  await reloadAnyway(page);
  await expect(page.getByRole("alert")).toContainText("The disk is full.");
  expect(snapshot(server.dir)).toEqual(before);
  rmSync(join(disk, "full"));
  await editor.saved();
  expect([server.exists(HERB), server.exists("items/sage.json")]).toEqual([false, true]);
  expect(server.read("maps/cave.tmx")).toContain('value="sage"');
  await page.close();
  await server.stop();
});

test("an exception in the play-test, a page or a window leaves the rest working", async ({
  openEditor,
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/Planted fault/);
  const editor = await openEditor(smallGame);
  await editor.open(HERB);
  await nameIn(page).fill("Sage");
  await editor.saved();
  await page.keyboard.press("F5");
  await expect(page.locator(".ql-game")).toBeVisible();
  // Faults are planted in what the browser gives: reading gamepads, writing a time, and trimming one word.
  const mend = await page.evaluateHandle(() => {
    const [{ toLocaleTimeString }, { trim }] = [Date.prototype, String.prototype];
    const fail = (): never => {
      throw new Error("Planted fault");
    };
    navigator.getGamepads = () => [new Proxy({} as Gamepad, { get: fail })];
    dispatchEvent(new Event("gamepadconnected"));
    Date.prototype.toLocaleTimeString = fail;
    String.prototype.trim = function () {
      return `${this}` === "boom" ? fail() : trim.call(this);
    };
    return () => void (Date.prototype.toLocaleTimeString = toLocaleTimeString);
  });
  await expect(page.getByText("The game stopped working")).toBeVisible();

  await editor.run("File history");
  await expect(page.getByText("File history stopped working")).toBeVisible();
  await editor.run("New dialog");
  await editor.dialog.getByRole("textbox").fill("boom");
  await expect(editor.dialog).toBeHidden();
  await mend.evaluate((run) => run());
  await button(page, "Try again").first().click();
  await expect(button(page, "Restore this version")).toBeVisible();

  await editor.open(HERB);
  await nameIn(page).fill("Thyme");
  await editor.saved();
  expect(editor.read(HERB)).toContain("Thyme");
});
