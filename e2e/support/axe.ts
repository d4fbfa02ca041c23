import type { Page } from "@playwright/test";
import axe from "axe-core";

declare const window: { axe: typeof axe };

/** The serious and critical violations in the whole page, of every rule or of those in `runOnly`. */
export async function seriousViolations(page: Page, runOnly?: string[]) {
  // Loading axe takes longer than running it, so a page gets it once.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async (runOnly) => {
    const { violations } = await window.axe.run({ runOnly, resultTypes: ["violations"] });
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
      );
  }, runOnly);
}
