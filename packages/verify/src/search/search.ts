import { beginGame, entryOf } from "@questloom/core";
import { fact, WHERE } from "../analysis/facts";
import type { Unit } from "../analysis/unit";
import { addAll, cached, closure, indexBy, RankedQueue } from "../collections";
import type { Cell } from "../geometry/layout";
import { rested } from "../model/acts";
import type { Model } from "../model/model";
import { unitsOf, type Move, type Situation } from "../model/move";
import { outcomesOf } from "../model/outcomes";
import { Range } from "../model/range";
import { shoppingLists, waitingPickups, type ShoppingList } from "./gathering";
import { fewMoves } from "./reduction";
import { Twins } from "./twins";

/** A state of the search: what the lens sees, and the range that the player is in. */
export interface Node {
  readonly situation: Situation;
  /** Undefined once play has ended. */
  readonly range: Range | undefined;
  readonly edges: Edge[];
  readonly sources: Edge[];
  /** "some" where a few moves stood for all. */
  tried: "none" | "some" | "all";
  /** How many things were sold or thrown away on the way here. Undefined until it has been queued. */
  waste?: number;
}

export interface Edge {
  readonly from: Node;
  readonly to: Node;
  readonly move: Move;
}

/** Past this much waste, a state is no less promising for more. */
const MOST_WASTE = 3;

const isWasteful = ({ act, outcome }: Move): boolean =>
  act.unit?.kind === "discard" ||
  outcome.answers.some((answer) => answer.kind === "trade" && answer.input.type === "sell");

/** The graph of a game's states. It follows progress first, so that it finds wins long before it is complete. */
export class Search {
  /** Before the game begins. Its edges are the ways that the opening can go. */
  readonly root: Node;
  readonly nodes: Node[] = [];
  /** Every cell that the player has been able to stand in. */
  readonly reached = new Set<Cell>();
  /** What could not be followed in the opening. */
  readonly doubt: string | undefined;
  isComplete = false;
  private readonly known = new Map<string, Node[]>();
  private readonly queue = new RankedQueue<Node>();
  private readonly twins: Twins;
  private readonly lists: readonly ShoppingList[];
  private readonly quests: readonly string[];

  /** Unless `reduces`, every move is tried in every state. */
  constructor(
    readonly model: Model,
    private readonly reduces: boolean,
  ) {
    this.twins = new Twins(model);
    this.lists = shoppingLists(model);
    this.quests = [...model.content.quests.keys()].filter((id) => model.cone.facts.has(fact.quest(id)));
    const { state, events } = beginGame(model.stage, 1);
    const situation = model.situationOf(state);
    this.root = { situation, range: undefined, edges: [], sources: [], tried: "all", waste: 0 };
    const outcomes = outcomesOf(model, situation, { state, events });
    this.doubt = outcomes[0]?.doubt;
    this.link(
      this.root,
      outcomes.map((outcome) => ({
        act: { cell: undefined },
        outcome,
        changes: model.lens.changes(situation.values, outcome.values),
      })),
    );
  }

  /** Goes on until the graph is complete or has this many states. */
  run(budget: number, onState?: () => void): this {
    while (!this.isComplete && this.nodes.length < budget) {
      const node = this.queue.pop();
      if (node) this.expand(node, this.reduces && !this.model.cone.facts.has(WHERE));
      else {
        const starved = this.starved();
        if (starved) this.expand(starved, false);
        else this.isComplete = true;
      }
      onState?.();
    }
    return this;
  }

  /** A state from which the moves that were put off are never tried, because the chosen ones go round in a circle. */
  private starved(): Node | undefined {
    const served = this.served();
    return this.nodes.find((node) => node.tried === "some" && !served.has(node));
  }

  /** The states that lead to one where all moves were tried. */
  served(): Set<Node> {
    return closure(
      this.nodes.filter(({ tried, range }) => tried === "all" && range),
      ({ sources }) => sources.map(({ from }) => from),
    );
  }

  private nodeOf(found: Situation): Node {
    const { model } = this;
    const { values, end } = found;
    const cell = end ? undefined : model.atlas.cellOf(found.state);
    const alike = cached(this.known, `${end}\n${values.join("\n")}`, (): Node[] => []);
    const same = alike.find(({ range }) => !cell || range?.home.has(cell));
    if (same) return same;
    const situation = { state: rested(model.stage, found.state), values, end };
    const node: Node = {
      situation,
      range: end ? undefined : new Range(model, situation),
      edges: [],
      sources: [],
      tried: end ? "all" : "none",
    };
    alike.push(node);
    return node;
  }

  private link(from: Node, moves: readonly Move[], targets = new Map<Move, Node>()): void {
    const linked = new Set(
      from.edges.map(({ to, move }) => (move.outcome.completed.length > 0 ? undefined : to)),
    );
    const fights = (move: Move): number =>
      Number(move.outcome.answers.some(({ kind }) => kind === "battle" || kind === "chance"));
    for (const move of moves.toSorted((a, b) => fights(a) - fights(b))) {
      const to = cached(targets, move, () => this.nodeOf(move.outcome));
      if ((linked.has(to) || to === from) && move.outcome.completed.length === 0) continue;
      linked.add(to);
      const edge = { from, to, move };
      from.edges.push(edge);
      to.sources.push(edge);
      if (to.waste !== undefined) continue;
      to.waste = Math.min(MOST_WASTE, (from.waste ?? 0) + Number(isWasteful(move)));
      this.nodes.push(to);
      addAll(this.reached, to.range?.home ?? []);
      if (to.range) this.queue.push(to, to.waste - this.progressOf(to) * (MOST_WASTE + 1));
    }
  }

  private progressOf({ situation: { state } }: Node): number {
    return this.quests.reduce((sum, id) => {
      const progress = entryOf(state.quests, id);
      return sum + (progress ? 1 + progress.finished.length : 0);
    }, 0);
  }

  private expand(node: Node, mayReduce: boolean): void {
    const { model } = this;
    const { situation } = node;
    const range = node.range as Range;
    const crossings = indexBy(range.crossings, ({ act }) => unitsOf(act));
    const targets = new Map<Move, Node>();
    const movesOf = (unit: Unit): readonly Move[] =>
      crossings.get(unit) ?? range.movesOf(this.reduces ? this.twins.standIn(situation, unit) : unit);
    const lostBy = (move: Move): Cell[] => {
      const after = cached(targets, move, () => this.nodeOf(move.outcome)).range?.home;
      return [...range.home].filter((cell) => !after?.has(cell));
    };
    const few = mayReduce
      ? fewMoves({
          model,
          situation,
          range,
          movesOf,
          lostBy,
          waiting: waitingPickups(this.lists, situation, movesOf),
        })
      : undefined;
    node.tried = few ? "some" : "all";
    const all = (): Move[] => [
      ...new Set([...[...model.cone.units].flatMap(movesOf), ...range.crossings]),
      ...range.exits.flatMap((act) => range.movesBy(act)),
    ];
    this.link(node, few ?? all(), targets);
    range.forget();
  }
}
