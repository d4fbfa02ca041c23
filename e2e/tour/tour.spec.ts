/**
 * Walks through every screen of the editor, and has axe look at each.
 * With `PICTURES=folder` it saves each screen in both themes instead, at `SIZE=1920x1080` if that is given.
 */
import type { Page } from "@playwright/test";
import { join } from "node:path";
import { seriousViolations } from "../support/axe";
import { expect, test } from "../support/editor";
import { contentTours } from "./content-tours";
import { comeToRest, guideOf } from "./guide";
import { mapTours } from "./map-tours";
import { projectTours } from "./project-tours";
import { shellTours } from "./shell-tours";

const { PICTURES, SIZE = "1280x720" } = process.env;
const [width, height] = SIZE.split("x").map(Number);
test.use({ viewport: { width, height } });

/** The game never comes to rest, and its menus have a test of their own. */
const GAME = ".ql-game";
/** What all the screens of a tour share is checked on its first. */
const SHARED = [".top-bar", "nav.panel"];

async function look(page: Page, screen: string, skipped: string[]) {
  for (const theme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme: theme });
    await page.locator(`html[data-theme=${theme}]`).waitFor({ state: "attached" });
    await comeToRest(page);
    if (PICTURES) {
      await page.screenshot({ path: join(PICTURES, SIZE, theme, `${screen.replaceAll(" ", "-")}.png`) });
    } else {
      // The themes differ in nothing but colour.
      const rules = theme === "dark" ? ["color-contrast"] : undefined;
      expect.soft(await seriousViolations(page, rules, skipped), `${screen}, ${theme}`).toEqual([]);
    }
  }
}

for (const [name, { project, walk }] of Object.entries({
  ...shellTours,
  ...mapTours,
  ...contentTours,
  ...projectTours,
})) {
  test(`axe finds no serious violation in ${name}`, async ({ page, openEditor }) => {
    let seen = 0;
    await walk(
      guideOf(await openEditor(project), (screen) => look(page, screen, seen++ ? [GAME, ...SHARED] : [GAME])),
    );
  });
}
