import type { Scope } from "../game/step";
import type { Effect } from "../logic/effect";
import type { Value } from "../logic/query";
import type { Dialog } from "./dialogs/dialog";
import type { Language } from "./languages/language";
import type { Quest } from "./quests/quest";
import type { Variable } from "./variables/variable";

export interface StoryContent {
  readonly variables: ReadonlyMap<string, Variable>;
  readonly dialogs: ReadonlyMap<string, Dialog>;
  readonly quests: ReadonlyMap<string, Quest>;
  /** By language code. */
  readonly languages: ReadonlyMap<string, Language>;
}

interface DialogPosition {
  readonly dialog: string;
  readonly node: string;
  /** The section that is being played, which counts as visited once it is left. */
  readonly section: string;
}

/** A conversation that waits for the player at a line. */
export interface OpenDialog extends DialogPosition {
  readonly scope: Scope;
  /** The call nodes to come back to, outermost first. */
  readonly callers: readonly DialogPosition[];
  /** The generator as the line appeared, so that dice in its text and conditions keep their faces. */
  readonly random: number;
}

export type QuestStatus = "active" | "done" | "failed";
/** A task is skipped when the quest has gone on without it. */
export type TaskStatus = QuestStatus | "skipped";

export interface TaskProgress {
  readonly status: TaskStatus;
  /** Foes defeated, ticks on guard, fetched items handed over, or 1 once the awaited event has come. */
  readonly count: number;
  /** Only inside the tick that started it, until the events that came before its start have been heard. */
  readonly fresh?: boolean;
}

export interface QuestProgress {
  readonly status: QuestStatus;
  /** A task that is not here is still waiting for others. */
  readonly tasks: Readonly<Record<string, TaskProgress>>;
  /** The tasks that are done, in the order in which they were: the journal's order. */
  readonly finished: readonly string[];
  /** Whom it was taken from. */
  readonly scope: Scope;
}

export interface StoryState {
  /** Those that have been set. The others have their first value. */
  readonly variables: Readonly<Record<string, Value>>;
  readonly dialog: OpenDialog | null;
  /** Dialogs that were started while another was open. */
  readonly dialogQueue: readonly { readonly dialog: string; readonly node: string; readonly scope: Scope }[];
  /** By dialog, then by `node` or `node/choice`. */
  readonly visits: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** Those that have been started. */
  readonly quests: Readonly<Record<string, QuestProgress>>;
  /** Empty for the language that the game is written in. */
  readonly language: string;
  /** Once the game has been won. `text` is untranslated: show it through `textOf`. */
  readonly ending: { readonly text: string } | null;
}

export type StoryInput =
  /** Goes on from a line that offers no choice. */
  | { readonly type: "advanceDialog" }
  | { readonly type: "choose"; readonly choice: string }
  | { readonly type: "closeDialog" }
  | { readonly type: "setLanguage"; readonly language: string }
  /** This and the next two are for previews, debuggers and host games. It replaces an open dialog. */
  | { readonly type: "startDialog"; readonly dialog: string; readonly node?: string; readonly scope?: Scope }
  | { readonly type: "setVariable"; readonly variable: string; readonly value: Value }
  | { readonly type: "runEffects"; readonly effects: readonly Effect[]; readonly scope?: Scope };

interface ChoiceView {
  readonly id: string;
  readonly text: string;
  readonly enabled: boolean;
  /** Whether the player has picked it before. */
  readonly chosen: boolean;
}

/** A line in the player's language, with its `{…}` filled in. */
export interface LineView {
  readonly dialog: string;
  readonly node: string;
  /** A name; empty for the narrator. */
  readonly speaker: string;
  /** Empty where there are only choices. */
  readonly text: string;
  /** Without the hidden ones. */
  readonly choices: readonly ChoiceView[];
}

export type StoryEvent =
  | { readonly type: "variableChanged"; readonly variable: string; readonly value: Value }
  | { readonly type: "dialogStarted" | "dialogEnded"; readonly dialog: string }
  | { readonly type: "nodeEntered"; readonly dialog: string; readonly node: string }
  | ({ readonly type: "lineShown" } & LineView)
  /** A player's choice, or the way that a branch or a random pick went. */
  | { readonly type: "choiceMade"; readonly dialog: string; readonly node: string; readonly choice: string }
  | { readonly type: "questStarted" | "questCompleted" | "questFailed"; readonly quest: string }
  | {
      readonly type: "taskStarted" | "taskCompleted" | "taskFailed";
      readonly quest: string;
      readonly task: string;
    }
  | { readonly type: "languageChanged"; readonly language: string }
  | { readonly type: "hostEvent"; readonly text: string }
  | { readonly type: "gameEnded" };
