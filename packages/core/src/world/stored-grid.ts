import { CHUNK_SIZE, TileGrid } from "@questloom/tiled";

/** A square of cells from (x, y), row by row, as pairs of a count and a gid. */
export interface StoredChunk {
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly runs: readonly number[];
}

export const encodeGrid = (grid: TileGrid): StoredChunk[] =>
  grid.chunks().map(({ x, y, cells }) => {
    const runs: number[] = [];
    for (let start = 0, end = 1; start < cells.length; start = end++) {
      while (cells[end] === cells[start]) end++;
      runs.push(end - start, cells[start] ?? 0);
    }
    return { x, y, size: CHUNK_SIZE, runs };
  });

export function decodeGrid(chunks: readonly StoredChunk[]): TileGrid {
  const editor = TileGrid.empty.edit();
  for (const { x, y, size, runs } of chunks) {
    const cells = new Uint32Array(size * size);
    for (let run = 0, at = 0; run < runs.length; run += 2)
      cells.fill(runs[run + 1] ?? 0, at, (at += runs[run] ?? 0));
    editor.write({ x, y, width: size, height: size }, cells);
  }
  return editor.done();
}
