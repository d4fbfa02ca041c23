import type { GameEvent, Input } from "@questloom/core";
import type { TemplateResult } from "lit-html";
import type { Action } from "../input/actions";
import type { Session } from "../session/session";
import type { Notices } from "./play/notices";
import type { Preferences } from "./saves/preferences";
import type { Saves } from "./saves/saves";
import type { Wording } from "./wording";

/** A dialog box, a battle or a menu. Only the topmost can be used. */
export interface Layer {
  view(): TemplateResult;
  /** Gets a press before the cursor does. Return true to take it. */
  press?(action: Action): boolean;
  /** What the cancel button does. */
  back?(): void;
  /** Hides the layers under it. */
  readonly covers?: boolean;
}

/** A layer that the rules open and close. */
export interface PlayLayer extends Layer {
  isOpen(): boolean;
  hear?(events: readonly GameEvent[]): void;
  /** The game has jumped to another time, by a load or a new game. */
  forget?(): void;
}

/** A layer that the player opens. The game is paused while there is one. */
export interface Screen extends Layer {
  /** The button that opens it, and so closes it again. */
  readonly toggle?: Action;
}

/** What every part of the HUD is given. */
export interface Hud extends Wording {
  readonly session: Session;
  readonly notices: Notices;
  readonly preferences: Preferences;
  readonly saves: Saves;
  /** Aborted when the HUD is destroyed. */
  readonly lifetime: AbortSignal;
  /** Sends an input. While a menu has paused the game, it takes effect at once. */
  send(input: Input): void;
  redraw(): void;
  playDemo(): void;
  /** Redraws, then puts the cursor on what `selector` finds in the top layer. */
  pointAt(selector: string): void;
  open(screen: Screen): void;
  /** Closes the top screen. */
  close(): void;
  /** Replaces all the screens. */
  show(...screens: Screen[]): void;
}
