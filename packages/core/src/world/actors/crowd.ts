import type { Box, Spot } from "../geometry/shape";

/** A spatial hash of points, quick enough to build afresh on every tick. */
export class Crowd {
  private readonly first: number[];
  private readonly next: number[];
  private readonly mask: number;

  constructor(
    points: readonly Spot[],
    private readonly side: number,
  ) {
    this.mask = (1 << (33 - Math.clz32(points.length))) - 1;
    this.first = new Array<number>(this.mask + 1).fill(-1);
    this.next = points.map(({ x, y }, index) => {
      const slot = this.slot(Math.floor(x / side), Math.floor(y / side));
      const previous = this.first[slot] ?? -1;
      this.first[slot] = index;
      return previous;
    });
  }

  /** Tests the index of every point within `margin` of a box, and of some others, until one passes. */
  some(box: Box, margin: number, test: (index: number) => boolean): boolean {
    const { side } = this;
    const [right, bottom] = [(box.right + margin) / side, (box.bottom + margin) / side];
    for (let row = Math.floor((box.top - margin) / side); row <= bottom; row++) {
      for (let column = Math.floor((box.left - margin) / side); column <= right; column++) {
        for (
          let index = this.first[this.slot(column, row)] ?? -1;
          index >= 0;
          index = this.next[index] ?? -1
        ) {
          if (test(index)) return true;
        }
      }
    }
    return false;
  }

  private slot(column: number, row: number) {
    return (Math.imul(column, 73856093) ^ Math.imul(row, 19349663)) & this.mask;
  }
}
