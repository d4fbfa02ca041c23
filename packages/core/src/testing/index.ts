import { contentKinds, createContent, settingsFields, type Content } from "../content/content";
import { schemaOf } from "../content/schema";
import type { GameEvent, GameState, Input } from "../game/state";
import type { Scope, Step } from "../game/step";
import { beginGame, gameOf, reconcile, runStep, tick, type TickResult } from "../game/tick";
import type { Effect } from "../logic/effect";
import { typeOfValue } from "../logic/value";

/**
 * Things by folder and id, written as in their files: `{ items: { key: { name: "Key" } } }`. A variable may be
 * just its first value. `maps` holds compiled maps by path, and `settings` what `questloom.json` would.
 */
export type ContentSpec = { [Folder in keyof Content]?: Record<string, unknown> };

const expand = (value: unknown) =>
  typeof value === "object" ? value : { value: { kind: typeOfValue(value as string), initial: value } };

export function testContent(spec: ContentSpec = {}): Content {
  const collections = contentKinds.map(({ folder, fields }) => {
    const things = Object.entries(spec[folder as keyof Content] ?? {});
    return [folder, new Map(things.map(([id, value]) => [id, schemaOf(fields).parse(expand(value))]))];
  });
  return createContent({
    ...Object.fromEntries(collections),
    maps: new Map(Object.entries((spec as { maps?: object }).maps ?? {})),
    settings: schemaOf(settingsFields).parse(spec.settings ?? {}),
  });
}

const asContent = (from: ContentSpec | Content) =>
  from.variables instanceof Map ? (from as Content) : testContent(from as ContentSpec);

/** A game that a test steps by hand. Its actions chain. */
export class TestGame {
  content: Content;
  state!: GameState;
  /** Everything that has happened since it began. */
  events: GameEvent[] = [];

  constructor(content: ContentSpec | Content, seed: number) {
    this.content = asContent(content);
    this.take(beginGame(this.content, seed));
  }

  private take({ state, events }: TickResult) {
    this.state = state;
    for (const event of events) this.events.push(event);
    return this;
  }

  /** For views: `dialogView(play.game)`. */
  get game() {
    return gameOf(this.content, this.state);
  }

  get warnings() {
    return this.eventsOf("warning").map(({ message }) => message);
  }

  eventsOf<Type extends GameEvent["type"]>(type: Type) {
    return this.events.filter((event) => event.type === type) as Extract<GameEvent, { type: Type }>[];
  }

  /** One tick, with these inputs. */
  send(...inputs: Input[]) {
    return this.take(tick(this.content, this.state, inputs));
  }

  wait(ticks = 1) {
    for (let count = 0; count < ticks; count++) this.send();
    return this;
  }

  /** Calls the rules directly. No time passes. */
  act(action: (step: Step) => void) {
    return this.take(runStep(this.content, this.state, action));
  }

  run(effects: Effect | readonly Effect[], scope?: Scope) {
    return this.act((step) => step.run([effects].flat(), scope));
  }

  emit(event: GameEvent) {
    return this.act((step) => step.emit(event));
  }

  ask(expression: string, scope?: Scope) {
    return this.game.evaluate(expression, scope);
  }

  /** Swaps the content under the running game, as an edit does. */
  edit(content: ContentSpec | Content) {
    this.content = asContent(content);
    return this.take(reconcile(this.content, this.state));
  }
}

export const testGame = (content: ContentSpec | Content = {}, seed = 1) => new TestGame(content, seed);
