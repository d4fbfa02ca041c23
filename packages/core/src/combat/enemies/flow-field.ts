import { latticeEntries, latticeSpot } from "../../world/geometry/lattice";
import { canStep, canWalkStraight, type Mover } from "../../world/geometry/motion";
import { distance, type BodySize, type Box, type Spot } from "../../world/geometry/shape";
import { memoize } from "../../world/map/game-map";
import type { Walls } from "../../world/map/walls";
import type { Scene } from "../../world/scene";

/** The longest way that is looked for, in half tiles. */
const MOST_STEPS = 200;
/** From this near, a straight way is tried first. */
const STRAIGHT_TILES = 3;
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;
const KNOWN = 1 << SIDES.length;

/**
 * How far each point of a map is from one goal, for one size of body. All who chase the player share one
 * search, which goes only as far as the furthest of them. Its answers do not depend on what was asked before.
 */
class FlowField {
  private readonly left: number;
  private readonly top: number;
  private readonly columns: number;
  /** For each point, a bit for each side that is open, and `KNOWN` once they have been tried. */
  private readonly open: Uint8Array;
  /** 1 at the goal, and 0 where the search has not been. */
  private readonly steps: Uint8Array;
  private readonly offsets: readonly number[];
  private reached: number[] = [];
  private spread = 0;
  private goal = "";

  constructor(
    readonly mover: Mover,
    bounds: Box,
    private readonly spacing: number,
  ) {
    this.left = Math.floor(bounds.left / spacing) - 1;
    this.top = Math.floor(bounds.top / spacing) - 1;
    this.columns = Math.ceil(bounds.right / spacing) - this.left + 2;
    this.open = new Uint8Array(this.columns * (Math.ceil(bounds.bottom / spacing) - this.top + 2));
    this.steps = new Uint8Array(this.open.length);
    this.offsets = SIDES.map(([dx, dy]) => dx + dy * this.columns);
  }

  /** The corners of a shortest way. Undefined if there is none. */
  route(from: Spot, to: Spot): Spot[] | undefined {
    this.aimAt(to);
    const [start] = this.entries(from)
      .filter((point) => this.stepsAt(point) > 0)
      .sort((a, b) => this.stepsAt(a) - this.stepsAt(b));
    if (start === undefined) return undefined;
    const corners: Spot[] = [];
    for (let point = start, heading = 0; ; point += heading) {
      const next = this.downhill(point);
      if (next !== heading || next === 0) corners.push(this.spotOf(point));
      if ((heading = next) === 0) break;
    }
    if (corners[1] && canWalkStraight(this.mover, from, corners[1])) corners.shift();
    return [...corners, { x: to.x, y: to.y }];
  }

  private entries(feet: Spot) {
    return latticeEntries(this.mover, this.spacing, feet).map(
      ({ column, row }) => (row - this.top) * this.columns + column - this.left,
    );
  }

  private spotOf(point: number) {
    const { mover, spacing, left, top, columns } = this;
    return latticeSpot(mover, spacing, left + (point % columns), top + Math.floor(point / columns));
  }

  private aimAt(to: Spot) {
    const points = this.entries(to);
    if (points.join() === this.goal) return;
    for (const point of this.reached) this.steps[point] = 0;
    for (const point of points) this.steps[point] = 1;
    [this.goal, this.reached, this.spread] = [points.join(), points, 0];
  }

  private sidesOf(point: number) {
    return (this.open[point] ||= this.trySides(this.spotOf(point)));
  }

  private trySides(spot: Spot) {
    const { mover, spacing } = this;
    return SIDES.reduce(
      (bits, [dx, dy], side) =>
        canStep(mover, spot, dx * spacing, dy * spacing) ? bits | (1 << side) : bits,
      KNOWN,
    );
  }

  private stepsAt(wanted: number) {
    const { steps, reached, offsets } = this;
    while (steps[wanted] === 0 && this.spread < reached.length) {
      const point = reached[this.spread++] as number;
      const further = (steps[point] as number) + 1;
      const sides = further > MOST_STEPS ? 0 : this.sidesOf(point);
      for (let side = 0; side < 4; side++) {
        const next = point + (offsets[side] as number);
        if (!(sides & (1 << side)) || steps[next] !== 0) continue;
        steps[next] = further;
        reached.push(next);
      }
    }
    return steps[wanted] ?? 0;
  }

  /** The offset to a neighbour that is nearer the goal, across a corner where both ways round it are open. */
  private downhill(point: number) {
    const across = this.nearer(point, 0);
    const down = this.nearer(point, 2);
    const isSquareOpen =
      across && down && this.nearer(point + across, 2) === down && this.nearer(point + down, 0) === across;
    return isSquareOpen ? across + down : across || down;
  }

  /** Along the axis whose sides are `first` and the next. */
  private nearer(point: number, first: number) {
    const wanted = (this.steps[point] as number) - 1;
    for (let side = first; wanted > 0 && side < first + 2; side++) {
      const offset = this.offsets[side] as number;
      if (this.steps[point + offset] === wanted && this.sidesOf(point) & (1 << side)) return offset;
    }
    return 0;
  }
}

const fieldsOf = memoize<Walls, Map<string, FlowField>>(() => new Map());

/** A way round walls to a goal that many share. Undefined if there is none, or the body does not fit there. */
export function sharedRoute({ map, walls }: Scene, size: BodySize, from: Spot, to: Spot): Spot[] | undefined {
  const fields = fieldsOf(walls);
  const key = `${size.width} ${size.height}`;
  const field =
    fields.get(key) ?? new FlowField({ size, blocked: walls.blocked }, map.bounds, map.tileWidth / 2);
  fields.set(key, field);
  const isNear = distance(from, to) <= STRAIGHT_TILES * map.tileWidth;
  return isNear && canWalkStraight(field.mover, from, to) ? [{ x: to.x, y: to.y }] : field.route(from, to);
}
