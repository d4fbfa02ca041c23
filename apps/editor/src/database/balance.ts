import { levelTable, simulateBattles, type BattleTrial, type Content } from "@questloom/core";

export const BATTLES = 1000;
const BATCH = 50;

export interface BalancePoint {
  readonly zone: string;
  readonly level: number;
  readonly winRate: number;
  readonly meanTurns: number;
}

export const levelCount = (content: Content): number => Math.max(1, levelTable(content).length);

/** Plays `BATTLES` battles at each level in each zone. It yields after every few, so that the page can breathe. */
export function* playBalance(
  content: Content,
  zones: readonly string[],
  items: BattleTrial["items"],
): Generator<BalancePoint | undefined> {
  for (const zone of zones) {
    for (let level = 1; level <= levelCount(content); level++) {
      let [won, turns] = [0, 0];
      for (let seed = 1; seed <= BATTLES / BATCH; seed++) {
        const batch = simulateBattles(content, { level, zone, items, battles: BATCH, seed });
        won += batch.won;
        turns += batch.meanTurns * batch.battles;
        yield undefined;
      }
      yield { zone, level, winRate: won / BATTLES, meanTurns: turns / BATTLES };
    }
  }
}
