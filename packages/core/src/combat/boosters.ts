import { TICKS_PER_SECOND } from "../game/state";
import type { Game, Step } from "../game/step";
import { combatOf, setCombat } from "./state";
import type { Booster } from "./weapons/fields";

/** What the running boosters add to a stat, as a fraction: 0.5 is half as much again. */
export function boostOf({ content, state }: Pick<Game, "content" | "state">, stat: Booster["stat"]): number {
  let percent = 0;
  for (const { booster } of combatOf(state).boosters) {
    const found = content.boosters.get(booster);
    if (found?.stat === stat) percent += found.amount;
  }
  return Math.max(-1, percent / 100);
}

/** Taking a booster that is running starts its time again. */
export function giveBooster(step: Step, booster: string): void {
  const seconds = step.content.boosters.get(booster)?.seconds;
  if (seconds === undefined) return;
  const others = combatOf(step.state).boosters.filter((each) => each.booster !== booster);
  setCombat(step, { boosters: [...others, { booster, ticks: Math.ceil(seconds * TICKS_PER_SECOND) }] });
  step.emit({ type: "boosterStarted", booster });
}

export function wearOffBoosters(step: Step): void {
  const { boosters } = combatOf(step.state);
  if (boosters.length === 0) return;
  for (const { booster, ticks } of boosters) if (ticks <= 1) step.emit({ type: "boosterEnded", booster });
  const left = boosters.filter(({ ticks }) => ticks > 1);
  setCombat(step, { boosters: left.map(({ booster, ticks }) => ({ booster, ticks: ticks - 1 })) });
}
