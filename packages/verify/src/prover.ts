import { coneOf, type Cone } from "./analysis/cone";
import { ENDING, fact, GOLD, type Fact } from "./analysis/facts";
import { cached } from "./collections";
import { Judge, type Judgement } from "./judge";
import { Model, type Ground } from "./model/model";
import { isMoreGoldBetter, isRich, purseGround, PurseModel } from "./model/purse";
import type { Goal } from "./report/report";
import { findingsOf, type GoalId } from "./search/findings";
import { Search } from "./search/search";

/** The share of the states that the search for all goals at once may use, before each goal gets its own. */
const SHARED = 0.1;
/** A search that tries every move shows the very shortest way into a trap, if it is complete within this. */
const TRAP_STATES = 1500;
/** A search that is only for a win looks whether it has one after this many states, then twice as many, and so on. */
const FIRST_LOOK = 200;

const factOf = (goal: GoalId): Fact => (goal === null ? ENDING : fact.quest(goal));

const isSettled = ({ verdict, softLock }: Goal): boolean => verdict !== "unknown" && softLock !== "unknown";

/** "plain" tries every move, "thrifty" trades only in what is needed, and "purse" does not count gold. */
type Manner = "reduced" | "plain" | "thrifty" | "purse";

/** Chooses the searches for each goal, and shares a budget of states between them. */
export class Prover {
  private readonly searches = new Map<string, Judge>();
  private purse: Ground | undefined;
  readonly shared: Judge;

  constructor(
    private readonly ground: Ground,
    goals: readonly GoalId[],
    private readonly budget: number,
    private readonly onState: (states: number) => void,
  ) {
    this.shared = this.judgeFor(goals, "reduced");
    this.searchOn(this.shared, budget * SHARED + ground.catalogue.units.length * 2);
  }

  get states(): number {
    return [...this.searches.values()].reduce((sum, { search }) => sum + search.nodes.length, 0);
  }

  /** `left` is the number of goals that share what is left of the budget. */
  prove(id: GoalId, left: number): Judgement {
    const share = (): number => Math.max(0, this.budget - this.states) / left;
    let judge = this.shared;
    let findings = findingsOf(judge.search, id);
    if (findings.doubt) {
      const settled = this.proveWithoutCountingGold(id, share() / 4);
      if (settled) return settled;
      // With only what bears on this goal, there may be fewer states and nothing in doubt.
      judge = this.judgeFor([id], "reduced");
      findings = findingsOf(this.searchOn(judge, share()), id);
    }
    const plain = findings.traps.length > 0 ? this.judgeFor([id], "plain") : undefined;
    const isExact = plain && this.searchOn(plain, TRAP_STATES - plain.search.nodes.length).isComplete;
    const exact = isExact ? plain.judge(id) : undefined;
    return exact && isSettled(exact.goal) ? exact : judge.judge(id, findings);
  }

  /** Undefined unless gold bears on the goal, and two searches of this many states settle it. See `PurseModel`. */
  proveWithoutCountingGold(id: GoalId, states: number): Judgement | undefined {
    if (!this.coneFor([id], "thrifty").facts.has(GOLD)) return undefined;
    const purse = this.judgeFor([id], "purse");
    const { catalogue, cone } = purse.search.model;
    if (!isMoreGoldBetter(catalogue, cone)) return undefined;
    const findings = findingsOf(this.searchOn(purse, states), id);
    if (findings.wins.length === 0) return findings.doubt ? undefined : purse.judge(id, findings);
    if (findings.traps.length === 0) return findings.doubt ? undefined : this.thriftyWin(id, states);

    // A trap that holds the rich holds anyone, if real play can get into it.
    const traps = findings.traps.filter((path) => path.every(({ to }) => isRich(to.situation.state)));
    const { goal, trap } = purse.judge(id, { ...findings, wins: [], traps, doubt: "gold" });
    const won = trap && this.thriftyWin(id, states);
    return won && { ...won, trap, goal: { ...won.goal, softLock: "found", trap: goal.trap } };
  }

  /** A win in real play that trades only in what is needed. It says nothing of traps. */
  private thriftyWin(id: GoalId, states: number): Judgement | undefined {
    const judge = this.judgeFor([id], "thrifty");
    const { search } = judge;
    const limit = search.nodes.length + states;
    let findings = findingsOf(search, id);
    while (findings.wins.length === 0 && !search.isComplete && search.nodes.length < limit) {
      const { length } = search.nodes;
      findings = findingsOf(this.searchOn(judge, Math.min(limit - length, Math.max(FIRST_LOOK, length))), id);
    }
    if (findings.wins.length === 0) return undefined;
    const won = judge.judge(id, { ...findings, traps: [], doubt: undefined });
    return won.walkthrough && won;
  }

  private groundFor(manner: Manner): Ground {
    return manner === "purse" ? (this.purse ??= purseGround(this.ground.content)) : this.ground;
  }

  private coneFor(goals: readonly GoalId[], manner: Manner): Cone {
    const { catalogue, atlas } = this.groundFor(manner);
    return coneOf(catalogue, atlas, goals.map(factOf), manner === "thrifty" || manner === "purse");
  }

  /** Goals that rest on the same facts share a search. */
  private judgeFor(goals: readonly GoalId[], manner: Manner): Judge {
    const cone = this.coneFor(goals, manner);
    return cached(this.searches, [manner, ...[...cone.facts].sort()].join("\n"), () => {
      const model = new (manner === "purse" ? PurseModel : Model)(this.groundFor(manner), cone);
      return new Judge(new Search(model, manner !== "plain"));
    });
  }

  /** Goes on for this many states more. */
  private searchOn({ search }: Judge, states: number): Search {
    return search.run(search.nodes.length + states, () => this.onState(search.nodes.length));
  }
}
