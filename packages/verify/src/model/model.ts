import { feetOf, gameOf, type Content, type GameState } from "@questloom/core";
import type { Catalogue } from "../analysis/catalogue";
import { presenceFacts, type Cone } from "../analysis/cone";
import { fact, LUCK, splitFact, WHERE, type Fact } from "../analysis/facts";
import type { Unit } from "../analysis/unit";
import { addAll, cached } from "../collections";
import type { Atlas } from "../geometry/atlas";
import type { Cell, Crossing } from "../geometry/layout";
import { begin, isInTheWay } from "./acts";
import { Lens } from "./lens";
import { unitsOf, type Act, type Move, type Situation } from "./move";
import { outcomesOf } from "./outcomes";

/** How many seeds are tried on dice whose faces cannot be listed. */
const THROWS = 24;

/** What comes of an act. */
export interface Result {
  /** The ways that change something. */
  readonly moves: readonly Move[];
  /** Where the ways that change nothing leave the player. */
  readonly landings: readonly Cell[];
  readonly doubt?: string;
}

const NOTHING: Result = { moves: [], landings: [] };

/** A game, and what is known of it before any search. */
export interface Ground {
  readonly content: Content;
  /** The content that the search plays. */
  readonly stage: Content;
  readonly catalogue: Catalogue;
  readonly atlas: Atlas;
}

/** The game as one search sees it: states through a lens, and acts that are played by the real rules. */
export class Model implements Ground {
  readonly content: Content;
  readonly stage: Content;
  readonly catalogue: Catalogue;
  readonly atlas: Atlas;
  readonly lens: Lens;
  private readonly watches = new Map<Unit | Crossing, readonly number[]>();
  private readonly idleResults = new Map<object, Map<string, Result>>();

  /** A plain model remembers nothing, and plays every act afresh. */
  constructor(
    ground: Ground,
    readonly cone: Cone,
    readonly isPlain = false,
  ) {
    ({ content: this.content, stage: this.stage, catalogue: this.catalogue, atlas: this.atlas } = ground);
    this.lens = new Lens(ground.catalogue, ground.atlas, cone.facts);
  }

  /** A state as the search keeps it. */
  kept(state: GameState): GameState {
    return state;
  }

  situationOf(state: GameState): Situation {
    return { state, values: this.lens.read(state) };
  }

  /** The places of the values that decide whether a unit does anything. */
  watchOf(unit: Unit): readonly number[] {
    return cached(this.watches, unit, () => this.lens.placesOf(this.watchedFacts(unit)));
  }

  /** Like `watchOf`, for all that a crossing meets. */
  watchAt(crossing: Crossing): readonly number[] {
    return cached(this.watches, crossing, () => {
      const units = unitsOf({ cell: crossing.from, crossing }).filter((unit) => this.cone.units.has(unit));
      const solids = crossing.to.features
        .filter(({ kind }) => kind === "solid")
        .flatMap(({ thing }) => presenceFacts(this.catalogue, thing));
      return this.lens.placesOf([
        ...solids,
        ...units.flatMap((unit) => [...this.watchedFacts(unit)]),
        ...this.rulesOn([WHERE]),
      ]);
    });
  }

  /** Every way that an act can go, whether or not it changes anything. */
  play(from: Situation, act: Act): Move[] {
    const throws = unitsOf(act).some(({ reads }) => reads.has(LUCK)) ? THROWS : 1;
    return Array.from({ length: throws }, (_, seed) =>
      seed === 0 ? from.state : { ...from.state, random: Math.imul(seed, 0x9e3779b1) >>> 0 },
    )
      .flatMap((state) => outcomesOf(this, from, begin(this, state, act)))
      .map((outcome) => ({ act, outcome, changes: this.lens.changes(from.values, outcome.values) }));
  }

  /** An act that changed nothing is not played again while the values that it watches are the same. */
  resultOf(from: Situation, act: Act): Result {
    const { unit, crossing, cell, detail } = act;
    const watch = crossing ? this.watchAt(crossing) : unit && this.watchOf(unit);
    const remembered = cached(this.idleResults, crossing ?? unit ?? act, () => new Map<string, Result>());
    let key = `${cell?.id} ${detail}`;
    for (const place of watch ?? []) key += `\n${from.values[place]}`;
    const known = remembered.get(key);
    if (known) return known;

    const all = this.play(from, act);
    const isIdle = ({ outcome, changes }: Move): boolean =>
      !outcome.end &&
      outcome.completed.length === 0 &&
      changes.every((place) => this.lens.isSurplus(place, from.values, outcome.values));
    const landings = new Set(
      all.filter(isIdle).flatMap(({ outcome }) => this.atlas.cellOf(outcome.state) ?? []),
    );
    const result = {
      moves: all.filter((move) => !isIdle(move)),
      landings: [...landings],
      doubt: all[0]?.outcome.doubt,
    };
    if (result.moves.length === 0 && !this.isPlain) remembered.set(key, result);
    return result;
  }

  /** What comes of a step from one cell to the next. */
  cross(from: Situation, crossing: Crossing): Result {
    const { to, meets } = crossing;
    const isSolid = to.features.some(
      ({ kind, thing }) => kind === "solid" && isInTheWay(gameOf(this.stage, from.state), thing),
    );
    if (isSolid && !meets.some(({ kind }) => kind === "portal")) return NOTHING;
    const mayMatter =
      this.cone.facts.has(WHERE) || meets.some(({ unit }) => unit && this.cone.units.has(unit));
    if (!mayMatter) return { moves: [], landings: [to] };
    const result = this.resultOf(from, { cell: crossing.from, point: crossing.point, crossing });
    return isSolid ? { ...result, landings: result.landings.filter((cell) => cell !== to) } : result;
  }

  /** What the quests that listen for any of these facts read. */
  private rulesOn(facts: Iterable<Fact>): Fact[] {
    return [...facts].flatMap((name) =>
      (this.catalogue.readers.get(name) ?? []).flatMap(({ kind, reads }) =>
        kind === "rule" ? [...reads] : [],
      ),
    );
  }

  private watchedFacts(unit: Unit): Set<Fact> {
    const facts = new Set([...unit.reads, ...unit.writes, ...this.rulesOn([...unit.writes, WHERE])]);
    for (const [kind, path] of [...unit.writes].map(splitFact)) {
      const map = kind === "map" && this.content.maps.get(path);
      if (!map) continue;
      // Whatever lies on a spawn is met by those who land there.
      facts.add(fact.layers(path));
      const layout = this.atlas.layoutOf(map);
      const spawns = map.objects.filter(({ role }) => role === "spawn");
      for (const { thing, unit: met } of spawns.flatMap(
        ({ shape }) => layout.cellAt(feetOf(shape))?.features ?? [],
      )) {
        addAll(facts, presenceFacts(this.catalogue, thing));
        if (met?.kind === "enter") addAll(facts, [...met.reads, ...met.writes, ...this.rulesOn(met.writes)]);
      }
    }
    return facts;
  }
}
