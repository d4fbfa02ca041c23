export { sensibleBattleAction } from "./policy";
export { simulateBattles, type BattleTrial } from "./simulate";
