import {
  MAX_REPLAY_TICKS,
  Playback,
  reconcile,
  Recording,
  tick,
  type Content,
  type GameState,
  type Input,
  type Replay,
  type TickResult,
} from "@questloom/core";

/** A game's present, its recorded past and, while a replay is watched, its future. */
export class Timeline {
  recording: Recording;
  playback: Playback | undefined;
  /** The ticks played so far. `state.tick` would not do: it stands still while game time does. */
  moment = 0;
  /** The moment at which the recording starts. */
  private origin = 0;

  /** `state` is the recording's last, unless `seek` has gone back. */
  constructor(
    public content: Content,
    public state: GameState,
  ) {
    this.recording = new Recording(content, state);
  }

  static watching(content: Content, replay: Replay): Timeline {
    const playback = new Playback(content, replay);
    // Tried once, so that a state that the rules cannot play is refused here and not on every frame.
    tick(content, reconcile(content, playback.state).state);
    return Object.assign(new Timeline(content, playback.state), { playback });
  }

  /** The first and last moment that `seek` can reach. */
  get span(): readonly [first: number, last: number] {
    return [this.origin, this.playback?.replay.ticks ?? this.origin + this.recording.ticks];
  }

  /** Plays one tick. A replay that is being watched gives its own inputs in place of these. */
  step(given: readonly Input[]): TickResult {
    const { content, recording, playback } = this;
    if (playback?.done) return { state: this.state, events: [] };
    if (this.moment < this.origin + recording.ticks) recording.rewindTo(this.moment - this.origin);
    if (recording.ticks >= MAX_REPLAY_TICKS) this.recordAfresh(content, this.state);
    const inputs = playback?.nextInputs ?? given;
    const result = playback ? this.tryTick(inputs) : tick(content, this.state, inputs);
    if (playback !== this.playback) return result;
    this.state = result.state;
    this.moment++;
    this.recording.add(inputs, result.state);
    playback?.follow(result.state);
    return result;
  }

  /** A replay is a file from anywhere, so it is given up if its inputs are none that the rules know. */
  private tryTick(inputs: readonly Input[]): TickResult {
    try {
      return tick(this.content, this.state, inputs);
    } catch (error) {
      this.playback = undefined;
      const message = `The replay was stopped: its tick ${this.moment + 1} cannot be played (${String(error)}).`;
      return { state: this.state, events: [{ type: "warning", message }] };
    }
  }

  seek(wanted: number): void {
    const [first, last] = this.span;
    const to = Math.max(first, Math.min(last, Math.round(wanted)));
    this.state = this.recording.stateAt(to - first);
    this.moment = Math.min(to, first + this.recording.ticks);
    this.playback?.jumpTo(this.moment, this.state);
    while (this.playback && this.moment < to) this.step([]);
  }

  /** A recording holds one content, so an edit ends it. */
  recordAfresh(content: Content, state: GameState): void {
    [this.content, this.state, this.recording] = [content, state, new Recording(content, state)];
    this.origin = this.moment;
    if (this.playback) this.playback.content = content;
  }
}
