import { TICKS_PER_SECOND, type GameEvent, type GameState } from "@questloom/core";
import type { Hud } from "../hud";
import type { SaveSlot } from "./saves";

const MILESTONES = new Set<GameEvent["type"]>(["mapEntered", "questCompleted", "battleEnded"]);

/** The autosave of a battle is from between one and two of these before it began. */
const HEAD_START = 2 * TICKS_PER_SECOND;

/** A game that is over is never saved: it would replace one that can still be played. */
export const canBeSaved = ({ gameOver, ending, battle }: GameState): boolean =>
  !gameOver && !ending && battle?.result?.outcome !== "lost";

/** Saves the profile that is being played, and tells the player if that fails. */
export function saveGame({ saves, notices, say }: Hud, slot: SaveSlot, state: GameState): boolean {
  if (saves.playing === undefined || !canBeSaved(state)) return false;
  const saved = saves.write(saves.playing, slot, state);
  if (!saved) notices.add({ text: say("saveFailed"), tone: "bad" });
  return saved;
}

/**
 * Decides when to save. It never saves inside a battle, where a player who can't win would be trapped for
 * good, but a few seconds before it.
 */
export class Autosave {
  private ticks = 0;
  /** Up to two recent states, the older first. */
  private recent: readonly GameState[] = [];

  constructor(
    private readonly session: Pick<Hud["session"], "content" | "state">,
    private readonly write: (state: GameState) => void,
  ) {}

  /** Call on every tick. */
  hear(events: readonly GameEvent[]): void {
    const { state } = this.session;
    if (state.battle) {
      if (this.recent[0]) this.save(this.recent[0]);
    } else if (this.ticks + 1 >= this.interval || events.some(({ type }) => MILESTONES.has(type)))
      this.save(state);
    else if (this.ticks++ % HEAD_START === 0) this.recent = [...this.recent.slice(-1), state];
  }

  /** The page is being left or hidden. */
  leave(): void {
    if (!this.session.state.battle) this.save(this.session.state);
  }

  /** Another game has been loaded or begun. */
  forget(): void {
    [this.ticks, this.recent] = [0, []];
  }

  private get interval(): number {
    return this.session.content.settings.saving.autosaveSeconds * TICKS_PER_SECOND;
  }

  private save(state: GameState): void {
    this.forget();
    if (this.interval > 0) this.write(state);
  }
}
