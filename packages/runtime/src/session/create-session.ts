import {
  beginGame,
  gameOf,
  reconcile,
  type Content,
  type GameEvent,
  type Input,
  type TickResult,
} from "@questloom/core";
import { defaultBindings, type ActionPress } from "../input/actions";
import type { Session, SessionOptions } from "./session";
import { Timeline } from "./timeline";

/** A session with no view and no clock: something else must call `step`. */
export function createSession(options: SessionOptions): Session {
  const begin = (content: Content) =>
    beginGame(content, options.seed ?? Math.floor(Math.random() * 2 ** 32), { start: options.start });
  const first = begin(options.content);
  let timeline = new Timeline(options.content, first.state);
  // Nobody can have subscribed yet, so the first events wait for the first telling.
  let untold = first.events;
  let queue: Input[] = [];
  let handlers: ((press: ActionPress) => boolean)[] = [];
  const listeners = new Set<(events: readonly GameEvent[]) => void>();
  const pauses = new Set<string>();

  function tell(news: readonly GameEvent[] = []) {
    const events = untold.length > 0 ? [...untold, ...news] : news;
    untold = [];
    for (const listener of listeners) listener(events);
  }

  function jump(to: Timeline, events?: readonly GameEvent[]) {
    [timeline, queue, untold] = [to, [], []];
    tell(events);
  }
  const replace = ({ state, events }: TickResult) => jump(new Timeline(timeline.content, state), events);

  return {
    options,
    bindings: defaultBindings,
    speed: 1,
    get content() {
      return timeline.content;
    },
    get state() {
      return timeline.state;
    },
    get game() {
      return gameOf(timeline.content, timeline.state);
    },
    get paused() {
      return pauses.size > 0 || timeline.playback?.done === true;
    },
    get recording() {
      return timeline.recording;
    },
    get playback() {
      return timeline.playback;
    },
    get moment() {
      return timeline.moment;
    },
    get span() {
      return timeline.span;
    },
    send: (input) => void queue.push(input),
    step: () => tell(timeline.step(queue.splice(0)).events),
    setPaused(reason, paused) {
      if (pauses.has(reason) === paused) return;
      if (paused) pauses.add(reason);
      else pauses.delete(reason);
      for (const listener of listeners) listener([]);
    },
    isPausedFor: (reason) => pauses.has(reason),
    newGame: () => replace(begin(timeline.content)),
    load: (saved) => replace(reconcile(timeline.content, saved)),
    setContent(edited) {
      if (edited === timeline.content) return tell();
      const { state, events } = reconcile(edited, timeline.state);
      timeline.recordAfresh(edited, state);
      tell(events);
    },
    seek(moment) {
      timeline.seek(moment);
      jump(timeline);
    },
    watch: (replay) => jump(Timeline.watching(timeline.content, replay)),
    stopWatching() {
      timeline.playback = undefined;
      jump(timeline);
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
