export * from "./state";
export type * from "./step";
