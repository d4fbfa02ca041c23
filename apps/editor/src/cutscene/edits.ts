import {
  cutsceneStepKinds,
  defaultsOf,
  MAX_CUTSCENE_SECONDS,
  secondsOfStep,
  type CastMember,
  type Cutscene,
  type CutsceneStep,
  type Fields,
} from "@questloom/core";
import { asOneStep, editFile, newId, slugOf, withEntry } from "../store";
import { cutsceneAt, deskOf, endOfSteps, select, selectedSteps, showStep, stageAt, tidy } from "./desk";
import { suggestedValues } from "./suggestions";
import { roleOf } from "./tracks";

/** The shortest that dragging makes a step. Only its form can make it a cut. */
const SHORTEST = 0.1;

export const changeCutscene = (
  path: string,
  label: string,
  change: (cutscene: Cutscene) => Partial<Cutscene>,
  { part, gesture }: { part?: string; gesture?: unknown } = {},
): void => {
  const before = cutsceneAt(path);
  if (!before) return;
  const after = { ...before, ...change(before) };
  // In order of time, so that the file reads like a script.
  const steps = after.steps.toSorted((a, b) => a.at - b.at);
  editFile<Cutscene>(path, label, () => ({ ...after, steps }), { place: { file: path, part }, gesture });
};

const withinLimits = (seconds: number): number => Math.max(0, Math.min(MAX_CUTSCENE_SECONDS, tidy(seconds)));

/** When a new step starts: as the selected ones end, or else at the playhead. */
function nextStart(path: string): number {
  const { time, addsAfter } = deskOf(path).getState();
  const selected = selectedSteps(path);
  return withinLimits(addsAfter && selected.length > 0 ? endOfSteps(selected) : time);
}

export function addStep(path: string, kind: CutsceneStep["kind"], role = ""): void {
  const { fields, label }: { fields: Fields; label: string } = cutsceneStepKinds[kind];
  const at = nextStart(path);
  const step = {
    kind,
    ...defaultsOf(fields),
    id: newId(),
    at,
    ...("role" in fields && { role }),
    ...suggestedValues(kind, stageAt(path, at), role, at),
  } as CutsceneStep;
  changeCutscene(path, `Add “${label}”`, ({ steps }) => ({ steps: [...steps, step] }), { part: step.id });
  showStep(path, step);
}

export function replaceStep(path: string, step: CutsceneStep, label = "Change step"): void {
  const swap = ({ steps }: Cutscene) => ({ steps: withEntry(steps, step) });
  changeCutscene(path, label, swap, { part: step.id });
  showStep(path, step);
}

export function removeSteps(path: string, ids: readonly string[]): void {
  const without = ({ steps }: Cutscene) => ({ steps: steps.filter(({ id }) => !ids.includes(id)) });
  changeCutscene(path, "Delete steps", without, { part: ids[0] });
  select(path, []);
}

/** Adds copies where a new step would go, with any of their actors that the cast lacks. */
export function pasteSteps(path: string, from: Pick<Cutscene, "cast" | "steps">): void {
  const by = nextStart(path) - Math.min(...from.steps.map(({ at }) => at));
  const copies = from.steps.map((step) => ({ ...step, id: newId(), at: withinLimits(step.at + by) }));
  const add = ({ cast, steps }: Cutscene) => {
    const isNeeded = ({ id }: CastMember) =>
      !cast.some((member) => member.id === id) && copies.some((step) => roleOf(step) === id);
    return { cast: [...cast, ...from.cast.filter(isNeeded)], steps: [...steps, ...copies] };
  };
  changeCutscene(path, "Paste steps", add, { part: copies[0]?.id });
  select(
    path,
    copies.map(({ id }) => id),
  );
}

export interface Retiming {
  readonly ids: readonly string[];
  /** What is dragged: the whole steps, or one end of each. */
  readonly grip: "whole" | "start" | "end";
  readonly by: number;
  /** Whether all that comes after them moves too, so that no gap opens or closes. */
  readonly ripple?: boolean;
}

function retimed(steps: readonly CutsceneStep[], { ids, grip, by, ripple }: Retiming): CutsceneStep[] {
  const held = steps.filter(({ id }) => ids.includes(id));
  const earliest = Math.min(...held.map(({ at }) => at));
  const slack = Math.max(0, Math.min(...held.map(secondsOfStep)) - SHORTEST);
  const change =
    grip === "end" ? Math.max(-slack, by) : Math.max(-earliest, grip === "start" ? Math.min(slack, by) : by);
  const end = endOfSteps(held);
  return steps.map((step) => {
    const moved = { ...step, at: withinLimits(step.at + change) };
    if (!held.includes(step)) return ripple && grip !== "start" && step.at >= end ? moved : step;
    if (grip === "whole") return moved;
    if (!("seconds" in step)) return step;
    const seconds = withinLimits(step.seconds + (grip === "end" ? change : -change));
    return { ...(grip === "end" ? step : moved), seconds };
  });
}

/** A drag gives its `gesture`, and the steps as they were when it began. */
export function retime(
  path: string,
  retiming: Retiming,
  drag?: { readonly steps: readonly CutsceneStep[] },
): void {
  const label = retiming.grip === "whole" ? "Move steps" : "Resize steps";
  const options = { part: retiming.ids[0], gesture: drag };
  changeCutscene(path, label, ({ steps }) => ({ steps: retimed(drag?.steps ?? steps, retiming) }), options);
}

/** Gives an actor ("" is the player) a track and, if they are not on the map that shows, a place. Returns their id. */
export function addToCast(path: string, actor: string): string {
  const taken = new Set(cutsceneAt(path)?.cast.map(({ id }) => id));
  const stem = slugOf(actor) || "player";
  let id = stem;
  for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`;
  asOneStep(() => {
    changeCutscene(path, "Add to the cast", ({ cast }) => ({ cast: [...cast, { id, actor, stays: true }] }));
    const stage = stageAt(path, nextStart(path));
    if (stage?.map && stage.poses.at(-1)?.map !== stage.map.path) addStep(path, "place", id);
  });
  return id;
}

export function changeCastMember(path: string, member: CastMember): void {
  changeCutscene(path, "Change the cast", ({ cast }) => ({
    cast: withEntry(cast, member),
  }));
}

/** Their steps go with them. */
export function removeFromCast(path: string, role: string): void {
  changeCutscene(path, "Remove from the cast", ({ cast, steps }) => ({
    cast: cast.filter(({ id }) => id !== role),
    steps: steps.filter((step) => roleOf(step) !== role),
  }));
}
