import type { WangSet } from "@questloom/tiled";

/** A usual way to lay a terrain's tiles out in an image. */
export interface TerrainLayout {
  readonly title: string;
  readonly type: WangSet["type"];
  /**
   * For each tile, a bit for each of its corners, edges or both that shows the terrain, clockwise from the
   * top (for corners alone, from the top right). Null is a gap in the block.
   */
  readonly rows: readonly (readonly (number | null)[])[];
}

/** The 47 masks in which no corner is set without both edges beside it. */
export const blobMasks = Array.from({ length: 256 }, (_, mask) => mask).filter((mask) =>
  [1, 3, 5, 7].every(
    (corner) => !((mask >> corner) & 1) || ((mask >> (corner - 1)) & (mask >> ((corner + 1) % 8)) & 1) === 1,
  ),
);

const inRows = (masks: readonly number[], width: number): number[][] =>
  Array.from({ length: Math.ceil(masks.length / width) }, (_, row) =>
    masks.slice(row * width, (row + 1) * width),
  );
const sixteen = inRows(
  Array.from({ length: 16 }, (_, mask) => mask),
  4,
);

// prettier-ignore
export const terrainLayouts: readonly TerrainLayout[] = [
  { title: "16 tiles, by corners (4 × 4)", type: "corner", rows: [[4, 3, 14, 6], [10, 7, 15, 13], [1, 9, 11, 12], [0, 2, 5, 8]] },
  { title: "16 tiles, by edges (4 × 4)", type: "edge", rows: [[4, 6, 14, 12], [5, 7, 15, 13], [1, 3, 11, 9], [0, 2, 10, 8]] },
  { title: "16 tiles, by corners, in counting order", type: "corner", rows: sixteen },
  { title: "16 tiles, by edges, in counting order", type: "edge", rows: sixteen },
  { title: "A 3 × 3 patch, then its inner corners", type: "corner", rows: [[2, 6, 4, 13, 11], [3, 15, 12, 14, 7], [1, 9, 8, null, null]] },
  { title: "47 tiles (12 × 4)", type: "mixed", rows: [
    [16, 20, 84, 80, 213,  92, 116,  87, 28, 125,  124, 112],
    [17, 21, 85, 81,  29, 127, 253, 113, 31, 119, null, 245],
    [ 1,  5, 69, 65,  23, 223, 247, 209, 95, 255,  221, 241],
    [ 0,  4, 68, 64, 117,  71, 197,  93,  7, 199,  215, 193],
  ] },
  { title: "47 tiles (7 × 7)", type: "mixed", rows: [
    [   0,   4,  92, 124, 116,  80, null],
    [  16,  20,  87, 223, 241,  21,   64],
    [  29, 117,  85,  71, 221, 125,  112],
    [  31, 253, 113,  28, 127, 247,  209],
    [  23, 199, 213,  95, 255, 245,   81],
    [   5,  84,  93, 119, 215, 193,   17],
    [null,   1,   7, 197,  69,  68,   65],
  ] },
  { title: "47 tiles, in counting order (8 × 6)", type: "mixed", rows: inRows(blobMasks, 8) },
];
