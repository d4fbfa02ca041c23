import type { Rect } from "../geometry/shapes";

export const CHUNK_BITS = 5;
/** Cells along each side of a chunk. */
export const CHUNK_SIZE = 32;
export const CHUNK_MASK = 31;

/** How far from the origin a cell may lie. It keeps a chunk's key a small integer. */
export const MAX_COORDINATE = 1_000_000;

/** A square of cells. It is never changed, so the same object always means the same cells. */
export interface Chunk {
  /** Its top left cell. */
  readonly x: number;
  readonly y: number;
  /** Gids, row by row. Do not write to it: other grids share it. */
  readonly cells: Uint32Array;
}

export const chunkKey = (x: number, y: number): number => (y >> CHUNK_BITS) * 65536 + (x >> CHUNK_BITS);
export const cellIndex = (x: number, y: number): number =>
  ((y & CHUNK_MASK) << CHUNK_BITS) | (x & CHUNK_MASK);
export const chunkArea = ({ x, y }: Chunk): Rect => ({ x, y, width: CHUNK_SIZE, height: CHUNK_SIZE });
export const newCells = (): Uint32Array => new Uint32Array(CHUNK_SIZE * CHUNK_SIZE);

export function isBlank(cells: Uint32Array): boolean {
  for (let index = 0; index < cells.length; index++) if (cells[index] !== 0) return false;
  return true;
}

export function sameCells(a: Uint32Array, b: Uint32Array): boolean {
  if (a === b) return true;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return a.length === b.length;
}

/** Cuts an area along the chunks' borders. */
export function forEachPart(
  area: Rect,
  visit: (x: number, y: number, width: number, height: number) => void,
): void {
  const right = area.x + area.width;
  const bottom = area.y + area.height;
  for (let y = area.y; y < bottom; y = (y | CHUNK_MASK) + 1) {
    const height = Math.min(bottom, (y | CHUNK_MASK) + 1) - y;
    for (let x = area.x; x < right; x = (x | CHUNK_MASK) + 1) {
      visit(x, y, Math.min(right, (x | CHUNK_MASK) + 1) - x, height);
    }
  }
}

const knownBounds = new WeakMap<Uint32Array, Rect>();

/** The smallest rectangle around a chunk's tiles. */
export function chunkBounds({ x, y, cells }: Chunk): Rect {
  let local = knownBounds.get(cells);
  if (!local) {
    let [left, top, right, bottom] = [CHUNK_SIZE, CHUNK_SIZE, 0, 0];
    for (let index = 0; index < cells.length; index++) {
      if (cells[index] === 0) continue;
      left = Math.min(left, index & CHUNK_MASK);
      right = Math.max(right, index & CHUNK_MASK);
      top = Math.min(top, index >> CHUNK_BITS);
      bottom = index >> CHUNK_BITS;
    }
    local = { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
    knownBounds.set(cells, local);
  }
  return { ...local, x: x + local.x, y: y + local.y };
}
