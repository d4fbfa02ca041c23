import type { Point } from "../geometry/shapes";
import type { Terrain } from "./patterns";
import { keyOf } from "./possibilities";

const AROUND = [-2, 0, 2].flatMap((y) => [-2, 0, 2].map((x) => ({ x, y })));

/** The colours passed on a shortest way from one to another, both included. */
function wayBetween({ patterns, distance }: Terrain, from: number, to: number): number[] {
  const colors = patterns.flatMap((pattern) => pattern.colors);
  const way = [from];
  for (let at: number | undefined = from; at !== undefined && at !== to;) {
    const here: number = at;
    at = colors.find((next) => distance(here, next) === 1 && distance(next, to) < distance(here, to));
    if (at !== undefined) way.push(at);
  }
  return way;
}

/**
 * New colours for the corners around a painted one, which bend the borders nearby outwards like ripples.
 * Where no tile shows three terrains, a border cannot end on another, and this is the only small repair.
 * A corner n steps away keeps at most the first n of the borders that lie between it and the new colour.
 */
export function pushAside(
  terrain: Terrain,
  painted: Point,
  color: number,
  colorAt: (corner: Point) => number | undefined,
  maxSteps: number,
): Map<number, number> {
  const changed = new Map<number, number>();
  const way = wayBetween(terrain, color, colorAt(painted) ?? color);
  const reached = new Map([[keyOf(painted), { corner: painted, way, steps: 0 }]]);
  for (const [key, { corner, way, steps }] of reached) {
    if (way.length - 1 <= steps || steps > maxSteps) continue;
    changed.set(key, way[steps] ?? color);
    for (const { x, y } of AROUND) {
      const next = { x: corner.x + x, y: corner.y + y };
      const old = colorAt(next);
      if (old === undefined || reached.has(keyOf(next))) continue;
      const further = old === way.at(-1) ? way : old === way.at(-2) ? way.slice(0, -1) : [...way, old];
      reached.set(keyOf(next), { corner: next, way: further, steps: steps + 1 });
    }
  }
  return changed;
}
