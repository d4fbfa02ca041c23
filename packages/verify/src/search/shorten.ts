import type { Cell } from "../geometry/layout";
import { rested } from "../model/acts";
import type { Model } from "../model/model";
import type { Move, Situation } from "../model/move";
import { Range } from "../model/range";
import { winsGoal, type GoalId } from "./findings";

/** Trying to leave out each move costs the square of their number. */
const MOST_MOVES = 30;

/** The same act with the same answers, in another state. */
function repeat(model: Model, from: Situation, { act, outcome }: Move): Move | undefined {
  if (from.end) return undefined;
  const range = new Range(model, from);
  const isHere = (cell: Cell | undefined): boolean => !cell || range.home.has(cell);
  const acts = act.unit
    ? range.actsOf(act.unit).filter(({ detail }) => detail === act.detail)
    : isHere(act.cell) &&
        act.crossing &&
        model.cross(from, act.crossing).moves.length + range.exits.length > 0
      ? [act]
      : [];
  const same = acts.find(({ cell }) => cell === act.cell) ?? acts[0];
  const answers = JSON.stringify(outcome.answers);
  return same && model.play(from, same).find((move) => JSON.stringify(move.outcome.answers) === answers);
}

/** Leaves out the moves that a win does not need: the search takes side quests in whatever order suits it. */
export function shorten(model: Model, goal: GoalId, plan: readonly Move[]): readonly Move[] {
  let best = plan;
  for (let index = plan.length > MOST_MOVES ? 0 : plan.length - 2; index > 0; index--) {
    const trial = best.slice(0, index);
    for (const move of best.slice(index + 1)) {
      const { outcome } = trial.at(-1) as Move;
      const next = repeat(model, { ...outcome, state: rested(model.stage, outcome.state) }, move);
      if (next) trial.push(next);
      else if (move === best.at(-1)) trial.length = index;
      if (next && winsGoal(goal, next)) break;
    }
    if (trial.length > index && winsGoal(goal, trial.at(-1) as Move)) best = trial;
  }
  return best;
}
