import { TICKS_PER_SECOND, type GameEvent, type GameState } from "@questloom/core";
import type { Hud } from "../hud";
import type { SaveSlot } from "./saves";

const MILESTONES = new Set<GameEvent["type"]>([
  "mapEntered",
  "questCompleted",
  "battleStarted",
  "battleEnded",
]);

/** A game that is over is never saved: it would replace one that can still be played. */
export const canBeSaved = ({ gameOver, ending, battle }: GameState): boolean =>
  !gameOver && !ending && battle?.result?.outcome !== "lost";

/** Saves the profile that is being played, and tells the player if that fails. */
export function saveGame({ saves, session, notices, say }: Hud, slot: SaveSlot): boolean {
  if (saves.playing === undefined || !canBeSaved(session.state)) return false;
  const saved = saves.write(saves.playing, slot, session.state);
  if (!saved) notices.add({ text: say("saveFailed"), tone: "bad" });
  return saved;
}

/** Starts saving by itself, and gives the listener that must hear every tick. */
export function autosave(hud: Hud): (events: readonly GameEvent[]) => void {
  const { session, lifetime: signal } = hud;
  const interval = (): number => session.content.settings.saving.autosaveSeconds * TICKS_PER_SECOND;
  let ticks = 0;
  const save = (): void => {
    ticks = 0;
    if (interval() > 0) saveGame(hud, "auto");
  };
  document.addEventListener("visibilitychange", () => document.hidden && save(), { signal });
  addEventListener("pagehide", save, { signal });
  return (events) => {
    if (++ticks >= interval() || events.some(({ type }) => MILESTONES.has(type))) save();
  };
}
