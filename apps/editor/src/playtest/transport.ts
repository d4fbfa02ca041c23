import type { Place } from "@questloom/core";
import { usePlaytest } from "./playtest";
import { currentSession } from "./session";

/** The editor's own reason to pause, apart from the game's menus. */
const HALTED = "editor";

/** `at` is the breakpoint that stopped it. */
export function pause(at?: Place): void {
  usePlaytest.setState({ halt: { at } });
  currentSession()?.setPaused(HALTED, true);
}

export function resume(): void {
  usePlaytest.setState({ halt: undefined });
  currentSession()?.setPaused(HALTED, false);
  usePlaytest.getState().game?.focus();
}

export function stepOnce(): void {
  pause();
  currentSession()?.step();
}

/** Pauses at a moment of the recording. Resuming goes on from there. */
export function goToMoment(moment: number): void {
  pause();
  currentSession()?.seek(moment);
}

export function takeOver(): void {
  currentSession()?.stopWatching();
  resume();
}

export function setSpeed(speed: number): void {
  const session = currentSession();
  if (session) session.speed = speed;
  usePlaytest.setState({ speed });
}
