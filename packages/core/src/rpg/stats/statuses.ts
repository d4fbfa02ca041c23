import type { Step } from "../../game/step";
import { calculate } from "../formula";
import type { FighterId } from "../state";
import { changeFighter, fighterAt, hurtFighter, restore, statsOf } from "./fighters";

/** A status does not pile up: giving it again starts its turns afresh. */
export function giveStatus(step: Step, id: FighterId, status: string): void {
  const fighter = fighterAt(step.state, id);
  const turns = step.content.statuses.get(status)?.turns;
  if (!fighter?.hp || turns === undefined) return;
  const others = fighter.statuses.filter((each) => each.status !== status);
  changeFighter(step, id, { statuses: [...others, { status, turns }] });
  step.emit({ type: "statusGained", fighter: id, status });
}

export function cureStatus(step: Step, id: FighterId, status: string): void {
  const statuses = fighterAt(step.state, id)?.statuses ?? [];
  if (!statuses.some((each) => each.status === status)) return;
  changeFighter(step, id, { statuses: statuses.filter((each) => each.status !== status) });
  step.emit({ type: "statusEnded", fighter: id, status });
}

/** At the start of a fighter's turn, each status hurts or heals and uses up one of its turns. */
export function sufferStatuses(step: Step, id: FighterId): void {
  const fighter = fighterAt(step.state, id);
  if (!fighter?.statuses.length) return;
  changeFighter(step, id, { statuses: fighter.statuses.map((each) => ({ ...each, turns: each.turns - 1 })) });
  const locals = { bearerHp: fighter.hp, bearerMaxHp: statsOf(step.content, fighter).maxHp };
  for (const { status } of fighter.statuses) {
    const change = calculate(step, step.content.statuses.get(status)?.hpPerTurn ?? "", locals);
    if (change < 0) hurtFighter(step, id, -change);
    else if (fighterAt(step.state, id)?.hp) restore(step, id, "hp", change);
  }
}

/** At the end of a fighter's turn, so that a status of one turn does affect one action. */
export function expireStatuses(step: Step, id: FighterId): void {
  for (const { status, turns } of fighterAt(step.state, id)?.statuses ?? []) {
    if (turns <= 0) cureStatus(step, id, status);
  }
}
