export { sensibleBattleAction } from "./policy";
export { simulateBattles, type BattleStatistics, type BattleTrial } from "./simulate";
