import type { Content } from "@questloom/core";
import { catalogueOf } from "./analysis/catalogue";
import { coneOf } from "./analysis/cone";
import { ENDING, fact, type Fact } from "./analysis/facts";
import { cached } from "./collections";
import { Atlas } from "./geometry/atlas";
import { MapTooLarge } from "./geometry/layout";
import { Judge, type Judgement } from "./judge";
import { Model, type Ground } from "./model/model";
import { stagedContent } from "./model/stage";
import { Replayer } from "./play/player";
import type { Goal, Proof } from "./report/report";
import { unreachableIn } from "./report/unreachable";
import { findingsOf, type GoalId } from "./search/findings";
import { Search } from "./search/search";

export interface VerifyOptions {
  /** The most states to search, over all goals. */
  readonly states?: number;
  /** Called often. `fraction` is from 0 to 1. */
  readonly onProgress?: (step: string, fraction: number) => void;
}

const DEFAULT_STATES = 60_000;
/** The share of the states that the search for all goals at once may use, before each goal gets its own. */
const SHARED = 0.1;
/** A search that tries every move shows the very shortest way into a trap, if it is complete within this. */
const TRAP_STATES = 1500;

export function groundOf(content: Content): Ground {
  const catalogue = catalogueOf(content);
  return { content, stage: stagedContent(catalogue), catalogue, atlas: new Atlas(catalogue) };
}

const factOf = (goal: GoalId): Fact => (goal === null ? ENDING : fact.quest(goal));
const isSettled = ({ verdict, softLock }: Goal): boolean => verdict !== "unknown" && softLock !== "unknown";

class Prover {
  private readonly searches = new Map<string, Judge>();
  readonly shared: Judge;

  constructor(
    private readonly ground: Ground,
    goals: readonly GoalId[],
    private readonly budget: number,
    private readonly onState: (states: number) => void,
  ) {
    this.shared = this.judgeFor(goals, true, budget * SHARED + ground.catalogue.units.length * 2);
  }

  get states(): number {
    return [...this.searches.values()].reduce((sum, { search }) => sum + search.nodes.length, 0);
  }

  /** `left` is the number of goals that share what is left of the budget. */
  prove(id: GoalId, left: number): Judgement {
    let judge = this.shared;
    let findings = findingsOf(judge.search, id);
    if (findings.doubt) {
      // With only what bears on this goal, there may be fewer states and nothing in doubt.
      judge = this.judgeFor([id], true, Math.max(0, this.budget - this.states) / left);
      findings = findingsOf(judge.search, id);
    }
    const plain = findings.traps.length > 0 ? this.judgeFor([id], false, TRAP_STATES, true) : undefined;
    const exact = plain?.search.isComplete ? plain.judge(id) : undefined;
    return exact && isSettled(exact.goal) ? exact : judge.judge(id, findings);
  }

  /** Goals that rest on the same facts share a search, which goes on for `states` more unless it is `once` only. */
  private judgeFor(goals: readonly GoalId[], reduces: boolean, states: number, once = false): Judge {
    const { catalogue, atlas } = this.ground;
    const cone = coneOf(catalogue, atlas, goals.map(factOf));
    const judge = cached(
      this.searches,
      [reduces, ...[...cone.facts].sort()].join("\n"),
      () => new Judge(new Search(new Model(this.ground, cone), reduces)),
    );
    const { search } = judge;
    search.run(states + (once ? 0 : search.nodes.length), () => this.onState(search.nodes.length));
    return judge;
  }
}

function proveAll(
  content: Content,
  ground: Ground,
  ids: readonly GoalId[],
  { states = DEFAULT_STATES, onProgress }: VerifyOptions,
) {
  let [step, fraction] = ["Searching", 0.05];
  const prover = new Prover(ground, ids, states, (count) =>
    onProgress?.(`${step} (${count} states)`, fraction),
  );
  const judgements = ids.map((id, index) => {
    [step, fraction] = [
      `Proving ${id === null ? "the ending" : `“${content.quests.get(id)?.title || id}”`}`,
      0.2 + (0.8 * index) / ids.length,
    ];
    onProgress?.(step, fraction);
    return prover.prove(id, ids.length - index);
  });
  const { search } = prover.shared;
  const isCertain =
    search.isComplete &&
    search.model.cone.doubts.length === 0 &&
    !search.doubt &&
    search.nodes.every(({ range, situation }) => !range?.doubt && situation.end !== "death");
  return {
    judgements,
    unreachable: isCertain ? [...unreachableIn(prover.shared.reach)] : [],
    states: prover.states,
  };
}

function giveUp(content: Content, ids: readonly GoalId[], text: string): ReturnType<typeof proveAll> {
  const judgements = ids.map((id): Judgement => {
    const title = id === null ? "The ending" : content.quests.get(id)?.title || id;
    return {
      goal: {
        id: id ?? "ending",
        title,
        verdict: "unknown",
        cause: [{ text }],
        walkthrough: [],
        ticks: 0,
        softLock: "unknown",
        softLockCause: text,
        trap: [],
      },
    };
  });
  return { judgements, unreachable: [], states: 0 };
}

/** Proves, for each quest and for the ending, whether it can be finished and whether a player can get stuck. */
export function verify(content: Content, options: VerifyOptions = {}): Proof {
  options.onProgress?.("Reading the maps", 0);
  const ground = groundOf(content);
  const hasEnding = ground.catalogue.writers.has(ENDING) || ground.catalogue.opening.writes.has(ENDING);
  const ids = [...content.quests.keys(), ...(hasEnding ? [null] : [])];
  let result: ReturnType<typeof proveAll>;
  try {
    result = proveAll(content, ground, ids, options);
  } catch (error) {
    if (!(error instanceof MapTooLarge)) throw error;
    result = giveUp(content, ids, error.message);
  }
  const { judgements, unreachable, states } = result;
  const goals = judgements.map(({ goal }) => goal);
  const replayer = new Replayer(content);
  return {
    quests: goals.slice(0, content.quests.size),
    ending: goals[content.quests.size] ?? null,
    unreachable,
    states,
    replayOf(goal, of = "walkthrough") {
      const moment = judgements[goals.indexOf(goal)]?.[of];
      return moment && replayer.replayOf(moment, of === "trap" ? `${goal.title}: the trap` : goal.title);
    },
  };
}
