import type { BattleOutcome, GameState, Input } from "@questloom/core";
import type { Unit } from "../analysis/unit";
import type { Cell, Crossing } from "../geometry/layout";
import type { Values } from "./lens";

/** A state of the game, with what the search sees of it. */
export interface Situation {
  readonly state: GameState;
  readonly values: Values;
  /** Why nothing more can be done: the game is won, the hero is dead, or a dialog has no way out. */
  readonly end?: "ending" | "death" | "stuck";
}

/** What the player starts: a unit at a place, a crossing, or with neither, a walk from which there is no way back. */
export interface Act {
  /** Undefined in a game with no map. */
  readonly cell: Cell | undefined;
  /** Where to stand. Undefined where the player is already. */
  readonly point?: number;
  readonly unit?: Unit;
  readonly crossing?: Crossing;
  /** A monster to meet in a zone, an item that a foe drops by chance (or `ALL_DROPS`), or "off" for equipment. */
  readonly detail?: string;
}

/** What the player does, or chance does for them, while a dialog, a shop or a battle has their attention. */
export type Answer =
  | {
      readonly kind: "choice" | "chance";
      readonly dialog: string;
      readonly node: string;
      readonly choice: string;
    }
  | { readonly kind: "leave"; readonly dialog: string; readonly node: string }
  | { readonly kind: "trade"; readonly input: Extract<Input, { type: "buy" | "sell" | "closeShop" }> }
  | { readonly kind: "battle"; readonly outcome: BattleOutcome; readonly monsters: readonly string[] };

/** One way in which an act can go, up to the moment when the player is free again. */
export interface Outcome extends Situation {
  readonly answers: readonly Answer[];
  /** The ids of the quests that were completed on the way. */
  readonly completed: readonly string[];
  readonly failsQuest: boolean;
  /** What could not be followed, if some other way may have been missed. */
  readonly doubt?: string;
}

export interface Move {
  readonly act: Act;
  readonly outcome: Outcome;
  /** The places of the values that it changes. */
  readonly changes: readonly number[];
}

export const ALL_DROPS = "/all";

/** Whether a move goes as it does only by luck. */
export const isLucky = ({ act, outcome }: Move): boolean =>
  (act.unit?.kind === "defeat" && act.detail !== undefined) ||
  outcome.answers.some(({ kind }) => kind === "chance");

export const unitsOf = ({ unit, crossing }: Act): Unit[] =>
  unit ? [unit] : (crossing?.meets.flatMap((feature) => feature.unit ?? []) ?? []);
