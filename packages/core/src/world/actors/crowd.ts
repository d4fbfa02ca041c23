import type { BodySize, Box, Spot } from "../geometry/shape";

/** A spatial hash of numbered bodies, in flat arrays, so that filling it on every tick makes no garbage. */
export class Crowd {
  /** See `gather`. */
  readonly found: number[] = [];
  /** For each slot its newest body, and for each body the one before it in its slot; -1 ends a chain. */
  private readonly newest: Int32Array;
  private readonly older: Int32Array;
  /** For each body the x and y of its feet, half its width, and its height. */
  private readonly bodies: Float64Array;
  /** The size of a cell, and how far from a box the feet of a body that meets it may have been added. */
  private readonly side: number;
  private readonly reach: { readonly across: number; readonly up: number; readonly down: number };

  /** A body may move by half a `tile` after it is added. */
  constructor(sizes: readonly BodySize[], tile: number) {
    this.newest = new Int32Array(1 << (34 - Math.clz32(sizes.length)));
    this.older = new Int32Array(sizes.length);
    this.bodies = Float64Array.from(sizes.flatMap(({ width, height }) => [0, 0, width / 2, height]));
    const most = (key: keyof BodySize) => sizes.reduce((found, size) => Math.max(found, size[key]), 0);
    this.side = tile * 4;
    this.reach = { across: (most("width") + tile) / 2, up: tile / 2, down: most("height") + tile / 2 };
  }

  clear(): void {
    this.newest.fill(-1);
  }

  add(index: number, { x, y }: Spot): void {
    const slot = this.slot(Math.floor(x / this.side), Math.floor(y / this.side));
    this.older[index] = this.newest[slot] as number;
    this.newest[slot] = index;
  }

  place(index: number, { x, y }: Spot): void {
    this.bodies[index * 4] = x;
    this.bodies[index * 4 + 1] = y;
  }

  /** Puts the bodies that touch a box, but for `except`, at the start of `found`, and counts them. One may come twice. */
  gather({ left, top, right, bottom }: Box, except: number): number {
    const { side, reach, newest, older, bodies, found } = this;
    const firstColumn = Math.floor((left - reach.across) / side);
    let count = 0;
    for (let row = Math.floor((top - reach.up) / side); row * side <= bottom + reach.down; row++) {
      for (let column = firstColumn; column * side <= right + reach.across; column++) {
        let index = newest[this.slot(column, row)] as number;
        for (; index >= 0; index = older[index] as number) {
          const x = bodies[index * 4] as number;
          const y = bodies[index * 4 + 1] as number;
          const half = bodies[index * 4 + 2] as number;
          const height = bodies[index * 4 + 3] as number;
          // One branch for all, since in a large crowd the processor could guess none of them.
          const touches = +(x + half >= left) & +(x - half <= right) & +(y >= top) & +(y - height <= bottom);
          if (touches & +(index !== except)) found[count++] = index;
        }
      }
    }
    return count;
  }

  private slot(column: number, row: number) {
    return (column + Math.imul(row, 0x9e3779b1)) & (this.newest.length - 1);
  }
}
