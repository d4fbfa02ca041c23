/*
 * An hour's worth of edits is taken to be one a second: 3,600 brush strokes and typed letters, made with the real
 * mouse and keys as fast as the editor takes them. Every five "minutes" it moves on to another chapter's map, dialog
 * and quest. Tabs stay open and nothing is undone, so the undo history holds it all.
 *
 * Memory is the page's JavaScript heap, typed arrays and DOM after a garbage collection. It counts as flat if the
 * hour ends within a tenth of where its first ten minutes did, by when all code is loaded and the caches are filled.
 *
 * Then another program changes the open quest five times, and the longest wait for that to show is taken.
 */
import type { Browser, Page } from "@playwright/test";
import { driveEditor, type Editor } from "../../support/editor";
import { serveProject } from "../../support/server";
import type { Goal } from "../goal";
import { chapter, openDrawn, VIEWPORT } from "./drive";

const ROUNDS = 12;
const EDITS = { strokes: 100, inDialog: 150, inQuest: 50 };

async function megabytesOf(page: Page) {
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 2; pass++) await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize, embedderHeapUsedSize } = await session.send("Runtime.getHeapUsage");
  await session.detach();
  return (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6;
}

async function erase(editor: Editor, path: string) {
  const { page } = editor;
  await page.getByRole("toolbar", { name: "Map tools" }).getByRole("button", { name: "Eraser" }).click();
  const canvas = page.getByRole("application", { name: "Map", exact: true });
  const box = (await canvas.boundingBox())!;
  const [x, y, zoom] = (await canvas.getAttribute("data-view"))!.split(" ").map(Number);
  const before = editor.read(path).match(/\b0,/g)?.length ?? 0;
  const middleOf = (cell: number) => (15.5 + cell) * 16 * zoom;
  for (let stroke = 0; stroke < EDITS.strokes; stroke++)
    await page.mouse.click(box.x + x + middleOf(stroke % 10), box.y + y + middleOf(Math.floor(stroke / 10)));
  await editor.saved();
  const erased = (editor.read(path).match(/\b0,/g)?.length ?? 0) - before;
  if (erased !== EDITS.strokes) throw new Error(`${path}: ${erased} strokes were saved.`);
}

async function typeInto(editor: Editor, path: string, node: RegExp, letters: number) {
  const { page } = editor;
  const text = "words and more ".repeat(letters).slice(0, letters).replace(/ $/, ".");
  await page.getByRole("group", { name: node }).first().press("Enter");
  await page.getByRole("group", { name: node }).getByRole("textbox").first().press("Control+End");
  await page.keyboard.type(text);
  await page.keyboard.press("Escape");
  await editor.saved();
  if (!editor.read(path).includes(text)) throw new Error(`${path}: the typing was not saved.`);
}

async function editChapter(editor: Editor, number: number) {
  const [map, dialog, quest] = chapter(number);
  await openDrawn(editor, map);
  await erase(editor, map);
  await openDrawn(editor, dialog);
  await typeInto(editor, dialog, /^Line: Line 0 /, EDITS.inDialog);
  await openDrawn(editor, quest);
  await typeInto(editor, quest, /^Fetch: /, EDITS.inQuest);
}

async function timeToShow(editor: Editor, path: string, words: string) {
  const started = performance.now();
  editor.write({ [path]: editor.read(path).replace(/Bring it back[^"]*/, words) });
  await editor.page.waitForFunction(
    (text) => document.querySelector("main")?.textContent.includes(text),
    words,
  );
  return performance.now() - started;
}

export async function anHourOfEdits(browser: Browser, dir: string): Promise<Goal[]> {
  const [server, page] = await Promise.all([serveProject(dir), browser.newPage({ viewport: VIEWPORT })]);
  const editor = driveEditor(page, server);
  await page.goto(server.url);
  await page.getByRole("button", { name: "Problems: 0 errors, 0 warnings" }).waitFor({ timeout: 120_000 });
  const megabytes: number[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await editChapter(editor, 100 + round);
    if (round === 2 || round === ROUNDS) megabytes.push(await megabytesOf(page));
  }
  const waits: number[] = [];
  for (let change = 0; change < 5; change++)
    waits.push(await timeToShow(editor, chapter(100 + ROUNDS)[2], `Bring it back ${change}`));
  await page.close();
  await server.stop();
  const [early, late] = megabytes;
  return [
    {
      name: "The same: memory after an hour's edits",
      unit: "MB",
      ours: late,
      peer: early,
      peerName: "after ten minutes",
      atMost: 1.1,
    },
    {
      name: "The same: another program's change shows",
      unit: "ms",
      ours: Math.max(...waits),
      peer: 1000,
      peerName: "a second",
      atMost: 1,
    },
  ];
}
