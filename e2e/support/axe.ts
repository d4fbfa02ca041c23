import type { Page } from "@playwright/test";
import axe from "axe-core";

declare const window: { axe: typeof axe };

/** The serious and critical violations of every rule or those in `runOnly`, in the page or all of it but `exclude`. */
export async function seriousViolations(page: Page, runOnly?: string[], exclude: string[] = []) {
  // Loading axe takes longer than running it, so a page gets it once.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(
    async ({ runOnly, exclude }) => {
      // "region" is the slowest rule, and never finds anything serious.
      const rules = { region: { enabled: false } };
      const { violations } = await window.axe.run(
        { exclude },
        { runOnly, rules, resultTypes: ["violations"] },
      );
      return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
        );
    },
    { runOnly, exclude },
  );
}
