import { TICKS_PER_SECOND } from "../game/state";
import { memoised } from "../story/graph";
import type { Cutscene, CutsceneStep, CutsceneStepOf } from "./cutscene";

export const secondsOfStep = (step: CutsceneStep): number => ("seconds" in step ? step.seconds : 0);

/** Rules count in whole ticks, so that a step which starts at 0.3 follows one that ends at 0.1 + 0.2. */
export const ticksOf = (seconds: number): number => Math.round(seconds * TICKS_PER_SECOND);
export const startOf = (step: CutsceneStep): number => ticksOf(step.at);
export const endOf = (step: CutsceneStep): number => ticksOf(step.at + secondsOfStep(step));

/** Of steps that start together, these come first, since the others build on them. */
const rank = (step: CutsceneStep) =>
  step.kind === "map" ? 0 : step.kind === "place" ? 1 : secondsOfStep(step) ? 3 : 2;

export const stepsInOrder = memoised(({ steps }: Cutscene): readonly CutsceneStep[] =>
  steps.toSorted((a, b) => startOf(a) - startOf(b) || rank(a) - rank(b)),
);

/** In ticks. */
export const lengthOf = memoised(({ steps }: Cutscene) =>
  steps.reduce((last, step) => Math.max(last, endOf(step)), 0),
);

/** The steps of some kinds that have started by `tick`, in order. */
export const begun = <Kind extends CutsceneStep["kind"]>(
  cutscene: Cutscene,
  tick: number,
  ...kinds: Kind[]
): CutsceneStepOf<Kind>[] =>
  stepsInOrder(cutscene).filter(
    (step): step is CutsceneStepOf<Kind> => startOf(step) <= tick && (kinds as string[]).includes(step.kind),
  );

/** How far a step that has started has got, from 0 to 1. */
export const progressOf = (step: CutsceneStep, tick: number): number =>
  tick >= endOf(step) ? 1 : (tick - startOf(step)) / (endOf(step) - startOf(step));

export const mix = (from: number, to: number, share: number): number =>
  share === 1 ? to : from + (to - from) * share;

/** Applies steps one after another. Each goes on until `tick`, or until the next takes over from it. */
export const playThrough = <Step extends CutsceneStep, Value>(
  steps: readonly Step[],
  tick: number,
  first: Value,
  apply: (value: Value, step: Step, progress: number) => Value,
): Value =>
  steps.reduce((value, step, index) => {
    const next = steps[index + 1];
    return apply(value, step, progressOf(step, next ? startOf(next) : tick));
  }, first);
