import {
  actorScope,
  dialogKind,
  dialogView,
  findDialogNode,
  gameOf,
  nameOf,
  newGame,
  tick,
  type Content,
  type DialogView,
  type Effect,
  type GameEvent,
  type GameState,
  type Input,
  type Value,
} from "@questloom/core";
import { contentPath, idOfPath } from "@questloom/project";
import type { Trail } from "../../graph";
import { talkersOf } from "../talkers";
import { dialogTrails } from "../trails";

/** The game as the writer has set it up. */
export interface Setup {
  readonly variables: ReadonlyMap<string, Value>;
  readonly effects: readonly Effect[];
}

export interface Run {
  readonly file: string;
  readonly node: string;
  readonly seed: number;
  /** The actor talked to. By default, the first one that has this dialog. */
  readonly speaker?: string;
  /** Ids of choices, and "" for going on from a line that has none. */
  readonly answers: readonly string[];
}

export type Entry =
  | {
      readonly type: "line";
      readonly file: string;
      readonly node: string;
      readonly speaker: string;
      readonly text: string;
    }
  | { readonly type: "choice" | "news" | "warning"; readonly text: string }
  | { readonly type: "effects"; readonly effects: readonly Effect[] };

export interface Played {
  readonly entries: readonly Entry[];
  /** Undefined once the dialog has ended. */
  readonly view: DialogView | undefined;
  /** The answers that the dialog, as it is now, still takes. */
  readonly answers: readonly string[];
  readonly trails: ReadonlyMap<string, Trail>;
  readonly speaker: string;
}

const fileOf = (dialog: string): string => contentPath(dialogKind, dialog);

function entriesOf(content: Content, event: GameEvent, offered: DialogView | undefined): Entry[] {
  const node = "node" in event ? findDialogNode(content.dialogs.get(event.dialog), event.node) : undefined;
  switch (event.type) {
    case "lineShown":
      return event.text || event.speaker ? [{ ...event, type: "line", file: fileOf(event.dialog) }] : [];
    case "nodeEntered":
      return node?.kind === "effects" ? [{ type: "effects", effects: node.effects }] : [];
    case "choiceMade": {
      const choice = node?.kind === "line" && node.choices.find(({ id }) => id === event.choice);
      const text = offered?.choices.find(({ id }) => id === event.choice)?.text ?? "";
      return choice
        ? [
            { type: "choice", text },
            { type: "effects", effects: choice.effects },
          ]
        : [];
    }
    case "questCompleted":
      return [{ type: "news", text: `Quest done: ${nameOf(content)("quest", event.quest)}` }];
    case "warning":
      return [{ type: "warning", text: event.message }];
    default:
      return [];
  }
}

/** Plays a run from its start through the game's own rules, so that it always shows the dialog as it is now. */
export function play(content: Content, run: Run, setup: Setup): Played {
  const dialog = idOfPath(run.file);
  const speaker = run.speaker ?? talkersOf(content, dialog)[0] ?? "";
  const scope = speaker ? actorScope(content, speaker) : {};
  const settings = [...setup.variables].map(([variable, value]): Input => ({
    type: "setVariable",
    variable,
    value,
  }));
  const prepared = tick(content, newGame(content, run.seed), [
    ...settings,
    { type: "runEffects", effects: setup.effects, scope },
  ]);
  // The game's own opening words would get in the way.
  let state: GameState = { ...prepared.state, dialog: null, dialogQueue: [] };
  let view: DialogView | undefined;
  const [events, entries, answers] = [[] as GameEvent[], [] as Entry[], [] as string[]];
  const send = (input: Input): void => {
    const result = tick(content, state, [input]);
    for (const event of result.events) {
      events.push(event);
      entries.push(...entriesOf(content, event, view));
    }
    state = result.state;
    view = dialogView(gameOf(content, state));
  };
  const takes = (answer: string): boolean | undefined =>
    answer ? view?.choices.some(({ id, enabled }) => id === answer && enabled) : view?.canAdvance;

  send({ type: "startDialog", dialog, node: run.node, scope });
  for (const answer of run.answers) {
    if (!takes(answer)) break;
    answers.push(answer);
    send(answer ? { type: "choose", choice: answer } : { type: "advanceDialog" });
  }
  return { entries, view, answers, trails: dialogTrails(events, state), speaker };
}
