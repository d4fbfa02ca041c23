import {
  beginGame,
  gameOf,
  Recording,
  tick,
  type Content,
  type Game,
  type GameEvent,
  type GameState,
  type Input,
  type Replay,
} from "@questloom/core";

/** The inputs of one tick, after those of the ticks before it. */
interface Trail {
  readonly tick: number;
  readonly inputs: readonly Input[];
  readonly before: Trail | undefined;
}

/** A moment of real play, with all that led to it. Going back to one is how the prover tries again. */
export interface Moment {
  readonly start: GameState;
  readonly state: GameState;
  /** Not `state.tick`, which stands still in a cutscene. */
  readonly ticks: number;
  readonly trail: Trail | undefined;
  /** The ids of the quests that have been completed. */
  readonly completed: ReadonlySet<string>;
}

/** Why real play could not do what the search had planned. */
export class Setback extends Error {
  constructor(
    message: string,
    /** Whether a stronger hero might get past it. */
    readonly isDefeat = false,
  ) {
    super(message);
  }
}

export function newMoment(content: Content, seed: number): Moment {
  const { state, events } = beginGame(content, seed);
  const completed = new Set(events.flatMap((event) => (event.type === "questCompleted" ? event.quest : [])));
  return { start: state, state, ticks: 0, trail: undefined, completed };
}

/** Plays the real game. It has no other way to change the state than to send inputs to `tick`. */
export class Player {
  /** Whether it stops to fight enemies who come near, rather than walk on. */
  isWary = false;

  constructor(
    readonly content: Content,
    public now: Moment,
  ) {}

  get state(): GameState {
    return this.now.state;
  }

  get game(): Game {
    return gameOf(this.content, this.state);
  }

  /** One tick. */
  send(...inputs: readonly Input[]): readonly GameEvent[] {
    const { start, trail } = this.now;
    const ticks = this.now.ticks + 1;
    const { state, events } = tick(this.content, this.state, inputs);
    let { completed } = this.now;
    for (const event of events)
      if (event.type === "questCompleted") completed = new Set(completed).add(event.quest);
    this.now = {
      start,
      state,
      ticks,
      completed,
      trail: inputs.length > 0 ? { tick: ticks, inputs, before: trail } : trail,
    };
    return events;
  }

  /** Does something, and takes it back unless `keeps` is content with the result. */
  attempt(action: () => unknown, keeps: () => boolean = () => true): boolean {
    const before = this.now;
    try {
      action();
      if (keeps()) return true;
    } catch (error) {
      if (!(error instanceof Setback)) throw error;
    }
    this.now = before;
    return false;
  }
}

/** Makes replays by playing moments' inputs again. One that goes on from the last costs only its new ticks. */
export class Replayer {
  private recording: Recording | undefined;
  private played = new Set<Trail>();

  constructor(private readonly content: Content) {}

  replayOf({ start, ticks, trail }: Moment, title: string): Replay {
    const all: Trail[] = [];
    for (let each = trail; each; each = each.before) all.push(each);
    const kept = this.recording?.start === start ? this.recording : undefined;
    const recording = (this.recording = kept ?? new Recording(this.content, start));
    recording.rewindTo(all.find((each) => this.played.has(each))?.tick ?? 0);
    this.played = new Set(all);
    const inputsAt = new Map(all.map((each) => [each.tick, each.inputs]));
    while (recording.ticks < ticks) {
      const inputs = inputsAt.get(recording.ticks + 1) ?? [];
      recording.add(inputs, tick(this.content, recording.state, inputs).state);
    }
    return recording.toReplay(title);
  }
}
