export * from "./content";
export * from "./field";
export * from "./kind";
