import type { Scope } from "../game/step";
import type { Cutscene } from "./cutscene";

export interface CutsceneContent {
  readonly cutscenes: ReadonlyMap<string, Cutscene>;
}

/** A cutscene that is playing, or waiting to. What is on stage follows from this and is never stored. */
export interface CutsceneRun {
  readonly id: string;
  /** How many of its ticks have been played. */
  readonly tick: number;
  readonly scope: Scope;
  /** The cutscenes that have led to it, itself included, since the player last had a say. */
  readonly chain: readonly string[];
}

export interface CutsceneState {
  readonly cutscene: CutsceneRun | null;
  readonly cutsceneQueue: readonly CutsceneRun[];
}

export const NO_CUTSCENE: CutsceneState = { cutscene: null, cutsceneQueue: [] };

/** Plays the rest at once, or up to the next dialog, shop or battle that it opens. */
export type CutsceneInput = { readonly type: "skipCutscene" };

export type CutsceneEvent =
  | { readonly type: "cutsceneStarted"; readonly cutscene: string }
  | { readonly type: "cutsceneEnded"; readonly cutscene: string };
