import { TICKS_PER_SECOND } from "@questloom/core";
import type { Session } from "@questloom/runtime";
import { useSyncExternalStore } from "react";
import { usePlaytest } from "./playtest";

export const currentSession = (): Session | undefined => usePlaytest.getState().game?.session;

/** Renders again only when what `select` picks has changed; it is asked on every tick, so pick stable values. */
export const useSessionValue = <T>(session: Session, select: (session: Session) => T): T =>
  useSyncExternalStore(session.subscribe, () => select(session));

/** "1:05". */
export function formatTicks(ticks: number): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
