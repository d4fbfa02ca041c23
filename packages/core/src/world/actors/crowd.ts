import type { Box, Spot } from "../geometry/shape";

/** A spatial hash of numbered points, in flat arrays, so that filling it on every tick makes no garbage. */
export class Crowd {
  /** For each slot its newest point, and for each point the one before it in its slot; -1 ends a chain. */
  private readonly newest: Int32Array;
  private readonly older: Int32Array;
  private readonly places: Float64Array;
  /** See `gather`. */
  readonly found: number[] = [];

  /** `side` is the size of a cell, in pixels. */
  constructor(
    capacity: number,
    private readonly side: number,
  ) {
    this.newest = new Int32Array(1 << (34 - Math.clz32(capacity)));
    this.older = new Int32Array(capacity);
    this.places = new Float64Array(capacity * 2);
  }

  clear(): void {
    this.newest.fill(-1);
  }

  add(index: number, { x, y }: Spot): void {
    const slot = this.slot(Math.floor(x / this.side), Math.floor(y / this.side));
    this.older[index] = this.newest[slot] as number;
    this.newest[slot] = index;
    this.places[index * 2] = x;
    this.places[index * 2 + 1] = y;
  }

  /** Puts each point in a box, but for `except`, at the start of `found`. Gives their count. One may be there twice. */
  gather({ left, top, right, bottom }: Box, except: number): number {
    const { side, newest, older, places, found } = this;
    let count = 0;
    for (let row = Math.floor(top / side); row * side <= bottom; row++) {
      for (let column = Math.floor(left / side); column * side <= right; column++) {
        let index = newest[this.slot(column, row)] as number;
        for (; index >= 0; index = older[index] as number) {
          const x = places[index * 2] as number;
          const y = places[index * 2 + 1] as number;
          // No branches, since in a large crowd the processor cannot guess them.
          found[count] = index;
          count += +(x >= left) & +(x <= right) & +(y >= top) & +(y <= bottom) & +(index !== except);
        }
      }
    }
    return count;
  }

  private slot(column: number, row: number) {
    return (column + Math.imul(row, 0x9e3779b1)) & (this.newest.length - 1);
  }
}
