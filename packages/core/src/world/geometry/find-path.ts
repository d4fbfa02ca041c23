import { Heap } from "./heap";
import { latticeEntries, latticeSpot } from "./lattice";
import { canStep, canWalkStraight, type Mover } from "./motion";
import { distance, type Spot } from "./shape";

export interface PathRequest {
  readonly from: Spot;
  /** How far a point still is from the goal. At 0 or less, it is there. */
  remaining(spot: Spot): number;
  /** Between the points that are tried, in pixels. */
  readonly spacing: number;
  /** The most points to try. */
  readonly budget: number;
}

interface Node {
  readonly column: number;
  readonly row: number;
  readonly spot: Spot;
  readonly cost: number;
  readonly remaining: number;
  readonly priority: number;
  readonly parent: Node | undefined;
}

const NEIGHBOURS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
] as const;
/** Leaning on the estimate tries far fewer points, for a way that is at most this much longer. */
const GREED = 1.25;
const keyOf = (column: number, row: number) => column * 0x8000 + row;

/** The corners of a way to the goal, by A*. If there is none, of a way to the point that gets nearest. */
export function findPath(mover: Mover, request: PathRequest): Spot[] {
  const { from, spacing } = request;
  const open = new Heap<Node>();
  const costs = new Map<number, number>();
  const offer = (column: number, row: number, cost: number, parent?: Node) => {
    const spot = latticeSpot(mover, spacing, column, row);
    const remaining = request.remaining(spot);
    costs.set(keyOf(column, row), cost);
    open.push({ column, row, spot, cost, remaining, priority: cost + GREED * remaining, parent });
  };
  for (const { column, row } of latticeEntries(mover, spacing, from)) {
    offer(column, row, distance(from, latticeSpot(mover, spacing, column, row)));
  }

  let best: Node | undefined;
  let least = request.remaining(from);
  for (let tried = 0, node = open.pop(); node && least > 0 && tried < request.budget; node = open.pop()) {
    if (node.cost !== costs.get(keyOf(node.column, node.row))) continue;
    // No cost is lower, so a point is never tried twice.
    costs.set(keyOf(node.column, node.row), -1);
    tried++;
    if (node.remaining < least) [best, least] = [node, node.remaining];
    for (const [dx, dy] of NEIGHBOURS) {
      const cost = node.cost + (dx && dy ? Math.SQRT2 : 1) * spacing;
      const isBetter = cost < (costs.get(keyOf(node.column + dx, node.row + dy)) ?? Infinity);
      if (isBetter && canStep(mover, node.spot, dx * spacing, dy * spacing)) {
        offer(node.column + dx, node.row + dy, cost, node);
      }
    }
  }
  return straighten(mover, from, cornersTo(best));
}

function cornersTo(end: Node | undefined) {
  const corners: Spot[] = [];
  for (let node = end, next: Node | undefined; node; next = node, node = node.parent) {
    const { parent, column, row } = node;
    const isStraight =
      next &&
      parent &&
      next.column - column === column - parent.column &&
      next.row - row === row - parent.row;
    if (!isStraight) corners.push(node.spot);
  }
  return corners.reverse();
}

/** Leaves out each corner that can be cut. */
function straighten(mover: Mover, start: Spot, corners: readonly Spot[]) {
  let from = start;
  return corners.filter((corner, index) => {
    const next = corners[index + 1];
    if (next && canWalkStraight(mover, from, next)) return false;
    from = corner;
    return true;
  });
}
