export { goalsOf, isProved, type Goal, type Proof, type Remark, type Report } from "./report/report";
export { DEFAULT_STATES, verify, type VerifyOptions } from "./verify";
