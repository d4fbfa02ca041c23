import type { GameEvent, GameState } from "@questloom/core";
import type { Session } from "@questloom/runtime";
import { dialogTrails } from "../dialog";
import { light } from "../graph";
import { questTrails } from "../quest";

const SOURCE = "playtest";

/** Lights the open dialog's way and the quests' tasks in their graphs, until the returned function is called. */
export function lightGraphs(session: Session): () => void {
  let conversation: GameEvent[] = [];
  let { moment } = session;
  let lit: GameState | undefined;

  function hear(events: readonly GameEvent[]): void {
    const { state } = session;
    const isRewound = session.moment < moment;
    ({ moment } = session);
    if (isRewound || !state.dialog || events.some(({ type }) => type === "dialogStarted")) conversation = [];
    if (state.dialog) conversation.push(...events);
    const isSame = lit?.dialog === state.dialog && lit.quests === state.quests;
    lit = state;
    if (!isSame) light(SOURCE, new Map([...dialogTrails(conversation, state), ...questTrails(state)]));
  }

  hear([]);
  const unsubscribe = session.subscribe(hear);
  return () => {
    unsubscribe();
    light(SOURCE, new Map());
  };
}
