import type { Content } from "../content/content";
import type { Effect } from "../logic/effect";
import type { Value } from "../logic/query";
import type { GameEvent, GameState } from "./state";

/** Whom some logic runs for. Plain data, since an open dialog keeps it in the state. */
export interface Scope {
  /** The speaker's actor id. */
  readonly actor?: string;
  /** The speaker's or trigger's place in the world: a key of the world's entities. */
  readonly entity?: string;
  /** What `OWN` means for each kind of reference: `{ quest: "herbs", shop: "smithy" }`. */
  readonly own?: Readonly<Record<string, string>>;
}

/** A game that can be asked about, but not changed. */
export interface Game {
  readonly content: Content;
  readonly state: GameState;
  /** Whether a condition holds. An empty one does; a faulty one does not. */
  test(condition: string, scope?: Scope): boolean;
  /** Undefined if the expression is faulty. `locals` are the values of its field's `locals`. */
  evaluate(expression: string, scope?: Scope, locals?: Readonly<Record<string, number>>): Value | undefined;
  /** From 0 up to, but not including, 1, from the generator in the state. Only a `Step` stores its progress. */
  random(): number;
  /** The same game with its generator put back to `random`, so that the same dice are rolled again. */
  withRandom(random: number): Game;
}

/** One tick in progress. States are never changed in place: `set` makes `state` a new one. */
export interface Step extends Game {
  set(patch: Partial<GameState>): void;
  /** Every system's `react` hears the event before the tick ends, and then the host does. */
  emit(event: GameEvent): void;
  /** `playerIsHeld(state)`, for systems, which cannot import it without a cycle. */
  playerIsHeld(state?: GameState): boolean;
  /** Lets every system hear the events so far, now instead of later. Not for use in `react`. */
  settle(): void;
  run(effects: readonly Effect[], scope?: Scope): void;
}
