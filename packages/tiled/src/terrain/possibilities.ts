import type { Point } from "../geometry/shapes";
import type { Pattern, Terrain } from "./patterns";

/**
 * A terrain's points are numbered at twice the cells' scale, on the even lattice: the cell (x, y) has its
 * middle at (2x, 2y), its edges one step from there, and its corners one step diagonally.
 */
export const keyOf = ({ x, y }: Point): number => y * 2 ** 24 + x;

export const pointsOf = (middle: Point, { offsets }: Terrain): Point[] =>
  offsets.map(({ x, y }) => ({ x: middle.x + x, y: middle.y + y }));

/** The middles of the cells that share a point: four for a corner, two for an edge. */
export function middlesAround({ x, y }: Point): Point[] {
  const sides = (at: number): number[] => (at % 2 === 0 ? [at] : [at - 1, at + 1]);
  return sides(y).flatMap((row) => sides(x).map((column) => ({ x: column, y: row })));
}

const ANY = -1;
/** Colours past the 32nd share bits. That only makes the look-ahead more hopeful than it might be. */
const bitOf = (color: number): number => 1 << color;
/** How many cells one look-ahead may visit. In some sets a colour decides others without end. */
const MAX_VISITS = 400;

/** The colours that each point could still take. Looking ahead with them keeps the brush out of dead ends. */
export class Possibilities {
  readonly #masks = new Map<number, number>();
  readonly #used: number;

  constructor(
    private readonly terrain: Terrain,
    /** Whether a cell must end up with a tile of the terrain. */
    private readonly isBound: (middle: Point) => boolean,
  ) {
    this.#used = terrain.patterns.reduce(
      (mask, { colors }) => colors.reduce((bits, color) => bits | bitOf(color), mask),
      0,
    );
  }

  /** Sets a point's colour, whatever comes of it. */
  force(point: Point, color: number): void {
    this.#masks.set(keyOf(point), bitOf(color));
  }

  /** Gives a cell a pattern, unless that would leave a cell nearby with no tile that fits. */
  tryPattern(middle: Point, { colors }: Pattern): boolean {
    const before = new Map<number, number>();
    const queue: Point[] = [];
    const narrow = (cell: Point, allowed: readonly number[]): boolean =>
      pointsOf(cell, this.terrain).every((point, index) => {
        const key = keyOf(point);
        const old = this.#masks.get(key) ?? this.#used;
        const mask = old & (allowed[index] ?? ANY);
        if (mask === old) return true;
        if (!before.has(key)) before.set(key, old);
        this.#masks.set(key, mask);
        queue.push(
          ...middlesAround(point).filter((other) => keyOf(other) !== keyOf(cell) && this.isBound(other)),
        );
        return mask !== 0;
      });

    let fits = narrow(middle, colors.map(bitOf));
    for (const [visits, cell] of queue.entries()) {
      if (!fits || visits === MAX_VISITS) break;
      fits = narrow(cell, this.#supported(cell));
    }
    if (!fits) for (const [key, mask] of before) this.#masks.set(key, mask);
    return fits;
  }

  /** For each of a cell's points, the colours that it has in some pattern which still fits. */
  #supported(middle: Point): number[] {
    const masks = pointsOf(middle, this.terrain).map((point) => this.#masks.get(keyOf(point)) ?? ANY);
    const fitting = this.terrain.patterns.filter(({ colors }) =>
      colors.every((color, index) => (masks[index] ?? ANY) & bitOf(color)),
    );
    return masks.map((_, index) => fitting.reduce((mask, { colors }) => mask | bitOf(colors[index] ?? 0), 0));
  }
}
