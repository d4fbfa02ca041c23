import type { Point } from "./shapes";

/** The six numbers of a canvas's `transform`. */
export type Matrix = readonly [number, number, number, number, number, number];

export function transformPoint([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The matrix that applies `inner` first. */
export function multiplyMatrices(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const { x, y } = transformPoint(outer, { x: inner[4], y: inner[5] });
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    x,
    y,
  ];
}

export function invertMatrix([a, b, c, d, e, f]: Matrix): Matrix {
  const size = a * d - b * c;
  return [d / size, -b / size, -c / size, a / size, (c * f - d * e) / size, (b * e - a * f) / size];
}

/** Collision is built on this, and `Math.sin` differs between browsers: a series gives the same everywhere. */
function sine(degrees: number): number {
  const turn = ((degrees % 360) + 360) % 360;
  if (turn >= 180) return 0 - sine(turn - 180);
  if (turn === 90) return 1;
  const x = (Math.min(turn, 180 - turn) * Math.PI) / 180;
  let sum = 1;
  for (let n = 23; n > 1; n -= 2) sum = 1 - (sum * x * x) / (n * (n - 1));
  return x * sum;
}

/** A clockwise turn about a point. */
export function rotation(degrees: number, { x, y }: Point = { x: 0, y: 0 }): Matrix {
  const sin = sine(degrees);
  const cos = sine(degrees + 90);
  return [cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y];
}
