import type { Mind } from "../combat/state";
import type { Actor } from "./actors/actor";
import type { Facing } from "./geometry/facing";
import type { Spot } from "./geometry/shape";
import type { GameMap } from "./map/game-map";
import type { PackedImages } from "./packed-image";

export interface WorldContent extends PackedImages {
  /** By path. */
  readonly maps: ReadonlyMap<string, GameMap>;
  readonly actors: ReadonlyMap<string, Actor>;
}

/** Anyone on the map. The position is that of the feet, in map pixels. */
export interface Walker extends Spot {
  readonly facing: Facing;
  readonly moving: boolean;
  /** The corners still ahead, on the way to a goal. */
  readonly path: readonly Spot[];
}

export interface PlayerState extends Walker {
  /** The direction that is held down. */
  readonly heading: Spot;
  /** What a click asked for: it is used as soon as it is within reach. */
  readonly goal: string | null;
  /** The ids of the objects that the player overlaps. */
  readonly inside: readonly number[];
  /** The names of the areas and triggers among them. */
  readonly areas: readonly string[];
  /** Just after a portal: the way back is shut until the player lets go of the key, or walks on. */
  readonly arrival: (Spot & { readonly from: string }) | null;
  /** Pushing against a locked portal, which has had its say. */
  readonly bumped: boolean;
  /** Set by a debugger: only the map's edge stops the player. */
  readonly ghost?: boolean;
  readonly nextStrikeTick: number;
}

/** An actor on the current map. */
export interface Entity extends Walker {
  /** The `objectKey` of the object that placed it. A spawner adds `/` and a number to its own. */
  readonly key: string;
  readonly actor: string;
  /** Where it was placed. */
  readonly home: Spot & { readonly facing: Facing };
  /** The tick of its next decision. */
  readonly thinkTick: number;
  readonly nextStrikeTick: number;
  /** How many corners of its patrol it has reached. */
  readonly corner: number;
  /** The key of whom it chases, or "player". */
  readonly target: string | null;
  readonly areas: readonly string[];
  /** Only an enemy has one. */
  readonly mind?: Mind;
}

/** What play has done to one map object. */
export interface ObjectMemory {
  /** Set by an effect, over the object's own "hidden at first". */
  readonly shown?: boolean;
  /** Taken, defeated or spent. */
  readonly gone?: boolean;
  /** An open chest or door, or a switch that is on. */
  readonly used?: boolean;
  readonly damage?: number;
  /** When a weapon last hit it. */
  readonly hurtTick?: number;
  /** How many of a spawner's actors have been defeated. */
  readonly defeated?: number;
  readonly following?: boolean;
  /** Where an actor now lives, if not at its object. */
  readonly movedTo?: Spot & { readonly map: string };
}

export interface MapMemory {
  readonly leftAt?: Spot;
  /** Changed tiles, by `layer id,column,row`. 0 is an empty cell. */
  readonly tiles?: Readonly<Record<string, number>>;
  /** Layers that an effect has shown or hidden, by `#name`. */
  readonly layers?: Readonly<Record<string, boolean>>;
}

export interface World {
  /** The current map's path; empty in a project with no map. */
  readonly map: string;
  readonly player: PlayerState;
  readonly entities: readonly Entity[];
  /** The ids of the current map's objects that are not there now: hidden, taken, or their condition fails. */
  readonly absent: readonly number[];
  /** By `objectKey`. */
  readonly objects: Readonly<Record<string, ObjectMemory>>;
  /** By path. */
  readonly maps: Readonly<Record<string, MapMemory>>;
  /** The chaser whose catch started the battle that is on. */
  readonly foe: string | null;
}

export interface WorldState {
  readonly world: World;
  /** Game seconds since the first midnight. */
  readonly clock: number;
}

export type WorldInput =
  /** Holds a direction until the next `walk`. Each axis is from -1 to 1. */
  | { readonly type: "walk"; readonly x: number; readonly y: number }
  /** A click on the map: walks there, and uses whatever was clicked. */
  | { readonly type: "walkTo"; readonly x: number; readonly y: number }
  | { readonly type: "interact" }
  /** For debuggers and host games: puts the player's feet at the free point nearest to this one. */
  | { readonly type: "warp"; readonly map: string; readonly x: number; readonly y: number };

/** `map` is always a path, `actor` an actor's id, and `entity` and `object` are each an `objectKey`. */
export type WorldEvent =
  | { readonly type: "mapEntered"; readonly map: string }
  | { readonly type: "areaEntered"; readonly map: string; readonly area: string }
  /** `area` is empty when a follower comes onto a map. */
  | { readonly type: "actorArrived"; readonly actor: string; readonly map: string; readonly area: string }
  | { readonly type: "actorHurt"; readonly actor: string; readonly entity: string; readonly damage: number }
  | { readonly type: "actorDefeated"; readonly actor: string; readonly entity: string }
  | { readonly type: "talked"; readonly actor: string }
  | { readonly type: "objectUsed"; readonly object: string }
  /** Words for the player, from a sign or a lock, translated and filled in. */
  | { readonly type: "message"; readonly text: string }
  | { readonly type: "walkedInZone"; readonly zone: string }
  | { readonly type: "phaseChanged"; readonly phase: string };

/** Names one object in the whole project. */
export const objectKey = (map: string, id: number): string => `${map}#${id}`;
