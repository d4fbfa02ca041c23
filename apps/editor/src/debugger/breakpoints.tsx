import type { GameEvent } from "@questloom/core";
import { contentPath } from "@questloom/project";
import type { ReactNode } from "react";
import { create } from "zustand";
import { pause } from "../playtest";
import { recall, remember } from "../shell";

/** A dialog's node or a quest's task. */
export interface Breakpoint {
  readonly file: string;
  readonly part: string;
}

const KEY = "breakpoints";

/** They are one person's, so the browser keeps them and the project does not. */
export const useBreakpoints = create<{ all: readonly Breakpoint[] }>(() => ({ all: [] }));

export const recallBreakpoints = (): void => useBreakpoints.setState({ all: recall(KEY) ?? [] });

const isSame = (a: Breakpoint, b: Breakpoint): boolean => a.file === b.file && a.part === b.part;

export const hasBreakpoint = (place: Breakpoint): boolean =>
  useBreakpoints.getState().all.some((each) => isSame(each, place));

export function toggleBreakpoint(place: Breakpoint): void {
  const before = useBreakpoints.getState().all;
  const all = hasBreakpoint(place) ? before.filter((each) => !isSame(each, place)) : [...before, place];
  useBreakpoints.setState({ all });
  remember(KEY, all);
}

function placesReached(event: GameEvent): Breakpoint[] {
  if (event.type === "nodeEntered") return [{ file: contentPath("dialog", event.dialog), part: event.node }];
  return event.type === "taskStarted" ? [{ file: contentPath("quest", event.quest), part: event.task }] : [];
}

export function stopAtBreakpoints(events: readonly GameEvent[]): void {
  const hit = events.flatMap(placesReached).find(hasBreakpoint);
  if (hit) pause(hit);
}

export function BreakpointMarker({ file, node: part }: { file: string; node: string }): ReactNode {
  if (!useBreakpoints(() => hasBreakpoint({ file, part }))) return null;
  return (
    <button
      type="button"
      className="breakpoint nodrag"
      aria-label="Remove the breakpoint"
      title="The play-test pauses here. Click to remove."
      onClick={() => toggleBreakpoint({ file, part })}
    />
  );
}
