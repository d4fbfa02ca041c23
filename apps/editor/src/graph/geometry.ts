import { growRect, type Point, type Rect, type Size } from "@questloom/tiled";

/** The space left between nodes. */
export const GAP = { x: 64, y: 28 };

export const overlaps = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const contains = (outer: Rect, inner: Rect): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

export const shifted = <T extends Point>(point: T, by: Point): T => ({
  ...point,
  x: point.x + by.x,
  y: point.y + by.y,
});

export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

/** The smallest box round them all; an empty one at the origin if there are none. */
export function boundsOf(boxes: Iterable<Rect>): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  if (left === Infinity) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** `wanted`, or the first place below it where something of this size touches nothing. */
export function freeSpot(taken: Iterable<Rect>, wanted: Point, size: Size): Point {
  let spot = { x: wanted.x, y: wanted.y, ...size };
  for (const box of [...taken].sort((a, b) => a.y - b.y)) {
    if (overlaps(growRect(box, GAP.y - 1), spot)) spot = { ...spot, y: box.y + box.height + GAP.y };
  }
  return { x: Math.round(spot.x), y: Math.round(spot.y) };
}

/** A frame's box round what it holds, with room for its title. */
export function frameAround(bounds: Rect): Rect {
  const title = 28;
  const box = growRect(bounds, 24);
  return { ...box, y: box.y - title, height: box.height + title };
}

/** The point of a box that is nearest to `point`. */
export const within = ({ x, y, width, height }: Rect, point: Point): Point => ({
  x: Math.min(x + width, Math.max(x, point.x)),
  y: Math.min(y + height, Math.max(y, point.y)),
});
