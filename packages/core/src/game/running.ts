import type { Content } from "../content/content";
import type { Effect } from "../logic/effect";
import { evaluateExpression } from "../logic/expression/evaluate";
import type { Value, ValueType } from "../logic/query";
import { LogicFault } from "../logic/value";
import { effectDefinitions, resolveValues } from "../logic/vocabulary";
import type { GameEvent, GameState } from "./state";
import type { Game, Scope, Step } from "./step";
import { gameSystems, playerIsHeld } from "./systems";

const NO_SCOPE: Scope = {};
/** Far more than any tick needs: only content that sets itself off without end gets here. */
const MAX_WORK = 50_000;
const MAX_DEPTH = 100;

const reactors = gameSystems.filter((system) => system.react);

/** A class, because one is made for every tick. */
export class RunningStep implements Step {
  readonly events: GameEvent[] = [];
  private heard = 0;
  private work = 0;
  private depth = 0;

  constructor(
    readonly content: Content,
    public state: GameState,
  ) {}

  set(patch: Partial<GameState>): void {
    this.state = { ...this.state, ...patch };
  }

  emit(event: GameEvent): void {
    this.events.push(event);
  }

  playerIsHeld(state = this.state): boolean {
    return playerIsHeld(state);
  }

  /** Mulberry32. */
  random(): number {
    const random = (this.state.random + 0x6d2b79f5) >>> 0;
    this.set({ random });
    let bits = Math.imul(random ^ (random >>> 15), random | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 0x100000000;
  }

  withRandom(random: number): Game {
    return new RunningStep(this.content, { ...this.state, random });
  }

  test(condition: string, scope = NO_SCOPE): boolean {
    return !condition.trim() || this.attempt(condition, scope, undefined, "boolean") === true;
  }

  evaluate(
    expression: string,
    scope = NO_SCOPE,
    locals?: Readonly<Record<string, number>>,
  ): Value | undefined {
    return this.attempt(expression, scope, locals);
  }

  run(effects: readonly Effect[], scope = NO_SCOPE): void {
    if (++this.depth > MAX_DEPTH) this.work = Math.max(this.work, MAX_WORK);
    for (const effect of effects) {
      if (!this.mayWork()) break;
      const definition = effectDefinitions.get(effect.kind);
      if (definition) definition.run(this, resolveValues(definition.fields, effect, scope), scope);
      else this.emit({ type: "warning", message: `There is no effect “${effect.kind}”.` });
    }
    this.depth--;
  }

  settle(): void {
    while (this.heard < this.events.length && this.mayWork()) {
      const event = this.events[this.heard++] as GameEvent;
      for (const system of reactors) system.react?.(this, event);
    }
  }

  private mayWork(): boolean {
    if (this.work++ === MAX_WORK) {
      this.emit({
        type: "warning",
        message: "Some effects set each other off without end, and were stopped.",
      });
    }
    return this.work <= MAX_WORK;
  }

  private attempt(
    source: string,
    scope: Scope,
    locals?: Readonly<Record<string, number>>,
    type?: ValueType,
  ): Value | undefined {
    try {
      return evaluateExpression(source, { game: this, scope, locals }, type);
    } catch (error) {
      if (!(error instanceof LogicFault)) throw error;
      this.emit({ type: "warning", message: `Could not work out “${source}”. ${error.message}` });
      return undefined;
    }
  }
}
