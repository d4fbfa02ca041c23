import { rules, type Box, type Spot, type WorldShape } from "@questloom/core";

export interface BodySize {
  readonly width: number;
  readonly height: number;
}

/** Lines nearer together than this are one. */
const HAIR = 1e-7;

/** The index of the first line at or after `value`. */
function lineFrom(lines: Float64Array, value: number): number {
  let [low, high] = [0, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((lines[middle] as number) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The `wanted` lines that lie from `first` to `last`, with more between them wherever a gap is over `widest`. */
function linesOf(first: number, last: number, wanted: readonly number[], widest: number): Float64Array {
  const lines = first <= last ? [first] : [];
  for (const line of Float64Array.from([
    ...wanted.filter((each) => each > first && each < last),
    last,
  ]).sort()) {
    const before = lines.at(-1) ?? Infinity;
    const parts = line - before > HAIR ? Math.ceil((line - before) / widest) : 0;
    for (let part = 1; part <= parts; part++)
      lines.push(part === parts ? line : before + ((line - before) * part) / parts);
  }
  return Float64Array.from(lines);
}

/**
 * The places where a body's feet can be, as the crossings of uneven lines. A line runs wherever the body would
 * rest against a shape, so that among upright boxes the grid finds every gap that the body fits through.
 */
export class Grid {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly columns: number;
  readonly size: number;

  constructor(
    bounds: Box,
    readonly body: BodySize,
    shapes: readonly WorldShape[],
    spacing: number,
  ) {
    const rooms = shapes.map((shape) => this.roomOf(shape));
    const half = body.width / 2;
    // Nearer together than the body is wide, so that the thinnest wall covers a point.
    const widest = (side: number): number => Math.max(1, Math.min(spacing, side * 0.75));
    this.xs = linesOf(
      bounds.left + half,
      bounds.right - half,
      rooms.flatMap(({ left, right }) => [left, right]),
      widest(body.width),
    );
    this.ys = linesOf(
      bounds.top + body.height,
      bounds.bottom,
      rooms.flatMap(({ top, bottom }) => [top, bottom]),
      widest(body.height),
    );
    this.columns = this.xs.length;
    this.size = this.columns * this.ys.length;
  }

  /** Where the feet are when the body overlaps a box. */
  roomOf({ left, top, right, bottom }: Box): Box {
    const { width, height } = this.body;
    return { left: left - width / 2, right: right + width / 2, top, bottom: bottom + height };
  }

  spot(point: number): Spot {
    return {
      x: this.xs[point % this.columns] as number,
      y: this.ys[Math.floor(point / this.columns)] as number,
    };
  }

  box(point: number): Box {
    return rules.boxAt(this.spot(point), this.body);
  }

  /** The point one step to the left (0), right (1), up (2) or down (3), or -1 at the edge. */
  beside(point: number, side: number): number {
    const { columns } = this;
    if (side === 0) return point % columns > 0 ? point - 1 : -1;
    if (side === 1) return point % columns < columns - 1 ? point + 1 : -1;
    if (side === 2) return point >= columns ? point - columns : -1;
    return point + columns < this.size ? point + columns : -1;
  }

  /** Visits the points in a box of feet positions, its edges included. */
  within(room: Box, visit: (point: number) => void): void {
    const [first, last] = [lineFrom(this.xs, room.left - HAIR), lineFrom(this.xs, room.right + HAIR)];
    const end = lineFrom(this.ys, room.bottom + HAIR);
    for (let row = lineFrom(this.ys, room.top - HAIR); row < end; row++) {
      for (let column = first; column < last; column++) visit(row * this.columns + column);
    }
  }

  /** Visits the points at which the body overlaps a shape. */
  over(shape: WorldShape, visit: (point: number) => void): void {
    this.within(rules.grow(this.roomOf(shape), -2e-6), (point) => {
      if (!shape.points || rules.overlaps(this.box(point), shape)) visit(point);
    });
  }

  /** The points just outside a box's room, in order round it. -1 is beyond the map's edge. */
  ring(box: Box): number[] {
    const { left, top, right, bottom } = this.roomOf(box);
    const [west, east] = [lineFrom(this.xs, left + HAIR) - 1, lineFrom(this.xs, right - HAIR)];
    const [north, south] = [lineFrom(this.ys, top + HAIR) - 1, lineFrom(this.ys, bottom - HAIR)];
    const ring: number[] = [];
    const add = (column: number, row: number): void => {
      const isOnMap = column >= 0 && row >= 0 && column < this.columns && row < this.ys.length;
      ring.push(isOnMap ? row * this.columns + column : -1);
    };
    for (let column = west; column < east; column++) add(column, north);
    for (let row = north; row < south; row++) add(east, row);
    for (let column = east; column > west; column--) add(column, south);
    for (let row = south; row > north; row--) add(west, row);
    return ring;
  }

  /** The nearest point to some feet for which `test` holds, within a body's length; otherwise -1. */
  nearest({ x, y }: Spot, test: (point: number) => boolean): number {
    let [best, least] = [-1, Infinity];
    this.within(
      rules.grow({ left: x, top: y, right: x, bottom: y }, Math.max(this.body.width, this.body.height)),
      (point) => {
        const spot = this.spot(point);
        const apart = Math.abs(spot.x - x) + Math.abs(spot.y - y);
        if (apart < least && test(point)) [best, least] = [point, apart];
      },
    );
    return best;
  }
}

/** The directions of `Grid.beside`. */
export const SIDES: readonly Spot[] = [
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
];
