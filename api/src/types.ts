// The public types are written out here, not taken from the packages, so that those can change freely.

/** The ids that a game has. Pass the `Ids` of a bundle's `ids.ts`, and a mistyped id fails to compile. */
export interface AnyIds {
  // A key that is added must be optional, or the `ids.ts` of older bundles would stop compiling.
  readonly actor: string;
  readonly dialog: string;
  readonly item: string;
  readonly language: string;
  readonly map: string;
  readonly monster: string;
  readonly quest: string;
  readonly variable: string;
}

export type Value = boolean | number | string;

/** A line in the player's language, with its `{…}` filled in. */
export interface Line {
  /** A name; empty for the narrator. */
  readonly speaker: string;
  /** Empty where there are only choices. */
  readonly text: string;
  readonly choices: readonly { readonly id: string; readonly text: string; readonly enabled: boolean }[];
}

export interface QuestEntry<Ids extends AnyIds = AnyIds> {
  readonly id: Ids["quest"];
  readonly title: string;
  readonly status: "active" | "done" | "failed";
  readonly tasks: readonly {
    readonly id: string;
    readonly text: string;
    readonly status: "active" | "done" | "failed";
    readonly optional: boolean;
    /** Items, foes or seconds, for a task that counts them. */
    readonly progress: { readonly count: number; readonly goal: number } | undefined;
  }[];
  readonly journal: readonly string[];
}

/** What a listener gets, by the event's name. */
export interface Events<Ids extends AnyIds = AnyIds> {
  readonly dialogStarted: { readonly dialog: Ids["dialog"] };
  readonly lineShown: Line;
  readonly dialogEnded: { readonly dialog: Ids["dialog"] };
  readonly questStarted: { readonly quest: Ids["quest"] };
  readonly questCompleted: { readonly quest: Ids["quest"] };
  readonly questFailed: { readonly quest: Ids["quest"] };
  readonly taskCompleted: { readonly quest: Ids["quest"]; readonly task: string };
  readonly variableChanged: { readonly variable: Ids["variable"]; readonly value: Value };
  readonly mapEntered: { readonly map: Ids["map"] };
  readonly gameEnded: object;
  /** From the effect "Send an event to the host game": `shake 3 hard` has the name "shake" and two `args`. */
  readonly hostEvent: { readonly name: string; readonly args: readonly string[] };
  /** The content was at fault, and the game went on as well as it could. */
  readonly warning: { readonly message: string };
}

/**
 * Effects that the host carries out. When the game sends the host `shake 3 hard`, `shake` is called with "3" and "hard".
 * In a mounted game, play waits for a promise that it returns.
 */
export type HostEffects = Readonly<Record<string, (...args: string[]) => unknown>>;

/** What a host can ask of a game, and do to it. An id that the game does not have throws an error. */
export interface GameControls<Ids extends AnyIds = AnyIds> {
  /** The line that waits for the player. Undefined when no dialog is open. */
  line(): Line | undefined;
  /** The quests that have been started. */
  quests(): readonly QuestEntry<Ids>[];
  /** The value of an expression or a condition, such as `gold >= 10`. Undefined if it is faulty. */
  evaluate(expression: string): Value | undefined;

  startDialog(dialog: Ids["dialog"]): void;
  /** Goes on from a line that offers no choice. */
  advance(): void;
  /** Takes the `id` of one of the line's choices. */
  choose(choice: string): void;
  /** Walks away from the open dialog, unless it does not let the player. */
  closeDialog(): void;
  startQuest(quest: Ids["quest"]): void;
  setVariable(variable: Ids["variable"], value: Value): void;
  giveItem(item: Ids["item"], count?: number): void;
  takeItem(item: Ids["item"], count?: number): void;
  /** "" is the language that the game is written in. */
  setLanguage(language: Ids["language"] | ""): void;

  /** Listens until the returned function is called. */
  on<Name extends keyof Events>(name: Name, listener: (event: Events<Ids>[Name]) => void): () => void;
}
