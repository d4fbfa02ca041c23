import { questLog, type QuestView, type TaskView } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import type { Hud, Screen } from "../hud";
import { gold, icon, itemPicture, prose, windowed } from "../parts";
import { countedName } from "./notices";

const statusWords = { active: "questActive", done: "questDone", failed: "questFailed" } as const;

const mark = (hud: Hud, status: QuestView["status"]): TemplateResult =>
  html`<span class="mark" role="img" aria-label=${hud.say(statusWords[status])}>${icon(status)}</span>`;

export const taskList = (hud: Hud, tasks: readonly TaskView[]): TemplateResult =>
  html`<ul class="tasks">
    ${tasks.map(
      ({ text, status, optional, progress }) =>
        html`<li class=${status}>
          ${mark(hud, status)}
          <span dir="auto"
            >${text}${optional ? html` <span class="dim">(${hud.say("optionalTask")})</span>` : nothing}</span
          >
          ${progress ? html`<span class="progress">${progress.count}/${progress.goal}</span>` : nothing}
        </li>`,
    )}
  </ul>`;

const page = (hud: Hud, { title, status, journal, tasks, rewards }: QuestView): TemplateResult =>
  html`<article class="well page" tabindex="0" aria-label=${title}>
    <div class="spread">
      <h3 dir="auto">${title}</h3>
      <span class="dim">${hud.say(statusWords[status])}</span>
    </div>
    ${journal.map((text) => html`<p dir="auto">${prose(text)}</p>`)} ${taskList(hud, tasks)}
    <div class="rewards">
      ${rewards.gold > 0 ? gold(hud, rewards.gold) : nothing}
      ${rewards.xp > 0 ? html`<span>${rewards.xp} ${hud.say("xp")}</span>` : nothing}
      ${rewards.items.map(({ item, count }) => html`<span class="with-icon" dir="auto">${itemPicture(hud, item)}${countedName(hud, item, count)}</span>`)}
    </div>
  </article>`;

export function questLogScreen(hud: Hud): Screen {
  let selected = "";
  const tab = ({ id, title, status }: QuestView, open: boolean): TemplateResult => {
    const select = (): void => {
      selected = id;
      hud.redraw();
    };
    return html`<button
      type="button"
      class="entry ${status}"
      aria-pressed=${open ? "true" : "false"}
      ?data-first=${open}
      @click=${select}
      @cursor=${select}
    >
      <span class="grow" dir="auto">${title}</span>${status === "active" ? nothing : mark(hud, status)}
    </button>`;
  };
  return {
    toggle: "quests",
    view() {
      const quests = questLog(hud.session.game);
      const open = quests.find(({ id }) => id === selected) ?? quests[0];
      const body = open
        ? html`<div class="panes">
            <div class="list">${quests.map((quest) => tab(quest, quest === open))}</div>
            ${page(hud, open)}
          </div>`
        : html`<p class="empty" dir="auto">${hud.say("noQuests")}</p>`;
      return windowed(hud, { title: hud.say("questLog"), look: "quest-log" }, body);
    },
  };
}
