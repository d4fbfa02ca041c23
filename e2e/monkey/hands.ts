import type { Page } from "@playwright/test";
import type { Dice } from "./dice";
import { quiet } from "./pace";
import { look } from "./sight";

export interface Click {
  button?: "left" | "right" | "middle";
  clickCount?: number;
}

/** What a move has to work with. The mouse and keys are real, and the page comes to rest between events. */
export function handsOn(page: Page, dice: Dice, within: string, shunned: RegExp) {
  let isAtRest = true;
  async function rest() {
    if (!isAtRest) await quiet(page);
    isAtRest = true;
  }
  async function rested(input: () => Promise<void>) {
    await rest();
    await input();
    isAtRest = false;
  }
  const mouse = {
    move: (x: number, y: number) => rested(() => page.mouse.move(x, y)),
    down: (options: Click) => rested(() => page.mouse.down(options)),
    up: (options: Click) => rested(() => page.mouse.up(options)),
    wheel: (across: number, down: number) => rested(() => page.mouse.wheel(across, down)),
    async click(x: number, y: number, { button, clickCount: clicks = 1 }: Click = {}) {
      await rest();
      await page.mouse.move(x, y);
      for (let clickCount = 1; clickCount <= clicks; clickCount++) {
        await mouse.down({ button, clickCount });
        await mouse.up({ button, clickCount });
      }
    },
  };
  const keyboard = {
    down: (key: string) => rested(() => page.keyboard.down(key)),
    up: (key: string) => rested(() => page.keyboard.up(key)),
    press: (key: string) => rested(() => page.keyboard.press(key)),
    insertText: (text: string) => rested(() => page.keyboard.insertText(text)),
  };
  /** One of the elements that match, in the editor being visited or in whatever has opened over it. */
  const find = (what: string) => look(page, dice, { within, what, shunned: shunned.source });
  return { page, dice, mouse, keyboard, find, rest };
}

export type Hands = ReturnType<typeof handsOn>;
