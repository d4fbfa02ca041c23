import { canStep, type Mover } from "./motion";
import type { Spot } from "./shape";

/**
 * Points where a body's centre lies on a multiple of `spacing`. With a spacing that divides half a tile,
 * one of them runs down the middle of every gap between tiles.
 */
export const latticeSpot = ({ size }: Mover, spacing: number, column: number, row: number): Spot => ({
  x: column * spacing,
  y: row * spacing + size.height / 2,
});

/** The corners of the lattice's square round `from` that the body can step to. */
export function latticeEntries(mover: Mover, spacing: number, from: Spot): { column: number; row: number }[] {
  const left = Math.floor(from.x / spacing);
  const top = Math.floor((from.y - mover.size.height / 2) / spacing);
  return [0, 1, 2, 3]
    .map((corner) => ({ column: left + (corner & 1), row: top + (corner >> 1) }))
    .filter(({ column, row }) => {
      const { x, y } = latticeSpot(mover, spacing, column, row);
      return canStep(mover, from, x - from.x, y - from.y);
    });
}
