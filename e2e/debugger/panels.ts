import type { Page } from "@playwright/test";

/** The play-test's and the debugger's parts, by role and name. */
export function panelsOf(page: Page) {
  const playtest = page.getByRole("region", { name: "Play-test" });
  const debug = page.getByRole("region", { name: "Debugger" });
  return {
    playtest,
    debug,
    status: playtest.getByRole("group", { name: "Play-test status" }),
    slider: playtest.getByRole("slider", { name: "Rewind" }),
    talk: playtest.getByRole("dialog", { name: "Dialog" }),
    view: (title: string) =>
      debug.getByRole("toolbar").getByRole("button", { name: title, exact: true }).click(),
    field: (name: string) => debug.getByRole("textbox", { name, exact: true }),

    async set(name: string, value: number) {
      await debug.getByRole("textbox", { name, exact: true }).fill(`${value}`);
      await page.keyboard.press("Enter");
    },
  };
}
