import type { Rect } from "../geometry/shapes";
import {
  CHUNK_MASK,
  CHUNK_SIZE,
  cellIndex,
  chunkKey,
  forEachPart,
  isBlank,
  MAX_COORDINATE,
  newCells,
  sameCells,
  type Chunk,
} from "./chunk";

/** A batch of changes to a grid. It copies a chunk the first time that it writes to it. */
export class GridEditor<Grid> {
  #base: ReadonlyMap<number, Chunk>;
  readonly #finish: (chunks: ReadonlyMap<number, Chunk>) => Grid;
  readonly #touched = new Map<number, Chunk>();
  /** Cells that several filled chunks share, and that must be copied before a write. */
  readonly #shared = new Set<Uint32Array>();
  /** The chunk that was read last: fills and rules read many neighbouring cells in a row. */
  #lastKey: number | undefined;
  #lastCells: Uint32Array | undefined;
  #spare = new Uint32Array();

  /** @internal */
  constructor(base: ReadonlyMap<number, Chunk>, finish: (chunks: ReadonlyMap<number, Chunk>) => Grid) {
    this.#base = base;
    this.#finish = finish;
  }

  /** The cell as it is now, with this batch's changes. */
  get(x: number, y: number): number {
    if (x > MAX_COORDINATE || x < -MAX_COORDINATE) return 0;
    const key = chunkKey(x, y);
    if (key !== this.#lastKey) {
      this.#lastKey = key;
      this.#lastCells = (this.#touched.get(key) ?? this.#base.get(key))?.cells;
    }
    return this.#lastCells?.[cellIndex(x, y)] ?? 0;
  }

  set(x: number, y: number, gid: number): this {
    this.#writable(x, y)[cellIndex(x, y)] = gid;
    return this;
  }

  /** Whole chunks share one array, so that filling a huge area costs little time or memory. */
  fill(area: Rect, gid: number): this {
    let full: Uint32Array | undefined;
    forEachPart(area, (x, y, width, height) => {
      if (width === CHUNK_SIZE && height === CHUNK_SIZE) {
        this.#shared.add((full ??= newCells().fill(gid)));
        this.#put(x, y, full);
        return;
      }
      const cells = this.#writable(x, y);
      for (let row = y; row < y + height; row++)
        cells.fill(gid, cellIndex(x, row), cellIndex(x, row) + width);
    });
    return this;
  }

  /** Sets an area from gids given row by row, empty ones too. */
  write(area: Rect, gids: ArrayLike<number>): this {
    forEachPart(area, (x, y, width, height) => {
      const cells = this.#writable(x, y);
      for (let row = y; row < y + height; row++) {
        const from = (row - area.y) * area.width + x - area.x;
        const to = cellIndex(x, row);
        for (let column = 0; column < width; column++) cells[to + column] = gids[from + column] ?? 0;
      }
    });
    return this;
  }

  /** The grid with the changes so far: the same grid, if they changed nothing. The editor can go on after it. */
  done(): Grid {
    let chunks: Map<number, Chunk> | undefined;
    const blank = new Set([...this.#shared].filter(isBlank));
    for (const [key, chunk] of this.#touched) {
      const before = this.#base.get(key);
      const empty = this.#shared.has(chunk.cells) ? blank.has(chunk.cells) : isBlank(chunk.cells);
      if (before ? sameCells(before.cells, chunk.cells) : empty) continue;
      chunks ??= new Map(this.#base);
      if (empty) chunks.delete(key);
      else chunks.set(key, chunk);
    }
    this.#touched.clear();
    this.#shared.clear();
    this.#base = chunks ?? this.#base;
    return this.#finish(this.#base);
  }

  #writable(x: number, y: number): Uint32Array {
    const key = chunkKey(x, y);
    const touched = this.#touched.get(key);
    if (touched && !this.#shared.has(touched.cells)) return touched.cells;
    return this.#put(x, y, (touched ?? this.#base.get(key))?.cells.slice() ?? this.#blankCells());
  }

  /** Making a buffer costs more than filling a chunk, so a large batch takes its chunks out of a few larger buffers. */
  #blankCells(): Uint32Array {
    const length = CHUNK_SIZE * CHUNK_SIZE;
    if (this.#spare.length === 0)
      this.#spare = new Uint32Array(length * Math.min(64, 1 + (this.#touched.size >> 2)));
    const cells = this.#spare.subarray(0, length);
    this.#spare = this.#spare.subarray(length);
    return cells;
  }

  #put(x: number, y: number, cells: Uint32Array): Uint32Array {
    if (!(Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE)) {
      throw new RangeError(`The cell ${x}, ${y} is more than ${MAX_COORDINATE} cells from the origin.`);
    }
    this.#lastKey = undefined;
    this.#touched.set(chunkKey(x, y), { x: x & ~CHUNK_MASK, y: y & ~CHUNK_MASK, cells });
    return cells;
  }
}
