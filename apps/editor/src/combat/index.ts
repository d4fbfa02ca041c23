export { DamageSummary, DpsCell } from "./DamageSummary";
export { idleKeys } from "./figures";
export { drawEnemyStates, enemyReports } from "./minds";
