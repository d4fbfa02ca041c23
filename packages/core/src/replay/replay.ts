import type { Content } from "../content/content";
import type { GameEvent, GameState, Input } from "../game/state";
import { newGame, reconcile, tick } from "../game/tick";
import { contentHash, hashOf } from "./hash";

/** Raised by any change of the rules after which the same inputs could give another state. */
export const RULES_VERSION = 1;

/** Ticks in a replay count from its start: the first one played is 1. */
export interface Replay {
  readonly title: string;
  readonly rulesVersion: number;
  /** The hash of the content that it was recorded on. */
  readonly contentHash: string;
  readonly ticks: number;
  readonly start: GameState;
  /** Only the ticks that had any input, in order. */
  readonly inputs: readonly (readonly [tick: number, inputs: readonly Input[]])[];
  /** Fingerprints of the state, in order, the last of them at the end. */
  readonly checks: readonly (readonly [tick: number, fingerprint: string])[];
}

export interface Divergence {
  /** It still agreed at `after`, and no longer did at `tick`. */
  readonly after: number;
  readonly tick: number;
  /** In words: when, where, in what, and what has changed since the recording. */
  readonly message: string;
}

const DIGITS_PER_PART = 4;

/** The parts that a replay's start has, so that a part added by a later release does not set it apart. */
const partsOf = (start: GameState): (keyof GameState)[] => Object.keys(start).sort() as (keyof GameState)[];

/** A few digits for each part of the state, so that a divergence can say which parts differ. */
export const fingerprintOf = (state: GameState, start: GameState): string =>
  partsOf(start)
    .map((part) => hashOf(state[part]).slice(0, DIGITS_PER_PART))
    .join("");

/** Plays a replay a tick at a time, on content that may have changed since, and notes where it first diverges. */
export class Playback {
  state: GameState;
  /** The ticks played so far. */
  at = 0;
  divergence: Divergence | undefined;
  readonly #inputs: ReadonlyMap<number, readonly Input[]>;
  readonly #checks: ReadonlyMap<number, string>;
  #agreedAt = 0;

  constructor(
    /** Assign to go on with edited content. */
    public content: Content,
    readonly replay: Replay,
  ) {
    this.#inputs = new Map(replay.inputs);
    this.#checks = new Map(replay.checks);
    const unchanged = replay.contentHash === contentHash(content) && replay.rulesVersion === RULES_VERSION;
    // A part of the state that a later release added starts as in a new game.
    const start = { ...newGame(content, 0), ...replay.start };
    this.state = unchanged ? start : reconcile(content, start).state;
  }

  get done(): boolean {
    return this.at >= this.replay.ticks;
  }

  /** What the next tick will be given. */
  get nextInputs(): readonly Input[] {
    return this.#inputs.get(this.at + 1) ?? [];
  }

  step(): readonly GameEvent[] {
    const { state, events } = tick(this.content, this.state, this.nextInputs);
    this.follow(state);
    return events;
  }

  /** For a caller that has run the next tick itself, on `nextInputs`. */
  follow(state: GameState): void {
    this.state = state;
    const recorded = this.#checks.get(++this.at);
    if (recorded === undefined || this.divergence) return;
    const now = fingerprintOf(state, this.replay.start);
    if (now === recorded) this.#agreedAt = this.at;
    else this.divergence = { after: this.#agreedAt, tick: this.at, message: this.#explain(recorded, now) };
  }

  /** Goes on from the state that it had after `at` ticks. */
  jumpTo(at: number, state: GameState): void {
    [this.at, this.state] = [at, state];
  }

  #explain(recorded: string, now: string): string {
    const digits = (fingerprint: string, index: number): string =>
      fingerprint.slice(index * DIGITS_PER_PART, (index + 1) * DIGITS_PER_PART);
    const parts = partsOf(this.replay.start).filter(
      (_, index) => digits(recorded, index) !== digits(now, index),
    );
    const causes = [
      this.replay.contentHash !== contentHash(this.content) &&
        " The content has changed since it was recorded.",
      this.replay.rulesVersion !== RULES_VERSION && " It was recorded under other rules.",
    ];
    const place = `between ticks ${this.#agreedAt} and ${this.at}, on ${this.state.world.map}`;
    return `The game leaves the recording ${place}, in: ${parts.join(", ")}.${causes.filter(Boolean).join("")}`;
  }
}

export interface ReplayResult {
  readonly ticks: number;
  readonly state: GameState;
  /** Of the last state. It is the same in Node and in every browser. */
  readonly hash: string;
  /** In the order that they were completed while it played. */
  readonly completedQuests: readonly string[];
  readonly divergence: Divergence | undefined;
}

/** Runs a replay through the rules to its end, also past a divergence. */
export function runReplay(content: Content, replay: Replay): ReplayResult {
  const playback = new Playback(content, replay);
  const completed = new Set<string>();
  while (!playback.done) {
    for (const event of playback.step()) if (event.type === "questCompleted") completed.add(event.quest);
  }
  const { at: ticks, state, divergence } = playback;
  return { ticks, state, hash: hashOf(state), completedQuests: [...completed], divergence };
}
