import type { Content } from "../content/content";
import type { GameState, Input } from "../game/state";
import { tick } from "../game/tick";
import { contentHash } from "./hash";
import { fingerprintOf, RULES_VERSION, type Replay } from "./replay";

/** A state is kept this often. States share what did not change, so that costs little. */
const TICKS_PER_SNAPSHOT = 120;

/** A play on unchanging content, from which any of its moments can be had again. */
export class Recording {
  #inputs: [number, readonly Input[]][] = [];
  readonly #snapshots: GameState[];
  #ticks = 0;
  #state: GameState;

  constructor(
    readonly content: Content,
    readonly start: GameState,
  ) {
    this.#snapshots = [start];
    this.#state = start;
  }

  get ticks(): number {
    return this.#ticks;
  }

  /** The state at its end. */
  get state(): GameState {
    return this.#state;
  }

  /** Notes one tick: what it was given, and the state that it gave. */
  add(inputs: readonly Input[], state: GameState): void {
    this.#state = state;
    this.#ticks++;
    if (inputs.length > 0) this.#inputs.push([this.#ticks, inputs]);
    if (this.#ticks % TICKS_PER_SNAPSHOT === 0) this.#snapshots.push(state);
  }

  stateAt(at: number): GameState {
    if (at >= this.#ticks) return this.#state;
    const snapshot = Math.floor(Math.max(0, at) / TICKS_PER_SNAPSHOT);
    const from = snapshot * TICKS_PER_SNAPSHOT;
    const inputs = new Map(this.#inputs.filter(([each]) => each > from && each <= at));
    let state = this.#snapshots[snapshot] ?? this.start;
    for (let next = from + 1; next <= at; next++) ({ state } = tick(this.content, state, inputs.get(next)));
    return state;
  }

  /** Forgets all that came after a tick, so that play can go on from there. */
  rewindTo(at: number): void {
    this.#state = this.stateAt(at);
    this.#ticks = Math.max(0, Math.min(at, this.#ticks));
    this.#inputs = this.#inputs.filter(([each]) => each <= this.#ticks);
    this.#snapshots.length = Math.floor(this.#ticks / TICKS_PER_SNAPSHOT) + 1;
  }

  /** All of it, or its first `ticks`. */
  toReplay(title = "", ticks = this.#ticks): Replay {
    const { start } = this;
    const moments = new Map(this.#snapshots.map((state, index) => [index * TICKS_PER_SNAPSHOT, state])).set(
      ticks,
      this.stateAt(ticks),
    );
    const checks = [...moments]
      .filter(([at]) => at > 0 && at <= ticks)
      .map(([at, state]) => [at, fingerprintOf(state, start)] as const);
    return {
      title,
      rulesVersion: RULES_VERSION,
      contentHash: contentHash(this.content),
      ticks,
      start,
      inputs: this.#inputs.filter(([at]) => at <= ticks),
      checks,
    };
  }
}
