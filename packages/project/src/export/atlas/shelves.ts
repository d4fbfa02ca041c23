import type { Size } from "@questloom/tiled";

export interface Page<Item> extends Size {
  readonly placed: readonly { readonly item: Item; readonly x: number; readonly y: number }[];
}

const powerOfTwo = (least: number): number => 2 ** (32 - Math.clz32(Math.max(1, Math.ceil(least)) - 1));

/** Lays items in rows, tallest first, on pages whose sides are powers of two. None may be larger than `maxSide`. */
export function packShelves<Item extends Size>(items: readonly Item[], maxSide: number): Page<Item>[] {
  const area = items.reduce((sum, { width, height }) => sum + width * height, 0);
  const widest = items.reduce((most, { width }) => Math.max(most, width), 0);
  const width = Math.min(maxSide, powerOfTwo(Math.max(widest, Math.sqrt(area))));
  const pages: { width: number; height: number; placed: Page<Item>["placed"][number][] }[] = [];
  let [x, y, bottom] = [0, 0, 0];
  for (const item of items.toSorted((a, b) => b.height - a.height)) {
    if (x + item.width > width) [x, y] = [0, bottom];
    let page = pages.at(-1);
    if (!page || y + item.height > maxSide) {
      pages.push((page = { width, height: 0, placed: [] }));
      [x, y, bottom] = [0, 0, 0];
    }
    page.placed.push({ item, x, y });
    x += item.width;
    bottom = Math.max(bottom, y + item.height);
    page.height = powerOfTwo(bottom);
  }
  return pages;
}
