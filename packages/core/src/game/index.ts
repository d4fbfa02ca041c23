export * from "./record";
export * from "./state";
export type * from "./step";
export type { System } from "./system";
export * from "./systems";
export * from "./tick";
