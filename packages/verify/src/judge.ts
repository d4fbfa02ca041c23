import { isGoods, XP } from "./analysis/facts";
import type { Move } from "./model/move";
import { Director } from "./play/director";
import type { Moment } from "./play/player";
import { causeOf } from "./report/cause";
import { Reach } from "./report/reach";
import type { Goal, Remark } from "./report/report";
import { stepsOf } from "./report/steps";
import { BUDGET, findingsOf, type Findings, type GoalId } from "./search/findings";
import type { Edge, Search } from "./search/search";
import { shorten } from "./search/shorten";

/** A goal's answer, with the real play behind it. */
export interface Judgement {
  readonly goal: Goal;
  readonly walkthrough?: Moment;
  readonly trap?: Moment;
}

interface Played {
  readonly moment?: Moment;
  readonly steps: readonly Remark[];
  readonly failure?: Remark;
}

const movesOf = (path: readonly Edge[]): Move[] => path.map(({ move }) => move);

const explain = (doubt: string): string =>
  doubt === BUDGET
    ? "The game has more states than the search may try."
    : `The prover cannot follow ${doubt}.`;

/** Gives verdicts from one search, and has each win and each trap played for real before it believes it. */
export class Judge {
  private readonly director: Director;
  private reachSoFar: Reach | undefined;

  constructor(readonly search: Search) {
    this.director = new Director(search.model);
  }

  /** Only for a search that is complete. */
  get reach(): Reach {
    return (this.reachSoFar ??= new Reach(this.search));
  }

  judge(id: GoalId, findings: Findings = findingsOf(this.search, id)): Judgement {
    const { model } = this.search;
    const { wins, traps, doubt } = findings;
    const hasWon = ({ completed, state }: Moment): boolean =>
      id === null ? state.ending !== null : completed.has(id);
    const win = this.firstPlayed(wins, (path) => shorten(model, id, movesOf(path)), hasWon);
    const trap = this.firstPlayed(
      traps,
      movesOf,
      (moment, path) => !hasWon(moment) && this.isAt(moment, path),
    );

    const isImpossible = wins.length === 0 && !doubt;
    const unsure = win.failure ?? { text: explain(doubt ?? "") };
    const softLockCause = trap.moment
      ? ""
      : trap.failure
        ? `There may be a trap. ${trap.failure.text}`
        : doubt
          ? explain(doubt)
          : (win.failure?.text ?? "");
    const goal: Goal = {
      id: id ?? "ending",
      title: id === null ? "The ending" : model.content.quests.get(id)?.title || id,
      verdict: win.moment ? "finishable" : isImpossible ? "impossible" : "unknown",
      cause: win.moment ? [] : isImpossible ? causeOf(this.reach, id) : [unsure],
      walkthrough: win.steps,
      ticks: win.moment?.ticks ?? 0,
      softLock: trap.moment ? "found" : softLockCause ? "unknown" : "none",
      softLockCause,
      trap: trap.steps,
    };
    return { goal, walkthrough: win.moment, trap: trap.moment };
  }

  private firstPlayed(
    paths: Findings["wins"],
    planOf: (path: readonly Edge[]) => readonly Move[],
    succeeded: (moment: Moment, path: readonly Edge[]) => boolean,
  ): Played {
    const { content } = this.search.model;
    let failure: Remark | undefined;
    for (const path of paths) {
      const plan = planOf(path);
      const result = this.director.play(plan, (moment) => succeeded(moment, path));
      if ("moment" in result) return { moment: result.moment, steps: stepsOf(content, plan, result.trained) };
      const [step] = stepsOf(content, result.at ? [result.at] : [], new Set());
      failure ??= {
        text: `The prover ${result.failure}${step ? `, at this step: ${step.text}` : "."}`,
        place: step?.place,
      };
    }
    return { steps: [], failure };
  }

  /** Whether real play has come to the state at a path's end, or to one that is no better off. */
  private isAt({ state }: Moment, path: readonly Edge[]): boolean {
    const { lens, atlas } = this.search.model;
    const { situation, range } = (path.at(-1) as Edge).to;
    const values = lens.read(state);
    const isPoorer = (place: number): boolean => {
      const name = lens.facts[place] ?? "";
      return (name === XP || isGoods(name)) && Number(values[place]) < Number(situation.values[place]);
    };
    const cell = atlas.cellOf(state);
    const isThere = situation.end ? state.dialog !== null : !cell || Boolean(range?.home.has(cell));
    return isThere && lens.changes(situation.values, values).every(isPoorer);
  }
}
