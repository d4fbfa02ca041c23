import {
  beginGame,
  gameOf,
  reconcile,
  tick,
  type GameEvent,
  type Input,
  type TickResult,
} from "@questloom/core";
import { defaultBindings, type ActionPress } from "../input/actions";
import type { Session, SessionOptions } from "./session";

/** A session with no view and no clock: something else must call `step`. */
export function createSession(options: SessionOptions): Session {
  let { content } = options;
  const begin = () =>
    beginGame(content, options.seed ?? Math.floor(Math.random() * 2 ** 32), { start: options.start });
  // Nobody can have subscribed yet, so the first events wait for the first telling.
  let { state, events: untold } = begin();
  let queue: Input[] = [];
  let handlers: ((press: ActionPress) => boolean)[] = [];
  const listeners = new Set<(events: readonly GameEvent[]) => void>();
  const pauses = new Set<string>();

  function take(result: TickResult) {
    const events = untold.length > 0 ? [...untold, ...result.events] : result.events;
    untold = [];
    ({ state } = result);
    for (const listener of listeners) listener(events);
  }

  function replace(result: TickResult) {
    [queue, untold] = [[], []];
    take(result);
  }

  return {
    options,
    bindings: defaultBindings,
    get content() {
      return content;
    },
    get state() {
      return state;
    },
    get game() {
      return gameOf(content, state);
    },
    get paused() {
      return pauses.size > 0;
    },
    send: (input) => void queue.push(input),
    step: () => take(tick(content, state, queue.splice(0))),
    setPaused(reason, paused) {
      if (pauses.has(reason) === paused) return;
      if (paused) pauses.add(reason);
      else pauses.delete(reason);
      for (const listener of listeners) listener([]);
    },
    isPausedFor: (reason) => pauses.has(reason),
    newGame: () => replace(begin()),
    load: (saved) => replace(reconcile(content, saved)),
    setContent(edited) {
      content = edited;
      take(reconcile(content, state));
    },
    assetUrl: (path) => (path.startsWith("data:") ? path : options.assetUrl(path)),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    onAction(handler) {
      handlers = [handler, ...handlers];
      return () => void (handlers = handlers.filter((other) => other !== handler));
    },
    offer: (press) => handlers.some((handler) => handler(press)),
  };
}
