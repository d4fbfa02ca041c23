import {
  levelAt,
  levelTable,
  statsOf,
  usesCombat,
  type Content,
  type Fighter,
  type Hero,
} from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import type { Hud } from "../hud";
import { meter, picture } from "../parts";

/** Whether HP, MP and stats mean anything in this game. */
export function showsVitals(content: Content): boolean {
  const { settings, monsters, levels } = content;
  const { statusBars } = settings.screens;
  return statusBars === "auto"
    ? monsters.size + levels.size > 0 || usesCombat(content)
    : statusBars === "always";
}

export const statusBadges = (hud: Hud, { statuses }: Fighter): TemplateResult[] =>
  statuses.map(({ status }) => {
    const source = hud.session.content.statuses.get(status)?.icon;
    const name = hud.nameOf("status", status);
    return source?.image
      ? html`<span role="img" aria-label=${name} title=${name}>${picture(hud, source, "spell")}</span>`
      : html`<span class="badge" dir="auto">${name}</span>`;
  });

export const levelLabel = (hud: Hud, hero: Hero): string =>
  hud.session.content.levels.size > 0
    ? hud.say("level", { amount: levelAt(hud.session.content, hero.xp) })
    : "";

/** The bars of HP, MP and progress to the next level. */
export function vitals(hud: Hud, hero: Hero): TemplateResult {
  const { content } = hud.session;
  const { maxHp, maxMp } = statsOf(content, hero);
  const level = levelAt(content, hero.xp);
  const [reached, next] = levelTable(content).slice(level - 1);
  const row = (kind: "hp" | "mp" | "xp", now: number, most: number): TemplateResult =>
    html`<span aria-hidden="true">${hud.say(kind)}</span>${meter(kind, hud.say(kind), now, most)}
      <span class="figure" aria-hidden="true">${now}<span class="dim">/${most}</span></span>`;
  return html`<div class="vitals">
    ${row("hp", hero.hp, maxHp)} ${maxMp > 0 ? row("mp", hero.mp, maxMp) : nothing}
    ${reached && next ? row("xp", Math.max(0, hero.xp - reached.xp), next.xp - reached.xp) : nothing}
  </div>`;
}
