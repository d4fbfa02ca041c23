import { latticeEntries, latticeSpot } from "./lattice";
import { canStep, type Mover } from "./motion";
import { boxAt, type Box, type Spot } from "./shape";

/** A map split into the parts that one body can walk between. A region is flooded when first asked for. */
export class Regions {
  private readonly left: number;
  private readonly top: number;
  private readonly columns: number;
  private readonly rows: number;
  /** Each lattice point's region, or 0. */
  private readonly labels: Int32Array;
  private readonly sizes = [0];

  constructor(
    private readonly mover: Mover,
    bounds: Box,
    private readonly spacing: number,
  ) {
    this.left = Math.floor(bounds.left / spacing);
    this.top = Math.floor(bounds.top / spacing);
    this.columns = Math.ceil(bounds.right / spacing) - this.left + 1;
    this.rows = Math.ceil(bounds.bottom / spacing) - this.top + 1;
    this.labels = new Int32Array(this.columns * this.rows);
  }

  /** The number of the region that a body stands in; 0 if it is in a wall. */
  at(feet: Spot): number {
    const [entry] = latticeEntries(this.mover, this.spacing, feet);
    return entry ? this.flood((entry.row - this.top) * this.columns + entry.column - this.left) : 0;
  }

  /** The point nearest to `wanted` in the largest region. */
  inLargest(wanted: Spot): Spot | undefined {
    this.labels.forEach((label, index) => {
      if (label === 0 && !this.mover.blocked(boxAt(this.spotOf(index), this.mover.size))) this.flood(index);
    });
    const largest = this.sizes.reduce(
      (best, size, label, sizes) => (size > (sizes[best] ?? 0) ? label : best),
      0,
    );
    let nearest: Spot | undefined;
    let least = Infinity;
    this.labels.forEach((label, index) => {
      if (label === 0 || label !== largest) return;
      const spot = this.spotOf(index);
      const apart = Math.abs(spot.x - wanted.x) + Math.abs(spot.y - wanted.y);
      if (apart < least) [nearest, least] = [spot, apart];
    });
    return nearest;
  }

  /** Where the body's centre can be, in all the regions flooded so far: strips that do not overlap. */
  strips(): Box[] {
    const { columns, labels, spacing } = this;
    const strips: Box[] = [];
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0; column < columns; column++) {
        const first = column;
        while (column < columns && labels[row * columns + column]) column++;
        if (column === first) continue;
        const [left, top] = [(this.left + first - 0.5) * spacing, (this.top + row - 0.5) * spacing];
        strips.push({ left, top, right: left + (column - first) * spacing, bottom: top + spacing });
      }
    }
    return strips;
  }

  private spotOf(index: number) {
    const { mover, spacing, left, top, columns } = this;
    return latticeSpot(mover, spacing, left + (index % columns), top + Math.floor(index / columns));
  }

  private flood(start: number) {
    const { labels, columns, spacing } = this;
    if (labels[start] !== 0) return labels[start] ?? 0;
    const label = this.sizes.length;
    const reached = [start];
    labels[start] = label;
    for (const index of reached) {
      const spot = this.spotOf(index);
      for (const [dx, dy] of SIDES) {
        const next = index + dx + dy * columns;
        if (labels[next] !== 0 || !canStep(this.mover, spot, dx * spacing, dy * spacing)) continue;
        labels[next] = label;
        reached.push(next);
      }
    }
    this.sizes.push(reached.length);
    return label;
  }
}

const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;
