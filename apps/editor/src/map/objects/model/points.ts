import type { Point } from "@questloom/tiled";

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const midway = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** Keeps the noise of floating point out of the file. */
export const tidy = (value: number): number => Math.round(value * 1000) / 1000 + 0;
export const tidyPoint = ({ x, y }: Point): Point => ({ x: tidy(x), y: tidy(y) });

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [along, off] = [minus(to, from), minus(point, from)];
  const part = (off.x * along.x + off.y * along.y) / (along.x ** 2 + along.y ** 2 || 1);
  const within = Math.min(1, Math.max(0, part));
  return distance(off, { x: along.x * within, y: along.y * within });
}

/** The sides of an outline, each as its two ends. */
export const sidesOf = (points: readonly Point[], closed: boolean): [Point, Point][] =>
  points
    .slice(0, closed ? undefined : -1)
    .map((point, index) => [point, points[(index + 1) % points.length] ?? point]);
