import { intersectRects, unionRects, type Rect } from "../geometry/shapes";
import {
  CHUNK_BITS,
  CHUNK_MASK,
  CHUNK_SIZE,
  cellIndex,
  chunkArea,
  chunkBounds,
  chunkKey,
  forEachPart,
  MAX_COORDINATE,
  sameCells,
  type Chunk,
} from "./chunk";
import { bareGid, withFlags } from "./gid";
import { GridEditor } from "./grid-editor";

/**
 * An endless plane of gids, 0 where empty. It never changes: an edit gives a new grid that shares
 * every chunk which the edit left alone.
 */
export class TileGrid {
  static readonly empty: TileGrid = new TileGrid(new Map());

  /** Only chunks that hold a tile. An ordinary field, so that deep comparisons in tests see the cells. @internal */
  readonly byKey: ReadonlyMap<number, Chunk>;

  private constructor(chunks: ReadonlyMap<number, Chunk>) {
    this.byKey = chunks;
  }

  /** A grid from gids given row by row, starting at (0, 0). */
  static from(width: number, gids: ArrayLike<number>): TileGrid {
    const height = width > 0 ? Math.ceil(gids.length / width) : 0;
    return TileGrid.empty.edit().write({ x: 0, y: 0, width, height }, gids).done();
  }

  get isEmpty(): boolean {
    return this.byKey.size === 0;
  }

  get(x: number, y: number): number {
    return this.chunkAt(x, y)?.cells[cellIndex(x, y)] ?? 0;
  }

  /** The chunk that holds this cell, unless it would be empty. @internal */
  chunkAt(x: number, y: number): Chunk | undefined {
    return x > MAX_COORDINATE || x < -MAX_COORDINATE ? undefined : this.byKey.get(chunkKey(x, y));
  }

  /** The chunks that hold a tile, top to bottom and left to right; all, or those that touch an area. @internal */
  chunks(area?: Rect): Chunk[] {
    if (area && area.width * area.height < this.byKey.size * CHUNK_SIZE * CHUNK_SIZE) {
      const found: Chunk[] = [];
      forEachPart(area, (x, y) => {
        const chunk = this.chunkAt(x, y);
        if (chunk) found.push(chunk);
      });
      return found;
    }
    return [...this.byKey.values()]
      .filter((chunk) => !area || intersectRects(chunkArea(chunk), area))
      .sort((a, b) => a.y - b.y || a.x - b.x);
  }

  /** Visits each cell that holds a tile, chunk by chunk. */
  forEach(visit: (x: number, y: number, gid: number) => void): void {
    for (const { x, y, cells } of this.chunks()) {
      for (let index = 0; index < cells.length; index++) {
        const gid = cells[index];
        if (gid) visit(x + (index & CHUNK_MASK), y + (index >> CHUNK_BITS), gid);
      }
    }
  }

  /** An area's gids, row by row. */
  read(area: Rect): Uint32Array {
    const gids = new Uint32Array(area.width * area.height);
    forEachPart(area, (x, y, width, height) => {
      const cells = this.chunkAt(x, y)?.cells;
      for (let row = y; cells && row < y + height; row++) {
        const from = cellIndex(x, row);
        const to = (row - area.y) * area.width + x - area.x;
        for (let column = 0; column < width; column++) gids[to + column] = cells[from + column] ?? 0;
      }
    });
    return gids;
  }

  /** The smallest rectangle around the tiles. */
  bounds(): Rect | undefined {
    const outer = unionRects([...this.byKey.values()].map(chunkArea));
    if (!outer) return undefined;
    const onEdge = ({ x, y }: Chunk): boolean =>
      x === outer.x ||
      y === outer.y ||
      x + CHUNK_SIZE === outer.x + outer.width ||
      y + CHUNK_SIZE === outer.y + outer.height;
    return unionRects([...this.byKey.values()].filter(onEdge).map(chunkBounds));
  }

  /** Starts a batch of changes: `grid.edit().set(1, 2, gid).fill(area, 0).done()`. */
  edit(): GridEditor<TileGrid> {
    let latest: TileGrid | undefined;
    return new GridEditor(this.byKey, (chunks) => {
      if (chunks === this.byKey) return this;
      return (latest = latest?.byKey === chunks ? latest : new TileGrid(chunks));
    });
  }

  /** The areas of the chunks that the two grids do not share. It compares no cells. @internal */
  changedChunks(other: TileGrid): Rect[] {
    const areas: Rect[] = [];
    if (other === this) return areas;
    for (const [key, chunk] of this.byKey) if (other.byKey.get(key) !== chunk) areas.push(chunkArea(chunk));
    for (const [key, chunk] of other.byKey) if (!this.byKey.has(key)) areas.push(chunkArea(chunk));
    return areas;
  }

  equals(other: TileGrid): boolean {
    if (other === this) return true;
    if (other.byKey.size !== this.byKey.size) return false;
    for (const [key, { cells }] of this.byKey) {
      const theirs = other.byKey.get(key);
      if (!theirs || !sameCells(cells, theirs.cells)) return false;
    }
    return true;
  }

  /** Replaces each tile, keeping its flips. `change` gets and gives bare gids, once for each; 0 erases. */
  remap(change: (gid: number) => number): TileGrid {
    const known = new Map<number, number>([[0, 0]]);
    const changed = (gid: number): number => {
      let bare = known.get(bareGid(gid));
      if (bare === undefined) known.set(bareGid(gid), (bare = change(bareGid(gid))));
      return bare === 0 ? 0 : withFlags(bare, gid);
    };
    const editor = this.edit();
    for (const chunk of this.byKey.values()) editor.write(chunkArea(chunk), chunk.cells.map(changed));
    return editor.done();
  }

  /** Only the tiles inside an area. */
  crop(area: Rect): TileGrid {
    const editor = this.edit();
    for (const chunk of this.byKey.values()) {
      const kept = intersectRects(chunkArea(chunk), area);
      if (kept?.width === CHUNK_SIZE && kept.height === CHUNK_SIZE) continue;
      editor.fill(chunkArea(chunk), 0);
      if (kept) editor.write(kept, this.read(kept));
    }
    return editor.done();
  }

  translate(dx: number, dy: number): TileGrid {
    if (dx === 0 && dy === 0) return this;
    const editor = TileGrid.empty.edit();
    for (const chunk of this.byKey.values()) {
      editor.write({ ...chunkArea(chunk), x: chunk.x + dx, y: chunk.y + dy }, chunk.cells);
    }
    return editor.done();
  }
}

export type TileGridEditor = GridEditor<TileGrid>;
