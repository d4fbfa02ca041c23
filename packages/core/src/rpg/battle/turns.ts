import type { GameState } from "../../game/state";
import type { Step } from "../../game/step";
import { refuse } from "../refuse";
import type { Battle, BattleAction, FighterId } from "../state";
import { fighterAt, standing } from "../stats/fighters";
import { expireStatuses, sufferStatuses } from "../stats/statuses";
import { chooseMonsterAction, obstacleToAction, perform } from "./actions";
import { changeBattle, decide, settle, ticksIn } from "./outcome";

/** Whether a battle is waiting for the player to choose an action. */
export const awaitsBattleAction = ({ battle }: GameState): boolean =>
  battle !== null && battle.action === null && battle.result === null;

function windUp(step: Step, fighter: FighterId, action: NonNullable<Battle["action"]>): void {
  changeBattle(step, { action, wait: ticksIn(step.content.settings.battle.actionSeconds) });
  step.emit({ type: "fighterActed", fighter, action });
}

export function beginTurn(step: Step, turn: FighterId): void {
  changeBattle(step, { turn, action: null, wait: 0 });
  sufferStatuses(step, turn);
  if (settle(step)) return;
  const fighter = fighterAt(step.state, turn);
  if (!fighter?.hp) passTurn(step, turn);
  else if (fighter.statuses.some(({ status }) => step.content.statuses.get(status)?.skipsTurn)) {
    windUp(step, turn, { kind: "skip" });
  } else if ("monster" in fighter) windUp(step, turn, chooseMonsterAction(step, fighter));
}

/** The party acts in order, then the monsters do. */
function passTurn(step: Step, from: FighterId): void {
  if (settle(step)) return;
  expireStatuses(step, from);
  const next =
    standing(step.state, from.side).find(({ index }) => index > from.index) ??
    standing(step.state, from.side === "party" ? "monsters" : "party")[0];
  if (next) beginTurn(step, next);
}

export function chooseAction(step: Step, action: BattleAction): void {
  const turn = step.state.battle?.turn;
  const hero = turn && step.state.party[turn.index];
  if (!hero || !awaitsBattleAction(step.state)) return;
  const obstacle = obstacleToAction(step, hero, action);
  if (obstacle) return refuse(step, obstacle);
  if (action.kind !== "item" || step.content.settings.battle.itemsTakeTurn) return windUp(step, turn, action);
  step.emit({ type: "fighterActed", fighter: turn, action });
  perform(step, turn, action);
}

function tryToRun(step: Step, turn: FighterId): void {
  const { escapeChance, caughtChance } = step.content.settings.battle;
  const roll = step.random() * 100;
  if (roll < escapeChance) return decide(step, "escaped");
  step.emit({ type: "escapeFailed" });
  if (roll < escapeChance + caughtChance) passTurn(step, turn);
  else changeBattle(step, { action: null, wait: 0 });
}

/** One tick of a battle: the action under way comes nearer, or lands. */
export function advanceBattle(step: Step): void {
  // An effect can fell either side between turns.
  if (settle(step)) return;
  const { turn, action, wait } = step.state.battle ?? {};
  if (!turn || !action) return;
  if (wait !== undefined && wait > 1) return changeBattle(step, { wait: wait - 1 });
  if (action.kind === "run") return tryToRun(step, turn);
  if (action.kind !== "skip" && fighterAt(step.state, turn)?.hp) perform(step, turn, action);
  passTurn(step, turn);
}
