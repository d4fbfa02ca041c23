import { dialogView, questLog, type Effect, type Game, type GameEvent, type Input } from "@questloom/core";
import type { Events, GameControls, HostEffects } from "./types";
import { publicEvents, publicLine, publicQuest, type CoreEvent } from "./views";

/** A running game, with or without a view. */
export interface Engine {
  readonly game: Game;
  send(input: Input): void;
  subscribe(listener: (events: readonly GameEvent[]) => void): () => void;
}

/** Gives `id` back, or throws if `things` has no such `noun`. */
export function known(things: ReadonlyMap<string, unknown>, noun: string, id: string): string {
  if (!things.has(id)) throw new Error(`The game has no ${noun} called “${id}”.`);
  return id;
}

/** Calls the hook that a host event names, if there is one. */
export const runHostEffect = (effects: HostEffects, { name, args }: Events["hostEvent"]): unknown =>
  Object.hasOwn(effects, name) ? effects[name]?.(...args) : undefined;

export function controlsOf(engine: Engine): GameControls {
  const { dialogs, items, languages, quests, variables } = engine.game.content;
  const run = (effect: Effect): void => engine.send({ type: "runEffects", effects: [effect] });
  return {
    line() {
      const view = dialogView(engine.game);
      return view && publicLine(view);
    },
    quests: () => questLog(engine.game).map(publicQuest),
    evaluate: (expression) => engine.game.evaluate(expression),
    startDialog: (id) => engine.send({ type: "startDialog", dialog: known(dialogs, "dialog", id) }),
    advance: () => engine.send({ type: "advanceDialog" }),
    choose: (choice) => engine.send({ type: "choose", choice }),
    closeDialog: () => engine.send({ type: "closeDialog" }),
    startQuest: (id) => run({ kind: "startQuest", quest: known(quests, "quest", id) }),
    setVariable: (id, value) =>
      engine.send({ type: "setVariable", variable: known(variables, "variable", id), value }),
    giveItem: (id, count = 1) => run({ kind: "giveItem", item: known(items, "item", id), count }),
    takeItem: (id, count = 1) => run({ kind: "takeItem", item: known(items, "item", id), count }),
    setLanguage: (id) =>
      engine.send({ type: "setLanguage", language: id && known(languages, "language", id) }),
    on(name, listener) {
      if (!Object.hasOwn(publicEvents, name)) throw new Error(`There is no event called “${name}”.`);
      return engine.subscribe((events) => {
        for (const event of events)
          if (event.type === name) listener(publicEvents[name](event as CoreEvent<typeof name>));
      });
    },
  };
}
