import type { Point, Rect, ResolvedTileset } from "@questloom/tiled";

const COLLECTION_COLUMNS = 8;
const LARGEST_CELL = 64;

/** Where the editor shows each tile: as in the image, less its spacing, or in rows for a collection. */
export interface SheetLayout {
  readonly ids: readonly number[];
  readonly columns: number;
  readonly rows: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  idAt(cell: Point): number | undefined;
  /** In cells. */
  placeOf(id: number): Point | undefined;
}

export function layoutOf({ tileset, image, columns: imageColumns, idCount }: ResolvedTileset): SheetLayout {
  const ids = image
    ? Array.from({ length: idCount }, (_, id) => id)
    : (tileset?.tiles ?? []).map(({ id }) => id);
  const columns = Math.max(1, image ? imageColumns : Math.min(ids.length, COLLECTION_COLUMNS));
  const cell = (size = 16): number => (image ? size : Math.min(size, LARGEST_CELL));
  return {
    ids,
    columns,
    rows: Math.ceil(ids.length / columns),
    cellWidth: cell(tileset?.tileWidth),
    cellHeight: cell(tileset?.tileHeight),
    idAt: ({ x, y }) =>
      x >= 0 && x < columns && y >= 0 ? ids[Math.floor(y) * columns + Math.floor(x)] : undefined,
    placeOf(id) {
      const index = image ? id : ids.indexOf(id);
      return index >= 0 && index < ids.length
        ? { x: index % columns, y: Math.floor(index / columns) }
        : undefined;
    },
  };
}

export function idsIn(layout: SheetLayout, { x, y, width, height }: Rect): number[] {
  return Array.from(
    { length: width * height },
    (_, index) => layout.idAt({ x: x + (index % width), y: y + Math.floor(index / width) }) ?? [],
  ).flat();
}

export function cellsBetween(a: Point, b: Point): Rect {
  const [x, y] = [Math.floor(Math.min(a.x, b.x)), Math.floor(Math.min(a.y, b.y))];
  return {
    x,
    y,
    width: Math.floor(Math.max(a.x, b.x)) - x + 1,
    height: Math.floor(Math.max(a.y, b.y)) - y + 1,
  };
}
