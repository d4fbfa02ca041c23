import type { Spot } from "./shape";

export const facingLabels = { down: "Down", left: "Left", right: "Right", up: "Up" };
export type Facing = keyof typeof facingLabels;
export const FACINGS = Object.keys(facingLabels) as readonly Facing[];

export const facingVectors: Readonly<Record<Facing, Spot>> = {
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
};

/** The way to look when heading along a vector. Near a diagonal, `current` is kept, or sprites would flicker. */
export function facingAlong(x: number, y: number, current: Facing): Facing {
  const kept = facingVectors[current];
  if (kept.x * x + kept.y * y >= 0.8 * Math.max(Math.abs(x), Math.abs(y))) return current;
  if (Math.abs(x) >= Math.abs(y)) return x < 0 ? "left" : "right";
  return y < 0 ? "up" : "down";
}
