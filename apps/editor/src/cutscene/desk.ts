import {
  gameOf,
  rehearse,
  secondsOfStep,
  stageOf,
  type Cutscene,
  type CutsceneStep,
  type Stage,
} from "@questloom/core";
import { idOfPath } from "@questloom/project";
import { create, type StoreApi, type UseBoundStore } from "zustand";
import { currentContent, useContent } from "../store";

/** How one cutscene is being looked at. It is never saved, or undone. */
interface Desk {
  /** Where the playhead is, in seconds. */
  readonly time: number;
  readonly playing: boolean;
  /** The ids of the selected steps. */
  readonly selected: readonly string[];
  /** Whether a new step goes after the selected ones. Moving the playhead makes it go there instead. */
  readonly addsAfter: boolean;
  readonly pixelsPerSecond: number;
}

const desks = new Map<string, UseBoundStore<StoreApi<Desk>>>();

export function deskOf(path: string): UseBoundStore<StoreApi<Desk>> {
  const desk =
    desks.get(path) ??
    create<Desk>(() => ({ time: 0, playing: false, selected: [], addsAfter: false, pixelsPerSecond: 56 }));
  desks.set(path, desk);
  return desk;
}

export const useDesk = <T>(path: string, select: (desk: Desk) => T): T => deskOf(path)(select);

export const cutsceneAt = (path: string): Cutscene | undefined =>
  currentContent().cutscenes.get(idOfPath(path));
export const useCutscene = (path: string): Cutscene | undefined =>
  useContent(({ cutscenes }) => cutscenes.get(idOfPath(path)));

/** Times are kept to hundredths, so that sums of tenths stay tidy in the file. */
export const tidy = (seconds: number): number => Math.round(seconds * 100) / 100;
export const endOfStep = (step: CutsceneStep): number => tidy(step.at + secondsOfStep(step));
export const endOfSteps = (steps: readonly CutsceneStep[]): number => Math.max(0, ...steps.map(endOfStep));

export function selectedSteps(path: string): CutsceneStep[] {
  const { selected } = deskOf(path).getState();
  return cutsceneAt(path)?.steps.filter(({ id }) => selected.includes(id)) ?? [];
}

export function stageAt(path: string, seconds: number): Stage | undefined {
  const content = currentContent();
  return stageOf(gameOf(content, rehearse(content, idOfPath(path), seconds)));
}

export function scrubTo(path: string, seconds: number): void {
  deskOf(path).setState({ time: Math.max(0, tidy(seconds)), playing: false, addsAfter: false });
}

export function select(path: string, selected: readonly string[]): void {
  deskOf(path).setState({ selected, addsAfter: selected.length > 0 });
}

/** Selects a step, and puts the playhead where the preview shows best what it does. */
export function showStep(path: string, step: CutsceneStep): void {
  const isPassing = ["say", "animate", "fade", "opacity"].includes(step.kind);
  const isClearing = step.kind === "fade" && step.way === "in";
  scrubTo(path, step.at + secondsOfStep(step) * (isPassing && !isClearing ? 0.25 : 1));
  select(path, [step.id]);
}
