import type { Hud } from "../hud";
import type { SlotReading } from "../saves/saves";

export function applyLanguage({ session, preferences, send }: Hud): void {
  const language = preferences.languageIn(session.content);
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
