import type { Page } from "@playwright/test";
import { diceFor } from "./dice";
import { stops, type Stop } from "./editors";
import { handsOn } from "./hands";
import { click, drag, enter, mixes, moves, open, press, type Move } from "./moves";
import { settle, type Seen } from "./pace";
import { OVERLAY } from "./sight";

/** A longer run makes more rounds of the editors, rather than longer visits. */
const LONGEST_VISIT = 30;
/** How often an action is aimed at the whole window: its menus, tabs and tree. */
const STRAYING = 0.12;
/** A visit that has edited nothing yet goes on for up to this many more actions. */
const PATIENCE = 60;
const UNDOING = /Control\+[zy]|“(Un|Re)do/;

interface Options {
  seed: number;
  /** The names of controls to leave alone. */
  shunned: RegExp;
  /** The files of the project as it is now, in order. */
  paths: () => string[];
  /** Hears of each action once it has taken effect. */
  onAction: (line: string, seen: Seen) => void;
}

/** Goes round the editors until it has made `length` actions. Gives what it did in each. */
export async function runMonkey(page: Page, length: number, { seed, shunned, paths, onAction }: Options) {
  const tally = Object.fromEntries(stops.map(({ name }) => [name, { actions: 0, edits: 0, tools: 0 }]));
  let seen = await settle(page);
  let made = 0;
  let attempts = 0;
  const nextDice = () => diceFor(seed, attempts++);
  const isAt = (stop: Stop) =>
    stop.panel ? seen.panels.includes(stop.panel) : (stop.tabs?.test(seen.tab) ?? seen.tab === stop.page);

  /** Makes a move without counting it, as on the way to an editor. Gives its line in the log. */
  async function step(move: Move, within = "html", dice = nextDice()) {
    const root = seen.overlay ? OVERLAY : within;
    const line = await move(handsOn(page, dice, root, shunned));
    if (line === undefined) return undefined;
    seen = await settle(page);
    onAction(line, seen);
    return line;
  }

  async function act(stop: Stop, move: Move, within?: string) {
    const line = await step(move, within);
    if (!line) return false;
    made++;
    tally[stop.name].actions++;
    if (seen.edited && !UNDOING.test(line)) tally[stop.name].edits++;
    return true;
  }

  async function closeOverlays() {
    // Escape may go to a tooltip or a list of completions first.
    for (let tries = 0; seen.overlay && tries < 12; tries++) await step(moves.escape);
    if (seen.overlay) throw new Error(`Escape does not close this ${seen.overlay}.`);
  }

  async function searchPalette(text: string) {
    await closeOverlays();
    await step(async (hands) => `${await moves.palette(hands)}, ${await enter(text)(hands)}`);
  }

  async function goTo(stop: Stop) {
    const tab = stop.page ?? (stop.tabs && nextDice().pick(paths().filter((path) => stop.tabs?.test(path))));
    if (tab) return void (await step(open(tab)));
    for (const command of stop.commands ?? []) {
      await searchPalette(command);
      await step(press("Enter"));
      if (!seen.overlay) continue;
      await step(enter(`Made ${attempts}`));
      await step(press("Enter"));
    }
  }

  async function useEachTool(stop: Stop, { buttons, surface }: NonNullable<Stop["tools"]>) {
    const count = await page.locator(buttons).count();
    for (let index = 0; index < count; index++) {
      await closeOverlays();
      const take: Move = async (hands) => {
        await page.locator(buttons).evaluateAll((all, at) => {
          document.querySelector("[data-next-tool]")?.removeAttribute("data-next-tool");
          all[at]?.setAttribute("data-next-tool", "");
        }, index);
        return click("[data-next-tool]")(hands);
      };
      if ((await act(stop, take)) && (await act(stop, drag(surface), "main"))) tally[stop.name].tools++;
    }
  }

  async function visit(stop: Stop, actions: number) {
    const area = stop.panel ? `section.panel[aria-label='${stop.panel}']` : "main > :last-child";
    await closeOverlays();
    if (stop.tabs || !isAt(stop)) await goTo(stop);
    if (stop.tools && isAt(stop)) await useEachTool(stop, stop.tools);
    const end = made + actions;
    const owesEdit = () => stop.edits !== false && tally[stop.name].edits === 0;
    while (made < end + (owesEdit() ? PATIENCE : 0)) {
      if (!seen.overlay && !isAt(stop)) await goTo(stop);
      if (!seen.overlay && !isAt(stop)) return;
      const dice = nextDice();
      const mix = mixes[seen.overlay === "menu" ? "menu" : seen.overlay ? "dialog" : "editor"];
      await act(
        stop,
        moves[dice.weighted(mix as Required<typeof mix>)],
        dice.chance(STRAYING) ? "html" : area,
      );
    }
  }

  /** Panels left open, or a hidden inspector, would leave the next editor little to show. */
  async function tidyUp() {
    await closeOverlays();
    while (seen.panels.length > 0 && (await step(click("[aria-label='Close panel']"))));
  }

  const perVisit = Math.min(LONGEST_VISIT, Math.ceil(length / stops.length / 1.5));
  for (let visits = 0; made < length || visits < stops.length; visits++) {
    await visit(stops[visits % stops.length], perVisit);
    await tidyUp();
  }
  return tally;
}
