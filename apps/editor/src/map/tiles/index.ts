export { tileInHand } from "./hand";
export { TilePalette } from "./palette/TilePalette";
