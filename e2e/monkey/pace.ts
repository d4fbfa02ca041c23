import type { Page } from "@playwright/test";
import { installClock } from "./clock";
import { installGlance, OVERLAY } from "./sight";
import { installStillness } from "./stillness";

/**
 * Makes a run the same on a fast machine and a slow one. The page's clock stands still, and moves on by fixed
 * amounts, each only once all that is under way has ended. Call it before the page opens.
 */
export async function setPace(page: Page, seed: number) {
  await page.addInitScript(installStillness);
  await page.addInitScript(installClock, seed);
  await page.addInitScript(installGlance, OVERLAY);
  // Nobody watches, and rasterizing a window without a graphics card is a third of the work.
  await page.addInitScript(() => {
    const unseen = new CSSStyleSheet();
    unseen.replaceSync("html { opacity: 0 }");
    document.adoptedStyleSheets = [unseen];
  });
  await page.emulateMedia({ reducedMotion: "reduce" });
  // Unlike `fetch`, `import` is syntax, so it can't be watched from inside the page.
  await page.route("**/assets/*.js", async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(/\bimport\(`[^`]+`\)/g, "stillness.track($&)");
    await route.fulfill({ response, body });
  });
}

/** Makes the page visible again, for the screenshot of a failure. */
export const unveil = (page: Page) => page.evaluate(() => void (document.adoptedStyleSheets = []));

/** Waits for what the last key or click has started, with the clock standing still. */
export const quiet = (page: Page) => page.evaluate(() => stillness.quiet());

/** Lets what was just done take effect and be saved. Gives what is on screen then, and whether a file changed. */
export const settle = (page: Page) =>
  page.evaluate(async () => {
    const FRAME_MS = 20;
    // Longer than any of the editor's waits for a pause in the editing.
    const PAUSE_MS = 600;
    await stillness.quiet();
    await clock.pass(FRAME_MS);
    const edited = glance().saveStatus !== "Saved";
    for (let pauses = 0; pauses < 50; pauses++) {
      await clock.pass(PAUSE_MS);
      const seen = glance();
      if (!seen.isLoading && seen.saveStatus !== "Saving…") return { ...seen, edited };
    }
    throw new Error("The editor never stops loading or saving.");
  });

export type Seen = Awaited<ReturnType<typeof settle>>;
