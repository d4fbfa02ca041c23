/**
 * The memory that a map of 4096 × 4096 tiles and four layers (zlib) takes in the built editor.
 *
 * It is opened, painted with the real mouse, saved, seen whole, and a stroke is undone and saved. The figure is the
 * peak, sampled five times a second, of the resident memory of the browser's page and compositor processes together.
 */
import type { Browser } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { startServer } from "../support/server";
import type { Goal } from "./goal";
import { inBrowser, openLarge, paint, saving, settled } from "./map/drive";
import { projectWithLargeMap } from "./map/large-map";

async function memoryGoals(browser: Browser): Promise<Goal[]> {
  const server = await startServer(await projectWithLargeMap(4096, "zlib"));
  const session = await browser.newBrowserCDPSession();
  let peak = 0;
  const sample = async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const ids = processInfo.filter(({ type }) => /renderer|gpu/i.test(type)).map(({ id }) => id);
    const kibibytes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" })
      .trim()
      .split(/\s+/);
    peak = Math.max(
      peak,
      kibibytes.reduce((sum, each) => sum + (Number(each) * 1024) / 1e6, 0),
    );
  };
  const sampling = setInterval(sample, 200);
  const { page } = await openLarge(browser, server);
  await saving(page, server, () => paint(page));
  await page.keyboard.press("Control+/");
  await settled(page);
  await saving(page, server, () => page.keyboard.press("Control+z"));
  clearInterval(sampling);
  await sample();
  await page.close();
  await server.stop();
  return [
    {
      name: "4096² map: peak memory while editing",
      unit: "MB",
      ours: peak,
      peer: 1500,
      peerName: "the limit",
      atMost: 1,
    },
  ];
}

export default inBrowser(memoryGoals);
