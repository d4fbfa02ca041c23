import type { Locator, Page } from "@playwright/test";
import { expect, type Editor } from "../support/editor";

/** What is done on each screen of a tour. */
type Look = (screen: string) => Promise<void>;

/** Waits for every transition to end: halfway through one, colours are not those that a user reads. */
export const comeToRest = (page: Page) =>
  page.evaluate(async () => {
    await document.fonts.ready;
    const ending = document
      .getAnimations()
      .filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
    await Promise.allSettled(ending.map(({ finished }) => finished));
  });

/** The steps that tours are made of. Each waits for its screen, has it looked at, and tidies up. */
export function guideOf(editor: Editor, look: Look) {
  const { page } = editor;
  const overlays = page.locator(".modal, .popover, .menu");

  const guide = {
    editor,
    page,
    button: (name: string | RegExp) => page.getByRole("button", { name, exact: true }).first(),
    region: (name: string) => page.getByRole("region", { name, exact: true }).first(),

    /** Looks at the window once `landmark` shows and nothing is loading. */
    async see(screen: string, landmark: Locator) {
      await expect(landmark.first()).toBeVisible();
      await expect(page.locator("[aria-busy=true]:not(.welcome), [role=progressbar], progress")).toHaveCount(
        0,
      );
      await look(screen);
    },

    async dismiss() {
      await page.keyboard.press("Escape");
      await expect(overlays).toHaveCount(0);
    },

    /** A modal, menu or picker, opened by a command's title, a click on a button, or a function. */
    async overlay(screen: string, opener: string | Locator | (() => Promise<unknown>)) {
      if (typeof opener === "string") await editor.run(opener);
      else await (typeof opener === "function" ? opener() : opener.click());
      // Until it has the focus, it is still opening.
      const opened = overlays.and(page.locator(":focus-within"));
      await guide.see(
        screen,
        typeof opener === "string" ? opened.filter({ hasNot: page.locator(".palette") }) : opened,
      );
      await guide.dismiss();
    },

    contextMenu: (screen: string, target: Locator) =>
      guide.overlay(screen, () => target.click({ button: "right" })),

    menu: (name: string) =>
      guide.overlay(`${name} menu`, page.getByRole("menubar").getByRole("menuitem", { name, exact: true })),
  };
  return guide;
}

export type Guide = ReturnType<typeof guideOf>;

export interface Tour {
  /** The project to open, as `openEditor` takes it. */
  readonly project: "sample" | "blank" | Record<string, never>;
  readonly walk: (guide: Guide) => Promise<void>;
}
