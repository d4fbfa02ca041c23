import { appendFileSync, readdirSync } from "node:fs";
import type { Page } from "@playwright/test";
import { memoryStore, readProject } from "@questloom/project";
import { launchOptions } from "../../scripts/lib/browser.js";
import { expect, test } from "../support/editor";
import { snapshot } from "../support/server";
import { stops } from "./editors";
import { runMonkey } from "./monkey";
import { quiet, setPace, settle, unveil } from "./pace";

const ACTIONS = Number(process.env.MONKEY ?? 100);
const SEED = Number(process.env.SEED ?? 1);

/** These go by the machine's own clock or speed, or leave the project and its undo steps behind. */
const SHUNNED = /^(Prove|Export|Battle balance|File history|Open another project)/;
/** A command's exception is caught and shown as a message, which must not hide a slip in our own code. */
const SLIP =
  /Cannot (read|set|destructure)|is not (a function|iterable|defined)|\[Immer\]|Invalid array|Maximum call/;

// The monkey waits for a frame after every event, and a smooth scroll would end whenever it liked.
const args = [...launchOptions().args, "--disable-frame-rate-limit", "--disable-smooth-scrolling"];
test.use({ launchOptions: { ...launchOptions(), args }, viewport: { width: 1280, height: 720 } });

const workIn = (dir: string) =>
  Object.fromEntries(Object.entries(snapshot(dir)).filter(([path]) => !path.startsWith(".questloom/")));

/** Whatever the editor has saved, it must be able to open again. */
async function unreadableIn(dir: string) {
  const files = Object.entries(workIn(dir)).map(([path, bytes]) => [path, Buffer.from(bytes, "latin1")]);
  const { project } = await readProject(memoryStore(Object.fromEntries(files)));
  return [...project.values()].flatMap((doc) => (doc.type === "broken" ? [doc.error.message] : []));
}

/**
 * Playwright reports each call as a step, at a cost that grows with the steps before it and soon outweighs the
 * editor's own. It has no public way to leave calls unreported.
 */
const asOneStep = <T>(page: Page, run: () => Promise<T>): Promise<T> =>
  Reflect.get(page, "_wrapApiCall").call(page, run, { internal: true });

test.afterEach(({ page }) => unveil(page));

test(`a monkey makes ${ACTIONS} actions in all editors without an error, and undo gives back every byte`, async ({
  page,
  openEditor,
}) => {
  test.setTimeout(300_000 + ACTIONS * 3000);
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  // With a listener, no window opens to choose a file in.
  page.on("filechooser", () => {});
  await page.addInitScript(() => {
    window.open = () => null;
    // A pad that is plugged into the machine would play the game too.
    navigator.getGamepads = () => [];
  });
  await setPace(page, SEED);
  const editor = await openEditor("sample");
  const original = workIn(editor.dir);
  await expect(page.getByRole("application", { name: "Map", exact: true })).toHaveAttribute(
    "aria-busy",
    "false",
  );
  await page.evaluate(() => clock.hold());
  await quiet(page);

  const log = test.info().outputPath("actions.log");
  console.log(`Seed ${SEED}. The actions are listed in ${log}`);
  /** Each fault, with the action that first showed it. The run goes on, to find the others too. */
  const faults = new Map<string, string>();
  const tally = await asOneStep(page, () =>
    runMonkey(page, ACTIONS, {
      paths: () => readdirSync(editor.dir, { recursive: true, encoding: "utf8" }).sort(),
      seed: SEED,
      shunned: SHUNNED,
      onAction(line, { tab, edited, crashes, complaints, saveStatus }) {
        const slips = complaints.filter((text) => SLIP.test(text) || saveStatus === "Not saved");
        const found = [...errors.splice(0), ...crashes, ...slips].filter((fault) => !faults.has(fault));
        const entry = `${line} → ${tab}${edited ? " (edited)" : ""}`;
        appendFileSync(log, [entry, ...found.map((fault) => `FAULT ${fault}`), ""].join("\n"));
        for (const fault of found) faults.set(fault, entry);
      },
    }),
  );
  console.table(tally);
  expect.soft([...faults]).toEqual([]);
  expect(workIn(editor.dir)).not.toEqual(original);
  expect.soft(await unreadableIn(editor.dir)).toEqual([]);

  const undo = page.getByRole("banner").getByRole("button", { name: /^Undo/ });
  let undone = 0;
  for (; await undo.isEnabled(); undone++) {
    await undo.dispatchEvent("click");
    await quiet(page);
  }
  expect(await settle(page)).toMatchObject({ saveStatus: "Saved", crashes: [] });
  console.log(`Undid ${undone} steps.`);
  const restored = workIn(editor.dir);
  expect(
    Object.keys({ ...original, ...restored }).filter((path) => original[path] !== restored[path]),
  ).toEqual([]);

  expect(stops.filter(({ name }) => tally[name].actions === 0)).toEqual([]);
  expect(stops.filter(({ name, edits = true }) => edits && tally[name].edits === 0)).toEqual([]);
  expect(undone).toBeGreaterThanOrEqual(ACTIONS / 20);
});
