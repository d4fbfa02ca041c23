import { findPath } from "./find-path";
import { canWalkStraight, type Mover } from "./motion";
import { distance, type Spot } from "./shape";

/**
 * The corners of a way to `to`, or to as near as can be got. Empty if the body can get no nearer. Within `slack`
 * pixels is near enough, which spares a search of the whole map for a point that is known to be in a wall.
 */
export function routeTo(
  mover: Mover,
  from: Spot,
  { x, y }: Spot,
  spacing: number,
  budget: number,
  slack = 0,
): Spot[] {
  const to = { x, y };
  if (distance(from, to) < 0.5) return [];
  if (canWalkStraight(mover, from, to)) return [to];
  const path = findPath(mover, {
    from,
    spacing,
    budget,
    remaining: (spot) => distance(spot, to) - spacing - slack,
  });
  return canWalkStraight(mover, path.at(-1) ?? from, to) ? [...path, to] : path;
}

/** For strides: `distance` sees spots of too many shapes to be quick. */
const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** One stride along a path, at most `pixels` long. */
export function strideAlong(from: Spot, corner: Spot, pixels: number): Spot {
  const x = corner.x - from.x;
  const y = corner.y - from.y;
  const scale = Math.min(1, pixels / lengthOf(x, y));
  return { x: x * scale, y: y * scale };
}

/** What is left of a path after a stride from `from` to `to`. Undefined if the stride got nowhere. */
export function pathAfter(
  path: readonly Spot[],
  from: Spot,
  to: Spot,
  pixels: number,
): readonly Spot[] | undefined {
  const corner = path[0];
  if (!corner || lengthOf(to.x - corner.x, to.y - corner.y) < 0.01) return path.slice(1);
  return lengthOf(from.x - to.x, from.y - to.y) > pixels / 8 ? path : undefined;
}
