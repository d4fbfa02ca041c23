import {
  awaitsBattleAction,
  gameOf,
  runStep,
  sensibleBattleAction,
  tick,
  type Content,
  type Game,
  type GameEvent,
  type GameState,
  type Input,
  type Step,
  type TickResult,
} from "@questloom/core";
import type { Engine } from "./controls";

/** Only a battle that neither side can win takes more. */
const MAX_UNSEEN_TICKS = 100_000;

/** The inputs that get through what only a view could show. Undefined when there is nothing of the kind. */
function inputsToPass({ content, state }: Game): Input[] | undefined {
  if (state.battle?.result) return [{ type: "leaveBattle" }];
  if (awaitsBattleAction(state))
    return [{ type: "battleAction", action: sensibleBattleAction(content, state) }];
  if (state.battle) return [];
  if (state.shop) return [{ type: "closeShop" }];
  const isCutsceneNext = state.cutscene || state.cutsceneQueue.length > 0;
  return isCutsceneNext && !state.dialog ? [{ type: "skipCutscene" }] : undefined;
}

/** The rules with no view and no clock: each input takes effect at once. */
export class Headless implements Engine {
  private readonly listeners = new Set<(events: readonly GameEvent[]) => void>();
  private readonly untold: GameEvent[] = [];
  private isTelling = false;
  private state: GameState;

  /** The events of `start` are told with those of the first input, when there are listeners to hear them. */
  constructor(
    private readonly content: Content,
    start: TickResult,
  ) {
    this.state = start.state;
    this.take(start);
  }

  get game(): Game {
    return gameOf(this.content, this.state);
  }

  send(input: Input): void {
    this.take(tick(this.content, this.state, [input]));
    this.tell();
  }

  act(action: (step: Step) => void): void {
    this.take(runStep(this.content, this.state, action));
    this.tell();
  }

  subscribe(listener: (events: readonly GameEvent[]) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private take(first: TickResult): void {
    let result = first;
    for (let ticks = 0; ticks < MAX_UNSEEN_TICKS; ticks++) {
      this.state = result.state;
      this.untold.push(...result.events);
      const inputs = inputsToPass(this.game);
      if (!inputs) return;
      result = tick(this.content, this.state, inputs);
    }
    throw new Error("A battle has no end: neither side can win it.");
  }

  /** A listener may send inputs. What those cause waits its turn, so that everyone hears the same order. */
  private tell(): void {
    if (this.isTelling) return;
    this.isTelling = true;
    try {
      for (let event = this.untold.shift(); event; event = this.untold.shift())
        for (const listener of [...this.listeners]) listener([event]);
    } finally {
      this.isTelling = false;
    }
  }
}
