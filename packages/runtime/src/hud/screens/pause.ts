import { writeReplay } from "@questloom/core";
import { html, nothing } from "lit-html";
import { bagScreen } from "../bag/bag";
import { download } from "../download";
import type { Hud, Screen } from "../hud";
import { entry, icon, windowed } from "../parts";
import { questLogScreen } from "../play/quest-log";
import { canBeSaved, saveGame } from "../saves/autosave";
import { loadScreen } from "./load";
import { optionsScreen } from "./options";
import { questionScreen } from "./question";
import { quitToTitle } from "./title";

export function pauseScreen(hud: Hud): Screen {
  const { say, session } = hud;
  const save = (): void => {
    if (saveGame(hud, "manual", session.state))
      hud.notices.add({ text: say("gameSaved"), picture: icon("done"), tone: "good" });
  };
  const report = (): void =>
    download("bug-report.json", writeReplay(session.recording.toReplay("Bug report")));
  const quit = (): void => hud.open(questionScreen(hud, say("quitQuestion"), () => quitToTitle(hud)));
  return {
    toggle: "pause",
    view: () =>
      windowed(
        hud,
        { title: say("paused"), look: "pause" },
        html`<div class="list">
          ${entry(say("resume"), hud.close, { first: true })}
          ${entry(say("bag"), () => hud.open(bagScreen(hud)))}
          ${entry(say("questLog"), () => hud.open(questLogScreen(hud)))}
          ${entry(say("saveGame"), save, { disabled: !canBeSaved(session.state) })}
          ${entry(say("loadGame"), () => hud.open(loadScreen(hud)))}
          ${entry(say("options"), () => hud.open(optionsScreen(hud)))}
          ${session.content.settings.replays.bugReports ? entry(say("saveBugReport"), report) : nothing}
          ${entry(say("quitToTitle"), quit)}
        </div>`,
      ),
  };
}
