export * from "./assets";
export * from "./edit";
export { takesKeys } from "./gesture";
export type { EditorPlace } from "./history";
export * from "./project";
export * from "./things";
export * from "./view";
