import { findMap, objectKey, type Content, type Game, type Place, type Scope } from "@questloom/core";
import { fact, type Demand, type Fact } from "./facts";

/** A condition that stands between the player and some effects. */
export interface Guard {
  readonly condition: string;
  readonly scope: Scope;
  readonly place: Place;
  /** For people: “The choice “Yes””. */
  readonly label: string;
  /** What the effects behind it may change. */
  readonly writes: ReadonlySet<Fact>;
}

/** All that a piece of logic may ask of the state, and all that it may change. */
export class Footprint {
  readonly reads = new Set<Fact>();
  readonly writes = new Set<Fact>();
  readonly guards: Guard[] = [];
  /** The ids of the dialogs that it may open. */
  readonly dialogs = new Set<string>();
  /** The items that it may add, rather than only take. */
  readonly gifts = new Set<Fact>();
  /** The items and, as `quest/task`, the tasks that its conditions name outright. */
  readonly peeks = new Set<string>();
  heals = false;
  takesGold = false;
  /** It asks about gold in a way that may shut something to a richer player, or force something on them. */
  mindsWealth = false;
  readonly shops = new Set<string>();
  /** The ids of the quests that it may start. */
  readonly starts = new Set<string>();
  /** The files already read into it, so that content which leads to itself is read once. */
  readonly seen = new Set<string>();

  give(item: string): void {
    this.gifts.add(fact.item(item));
    this.writes.add(fact.item(item));
  }
}

/** What logic is read against. */
export interface Library {
  readonly content: Content;
  /** A new game, for what is the same in every state. */
  readonly game: Game;
  readonly demand: Demand;
  /** The `objectKey`s at which each actor is placed. */
  readonly placements: ReadonlyMap<string, readonly string[]>;
  /** The nodes, as visit facts, that some condition asks about. Filled as conditions are read. */
  readonly askedVisits: Set<Fact>;
}

/** Where some logic stands, and the footprint that it adds to. */
export interface Reading extends Library {
  readonly into: Footprint;
  readonly scope: Scope;
  readonly place: Place;
  /** The map that it runs on, if that is certain. */
  readonly map?: string;
}

/** The paths of the maps that a name may mean. An empty name is the map that the player is on. */
export function mapsMeant({ content, map }: Reading, name: string): string[] {
  const from = map ? [map] : [...content.maps.keys()];
  return [...new Set(from.flatMap((path) => (name ? (findMap(content.maps, name, path) ?? []) : path)))];
}

export const objectFacts = (reading: Reading, map: string, name: string): Fact[] =>
  mapsMeant(reading, map).flatMap((path) =>
    (reading.content.maps.get(path)?.objects ?? [])
      .filter((object) => object.name === name)
      .map(({ id }) => fact.object(objectKey(path, id))),
  );

export const actorFacts = ({ scope, placements }: Reading, actor: string): Fact[] =>
  (scope.entity && scope.actor === actor ? [scope.entity] : (placements.get(actor) ?? [])).map(fact.object);
