export * from "./effect";
export * from "./query";
