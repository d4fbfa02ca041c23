export * from "./record";
export * from "./state";
export type * from "./step";
export * from "./systems";
export * from "./tick";
