export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** An upright rectangle in map pixels. Boxes that only touch do not overlap. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A box or, with `points`, the polygon or line inside that box. */
export interface Shape extends Box {
  readonly points?: readonly Spot[];
  /** The points are a line, with no inside. */
  readonly open?: boolean;
}

export interface BodySize {
  readonly width: number;
  readonly height: number;
}

/** Rounding must not turn a body that rests against a wall into one that is inside it. */
const SKIN = 1e-6;

/** The hitbox of a body whose feet, the middle of its lower edge, are at `feet`. */
export const boxAt = (feet: Spot, { width, height }: BodySize): Box => ({
  left: feet.x - width / 2,
  top: feet.y - height,
  right: feet.x + width / 2,
  bottom: feet.y,
});

export const feetOf = (box: Box): Spot => ({ x: (box.left + box.right) / 2, y: box.bottom });
export const centreOf = (box: Box): Spot => ({
  x: (box.left + box.right) / 2,
  y: (box.top + box.bottom) / 2,
});

export const isPoint = (box: Box): boolean => box.left === box.right && box.top === box.bottom;

export function distance(a: Spot, b: Spot): number {
  const x = a.x - b.x;
  const y = a.y - b.y;
  return Math.sqrt(x * x + y * y);
}

export const grow = (box: Box, by: number): Box => ({
  left: box.left - by,
  top: box.top - by,
  right: box.right + by,
  bottom: box.bottom + by,
});

/** All that a box covers on its way to an offset. Exact for a move along one axis. */
export const sweep = (box: Box, dx: number, dy: number): Box => ({
  left: box.left + Math.min(dx, 0),
  top: box.top + Math.min(dy, 0),
  right: box.right + Math.max(dx, 0),
  bottom: box.bottom + Math.max(dy, 0),
});

/** The distance between the nearest edges of two boxes. */
export function gapBetween(a: Box, b: Box): number {
  const x = Math.max(0, a.left - b.right, b.left - a.right);
  const y = Math.max(0, a.top - b.bottom, b.top - a.bottom);
  return Math.sqrt(x * x + y * y);
}

export const boxesOverlap = (a: Box, b: Box): boolean =>
  a.left + SKIN < b.right && a.right - SKIN > b.left && a.top + SKIN < b.bottom && a.bottom - SKIN > b.top;

export const boxHolds = (outer: Box, inner: Box): boolean =>
  inner.left + SKIN >= outer.left &&
  inner.right - SKIN <= outer.right &&
  inner.top + SKIN >= outer.top &&
  inner.bottom - SKIN <= outer.bottom;

export function shapeOfPoints(points: readonly Spot[], open = false): Shape {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x);
    box.bottom = Math.max(box.bottom, y);
  }
  const isUprightBox =
    !open &&
    points.length === 4 &&
    points.every((point, index) => {
      const next = points[(index + 1) % 4] ?? point;
      return (point.x === next.x) !== (point.y === next.y);
    });
  return isUprightBox ? box : { ...box, points, ...(open && { open }) };
}

export const outlineOf = (shape: Shape): readonly Spot[] =>
  shape.points ?? [
    { x: shape.left, y: shape.top },
    { x: shape.right, y: shape.top },
    { x: shape.right, y: shape.bottom },
    { x: shape.left, y: shape.bottom },
  ];

export const mapShape = (shape: Shape, move: (point: Spot) => Spot): Shape =>
  shapeOfPoints(outlineOf(shape).map(move), shape.open);

/** Whether the line from `from` to `to` passes through the inside of a box. */
function lineCrossesBox(from: Spot, to: Spot, box: Box): boolean {
  if (Math.max(from.x, to.x) <= box.left + SKIN || Math.min(from.x, to.x) >= box.right - SKIN) return false;
  if (Math.max(from.y, to.y) <= box.top + SKIN || Math.min(from.y, to.y) >= box.bottom - SKIN) return false;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const centre = centreOf(box);
  const offLine = Math.abs(dx * (centre.y - from.y) - dy * (centre.x - from.x));
  const reach =
    Math.abs(dx) * ((box.bottom - box.top) / 2 - SKIN) + Math.abs(dy) * ((box.right - box.left) / 2 - SKIN);
  return offLine <= reach;
}

/** Whether a box shares any area with a shape, or is crossed by it if it is a line. */
export function overlaps(box: Box, shape: Shape): boolean {
  if (!boxesOverlap(box, shape)) return false;
  const { points } = shape;
  if (!points) return true;
  const { x, y } = centreOf(box);
  let inside = false;
  let from = shape.open ? undefined : points.at(-1);
  for (const to of points) {
    if (from) {
      if (lineCrossesBox(from, to, box)) return true;
      const straddles = from.y > y !== to.y > y;
      if (straddles && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)) inside = !inside;
    }
    from = to;
  }
  return inside && !shape.open;
}
