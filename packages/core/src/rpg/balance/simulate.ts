import type { Content } from "../../content/content";
import type { GameState } from "../../game/state";
import { newGame, runStep } from "../../game/tick";
import { startBattle } from "../battle/start";
import { advanceBattle, awaitsBattleAction, chooseAction } from "../battle/turns";
import { levelTable } from "../stats/levels";
import { sensibleBattleAction } from "./policy";

export interface BattleTrial {
  /** The hero's level, from 1. */
  readonly level: number;
  /** Each battle draws its monsters from this zone, unless `monsters` lists them. */
  readonly zone?: string;
  readonly monsters?: readonly string[];
  /** What the hero has, in place of the settings' starting items. */
  readonly items?: Content["settings"]["hero"]["items"];
  readonly battles: number;
  readonly seed?: number;
}

export interface BattleStatistics {
  /** 0 if there were no monsters to fight. */
  readonly battles: number;
  readonly won: number;
  readonly lost: number;
  /** Given up because neither side was getting anywhere. */
  readonly stalemates: number;
  /** From 0 to 1. */
  readonly winRate: number;
  /** The hero's turns in the average battle. */
  readonly meanTurns: number;
  /** The HP that the hero has left after the average win. */
  readonly meanHpLeft: number;
}

/** The actions, of both sides together, after which a battle counts as a stalemate. */
const MOST_ACTIONS = 400;

function playOut(content: Content, from: GameState): { state: GameState; turns: number; hpLeft: number } {
  let state = from;
  let turns = 0;
  let hpLeft = 0;
  for (let actions = 0; state.battle?.result === null && actions < MOST_ACTIONS; actions++) {
    // Read before the last blow, since a level gained by it refills the hero.
    hpLeft = state.party[0].hp;
    const action = awaitsBattleAction(state) ? sensibleBattleAction(content, state) : undefined;
    if (action) turns++;
    ({ state } = runStep(content, state, (step) => {
      if (action) chooseAction(step, action);
      advanceBattle(step);
    }));
  }
  return { state, turns, hpLeft };
}

/** Plays seeded battles through the real rules, each with a rested hero. The same trial gives the same figures. */
export function simulateBattles(project: Content, trial: BattleTrial): BattleStatistics {
  const { settings } = project;
  const table = levelTable(project);
  const xp = (table[trial.level - 1] ?? table.at(-1))?.xp ?? 0;
  const hero = { ...settings.hero, xp, items: trial.items ?? settings.hero.items };
  const battle = { ...settings.battle, actionSeconds: 0 };
  const content: Content = { ...project, maps: new Map(), settings: { ...settings, hero, battle } };
  const terms = { zone: trial.zone ?? "", canRun: false, onWin: [], onLose: [], scope: {} };
  const rested = { ...newGame(content, trial.seed ?? 1), battle: null };

  const sums = { battles: 0, won: 0, lost: 0, turns: 0, hpLeft: 0 };
  for (let { random } = rested; sums.battles < trial.battles; sums.battles++) {
    const begun = runStep(content, { ...rested, random }, (step) =>
      startBattle(step, trial.monsters ?? [], terms),
    );
    if (!begun.state.battle) break;
    const { state, turns, hpLeft } = playOut(content, begun.state);
    const outcome = state.battle?.result?.outcome;
    if (outcome === "won" || outcome === "lost") sums[outcome]++;
    if (outcome === "won") sums.hpLeft += hpLeft;
    sums.turns += turns;
    ({ random } = state);
  }
  const { battles, won, lost } = sums;
  return {
    battles,
    won,
    lost,
    stalemates: battles - won - lost,
    winRate: won / (battles || 1),
    meanTurns: sums.turns / (battles || 1),
    meanHpLeft: sums.hpLeft / (won || 1),
  };
}
