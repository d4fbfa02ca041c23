import { rotation, transformPoint } from "@questloom/tiled";
import type { Box, Shape, Spot } from "../world/geometry/shape";
import type { Scene } from "../world/scene";

/** Keeps rounding from opening a gap where two edges meet. */
const SEAM = 1e-9;

/** The fraction of a move at which it first touches a box. Infinity if it does not. */
export function boxHit({ x, y }: Spot, dx: number, dy: number, box: Box): number {
  let enter = 0;
  let leave = 1;
  if (dx !== 0) {
    enter = Math.max(enter, ((dx > 0 ? box.left : box.right) - x) / dx);
    leave = Math.min(leave, ((dx > 0 ? box.right : box.left) - x) / dx);
  } else if (x < box.left || x > box.right) return Infinity;
  if (dy !== 0) {
    enter = Math.max(enter, ((dy > 0 ? box.top : box.bottom) - y) / dy);
    leave = Math.min(leave, ((dy > 0 ? box.bottom : box.top) - y) / dy);
  } else if (y < box.top || y > box.bottom) return Infinity;
  return enter <= leave + SEAM ? enter : Infinity;
}

function shapeHit(from: Spot, dx: number, dy: number, shape: Shape): number {
  const { points } = shape;
  if (!points) return boxHit(from, dx, dy, shape);
  let first = Infinity;
  let a = shape.open ? undefined : points.at(-1);
  for (const b of points) {
    if (a) {
      const cross = dx * (b.y - a.y) - dy * (b.x - a.x);
      const onMove = ((a.x - from.x) * (b.y - a.y) - (a.y - from.y) * (b.x - a.x)) / cross;
      const onEdge = ((a.x - from.x) * dy - (a.y - from.y) * dx) / cross;
      if (Math.abs(onMove - 0.5) <= 0.5 + SEAM && Math.abs(onEdge - 0.5) <= 0.5 + SEAM)
        first = Math.min(first, Math.max(0, onMove));
    }
    a = b;
  }
  return first;
}

/**
 * The fraction of a move at which it meets a wall or the map's edge. Infinity if it meets none. The whole
 * line is tested, and not points along it, so no speed carries anything through a wall.
 */
export function wallHit({ map, walls }: Scene, from: Spot, dx: number, dy: number): number {
  const { bounds, tileWidth: side } = map;
  const toEdge = Math.min(
    dx === 0 ? Infinity : ((dx > 0 ? bounds.right : bounds.left) - from.x) / dx,
    dy === 0 ? Infinity : ((dy > 0 ? bounds.bottom : bounds.top) - from.y) / dy,
  );
  let first = toEdge <= 1 ? Math.max(0, toEdge) : Infinity;
  const pieces = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / side) || 1;
  for (let piece = 0; piece < pieces && first > piece / pieces; piece++) {
    const left = from.x + (dx * (dx > 0 ? piece : piece + 1)) / pieces;
    const top = from.y + (dy * (dy > 0 ? piece : piece + 1)) / pieces;
    const right = left + Math.abs(dx) / pieces + SEAM;
    const bottom = top + Math.abs(dy) / pieces + SEAM;
    for (let row = Math.floor((top - SEAM) / side); row * side <= bottom; row++) {
      for (let column = Math.floor((left - SEAM) / side); column * side <= right; column++) {
        const shapes = walls.shapes.square(column, row);
        for (let index = 0; index < shapes.length; index++)
          first = Math.min(first, shapeHit(from, dx, dy, shapes[index] as Shape));
      }
    }
  }
  return first;
}

export const isLineClear = (scene: Scene, from: Spot, to: Spot): boolean =>
  wallHit(scene, from, to.x - from.x, to.y - from.y) > 1;

/** The direction from one point to another, with a length of 1. Down, if they are the same. */
export function toward(from: Spot, to: Spot): Spot {
  const x = to.x - from.x;
  const y = to.y - from.y;
  const length = Math.sqrt(x * x + y * y);
  return length > 0 ? { x: x / length, y: y / length } : { x: 0, y: 1 };
}

export const turned = (way: Spot, degrees: number): Spot => transformPoint(rotation(degrees), way);

/** The point of a box that is nearest to another. */
export const nearestIn = (box: Box, { x, y }: Spot): Spot => ({
  x: Math.max(box.left, Math.min(box.right, x)),
  y: Math.max(box.top, Math.min(box.bottom, y)),
});
