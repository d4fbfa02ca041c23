export { goalsOf, isProved, type Goal, type Proof, type Remark, type Report } from "./report/report";
export { verify } from "./verify";
