import { rules } from "@questloom/core";
import { fact, WHERE } from "../analysis/facts";
import { lootOf } from "../analysis/objects";
import type { Thing, Unit } from "../analysis/unit";
import { cached, closure, indexBy } from "../collections";
import { standsSolid } from "../geometry/features";
import type { BodySize } from "../geometry/grid";
import type { Cell, Crossing } from "../geometry/layout";
import { bagInput } from "./acts";
import type { Model } from "./model";
import { ALL_DROPS, type Act, type Move, type Situation } from "./move";

/** The cells that a walk from `start` can reach, and those of them that it can also come back from. */
export function walkFrom(
  start: Cell,
  next: (cell: Cell) => readonly Cell[],
): { ahead: Set<Cell>; home: Set<Cell> } {
  const sources = new Map<Cell, Cell[]>();
  const ahead = closure([start], (cell) => {
    const landings = next(cell);
    for (const landing of landings) cached(sources, landing, (): Cell[] => []).push(cell);
    return landings;
  });
  const back = closure([start], (cell) => sources.get(cell) ?? []);
  return {
    ahead,
    home: back.size === ahead.size ? ahead : new Set([...ahead].filter((cell) => back.has(cell))),
  };
}

/**
 * Where the player can go and come back from without changing anything. Where in it they stand makes no
 * difference, so the search does not tell.
 */
export class Range {
  /** Nearest first. */
  readonly home: ReadonlySet<Cell>;
  /** The walks that there is no way back from. */
  readonly exits: Act[] = [];
  /** The steps that change something. */
  readonly crossings: Move[] = [];
  /** What could not be followed here. */
  doubt: string | undefined;
  private readonly here: Cell | undefined;
  private readonly moves = new Map<Unit, readonly Move[]>();
  private sites: ReadonlyMap<Thing, readonly Cell[]> | undefined;

  constructor(
    private readonly model: Model,
    private readonly situation: Situation,
  ) {
    const here = (this.here = model.atlas.cellOf(situation.state));
    const steps = new Map<
      Cell,
      { crossing: Crossing; moves: readonly Move[]; landings: readonly Cell[] }[]
    >();
    const next = (cell: Cell): Cell[] => {
      const results = cell.crossings.map((crossing) => ({ crossing, ...model.cross(situation, crossing) }));
      steps.set(cell, results);
      for (const { doubt } of results) this.doubt ??= doubt;
      return results.flatMap(({ landings }) => landings);
    };
    this.home = here ? walkFrom(here, next).home : new Set();
    if (this.isObstructed()) this.doubt ??= "an actor who has been moved into a narrow way";
    const beyond = new Set<Cell>();
    for (const cell of this.home) {
      for (const { crossing, moves, landings } of steps.get(cell) ?? []) {
        this.crossings.push(...moves);
        const fresh = landings.filter((landing) => !this.home.has(landing) && !beyond.has(landing));
        if (fresh.length > 0) this.exits.push({ cell, point: crossing.point, crossing });
        for (const landing of fresh) beyond.add(landing);
      }
    }
  }

  /** The moves of a unit that the player starts on purpose. */
  movesOf(unit: Unit): readonly Move[] {
    return cached(this.moves, unit, () => this.actsOf(unit).flatMap((act) => this.movesBy(act)));
  }

  /** An act's ways that change something or lead out of this range. */
  movesBy(act: Act): Move[] {
    const { model, situation } = this;
    const { moves, landings, doubt } = model.resultOf(situation, act);
    this.doubt ??= doubt;
    if (landings.every((cell) => this.home.has(cell))) return [...moves];
    const leaves = ({ outcome }: Move): boolean => !this.home.has(model.atlas.cellOf(outcome.state) as Cell);
    return [
      ...(act.crossing ? [] : moves),
      ...model
        .play(situation, act)
        .filter(
          (move) => leaves(move) && !moves.some((other) => other.changes.join() === move.changes.join()),
        ),
    ];
  }

  /** Frees what was needed only to choose this state's moves. */
  forget(): void {
    this.moves.clear();
    this.sites = undefined;
  }

  /** The cells of this range from which a thing is within reach. */
  sitesOf(thing: Thing): readonly Cell[] {
    this.sites ??= indexBy(this.home, ({ near }) => near.keys());
    return this.sites.get(thing) ?? [];
  }

  actsOf(unit: Unit): Act[] {
    const {
      model,
      situation: { state },
    } = this;
    const { kind, thing } = unit;
    if (kind === "rule" || kind === "portal" || kind === "enter") return [];
    const { following, movedTo, gone } = (thing && state.world.objects[thing.key]) ?? {};
    if (gone) return [];
    if (thing && !following && !movedTo) {
      const sites = this.sitesOf(thing);
      if (
        sites.length === 0 &&
        thing.object.role === "actor" &&
        model.atlas
          .layoutOf(thing.map, state)
          .cells.some((cell) => this.home.has(cell) && cell.strays.has(thing))
      ) {
        this.doubt ??= "an actor who may wander within reach";
      }
      const details = sites.length > 0 ? this.detailsOf(unit, thing) : [];
      return sites.flatMap((cell) =>
        details.map((detail) => ({ unit, cell, point: cell.near.get(thing), detail })),
      );
    }
    if (thing && movedTo && !following) {
      const map = model.content.maps.get(movedTo.map);
      const layout = map && model.atlas.layoutOf(map, state);
      const sites = layout ? [...layout.standingAt(movedTo, this.bodyOf(thing)).sites] : [];
      return sites.filter(([cell]) => this.home.has(cell)).map(([cell, point]) => ({ unit, cell, point }));
    }
    const details = kind === "equip" ? [undefined, "off"] : [undefined];
    return details
      .filter((detail) => thing || kind === "wait" || kind === "squander" || bagInput(state, unit, detail))
      .flatMap((detail) => this.placesFor(unit).map((place) => ({ ...place, unit, detail })));
  }

  private detailsOf({ kind }: Unit, thing: Thing): Act["detail"][] {
    const { content, cone } = this.model;
    if (thing.object.role === "zone")
      return [...new Set(content.zones.get(thing.object.fields.zone)?.monsters)];
    const drops = (kind === "defeat" ? lootOf(content, thing) : []).filter(
      ({ item, chance }) => chance < 100 && cone.facts.has(fact.item(item)),
    );
    return [undefined, ...drops.map(({ item }) => item), ...(drops.length > 1 ? [ALL_DROPS] : [])];
  }

  private bodyOf({ map, object }: Thing): BodySize {
    return rules.bodySizeOf(this.model.content, map, object.role === "actor" ? object.fields.actor : "");
  }

  /** Whether an actor who has been moved now stands in a narrow way. Walls are known only where actors were placed. */
  private isObstructed(): boolean {
    const {
      model: { content, catalogue, atlas },
      situation: { state },
    } = this;
    return Object.entries(state.world.objects).some(([key, { movedTo, following, gone }]) => {
      const [thing, map] = [catalogue.things.get(key), content.maps.get(movedTo?.map ?? "")];
      if (!thing || !map || !movedTo || following || gone || !standsSolid(content, thing)) return false;
      return atlas.layoutOf(map, state).standingAt(movedTo, this.bodyOf(thing)).isInTheWay;
    });
  }

  /** What goes with the player is tried where they stand, and everywhere else if that could make a difference. */
  private placesFor(unit: Unit): Pick<Act, "cell" | "point">[] {
    const { cone, lens } = this.model;
    const here = { cell: this.here };
    const mayMoveWalls = (cell: Cell): boolean =>
      unit.writes.has(fact.layers(cell.layout.map.path)) ||
      cell.crossings.some((crossing) =>
        this.model.watchAt(crossing).some((place) => unit.writes.has(lens.facts[place] ?? "")),
      );
    const isLocal = cone.facts.has(WHERE) || [...this.home].some(mayMoveWalls);
    if (!isLocal) return [here];
    return [
      here,
      ...[...this.home].filter((cell) => cell !== this.here).map((cell) => ({ cell, point: cell.point })),
    ];
  }
}
