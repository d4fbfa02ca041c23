import type { Point, Rect } from "../geometry/shapes";

/** The cells of some rectangles, as runs one cell high that do not touch, in reading order. */
export function runsOf(rects: readonly Rect[]): Rect[] {
  const pieces = rects
    .filter(({ width }) => width > 0)
    .flatMap(({ x, y, width, height }) =>
      Array.from({ length: Math.max(0, height) }, (_, row) => ({ x, y: y + row, width, height: 1 })),
    )
    .sort((a, b) => a.y - b.y || a.x - b.x);
  const runs: typeof pieces = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last?.y === piece.y && piece.x <= last.x + last.width)
      last.width = Math.max(last.width, piece.x + piece.width - last.x);
    else runs.push(piece);
  }
  return runs;
}

export const cellsOf = (rect: Rect): Point[] =>
  Array.from({ length: Math.max(0, rect.width * rect.height) }, (_, index) => ({
    x: rect.x + (index % rect.width),
    y: rect.y + Math.floor(index / rect.width),
  }));

export const cellRect = ({ x, y }: Point): Rect => ({ x, y, width: 1, height: 1 });

export const rectHolds = (outer: Rect, inner: Rect): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

export const cellKey = ({ x, y }: Point): number => y * 2 ** 22 + x;

/** Splits cells into the groups that touch, by a side or a corner. */
export function connectedGroups(cells: readonly Point[]): Point[][] {
  const left = new Map(cells.map((cell) => [cellKey(cell), cell]));
  const groups: Point[][] = [];
  for (const [key, first] of left) {
    left.delete(key);
    const group = [first];
    for (const { x, y } of group) {
      for (const neighbour of cellsOf({ x: x - 1, y: y - 1, width: 3, height: 3 })) {
        if (left.delete(cellKey(neighbour))) group.push(neighbour);
      }
    }
    groups.push(group);
  }
  return groups;
}

export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;
