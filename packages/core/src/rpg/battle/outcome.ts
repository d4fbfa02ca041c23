import { TICKS_PER_SECOND } from "../../game/state";
import type { Step } from "../../game/step";
import { happens } from "../formula";
import { giveItem } from "../inventory/bag";
import type { Battle, BattleOutcome, BattleResult } from "../state";
import { changeHero, endInDefeat, standing } from "../stats/fighters";
import { giveGold, giveXp } from "../stats/progress";

export const ticksIn = (seconds: number): number => Math.round(seconds * TICKS_PER_SECOND);

export function changeBattle(step: Step, patch: Partial<Battle>): void {
  const { battle } = step.state;
  if (battle) step.set({ battle: { ...battle, ...patch } });
}

/** Ends the fighting and pays any rewards. The battle stays open to show them. */
export function decide(step: Step, outcome: BattleOutcome): void {
  const beaten = outcome === "won" ? (step.state.battle?.monsters ?? []) : [];
  const monsters = beaten.flatMap(({ monster }) => step.content.monsters.get(monster) ?? []);
  const result: BattleResult = {
    outcome,
    xp: monsters.reduce((sum, { xp }) => sum + xp, 0),
    gold: monsters.reduce((sum, { gold }) => sum + gold, 0),
    loot: monsters
      .flatMap(({ loot }) => loot)
      .filter(({ item, chance }) => step.content.items.has(item) && happens(step, chance))
      .map(({ item, count }) => ({ item, count })),
  };
  changeBattle(step, { result, action: null, wait: 0 });
  step.state.party.forEach((_, index) => changeHero(step, { statuses: [] }, index));
  giveGold(step, result.gold);
  for (const { item, count } of result.loot) giveItem(step, item, count);
  giveXp(step, result.xp);
}

/** Decides the battle if one side has fallen, and says whether the fighting is over. */
export function settle(step: Step): boolean {
  if (!step.state.battle || step.state.battle.result) return true;
  if (standing(step.state, "party").length === 0) decide(step, "lost");
  else if (standing(step.state, "monsters").length === 0) decide(step, "won");
  else return false;
  return true;
}

export function leaveBattle(step: Step): void {
  const { battle } = step.state;
  if (!battle?.result) return;
  const { outcome } = battle.result;
  // `0 -` keeps a rest of no time from being stored as -0, which JSON would change.
  step.set({ battle: null, dangerTicks: 0 - ticksIn(step.content.settings.battle.restSeconds) });
  step.emit({ type: "battleEnded", outcome });
  if (outcome === "lost" && battle.onLose.length === 0) return endInDefeat(step);
  step.state.party.forEach(({ hp }, index) => changeHero(step, { hp: Math.max(1, hp) }, index));
  if (outcome !== "escaped") step.run(outcome === "won" ? battle.onWin : battle.onLose, battle.scope);
}
