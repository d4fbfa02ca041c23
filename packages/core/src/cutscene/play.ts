import type { GameEvent } from "../game/state";
import type { Scope, Step } from "../game/step";
import type { Cutscene, CutsceneStep } from "./cutscene";
import { leaveCastOnMarks } from "./marks";
import { mapOnStage, middleOfTile } from "./poses";
import { NO_CUTSCENE, type CutsceneRun } from "./state";
import { lengthOf, startOf, stepsInOrder } from "./timing";

const MAX_QUEUED = 100;

/** Whether a dialog, a shop or a battle has the player's attention, which a cutscene waits for. */
const mustWait = (step: Step): boolean => step.playerIsHeld({ ...step.state, ...NO_CUTSCENE });

function beginNext(step: Step): void {
  const [next, ...cutsceneQueue] = step.state.cutsceneQueue;
  if (!next || step.state.cutscene || mustWait(step)) return;
  step.set({ cutscene: next, cutsceneQueue });
  step.emit({ type: "cutsceneStarted", cutscene: next.id });
}

export function playCutscene(step: Step, id: string, scope: Scope): void {
  const { cutscene: playing, cutsceneQueue } = step.state;
  const chain = playing?.chain ?? [];
  const warn = (why: string) => step.emit({ type: "warning", message: `The cutscene “${id}” ${why}.` });
  if (!step.content.cutscenes.has(id)) return warn("does not exist");
  if (chain.includes(id)) return warn("leads back to itself without end, so it was not played again");
  if (cutsceneQueue.length >= MAX_QUEUED) return warn("was not played: too many are waiting");
  step.set({ cutsceneQueue: [...cutsceneQueue, { id, tick: 0, scope, chain: [...chain, id] }] });
  beginNext(step);
}

/** What a step sets off that is only for show. */
function showOf(step: Step, cutscene: Cutscene, cue: CutsceneStep): GameEvent | undefined {
  if (cue.kind === "sound") return { type: "soundPlayed", sound: cue.sound, volume: cue.volume };
  if (cue.kind === "music") return { type: "musicChanged", music: cue.music };
  if (cue.kind === "shake") return { type: "screenShaken", pixels: cue.pixels, seconds: cue.seconds };
  if (cue.kind !== "particles") return undefined;
  const map = mapOnStage(step, cutscene, startOf(cue));
  return (
    map && { type: "particlesFired", emitter: cue.emitter, scale: cue.scale, ...middleOfTile(map, cue.to) }
  );
}

/** Runs the steps that start on one tick. Watching and skipping both come through here, so they agree. */
export function playTick(step: Step, run: CutsceneRun, cutscene: Cutscene, watched: boolean): void {
  step.set({ cutscene: { ...run, tick: run.tick + 1 } });
  for (const cue of stepsInOrder(cutscene)) {
    if (startOf(cue) !== run.tick) continue;
    if (cue.kind === "effects") step.run(cue.effects, run.scope);
    const show = watched && showOf(step, cutscene, cue);
    if (show) step.emit(show);
  }
  step.settle();
}

/** Takes the cutscene off the stage, and changes nothing else. */
export function closeCutscene(step: Step): void {
  const run = step.state.cutscene;
  if (!run) return;
  step.set({ cutscene: null });
  if (step.content.cutscenes.get(run.id)?.steps.some(({ kind }) => kind === "music"))
    step.emit({ type: "musicChanged", music: null });
  step.emit({ type: "cutsceneEnded", cutscene: run.id });
}

/** Plays one tick. Unwatched, it first jumps to the next that has effects. False if it has ended, or must wait. */
function advance(step: Step, watched: boolean): boolean {
  const run = step.state.cutscene;
  if (!run || mustWait(step)) return false;
  const cutscene = step.content.cutscenes.get(run.id);
  if (cutscene && run.tick <= lengthOf(cutscene)) {
    const next = stepsInOrder(cutscene).find((cue) => cue.kind === "effects" && startOf(cue) >= run.tick);
    const tick = watched ? run.tick : next ? startOf(next) : lengthOf(cutscene);
    playTick(step, { ...run, tick }, cutscene, watched);
    return true;
  }
  if (cutscene) leaveCastOnMarks(step, cutscene, run.scope);
  // While it is still on, so that what its last map sets off counts as led to by it.
  step.settle();
  closeCutscene(step);
  step.settle();
  return false;
}

export function updateCutscene(step: Step): void {
  advance(step, true);
  if (step.state.cutsceneQueue.length > 0) beginNext(step);
}

/** Plays the rest of a cutscene at once, or as far as the next dialog, shop or battle that it opens. */
export function skipCutscene(step: Step): void {
  beginNext(step);
  while (advance(step, false));
}
