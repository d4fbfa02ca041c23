import type {
  Content,
  Game,
  GameEvent,
  GameState,
  Input,
  Playback,
  Recording,
  Replay,
} from "@questloom/core";
import type { ActionPress, KeyBindings } from "../input/actions";

export interface SessionOptions {
  readonly content: Content;
  /**
   * The URL of an image, sound or font, from its path in the project. While it has none yet, it may give
   * "" and call `setContent` later.
   */
  readonly assetUrl: (path: string) => string;
  /** Starts in the game, as a play-test does. */
  readonly skipTitle?: boolean;
  /** Keeps this game's saves and options apart from those of others on the same site. */
  readonly storageKey?: string;
  /** For every new game. By default each gets its own. */
  readonly seed?: number;
  /** Replaces parts of the settings' start, to play from another place. */
  readonly start?: Partial<Content["settings"]["start"]>;
}

type Unsubscribe = () => void;

/** A running game: what the view, the HUD and a host page share. */
export interface Session {
  readonly options: SessionOptions;
  readonly content: Content;
  readonly state: GameState;
  /** The content and state, ready to be asked about. */
  readonly game: Game;
  /** For a reason given to `setPaused`, or because a replay has been watched to its end. */
  readonly paused: boolean;
  /** 1 is 60 ticks a second. */
  speed: number;

  /** Queues an input for the next tick. No tick comes while the game is paused, unless `step` is called. */
  send(input: Input): void;
  /** Runs one tick now, paused or not. */
  step(): void;
  /** The game runs while no reason to pause is left. A hidden tab is the reason "hidden". */
  setPaused(reason: string, paused: boolean): void;
  isPausedFor(reason: string): boolean;

  newGame(): void;
  /** Goes on from a saved state, mended to fit the content. */
  load(state: GameState): void;
  /** Goes on with edited content. */
  setContent(content: Content): void;
  assetUrl(path: string): string;

  /** All the play since the last new game, load or edit. */
  readonly recording: Recording;
  /** The ticks played since the last new game, load or start of a replay. */
  readonly moment: number;
  /** The first and last moment that `seek` can reach. */
  readonly span: readonly [first: number, last: number];
  /** Goes to another moment of the recording or the replay. The next tick forgets what was recorded after it. */
  seek(moment: number): void;
  /** Plays a replay from its start, and drops the player's own inputs meanwhile. */
  watch(replay: Replay): void;
  /** The replay that is being watched. */
  readonly playback: Playback | undefined;
  /** Hands the game to the player, as the replay has left it so far. */
  stopWatching(): void;

  /** Hears every tick; and, with the events that they caused, every new game, load, edit, seek and pause. */
  subscribe(listener: (events: readonly GameEvent[]) => void): Unsubscribe;

  /** Offers each press to `handler` before the world gets it. Return true to take it. The newest is first. */
  onAction(handler: (press: ActionPress) => boolean): Unsubscribe;
  /** Offers a press to the handlers, and tells whether one took it. */
  offer(press: ActionPress): boolean;
  /** Assign to rebind the keys. */
  bindings: KeyBindings;
}
