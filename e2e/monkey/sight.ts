import type { Page } from "@playwright/test";
import type { Dice } from "./dice";

/** Something on screen, and a point at which the mouse would hit it. */
export interface Target {
  name: string;
  x: number;
  y: number;
}

/** Of these, the last in the page is on top. */
export const OVERLAY = "[role=dialog], [role=alertdialog], [role=menu]";

interface Search {
  within: string;
  what: string;
  /** Names to pass over. */
  shunned: string;
  salt: number;
  across: number;
  down: number;
}

/**
 * Runs in the page. Candidates are ranked by a hash of their names, not picked by their place in a list, so a new
 * button changes only the choices that it wins.
 */
async function findTarget({ within, what, shunned, salt, across, down }: Search) {
  const hash = (text: string) =>
    [...`${text} ${salt}`].reduce((sum, letter) => {
      const mixed = Math.imul(sum ^ letter.codePointAt(0)!, 0x9e3779b1);
      return (mixed ^ (mixed >>> 15)) >>> 0;
    }, salt);
  const root = [...document.querySelectorAll(within)].at(-1);
  const seen = new Map<string, number>();
  const candidates = [...(root?.querySelectorAll(what) ?? [])].flatMap((element) => {
    const words = element.getAttribute("aria-label") ?? element.textContent.trim();
    const name = words.slice(0, 40) || element.classList[0] || element.localName;
    const isOff = element.matches(":disabled, [aria-disabled=true],  a[href]");
    if (isOff || new RegExp(shunned).test(name) || !element.checkVisibility()) return [];
    seen.set(name, (seen.get(name) ?? 0) + 1);
    // Fifty rows with the same button count as one button.
    return [{ element, name, rank: hash(name), tie: hash(`${seen.get(name)}`) }];
  });
  for (const { element, name } of candidates.sort((a, b) => a.rank - b.rank || a.tie - b.tie)) {
    const { top, left } = element.getBoundingClientRect();
    if (!element.closest(".react-flow")) element.scrollIntoView({ block: "nearest", inline: "nearest" });
    const moved = element.getBoundingClientRect();
    if (moved.top !== top || moved.left !== left) await stillness.quiet();
    const { x, y, width, height } = element.getBoundingClientRect();
    const at = { x: Math.round(x + width * across), y: Math.round(y + height * down) };
    if (element.contains(document.elementFromPoint(at.x, at.y))) return { name, ...at };
  }
  return undefined;
}

/** Chooses among the elements that match `what`, are enabled and are not covered. */
export const look = (page: Page, dice: Dice, search: Pick<Search, "within" | "what" | "shunned">) =>
  page.evaluate(findTarget, {
    ...search,
    salt: dice.roll(),
    across: 0.1 + 0.8 * dice.fraction(),
    down: 0.1 + 0.8 * dice.fraction(),
  });

/** Runs in the page, and leaves there a `glance` that gives what the monkey needs to know after each action. */
export function installGlance(overlay: string) {
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  const texts = (selector: string) => all(selector).map(({ textContent }) => textContent);
  return (window.glance = () => ({
    tab: new URLSearchParams(location.hash.slice(1)).get("open") ?? "",
    panels: all("section.panel").map(({ ariaLabel }) => ariaLabel),
    overlay: all(overlay).at(-1)?.role,
    saveStatus: texts("[aria-label='Save status']")[0],
    isLoading: all("[role=progressbar][aria-label=Loading]").length > 0,
    crashes: texts(".empty").filter((text) => text.includes("stopped working")),
    complaints: texts("[role=alert]"),
  }));
}

declare global {
  var glance: ReturnType<typeof installGlance>;
}
