export * from "./content";
export * from "./field";
export * from "./kind";
export * from "./former-ids";
export * from "./schema";
export * from "./walk";
