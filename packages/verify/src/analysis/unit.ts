import type { GameMap, GameObject, Place, Scope } from "@questloom/core";
import { Footprint } from "./footprint";

export type UnitKind =
  /** Talking to, picking up, opening or reading an object. */
  | "use"
  /** Defeating an actor on the map, and being caught by one. */
  | "defeat"
  | "catch"
  | "portal"
  /** Walking into a trigger, an area or an item. */
  | "enter"
  /** A battle in a monster zone. */
  | "fight"
  | "guard"
  | "useItem"
  | "discard"
  | "equip"
  | "wait"
  /** Losing all gold, which stands for every way to waste it in a search that does not count it. */
  | "squander"
  /** Not the player's doing: a quest's or the levels' own rules, which follow what others change. */
  | "rule";

/** An object of a map. */
export interface Thing {
  readonly key: string;
  readonly map: GameMap;
  readonly object: GameObject;
}

/** One thing that the player can do, in however many ways, with all that it may read and change. */
export class Unit extends Footprint {
  /** Conditions that must hold for it to do anything. */
  readonly needs: string[] = [];

  constructor(
    readonly kind: UnitKind,
    readonly place: Place,
    readonly scope: Scope,
    /** The id of its item or quest. */
    readonly subject = "",
    readonly thing?: Thing,
  ) {
    super();
  }
}
