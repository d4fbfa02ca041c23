import type { Step } from "../../game/step";
import { happens, randomBetween } from "../formula";
import type { Battle } from "../state";
import { HERO } from "../stats/fighters";
import type { Zone } from "./fields";
import { ticksIn } from "./outcome";
import { beginTurn } from "./turns";

type BattleTerms = Pick<Battle, "zone" | "canRun" | "onWin" | "onLose" | "scope">;

function drawMonsters(step: Step, zone: Zone | undefined): string[] {
  const known = zone?.monsters.filter((monster) => step.content.monsters.has(monster)) ?? [];
  if (!zone || known.length === 0) return [];
  const length = randomBetween(step, zone.fewest, zone.most);
  return Array.from({ length }, () => known[randomBetween(step, 0, known.length - 1)] ?? "");
}

/** Starts a battle with these monsters or, if there are none, with some drawn from the zone. */
export function startBattle(step: Step, listed: readonly string[], terms: BattleTerms): void {
  if (step.state.gameOver) return;
  const ids = listed.length > 0 ? listed : drawMonsters(step, step.content.zones.get(terms.zone));
  const monsters = ids.flatMap((monster) => {
    const stats = step.content.monsters.get(monster)?.stats;
    return stats ? [{ monster, hp: stats.maxHp, mp: stats.maxMp, statuses: [] }] : [];
  });
  if (step.state.battle || monsters.length === 0) {
    const cause = step.state.battle ? "another is under way" : "it has no monsters";
    return step.emit({ type: "warning", message: `A battle could not start: ${cause}.` });
  }
  step.set({ battle: { ...terms, monsters, turn: HERO, action: null, wait: 0, result: null } });
  step.emit({ type: "battleStarted", monsters: monsters.map(({ monster }) => monster) });
  beginTurn(step, HERO);
}

/** One tick of walking in a zone. */
export function riskBattle(step: Step, id: string): void {
  const zone = step.content.zones.get(id);
  if (!zone?.monsters.length || step.state.battle || !step.test(zone.when)) return;
  const walked = step.state.dangerTicks + 1;
  const due = walked >= ticksIn(step.content.settings.battle.checkSeconds);
  step.set({ dangerTicks: due ? 0 : walked });
  if (due && happens(step, zone.chance)) {
    startBattle(step, [], { zone: id, canRun: zone.canRun, onWin: [], onLose: [], scope: {} });
  }
}
