import type { Place } from "@questloom/core";
import type { Changes } from "@questloom/project";

/** A place, and whatever more its editor needs to show it, such as a rectangle of cells. */
export interface EditorPlace extends Place {
  readonly detail?: unknown;
}

export interface HistoryStep {
  readonly label: string;
  readonly before: Changes;
  readonly after: Changes;
  readonly place?: EditorPlace;
  /** A step joins the one before it if both have this same value. */
  readonly gesture?: unknown;
  /** Roughly what the step keeps in memory, where that is much. */
  readonly bytes?: number;
}

export interface History {
  readonly done: readonly HistoryStep[];
  readonly undone: readonly HistoryStep[];
}

export const emptyHistory: History = { done: [], undone: [] };

const MAX_STEPS = 5000;
const MAX_BYTES = 400 * 2 ** 20;

export function record({ done }: History, step: HistoryStep): History {
  const last = done.at(-1);
  const joins = last !== undefined && step.gesture !== undefined && last.gesture === step.gesture;
  return { done: withinLimits(joins ? done.with(-1, joined(last, step)) : [...done, step]), undone: [] };
}

const joined = (first: HistoryStep, second: HistoryStep): HistoryStep => ({
  ...second,
  before: new Map([...second.before, ...first.before]),
  after: new Map([...first.after, ...second.after]),
});

/** Forgets the oldest steps, though never the newest. */
function withinLimits(steps: readonly HistoryStep[]): readonly HistoryStep[] {
  let bytes = 0;
  const lastDropped = steps.findLastIndex((step, index) => {
    bytes += step.bytes ?? 0;
    return steps.length - index > MAX_STEPS || (bytes > MAX_BYTES && index < steps.length - 1);
  });
  return steps.slice(lastDropped + 1);
}

/**
 * Forgets the steps that would overwrite what another program has just written to these files, and
 * the steps that depend on those.
 */
export function withoutFiles({ done, undone }: History, paths: readonly string[]): History {
  const prune = (steps: readonly HistoryStep[]): HistoryStep[] => {
    const stale = new Set(paths);
    const kept = steps.toReversed().filter(({ after }) => {
      const files = [...after.keys()];
      if (!files.some((file) => stale.has(file))) return true;
      for (const file of files) stale.add(file);
      return false;
    });
    return kept.reverse();
  };
  return { done: prune(done), undone: prune(undone) };
}
