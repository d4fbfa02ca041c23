/**
 * Typing and dragging in a dialog of 1,000 nodes, beside the same in one of 20.
 *
 * Both dialogs repeat one shape (a question, two answers, a line where they meet) and open in the built editor,
 * with the real server saving. Keys and mouse moves are real, sent one after another with no pause, so that every
 * frame has work in it. A frame is the time between two animation frames. The sizes take turns for three rounds,
 * and each one's frames are pooled.
 */
import { chromium, type Browser } from "@playwright/test";
import { launchOptions } from "../../scripts/lib/browser.js";
import { startServer } from "../support/server";
import { framesDuring } from "./frames";
import { percentile, type Benchmark } from "./goal";

const ROUNDS = 3;
const SENTENCE = " The river has been rising since the first frost, and nobody knows why.";

function dialogOf(size: number) {
  const line = (index: number, more: object) => ({
    kind: "line",
    id: `n${index}`,
    text: `This is line ${index}.`,
    ...more,
  });
  const to = (index: number) => (index < size ? `n${index}` : "");
  const nodes = Array.from({ length: size }, (_, index) => {
    if (index % 4 > 0) return line(index, { next: to(index % 4 === 1 ? index + 2 : index + 1) });
    const choices = [
      { id: "yes", text: "Yes, gladly.", when: "gold >= 5", next: to(index + 1) },
      { id: "no", text: "Not today.", effects: [{ kind: "giveGold" }], next: to(index + 2) },
    ];
    return line(index, { choices });
  });
  // Rows of five shapes, so that the larger dialog also has more on screen and around it.
  const spot = (index: number) => ({
    x: (Math.floor(index / 4) % 5) * 912 + [0, 304, 304, 608][index % 4],
    y: Math.floor(index / 20) * 300 + (index % 4 === 2 ? 130 : 0),
  });
  return { start: "n0", nodes, layout: Object.fromEntries(nodes.map(({ id }, index) => [id, spot(index)])) };
}

async function measure(browser: Browser, size: number) {
  const server = await startServer({ "dialogs/talk.json": dialogOf(size) });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${server.url}#open=dialogs/talk.json`);
  const node = page.getByRole("group", { name: "Line: This is line 1." });
  await node.getByRole("textbox").click();
  await page.keyboard.press("End");
  const typing = await framesDuring(page, () => page.keyboard.type(SENTENCE.repeat(3)));

  const header = (await node.locator("header").boundingBox())!;
  const [x, y] = [header.x + header.width * 0.7, header.y + 3];
  const dragging = await framesDuring(page, async () => {
    for (let drag = 0; drag < 4; drag++) {
      await page.mouse.move(x, y + drag * 12);
      await page.mouse.down();
      await page.mouse.move(x + 120, y + 160, { steps: 20 });
      await page.mouse.move(x + 6, y + (drag + 1) * 12 + 8, { steps: 20 });
      await page.mouse.up();
    }
  });

  await page.getByRole("status", { name: "Save status" }).getByText("Saved").waitFor();
  const { nodes, layout } = JSON.parse(server.read("dialogs/talk.json"));
  if (!nodes[1].text.endsWith(SENTENCE.repeat(3)) || layout.n1.y === 0)
    throw new Error("The edits were not saved.");
  await page.close();
  await server.stop();
  return { typing, dragging };
}

const benchmark: Benchmark = async () => {
  const browser = await chromium.launch(launchOptions());
  const [small, large] = [[], []] as Awaited<ReturnType<typeof measure>>[][];
  for (let round = 0; round < ROUNDS; round++) {
    small.push(await measure(browser, 20));
    large.push(await measure(browser, 1000));
  }
  await browser.close();
  return (["typing", "dragging"] as const).map((gesture) => ({
    name: `Dialog of 1,000 nodes, ${gesture}: 95th-percentile frame`,
    unit: "ms",
    ours: percentile(
      large.flatMap((run) => run[gesture]),
      0.95,
    ),
    peer: percentile(
      small.flatMap((run) => run[gesture]),
      0.95,
    ),
    peerName: "20 nodes",
    atMost: 1.5,
  }));
};
export default benchmark;
