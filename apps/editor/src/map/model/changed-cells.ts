import { CHUNK_SIZE, unionRects, type Rect, type TileGrid } from "@questloom/tiled";

/** Beyond this many chunks, finding the exact cells costs more than it saves. */
const MAX_COMPARED = 48;

function narrowed(chunk: Rect, before: TileGrid, after: TileGrid): Rect[] {
  const old = before.chunkAt(chunk.x, chunk.y)?.cells;
  const now = after.chunkAt(chunk.x, chunk.y)?.cells;
  let [left, top, right, bottom] = [CHUNK_SIZE, CHUNK_SIZE, -1, -1];
  for (let index = 0; index < CHUNK_SIZE * CHUNK_SIZE; index++) {
    if ((old?.[index] ?? 0) === (now?.[index] ?? 0)) continue;
    bottom = Math.floor(index / CHUNK_SIZE);
    top = Math.min(top, bottom);
    left = Math.min(left, index % CHUNK_SIZE);
    right = Math.max(right, index % CHUNK_SIZE);
  }
  return right < 0
    ? []
    : [{ x: chunk.x + left, y: chunk.y + top, width: right - left + 1, height: bottom - top + 1 }];
}

/** A few rectangles that cover every cell in which two grids differ. */
export function changedCells(before: TileGrid, after: TileGrid): Rect[] {
  const chunks = before.changedChunks(after);
  const all = chunks.length > MAX_COMPARED && unionRects(chunks);
  return all ? [all] : chunks.flatMap((chunk) => narrowed(chunk, before, after));
}
