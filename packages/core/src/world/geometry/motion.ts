import { boxAt, distance, sweep, type BodySize, type Box, type Spot } from "./shape";

/** A body, and what it cannot walk through. */
export interface Mover {
  readonly size: BodySize;
  blocked(box: Box): boolean;
}

const HALVINGS = 5;
/** Short enough that the box round a slanted step is hardly wider than the body. */
const SAMPLE_PIXELS = 4;

export const canStep = (mover: Mover, from: Spot, dx: number, dy: number): boolean =>
  !mover.blocked(sweep(boxAt(from, mover.size), dx, dy));

/** Whether a body can walk straight from one point to another. */
export function canWalkStraight(mover: Mover, from: Spot, to: Spot): boolean {
  const steps = Math.ceil(distance(from, to) / SAMPLE_PIXELS);
  const [dx, dy] = [(to.x - from.x) / steps, (to.y - from.y) / steps];
  for (let step = 0; step < steps; step++) {
    if (!canStep(mover, { x: from.x + dx * step, y: from.y + dy * step }, dx, dy)) return false;
  }
  return true;
}

type Axis = "x" | "y";
const shifted = ({ x, y }: Spot, axis: Axis, by: number) =>
  axis === "x" ? { x: x + by, y } : { x, y: y + by };
const canShift = (mover: Mover, from: Spot, axis: Axis, by: number) =>
  axis === "x" ? canStep(mover, from, by, 0) : canStep(mover, from, 0, by);

/** How far the edge that faces `sign` is from the next whole pixel, where walls tend to lie. */
function toWholePixel(box: Box, axis: Axis, sign: number) {
  const edge = axis === "x" ? (sign > 0 ? box.right : box.left) : sign > 0 ? box.bottom : box.top;
  return Math.ceil(edge * sign) - edge * sign;
}

/** Goes along one axis as far as is free. */
function advance(mover: Mover, from: Spot, axis: Axis, by: number): Spot {
  if (by === 0) return from;
  if (canShift(mover, from, axis, by)) return shifted(from, axis, by);
  let free = 0;
  for (let part = by / 2, left = HALVINGS; left > 0; part /= 2, left--) {
    if (canShift(mover, from, axis, free + part)) free += part;
  }
  const sign = Math.sign(by);
  const flush = free + sign * toWholePixel(boxAt(shifted(from, axis, free), mover.size), axis, sign);
  return shifted(from, axis, canShift(mover, from, axis, flush) ? flush : free);
}

/** The smallest sideways offset, within `reach`, from which the way ahead is open. */
function wayRound(mover: Mover, from: Spot, ahead: Axis, sign: number, reach: number) {
  const side = ahead === "x" ? "y" : "x";
  const box = boxAt(from, mover.size);
  for (let pixels = 0; pixels <= reach; pixels++) {
    for (const way of [-1, 1]) {
      const offset = way * (pixels + 1 - toWholePixel(box, side, -way));
      if (Math.abs(offset) > reach || !canShift(mover, from, side, offset)) continue;
      if (canShift(mover, shifted(from, side, offset), ahead, sign)) return offset;
    }
  }
  return 0;
}

/** Moves along walls, and round a corner or up a slope that lies within `slide` pixels to one side. */
export function slideBy(mover: Mover, from: Spot, dx: number, dy: number, slide: number): Spot {
  const moved = advance(mover, advance(mover, from, "x", dx), "y", dy);
  const [ahead, side, by, across] =
    Math.abs(dx) >= Math.abs(dy) ? (["x", "y", dx, dy] as const) : (["y", "x", dy, dx] as const);
  const left = Math.abs(from[ahead] + by - moved[ahead]);
  if (left < Math.abs(by) / 2 || Math.abs(across) > Math.abs(by) / 2) return moved;
  const offset = wayRound(mover, moved, ahead, Math.sign(by), slide);
  if (offset === 0) return moved;
  const aside = shifted(moved, side, Math.sign(offset) * Math.min(Math.abs(offset), left));
  return advance(mover, aside, ahead, Math.sign(by) * left * Math.SQRT1_2);
}

/** The place nearest to `wanted`, inside `bounds`, where a body fits. With no such place, just inside `bounds`. */
export function nearestFree(mover: Mover, wanted: Spot, bounds: Box): Spot {
  const { width, height } = mover.size;
  const centre = {
    x: Math.max(bounds.left + width / 2, Math.min(bounds.right - width / 2, wanted.x)),
    y: Math.max(bounds.top + height, Math.min(bounds.bottom, wanted.y)),
  };
  if (!mover.blocked(boxAt(centre, mover.size))) return centre;
  const furthest = Math.max(bounds.right - bounds.left, bounds.bottom - bounds.top);
  // Square rings, pixel by pixel at first and coarser further out.
  for (let ring = 1, stride = 1; ring <= furthest; stride = Math.ceil(ring / 24), ring += stride) {
    for (let along = 0; along <= ring; along += stride) {
      for (const a of [along, -along]) {
        for (const [dx, dy] of [
          [a, ring],
          [a, -ring],
          [ring, a],
          [-ring, a],
        ] as const) {
          const spot = { x: centre.x + dx, y: centre.y + dy };
          if (!mover.blocked(boxAt(spot, mover.size))) return spot;
        }
      }
    }
  }
  return centre;
}
