import {
  entryOf,
  gameOf,
  parseExpression,
  printExpression,
  type Expression,
  type GameState,
  type Task,
} from "@questloom/core";
import { factsIn } from "../analysis/catalogue";
import { DEADLOCK, fact, splitFact, TELEPORT, UNFORESEEN, type Fact } from "../analysis/facts";
import type { Unit } from "../analysis/unit";
import { cached } from "../collections";
import type { Cell } from "../geometry/layout";
import type { Model } from "../model/model";
import { unitsOf, type Move, type Situation } from "../model/move";
import type { Gathering } from "./gathering";
import type { Range } from "../model/range";

/** How many of the units that can act are tried as the start of a small group. */
const SEEDS = 4;

const conjuncts = (node: Expression): Expression[] =>
  node.type === "binary" && node.operator === "and"
    ? [...conjuncts(node.left), ...conjuncts(node.right)]
    : [node];

const needsOf = new WeakMap<Unit, { readonly condition: string; readonly facts: ReadonlySet<Fact> }[]>();

/** Whether walking in does nothing but tell quests of it, none of which will ever listen again. */
function isSpentArea({ content, catalogue }: Model, state: GameState, { writes }: Unit): boolean {
  const hasHeard = ({ kind, subject }: Unit): boolean => {
    const quest = kind === "rule" ? content.quests.get(subject) : undefined;
    const tasks = entryOf(state.quests, subject)?.tasks ?? {};
    const isOver = ({ kind, id }: Task): boolean =>
      (kind !== "discover" && kind !== "escort") || (entryOf(tasks, id)?.status ?? "active") !== "active";
    return quest !== undefined && !quest.repeatable && quest.tasks.every(isOver);
  };
  return [...writes].every(
    (name) => splitFact(name)[0] === "area" && (catalogue.readers.get(name) ?? []).every(hasHeard),
  );
}

/** One state, as the reduction needs to know it. */
export interface Choice {
  readonly model: Model;
  readonly situation: Situation;
  readonly range: Range;
  /** Pickups that can wait until the given ones of the same quest have been taken. */
  readonly waiting: ReadonlyMap<Unit, Gathering>;
  movesOf(unit: Unit): readonly Move[];
  /** The cells that the player can walk to now, but not after the move. */
  lostBy(move: Move): Cell[];
}

/**
 * A stubborn set: units that nothing outside the set can enable, disable or alter, and whose moves alter nothing
 * outside it. Whatever else the player does first, these moves come out the same, so it is enough to try them now.
 */
class Group {
  readonly moves: Set<Move>;
  /** False once it holds a move that upsets a waiting pickup: then all moves must be tried. */
  isSound = true;
  private readonly members: Set<Unit>;
  private readonly awake: Set<Unit>;
  private readonly frozen: Set<Fact>;
  private readonly work: (() => void)[] = [];

  constructor(
    private readonly choice: Choice,
    from?: Group,
  ) {
    this.moves = new Set(from?.moves);
    this.members = new Set(from?.members);
    this.awake = new Set(from?.awake);
    this.frozen = new Set(from?.frozen);
  }

  get leadsOn(): boolean {
    return [...this.moves].some(({ outcome }) => !outcome.end);
  }

  /** Takes in all that the last additions call for. */
  close(): this {
    while (this.isSound && this.work.length > 0) this.work.pop()?.();
    return this;
  }

  /** Takes in all that could change a fact. */
  freeze(name: Fact): void {
    const { model, situation } = this.choice;
    if (this.frozen.has(name)) return;
    this.frozen.add(name);
    const [kind, id] = splitFact(name);
    const status = kind === "quest" ? entryOf(situation.state.quests, id)?.status : undefined;
    if (status && status !== "active" && !model.content.quests.get(id)?.repeatable) return;
    for (const unit of model.catalogue.writers.get(name) ?? []) this.add(unit);
  }

  freezePlaces(places: readonly number[]): void {
    for (const place of places) this.freeze(this.choice.model.lens.facts[place] ?? "");
  }

  add(unit: Unit): void {
    if (this.members.has(unit) || !this.choice.model.cone.units.has(unit)) return;
    this.members.add(unit);
    const gathering = this.choice.waiting.get(unit);
    this.work.push(() => {
      if (gathering) return this.gather(gathering);
      const moves = this.choice.movesOf(unit);
      if (moves.length === 0) return this.causesOf(unit).forEach((name) => this.freeze(name));
      this.wake(unit);
      for (const move of moves) this.take(move);
    });
  }

  /** The last pickup to be taken sets off the rest of its quest, so all who could notice that belong too. */
  private gather({ first, rule }: Gathering): void {
    for (const unit of first) this.add(unit);
    for (const name of rule.writes)
      for (const reader of this.choice.model.catalogue.readers.get(name) ?? []) this.add(reader);
  }

  /** A move that cuts the player off from some cells disables all that is done there. */
  private leave(cells: readonly Cell[]): void {
    const { model, situation } = this.choice;
    if (cells.length === 0) return;
    const moved = Object.entries(situation.state.world.objects).flatMap(([key, { movedTo }]) =>
      movedTo ? key : [],
    );
    const there = cells.flatMap(({ near, crossings }) => [
      ...near.keys(),
      ...crossings.flatMap(({ meets }) => meets.map(({ thing }) => thing)),
    ]);
    for (const unit of [...moved, ...there.map(({ key }) => key)].flatMap(
      (key) => model.catalogue.unitsAt.get(key) ?? [],
    )) {
      if (this.choice.waiting.has(unit)) this.isSound = false;
      this.add(unit);
    }
  }

  private take(move: Move): void {
    const { model } = this.choice;
    if (this.moves.has(move)) return;
    this.moves.add(move);
    if (move.outcome.end) return;
    this.leave(this.choice.lostBy(move));
    const units = unitsOf(move.act);
    for (const unit of units) this.add(unit);
    for (const { first, rule } of new Set(this.choice.waiting.values())) {
      const upsets = move.changes.includes(model.lens.placeOf(fact.quest(rule.subject)) ?? -1);
      if (upsets && !units.every((unit) => first.includes(unit))) this.isSound = false;
    }
    const events = units.flatMap(({ writes }) =>
      [...writes].filter((name) => model.lens.placeOf(name) === undefined),
    );
    for (const name of [...move.changes.map((place) => model.lens.facts[place] ?? ""), ...events]) {
      if (!model.cone.facts.has(name)) continue;
      if (model.lens.placeOf(name) !== undefined) this.freeze(name);
      for (const reader of model.catalogue.readers.get(name) ?? []) {
        this.add(reader);
        if (reader.kind === "rule" && model.cone.units.has(reader) && this.mayRun(reader, move))
          this.wake(reader);
      }
    }
  }

  /** Whether a quest's or a level's rules could have had a say in a move. */
  private mayRun({ subject }: Unit, { outcome }: Move): boolean {
    const { model, situation } = this.choice;
    const quest = model.content.quests.get(subject);
    const [before, after] = [situation, outcome].map(({ state }) => entryOf(state.quests, subject));
    return !quest || before !== after || before?.status === "active" || (!before && quest.automatic);
  }

  /** For a unit that acts: nothing that it reads or sets may be changed from outside. */
  private wake(unit: Unit): void {
    const { cone, lens } = this.choice.model;
    if (this.awake.has(unit)) return;
    this.awake.add(unit);
    for (const name of unit.reads) this.freeze(name);
    for (const name of unit.writes)
      if (cone.facts.has(name) && lens.placeOf(name) !== undefined) this.freeze(name);
  }

  /** For a unit that does nothing now: facts of which one must change before it can. */
  private causesOf(unit: Unit): Fact[] {
    const {
      model,
      situation: { state },
      range,
    } = this.choice;
    const { thing, kind, subject } = unit;
    if (kind === "rule") {
      const quest = model.content.quests.get(subject);
      const status = entryOf(state.quests, subject)?.status;
      if (!quest || status === "active") return [...unit.reads];
      const missing = quest.requires.find(
        (other) => other && entryOf(state.quests, other)?.status !== "done",
      );
      if (status || !quest.automatic) return [fact.quest(subject)];
      return missing ? [fact.quest(missing)] : [...unit.reads];
    }
    if (thing) {
      const { gone, following, movedTo } = state.world.objects[thing.key] ?? {};
      const isFar =
        kind !== "portal" && kind !== "enter" && !following && !movedTo && range.sitesOf(thing).length === 0;
      // What could bring a far thing within reach is in every group already.
      if (gone || isFar) return [fact.object(thing.key)];
    }
    if (kind === "enter" && isSpentArea(model, state, unit)) return [];
    const game = gameOf(model.stage, state);
    const unmet = this.needsOf(unit).find(({ condition }) => !game.test(condition, unit.scope));
    return unmet ? [...unmet.facts] : model.watchOf(unit).map((place) => model.lens.facts[place] ?? "");
  }

  private needsOf(unit: Unit): NonNullable<ReturnType<typeof needsOf.get>> {
    return cached(needsOf, unit, () =>
      unit.needs
        .flatMap((need) => {
          const { expression } = parseExpression(need);
          return expression ? conjuncts(expression).map((part) => printExpression(part)) : [need];
        })
        .map((condition) => ({
          condition,
          facts: factsIn(this.choice.model.catalogue, condition, unit.scope, unit.thing?.map.path),
        })),
    );
  }
}

/** All that could change where the player can go. */
function groundGroup(choice: Choice): Group {
  const { model, range } = choice;
  const group = new Group(choice);
  for (const name of [TELEPORT, DEADLOCK, UNFORESEEN]) group.freeze(name);
  for (const { crossings, layout } of range.home) {
    group.freeze(fact.layers(layout.map.path));
    for (const crossing of crossings) {
      const gates = crossing.meets.filter((feature) => layout.gates.has(feature));
      for (const { unit } of gates) if (unit) group.add(unit);
      if (gates.some(({ kind }) => kind === "solid")) group.freezePlaces(model.watchAt(crossing));
    }
  }
  return group.close();
}

/** Some of a state's moves that stand for all of them. Undefined if there are no such. */
export function fewMoves(choice: Choice): Move[] | undefined {
  if (choice.range.exits.length > 0) return undefined;
  const ground = groundGroup(choice);
  if (!ground.isSound) return undefined;
  if (ground.leadsOn) return [...ground.moves];
  let best: Group | undefined;
  let tried = 0;
  for (const unit of choice.model.cone.units) {
    if (best && (best.moves.size === ground.moves.size + 1 || tried >= SEEDS)) break;
    if (!choice.movesOf(unit).some(({ outcome }) => !outcome.end)) continue;
    const group = new Group(choice, ground);
    group.add(unit);
    tried++;
    if (group.close().isSound && (!best || group.moves.size < best.moves.size)) best = group;
  }
  return best && [...best.moves];
}
