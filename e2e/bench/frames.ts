import type { Page } from "@playwright/test";

/** The times between the animation frames that the page shows during `action`. */
export async function framesDuring(page: Page, action: () => Promise<void>) {
  const recorder = await page.evaluateHandle(`(() => {
    const times = [];
    const note = (time) => { times.push(time); if (!times.stopped) requestAnimationFrame(note); };
    requestAnimationFrame(note);
    return times;
  })()`);
  await action();
  const times = await recorder.evaluate((all) => [...Object.assign(all as number[], { stopped: true })]);
  return times.slice(1).map((time, index) => time - times[index]);
}
