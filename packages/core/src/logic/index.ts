export * from "./effect";
export * from "./expression/check";
export * from "./expression/complete";
export * from "./expression/parse";
export * from "./expression/print";
export * from "./expression/references";
export type * from "./expression/syntax";
export * from "./expression/template";
export * from "./query";
export { formatValue } from "./value";
export {
  argumentType,
  bareQuery,
  effectDefinitions,
  queryDefinitions,
  requiredArguments,
  variableExpression,
} from "./vocabulary";
