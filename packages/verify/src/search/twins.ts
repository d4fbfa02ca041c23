import { fact } from "../analysis/facts";
import type { Unit } from "../analysis/unit";
import { cached, indexBy } from "../collections";
import type { Cell } from "../geometry/layout";
import type { Model } from "../model/model";
import type { Situation } from "../model/move";
import { walkFrom } from "../model/range";

/**
 * Tells which units are interchangeable: pickups or foes that do the same, that nothing names, and that the
 * player can always walk between. Taking them in one order stands for every order.
 */
export class Twins {
  private families: ReadonlyMap<Unit, readonly Unit[]> | undefined;
  private readonly districts = new Map<Cell, number>();

  constructor(private readonly model: Model) {}

  /** The first of the units that this one is interchangeable with now. */
  standIn(situation: Situation, unit: Unit): Unit {
    const memoryOf = ({ thing }: Unit): string | undefined =>
      JSON.stringify(situation.state.world.objects[thing?.key ?? ""]);
    this.families ??= this.familiesOf(situation);
    return this.families.get(unit)?.find((other) => memoryOf(other) === memoryOf(unit)) ?? unit;
  }

  private familiesOf(situation: Situation): Map<Unit, Unit[]> {
    const byKind = indexBy(this.model.cone.units, (unit) => [this.kindOf(situation, unit)]);
    byKind.delete("");
    return new Map(
      [...byKind.values()]
        .filter(({ length }) => length > 1)
        .flatMap((family) => family.map((unit) => [unit, family])),
    );
  }

  private kindOf(situation: Situation, { kind, subject, thing, writes }: Unit): string {
    const { catalogue, atlas } = this.model;
    if (!thing || kind === "enter" || kind === "portal") return "";
    const own = fact.object(thing.key);
    const layout = atlas.layoutOf(thing.map);
    const users = [...(catalogue.readers.get(own) ?? []), ...(catalogue.writers.get(own) ?? [])];
    const isSpecial =
      users.some((user) => user.thing !== thing) || [...layout.gates].some((gate) => gate.thing === thing);
    if (!writes.has(own) || isSpecial || catalogue.writers.has(fact.layers(thing.map.path))) return "";
    const sites = layout.cells
      .filter(({ near }) => near.has(thing))
      .map((cell) => this.districtOf(situation, cell));
    const { role, fields } = thing.object;
    const changes = [...writes].filter((name) => name !== own);
    return JSON.stringify([
      kind,
      subject,
      role,
      { ...fields, facing: "" },
      changes,
      [...new Set(sites)].sort(),
    ]);
  }

  /** Numbers the cells that are joined both ways whatever happens in play. */
  private districtOf(situation: Situation, start: Cell): number {
    const { model } = this;
    return cached(this.districts, start, () => {
      const { home } = walkFrom(start, ({ crossings, layout }) =>
        model.catalogue.writers.has(fact.layers(layout.map.path))
          ? []
          : crossings.flatMap((crossing) =>
              model.watchAt(crossing).length > 0 ? [] : model.cross(situation, crossing).landings,
            ),
      );
      for (const cell of home) this.districts.set(cell, start.id);
      return start.id;
    });
  }
}
