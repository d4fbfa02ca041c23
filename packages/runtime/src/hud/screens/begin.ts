import { languagesOf } from "@questloom/core";
import type { Hud } from "../hud";
import type { SlotReading } from "../saves/saves";

/** Switches to the language that the player chose or, before any choice, to the browser's if the game has it. */
export function applyLanguage({ session, preferences, send }: Hud): void {
  const languages = languagesOf(session.content);
  const primary = (code: string): string | undefined => code.toLowerCase().split(/[-_]/)[0];
  const browsers = navigator.languages.flatMap((wanted) =>
    languages.filter(({ code }) => primary(code) === primary(wanted)),
  );
  const chosen = languages.find(({ id }) => id === preferences.options.language);
  const language = (chosen ?? browsers[0])?.id;
  if (language !== undefined && language !== session.state.language) send({ type: "setLanguage", language });
}

function play(hud: Hud, profile: string, begin: () => void): void {
  hud.notices.clear();
  hud.saves.playing = profile;
  hud.show();
  begin();
  applyLanguage(hud);
}

export const beginNewGame = (hud: Hud, profile: string): void =>
  play(hud, profile, () => hud.session.newGame());

export function resumeSave(hud: Hud, { save, fault }: SlotReading): void {
  if (!save) return;
  play(hud, save.profile, () => hud.session.load(save.state));
  if (fault)
    hud.notices.add({ text: hud.say(fault === "tooNew" ? "saveTooNew" : "saveRestored"), tone: "bad" });
}
