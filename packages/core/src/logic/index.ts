export * from "./effect";
export * from "./expression/check";
export * from "./expression/complete";
export * from "./expression/parse";
export * from "./expression/print";
export * from "./expression/references";
export { isArithmetic, operandTypes } from "./expression/operators";
export { operandsOf } from "./expression/syntax";
export type * from "./expression/syntax";
export * from "./expression/template";
export * from "./query";
export { formatValue, typeOfValue } from "./value";
export {
  argumentType,
  bareQuery,
  effectDefinitions,
  queryDefinitions,
  requiredArguments,
  variableExpression,
} from "./vocabulary";
