import type { Content } from "../content/content";
import { cutscenes } from "../cutscene";
import { rpg } from "../rpg";
import { story } from "../story";
import { world } from "../world";
import { RunningStep } from "./running";
import type { GameEvent, GameState, Input } from "./state";
import type { Game, Step } from "./step";
import { gameSystems, timeIsStopped } from "./systems";

export interface TickResult {
  readonly state: GameState;
  readonly events: readonly GameEvent[];
}

export interface NewGameOptions {
  /** Replaces parts of the settings' start, to play from another place. */
  readonly start?: object;
  /** The language to play in. By default, the one that the game is written in. */
  readonly language?: string;
}

const listeners = gameSystems.filter((system) => system.input);
const updaters = gameSystems.filter((system) => system.update);
const timeStoppers = updaters.filter((system) => system.stopsTime);

/** Does something outside the passing of time, with all that follows from it. For tools such as a prover. */
export function runStep(content: Content, state: GameState, action: (step: Step) => void): TickResult {
  const step = new RunningStep(content, state);
  action(step);
  step.settle();
  return { state: step.state, events: step.events };
}

/** A new game, and what happened as it began. */
export function beginGame(content: Content, seed: number, options: NewGameOptions = {}): TickResult {
  const { settings } = content;
  const start = { ...(settings as { start?: object }).start, ...options.start };
  const moved = options.start ? { ...content, settings: { ...settings, start } as typeof settings } : content;
  const state: GameState = {
    tick: 0,
    random: seed >>> 0,
    ...rpg.initialState(moved),
    ...world.initialState(moved),
    ...story.initialState(moved),
    ...cutscenes.initialState(moved),
    ...(options.language && { language: options.language }),
  };
  return runStep(moved, state, (step) => gameSystems.forEach((system) => system.start?.(step)));
}

export const newGame = (content: Content, seed: number, options?: NewGameOptions): GameState =>
  beginGame(content, seed, options).state;

/** Plays a sixtieth of a second. */
export function tick(content: Content, state: GameState, inputs: readonly Input[] = []): TickResult {
  const isStopped = timeIsStopped(state);
  const step = new RunningStep(content, { ...state, tick: state.tick + (isStopped ? 0 : 1) });
  for (const input of inputs) {
    for (const system of listeners) system.input?.(step, input);
    step.settle();
  }
  for (const system of isStopped ? timeStoppers : updaters) {
    system.update?.(step);
    step.settle();
  }
  return { state: step.state, events: step.events };
}

/** Mends a state whose content has been edited since. What had to give way is told in warnings. */
export const reconcile = (content: Content, state: GameState): TickResult =>
  runStep(content, state, (step) => gameSystems.forEach((system) => system.reconcile?.(step)));

export const gameOf = (content: Content, state: GameState): Game => new RunningStep(content, state);
