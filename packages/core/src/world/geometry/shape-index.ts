import type { Box } from "./shape";

/** Finds what lies near a box. A square of the plane is filled by `collect` when it is first asked about. */
export class ShapeIndex<Item> {
  private readonly squares = new Map<number, readonly Item[]>();

  constructor(
    private readonly side: number,
    private readonly collect: (square: Box) => readonly Item[],
  ) {}

  /** Whether `test` holds for an item near the box. It may be given an item more than once. */
  some(box: Box, test: (item: Item, box: Box) => boolean): boolean {
    const { side } = this;
    const [lastColumn, lastRow] = [Math.floor(box.right / side), Math.floor(box.bottom / side)];
    for (let row = Math.floor(box.top / side); row <= lastRow; row++) {
      for (let column = Math.floor(box.left / side); column <= lastColumn; column++) {
        for (const item of this.square(column, row)) if (test(item, box)) return true;
      }
    }
    return false;
  }

  /** Each item near the box for which `test` holds, once. */
  filter(box: Box, test: (item: Item, box: Box) => boolean): Item[] {
    const found: Item[] = [];
    this.some(box, (item) => {
      if (test(item, box) && !found.includes(item)) found.push(item);
      return false;
    });
    return found;
  }

  square(column: number, row: number): readonly Item[] {
    const key = column * 0x8000 + row;
    let items = this.squares.get(key);
    if (!items) {
      const [left, top] = [column * this.side, row * this.side];
      items = this.collect({ left, top, right: left + this.side, bottom: top + this.side });
      this.squares.set(key, items);
    }
    return items;
  }
}

const COARSE = 16;
const touches = (a: Box, b: Box) =>
  a.left <= b.right && a.right >= b.left && a.top <= b.bottom && a.bottom >= b.top;

/** An index of a list. It narrows in two levels, so that filling a square does not read the whole list. */
export function indexShapes<Item>(
  items: readonly Item[],
  boxOf: (item: Item) => Box,
  side: number,
): ShapeIndex<Item> {
  const within = (candidates: readonly Item[], square: Box) =>
    candidates.filter((item) => touches(boxOf(item), square));
  const coarse = new ShapeIndex(side * COARSE, (square) => within(items, square));
  const coarseCell = (edge: number) => Math.floor((edge + side / 2) / (side * COARSE));
  return new ShapeIndex(side, (square) =>
    within(coarse.square(coarseCell(square.left), coarseCell(square.top)), square),
  );
}
