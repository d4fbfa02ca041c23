export * from "./assets";
export { followPointer } from "./drag";
export * from "./edit";
export { takesKeys } from "./gesture";
export type { EditorPlace } from "./history";
export * from "./project";
export { inSlices } from "./slices";
export * from "./things";
export * from "./view";
