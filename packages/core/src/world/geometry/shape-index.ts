import type { Box } from "./shape";

const PAGE_BITS = 5;
const PAGE_MASK = (1 << PAGE_BITS) - 1;
const NONE: readonly never[] = [];

/** Finds what lies near a box. A square of the plane is filled by `collect` when it is first asked about. */
export class ShapeIndex<Item> {
  /** Neighbours share a page, which keeps a large map's look-ups in the processor's cache. */
  private readonly pages = new Map<number, (readonly Item[] | undefined)[]>();

  constructor(
    private readonly side: number,
    private readonly collect: (square: Box) => readonly Item[],
  ) {}

  /** Whether `test` holds for an item near the box. It may be given an item more than once. */
  some(box: Box, test: (item: Item, box: Box) => boolean): boolean {
    const { side } = this;
    const lastColumn = Math.floor(box.right / side);
    const lastRow = Math.floor(box.bottom / side);
    for (let row = Math.floor(box.top / side); row <= lastRow; row++) {
      for (let column = Math.floor(box.left / side); column <= lastColumn; column++) {
        const items = this.square(column, row);
        if (items !== NONE) for (const item of items) if (test(item, box)) return true;
      }
    }
    return false;
  }

  /** Each item near the box for which `test` holds, once. */
  filter(box: Box, test: (item: Item, box: Box) => boolean): Item[] {
    const found = new Set<Item>();
    this.some(box, (item) => {
      if (test(item, box)) found.add(item);
      return false;
    });
    return [...found];
  }

  square(column: number, row: number): readonly Item[] {
    const key = (column >> PAGE_BITS) * 0x8000 + (row >> PAGE_BITS);
    let page = this.pages.get(key);
    if (!page) this.pages.set(key, (page = new Array<undefined>(1 << (PAGE_BITS * 2))));
    const slot = ((row & PAGE_MASK) << PAGE_BITS) | (column & PAGE_MASK);
    return (page[slot] ??= this.fill(column * this.side, row * this.side));
  }

  private fill(left: number, top: number) {
    const items = this.collect({ left, top, right: left + this.side, bottom: top + this.side });
    return items.length > 0 ? items : NONE;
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
