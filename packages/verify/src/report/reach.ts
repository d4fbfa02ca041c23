import { gameOf, type GameMap, type Scope } from "@questloom/core";
import { factsIn } from "../analysis/catalogue";
import { splitFact, WHERE, type Fact } from "../analysis/facts";
import type { Thing, Unit } from "../analysis/unit";
import type { Search } from "../search/search";

/** What a complete search has shown the player can get to. */
export class Reach {
  readonly maps = new Set<GameMap>();
  readonly things = new Set<Thing>();

  constructor(readonly search: Search) {
    const { content, catalogue } = search.model;
    for (const { layout, near, strays, crossings, features } of search.reached) {
      this.maps.add(layout.map);
      const met = [...features, ...crossings.flatMap(({ meets }) => meets)].filter(
        ({ kind }) => kind !== "solid",
      );
      for (const thing of [...near.keys(), ...strays, ...met.map((feature) => feature.thing)])
        this.things.add(thing);
    }
    for (const { situation } of search.nodes) {
      const map = content.maps.get(situation.state.world.map);
      if (map) this.maps.add(map);
    }
    // An actor who can be made to follow comes to the player from anywhere.
    for (const thing of catalogue.things.values()) {
      const isCalled =
        thing.object.role === "actor" &&
        search.nodes.some(({ situation }) => situation.state.world.objects[thing.key]?.following);
      if (isCalled) this.things.add(thing);
    }
  }

  has({ thing }: Unit): boolean {
    return !thing || this.things.has(thing);
  }

  /** Whether a condition held in any state that was searched. */
  everHolds(condition: string, scope: Scope): boolean {
    const { model, nodes } = this.search;
    return nodes.some(({ situation }) => gameOf(model.stage, situation.state).test(condition, scope));
  }

  /** Whether nothing that the player can get to changes a fact. */
  isFixed(name: Fact): boolean {
    const { catalogue } = this.search.model;
    const isUntracked = name === WHERE || splitFact(name)[0] === "doubt";
    return (
      !isUntracked &&
      !catalogue.opening.writes.has(name) &&
      !catalogue.writers.get(name)?.some((unit) => this.has(unit))
    );
  }

  /** Whether a condition is false at the start, and asks only about what never changes. */
  isNeverTrue(condition: string, scope: Scope, map?: string): boolean {
    const { model, root } = this.search;
    const facts = [...factsIn(model.catalogue, condition, scope, map)];
    return (
      facts.every((name) => this.isFixed(name)) &&
      !gameOf(model.stage, root.situation.state).test(condition, scope)
    );
  }
}
