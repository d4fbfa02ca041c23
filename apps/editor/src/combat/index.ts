export { DamageSummary, DpsCell } from "./DamageSummary";
export { idleKeys } from "./figures";
