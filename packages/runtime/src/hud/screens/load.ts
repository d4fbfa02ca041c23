import { TICKS_PER_SECOND, writeSave, type HudWord, type SavedGame, type SaveFault } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import { download } from "../download";
import type { Hud, Screen } from "../hud";
import { button, entry, windowed } from "../parts";
import { levelLabel } from "../play/vitals";
import type { Profile, SlotReading } from "../saves/saves";
import { resumeSave } from "./begin";
import { questionScreen } from "./question";

const faultWords: Record<SaveFault | "notStored", HudWord> = {
  damaged: "saveDamaged",
  tooNew: "saveTooNew",
  otherGame: "saveOfOtherGame",
  notASave: "notASave",
  notStored: "saveFailed",
};

const exportSave = ({ session }: Hud, save: SavedGame): void =>
  download(`${save.profile}.save.json`, writeSave(session.content, save));

function playTime(ticks: number): string {
  const minutes = Math.floor(ticks / TICKS_PER_SECOND / 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

function slotLine(hud: Hud, reading: SlotReading, first: boolean): TemplateResult {
  const { slot, save, fault } = reading;
  const kind = hud.say(slot === "auto" ? "autosave" : "savedByHand");
  const trouble = fault && hud.say(save && fault === "damaged" ? "saveRestored" : faultWords[fault]);
  const warning = trouble ? html`<p class="bad" role="alert" dir="auto">${kind}: ${trouble}</p>` : nothing;
  if (!save) return html`${warning}`;
  const when = new Date(save.savedAt).toLocaleString(undefined, {
    month: "short",
    day: "numeric",
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
  });
  const line = html`<span class="grow">${kind} <span class="dim">${when}</span></span>
    <span>${levelLabel(hud, save.state.party[0])}</span>
    <span class="dim">${playTime(save.state.tick)}</span>`;
  return html`${warning}${entry(line, () => resumeSave(hud, reading), { first })}`;
}

export function loadScreen(hud: Hud): Screen {
  const { say, saves } = hud;
  let profiles = saves.profiles();
  const refresh = (): void => {
    profiles = saves.profiles();
    hud.redraw();
  };

  async function importFile(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    const result = await saves.import(file);
    input.value = "";
    hud.notices.add(
      "fault" in result
        ? { text: `${file.name}: ${say(faultWords[result.fault])}`, tone: "bad" }
        : { text: say("saveImported", result), tone: "good" },
    );
    refresh();
  }

  function card({ name, slots }: Profile, index: number): TemplateResult {
    const newest = slots[0]?.save;
    const remove = (): void => {
      saves.delete(name);
      refresh();
    };
    return html`<div class="well profile" role="group" aria-label=${name}>
      <div class="spread">
        <h3 class="grow" dir="auto">${name}</h3>
        ${newest ? button(say("exportSave"), () => exportSave(hud, newest)) : nothing}
        ${button(say("deleteSave"), () => hud.open(questionScreen(hud, say("deleteQuestion", { name }), remove)))}
      </div>
      ${slots.map((slot) => slotLine(hud, slot, index === 0))}
    </div>`;
  }

  const picker = Object.assign(document.createElement("input"), { type: "file", accept: ".json" });
  picker.addEventListener("change", () => void importFile(picker));

  return {
    view: () =>
      windowed(
        hud,
        { title: say("loadGame"), look: "load" },
        html`<div class="list">
            ${profiles.length > 0 ? profiles.map(card) : html`<p class="empty" dir="auto">${say("noSaves")}</p>`}
          </div>
          <div class="actions">${button(say("importSave"), () => picker.click(), { first: true })}</div>`,
      ),
  };
}
