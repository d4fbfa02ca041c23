import { questLog, type HudWord } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import { armsPanel } from "../../combat/arms-panel";
import { bagScreen } from "../bag/bag";
import type { Hud, Screen } from "../hud";
import { gold, icon, type IconName } from "../parts";
import { pauseScreen } from "../screens/pause";
import { questLogScreen, taskList } from "./quest-log";
import { levelLabel, showsVitals, statusBadges, vitals } from "./vitals";

/** The screens that a button opens during play. */
export const shortcuts = { bag: bagScreen, quests: questLogScreen, pause: pauseScreen } satisfies Record<
  string,
  (hud: Hud) => Screen
>;

const MOST_TRACKED_QUESTS = 2;

export function clockText(seconds: number, style: "hours24" | "hours12", say: Hud["say"]): string {
  const hour = Math.floor(seconds / 3600) % 24;
  const twoDigits = (value: number): string => String(value).padStart(2, "0");
  const minute = twoDigits(Math.floor(seconds / 60) % 60);
  return style === "hours24"
    ? `${twoDigits(hour)}:${minute}`
    : say(hour < 12 ? "timeBeforeNoon" : "timeAfterNoon", {
        amount: `${twoDigits(hour % 12 || 12)}:${minute}`,
      });
}

function clock({ session: { content, state }, say }: Hud): TemplateResult | typeof nothing {
  const style = content.settings.screens.clock;
  if (style === "hidden") return nothing;
  const hour = (state.clock / 3600) % 24;
  return html`<span class="plate clock" role="timer"
    >${icon(hour >= 6 && hour < 20 ? "sun" : "moon")}${clockText(state.clock, style, say)}</span
  >`;
}

function status(hud: Hud): TemplateResult | typeof nothing {
  const { content, state } = hud.session;
  const [hero] = state.party;
  const purse = state.gold > 0 || content.shops.size > 0 ? gold(hud, state.gold) : nothing;
  if (!showsVitals(content)) return purse === nothing ? nothing : html`<div class="plate">${purse}</div>`;
  return html`<div class="panel status">
    ${vitals(hud, hero)}
    <div class="spread">
      <span class="accent">${levelLabel(hud, hero)}</span>${statusBadges(hud, hero)}${purse}
    </div>
  </div>`;
}

function tracker(hud: Hud): TemplateResult[] {
  if (!hud.session.content.settings.screens.questTracker) return [];
  const active = questLog(hud.session.game).filter(({ status }) => status === "active");
  return active.slice(-MOST_TRACKED_QUESTS).map(
    ({ title, tasks }) =>
      html`<div class="plate tracked">
        <p class="accent" dir="auto">${title}</p>
        ${taskList(
          hud,
          tasks.filter(({ status }) => status === "active"),
        )}
      </div>`,
  );
}

/** A button for mouse and touch alone. It never takes the focus, since Space and Enter belong to the game. */
export const opener = (
  hud: Hud,
  screen: keyof typeof shortcuts,
  picture: IconName,
  word: HudWord,
): TemplateResult =>
  html`<button
    type="button"
    class="button opener"
    tabindex="-1"
    aria-label=${hud.say(word)}
    title=${hud.say(word)}
    @mousedown=${(event: Event) => event.preventDefault()}
    @click=${() => hud.open(shortcuts[screen](hud))}
  >
    ${icon(picture, "large")}
  </button>`;

/** What is on screen all through play: bars, clock, current tasks and the buttons that open menus. */
export function overlay(hud: Hud, busy: boolean): TemplateResult {
  const { items, quests } = hud.session.content;
  return html`<div class="overlay">
    <div class="corner">${status(hud)}${busy ? nothing : armsPanel(hud)}${busy ? nothing : tracker(hud)}</div>
    <div class="corner end">
      <div class="openers">
        ${items.size > 0 ? opener(hud, "bag", "bag", "bag") : nothing}
        ${quests.size > 0 ? opener(hud, "quests", "scroll", "questLog") : nothing}
        ${opener(hud, "pause", "menu", "menu")}
      </div>
      ${clock(hud)}
    </div>
  </div>`;
}
