import type { Point } from "../geometry/shapes";
import type { MapLayout } from "../model/types";

export type CellLayout = Pick<MapLayout, "orientation" | "staggerAxis" | "staggerIndex">;

/** A numbering of a map's cells in which a step in one direction always adds the same numbers. */
export interface EvenLattice {
  readonly fromCell: (cell: Point) => Point;
  readonly toCell: (point: Point) => Point;
}

const same = (point: Point): Point => point;

/**
 * Most maps' own numbering is even already. A staggered or hexagonal map is numbered as an isometric one
 * is: x grows down to the right, and y down to the left. Tiled matches their terrains in that way.
 */
export function evenLattice({ orientation, staggerAxis, staggerIndex }: CellLayout): EvenLattice {
  if (orientation !== "staggered" && orientation !== "hexagonal") return { fromCell: same, toCell: same };
  const half = (index: number): number => (index + (staggerIndex === "odd" ? 0 : 1)) >> 1;
  return staggerAxis === "y"
    ? {
        fromCell: ({ x, y }) => ({ x: x - half(y) + y, y: half(y) - x }),
        toCell: ({ x, y }) => ({ x: half(x + y) - y, y: x + y }),
      }
    : {
        fromCell: ({ x, y }) => ({ x: y - half(x) + x, y: y - half(x) }),
        toCell: ({ x, y }) => ({ x: x - y, y: y + half(x - y) }),
      };
}
