/**
 * How soon an edit shows in the running play-test, beside the length of a frame on the same page.
 *
 * The built editor opens the sample with one more map, of 200×200 tiles, and plays it beside the map editor, with
 * the real server saving. Walls are painted with real clicks; then the open line of a dialog is reworded with real
 * keys. Each edit is timed from the browser's stamp on the event that makes it to the end of the first animation
 * frame in which the game's canvas has the wall, or its dialog box the words. The frames up to that one are counted
 * too. The peer is the median time between frames while the game runs with no edit.
 */
import { chromium, type Page } from "@playwright/test";
import { launchOptions } from "../../scripts/lib/browser.js";
import { mapFiles } from "../play/project";
import { driveEditor, makeProject } from "../support/editor";
import { gameIn } from "../support/game";
import { driveMap } from "../support/map";
import { serveProject } from "../support/server";
import { framesDuring } from "./frames";
import { median, type Benchmark, type Goal } from "./goal";

const SIDE = 200;
const WALLS = [2, 3, 4, 5].flatMap((row) => [2, 3, 4].map((column) => [column, row] as const));
const WORDS = "abcdefghijkl";

interface Delay {
  ms: number;
  frames: number;
}

/** `isShown` is an expression for the page. It must be false until `act` has caused the event. */
async function delayOf(page: Page, event: string, isShown: string, act: () => Promise<void>): Promise<Delay> {
  const watch = await page.evaluateHandle(`({ delay: new Promise((resolve, reject) => {
    if (${isShown}) reject(new Error("It shows before the edit."));
    addEventListener("${event}", async ({ timeStamp }) => {
      for (let frames = 1; frames < 600; frames++) {
        await new Promise(requestAnimationFrame);
        if (${isShown}) return resolve({ ms: performance.now() - timeStamp, frames });
      }
      reject(new Error("The edit never showed."));
    }, { once: true, capture: true });
  }) })`);
  await act();
  return watch.evaluate((each) => (each as { delay: Promise<Delay> }).delay);
}

/** The floor is the dark backdrop, and a wall is grey. */
const hasWall = (column: number, row: number) => `(() => {
  const game = document.querySelector(".ql-game");
  const [left, top] = game.dataset.camera.split(" ").map(Number);
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  context.drawImage(game.querySelector("canvas"), left - ${column * 16 + 8}, top - ${row * 16 + 8});
  return context.getImageData(0, 0, 1, 1).data[0] > 48;
})()`;

const benchmark: Benchmark = async () => {
  const rows = Array.from({ length: SIDE }, (_, y) =>
    Array.from({ length: SIDE }, (_, x) =>
      x === 6 && y === 4 ? "@" : (x % 9) + (y % 7) === 0 ? "#" : ".",
    ).join(""),
  );
  const server = await serveProject(
    makeProject("sample", {
      ...(await mapFiles({ field: { rows } })),
      "dialogs/talk.json": { nodes: [{ kind: "line", id: "first", text: "Say " }] },
    }),
  );
  const browser = await chromium.launch(launchOptions());
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
  await page.goto(`${server.url}#open=field.tmx`);
  const editor = driveEditor(page, server);
  const [game, map] = [gameIn(page), driveMap(editor)];
  await page.getByRole("treeitem", { name: "Walls" }).click();
  await page.keyboard.press("F6");
  await game.ready("field.tmx");
  await map.pickTiles([0, 0]);
  const spots = await map.aim(...WALLS);
  await map.drawn();
  const frame = median(await framesDuring(page, () => page.waitForTimeout(1000)));

  const painting: Delay[] = [];
  for (const [index, { x, y }] of spots.entries()) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    painting.push(await delayOf(page, "pointerup", hasWall(...WALLS[index]), () => page.mouse.up()));
  }

  await editor.open("dialogs/talk.json");
  await page.getByRole("textbox", { name: "Line" }).click();
  await page.keyboard.press("F6");
  await game.root.getByRole("dialog", { name: "Dialog" }).waitFor();
  await page.getByRole("textbox", { name: "Line" }).click();
  await page.keyboard.press("End");
  const rewording: Delay[] = [];
  for (const [index, letter] of [...WORDS].entries()) {
    const line = `document.querySelector(".ql-hud").shadowRoot.querySelector("#line").textContent`;
    const isShown = `${line}.includes("${`Say ${WORDS.slice(0, index + 1)}`}")`;
    rewording.push(await delayOf(page, "keydown", isShown, () => page.keyboard.press(letter)));
  }
  await browser.close();
  await server.stop();

  return Object.entries({ "A painted wall": painting, "A reworded line": rewording }).flatMap(
    ([edit, delays]): Goal[] => [
      {
        name: `${edit} shows in the play-test: most frames`,
        unit: "frames",
        ours: Math.max(...delays.map(({ frames }) => frames)),
        peer: 1,
        peerName: "the next frame",
        atMost: 3,
      },
      {
        name: `${edit} shows in the play-test: median time`,
        unit: "ms",
        ours: median(delays.map(({ ms }) => ms)),
        peer: frame,
        peerName: "a frame",
        atMost: 3,
      },
    ],
  );
};
export default benchmark;
