import { secondsOfStep, type CutsceneStep } from "@questloom/core";
import { endOfStep, tidy } from "./desk";

/** Room for a step's icon, which is all that shows of one that takes no time. */
const NARROWEST = 24;
const SNAP_PIXELS = 7;
export const GRID_SECONDS = 0.1;

export interface Bar {
  readonly step: CutsceneStep;
  readonly left: number;
  readonly width: number;
  readonly lane: number;
}

/**
 * Lays a track's steps out so that those which overlap lie one under another. Flags of one moment stand side
 * by side instead, or a busy moment would make the whole track tall.
 */
export function barsOf(steps: readonly CutsceneStep[], pixelsPerSecond: number): Bar[] {
  const laneEnds: number[] = [];
  const groups = new Map<string | number, CutsceneStep[]>();
  for (const step of steps.toSorted((a, b) => a.at - b.at)) {
    const key = secondsOfStep(step) > 0 ? step.id : step.at;
    groups.set(key, [...(groups.get(key) ?? []), step]);
  }
  return [...groups.values()].flatMap((group) => {
    const [first] = group as [CutsceneStep];
    const left = Math.round(first.at * pixelsPerSecond);
    const width = Math.max(NARROWEST, Math.round(endOfStep(first) * pixelsPerSecond) - left);
    const free = laneEnds.findIndex((end) => end <= left);
    const lane = free < 0 ? laneEnds.length : free;
    laneEnds[lane] = left + width * group.length;
    return group.map((step, index) => ({ step, left: left + width * index, width, lane }));
  });
}

/** How far a drag of `by` seconds really goes: to where one of `edges` meets another step's, or else to the grid. */
export function snapped(
  by: number,
  edges: readonly number[],
  others: readonly CutsceneStep[],
  pixelsPerSecond: number,
): number {
  const stops = others.flatMap((step) => [step.at, endOfStep(step)]);
  const [nearest] = edges
    .flatMap((edge) => stops.map((stop) => stop - edge))
    .filter((meeting) => Math.abs(meeting - by) * pixelsPerSecond <= SNAP_PIXELS)
    .sort((a, b) => Math.abs(a - by) - Math.abs(b - by));
  const [first = 0] = edges;
  return tidy(nearest ?? Math.round((first + by) / GRID_SECONDS) * GRID_SECONDS - first);
}
