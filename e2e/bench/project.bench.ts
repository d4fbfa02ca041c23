/*
 * How `check`, `export` and opening the editor grow with a project, on the generated game of large-game.ts.
 *
 * Check and export run in this process, so that Node's start does not flatter the ratio. Each run reads the files
 * from disk afresh, so nothing is remembered between runs. After one warm-up, 50 chapters and 500 take turns three
 * times, and the medians are compared.
 *
 * The editor is ready to edit once a map, a dialog and a quest have each been opened from the palette and drawn.
 * That is timed in Chromium, from asking a running `questloom edit` for its page. 500 chapters (500 maps, 2,000
 * dialogs, 500 quests) take turns with the sample three times.
 *
 * The hour of edits, and the change by another program, are in project/hour.ts.
 */
import { chromium, type Browser } from "@playwright/test";
import { exportProject, checkProject, readProject, zipFiles } from "@questloom/project";
import { diskStore } from "../../apps/cli/src/disk/disk-store";
import { launchOptions } from "../../scripts/lib/browser.js";
import { largeGame } from "../project/large-game";
import { driveEditor, makeProject } from "../support/editor";
import { serveProject, tempFolder } from "../support/server";
import { median, type Benchmark, type Goal } from "./goal";
import { chapter, openDrawn, VIEWPORT, type Chapter } from "./project/drive";
import { anHourOfEdits } from "./project/hour";

async function timed(work: () => Promise<unknown>) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

async function inTurns(rounds: number, ours: () => Promise<number>, peer: () => Promise<number>) {
  const times: [number[], number[]] = [[], []];
  await peer();
  for (let round = 0; round < rounds; round++) {
    times[1].push(await peer());
    times[0].push(await ours());
  }
  return { unit: "ms", ours: median(times[0]), peer: median(times[1]) };
}

const check = (dir: string) => () =>
  timed(async () => {
    const [problem] = checkProject((await readProject(diskStore(dir))).project);
    if (problem) throw new Error(`${problem.file}: ${problem.message}`);
  });

const bundle = (dir: string) => () =>
  timed(async () => zipFiles((await exportProject(await readProject(diskStore(dir)))).files));

const open = (browser: Browser, dir: string, files: Chapter) => async () => {
  const [server, page] = await Promise.all([serveProject(dir), browser.newPage({ viewport: VIEWPORT })]);
  const editor = driveEditor(page, server);
  const time = await timed(async () => {
    await page.goto(server.url);
    await page.getByRole("tree", { name: "Files" }).waitFor();
    for (const path of files) await openDrawn(editor, path);
  });
  await page.close();
  await server.stop();
  return time;
};

async function editorGoals(browser: Browser, large: string): Promise<Goal[]> {
  const sample = open(browser, makeProject("sample"), [
    "maps/village.tmx",
    "dialogs/maud.json",
    "quests/moonleaf.json",
  ]);
  const opening = await inTurns(3, open(browser, large, chapter(499)), sample);
  const name = "500 maps, 2,000 dialogs and 500 quests: ready to edit";
  return [{ name, peerName: "the sample", atMost: 3, ...opening }, ...(await anHourOfEdits(browser, large))];
}

const benchmark: Benchmark = async () => {
  const [small, large] = [tempFolder(largeGame(50)), tempFolder(largeGame(500))];
  const tenfold = { peerName: "a tenth of it", atMost: 12 };
  const goals = [
    { name: "Check 500 chapters", ...tenfold, ...(await inTurns(3, check(large), check(small))) },
    { name: "Export 500 chapters", ...tenfold, ...(await inTurns(3, bundle(large), bundle(small))) },
  ];
  const browser = await chromium.launch(launchOptions());
  return [...goals, ...(await editorGoals(browser, large).finally(() => browser.close()))];
};

export default benchmark;
