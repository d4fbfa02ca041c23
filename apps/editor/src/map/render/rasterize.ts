import { CHUNK_SIZE, tileReach, type Point, type Rect, type TileGrid } from "@questloom/tiled";
import type { OpenMap } from "../model/open-map";
import { moved } from "../model/rects";
import { blit, layRow, premultiplied, type Bitmap } from "./bitmap";
import type { Sprite } from "./sprites";

/** A tile layer on its way into a bitmap. Copying pixels here is many times quicker than a canvas call a tile. */
export interface RasterLayer {
  readonly grid: TileGrid;
  readonly offset: Point;
  readonly spriteOf: (gid: number) => Sprite;
}

/** A bitmap, where its top left lies on the map, and how many of the map's pixels each of its own spans. */
export interface RasterTarget {
  readonly bitmap: Bitmap;
  readonly origin: Point;
  readonly step: number;
}

type Layout = Pick<OpenMap, "map" | "geometry" | "tilesets">;

const IN_CHUNK = CHUNK_SIZE - 1;
/** No premultiplied colour has red without alpha. */
const UNKNOWN = 1;
const dotColors = new Int32Array(2 ** 14);
const NO_CELLS = new Uint32Array(CHUNK_SIZE * CHUNK_SIZE);

/** `grid.get`, for cells that mostly lie in the same chunk as the one before. */
function cellReader(grid: TileGrid): (x: number, y: number) => number {
  let cells: Uint32Array = NO_CELLS;
  let left = 1;
  let top = 1;
  return (x, y) => {
    if ((x & ~IN_CHUNK) !== left || (y & ~IN_CHUNK) !== top) {
      left = x & ~IN_CHUNK;
      top = y & ~IN_CHUNK;
      cells = grid.chunkAt(x, y)?.cells ?? NO_CELLS;
    }
    return cells[(y - top) * CHUNK_SIZE + x - left] as number;
  };
}

/** The pixels that tiles standing on these pixels can cover; or `inwards`, those whose tiles can cover these. */
export function withOverhang({ tilesets, geometry }: Layout, pixels: Rect, inwards = false): Rect {
  const { left, top, right, bottom } = tileReach(tilesets, geometry);
  return {
    x: pixels.x - (inwards ? right : left),
    y: pixels.y - (inwards ? bottom : top),
    width: pixels.width + left + right,
    height: pixels.height + top + bottom,
  };
}

/** Draws each tile that reaches into the target. Returns whether there was one. */
export function rasterizeTiles(
  layout: Layout,
  layer: RasterLayer,
  { bitmap, origin, step }: RasterTarget,
): boolean {
  const { map, geometry } = layout;
  // Rounding to the bitmap's pixels can carry a tile one pixel further.
  const slack = step > 1 ? step : 0;
  const area = {
    x: origin.x - slack,
    y: origin.y - slack,
    width: bitmap.width * step + 2 * slack,
    height: bitmap.height * step + 2 * slack,
  };
  const searched = withOverhang(layout, moved(area, -layer.offset.x, -layer.offset.y), true);
  if (layer.grid.chunks(geometry.pixelsToCells(searched)).length === 0) return false;
  const gidAt = cellReader(layer.grid);
  const shiftX = layer.offset.x - origin.x;
  const shiftY = layer.offset.y - origin.y;
  let lastGid = 0;
  let sprite: Sprite | undefined;
  const drawCell = (x: number, y: number, left: number, bottom: number): void => {
    const gid = gidAt(x, y);
    if (gid === 0) return;
    if (gid !== lastGid || !sprite) sprite = layer.spriteOf((lastGid = gid));
    const column = Math.floor((left + sprite.left + shiftX) / step);
    blit(bitmap, sprite, column, Math.floor((bottom + sprite.top + shiftY) / step));
  };
  geometry.forEachCell(
    searched,
    drawCell,
    map.infinite ? undefined : { x: 0, y: 0, width: map.width, height: map.height },
  );
  return sprite !== undefined;
}

/**
 * For a view so far out that a cell is a pixel or less: gives each pixel the colour of the cell under it. The
 * target's colours are premultiplied.
 */
export function rasterizeDots(
  { map, geometry }: Layout,
  layer: RasterLayer,
  { bitmap, origin, step }: RasterTarget,
): boolean {
  const { width, height } = bitmap;
  const left = origin.x - layer.offset.x + step / 2;
  const top = origin.y - layer.offset.y + step / 2;
  const cells = geometry.pixelsToCells({ x: left, y: top, width: width * step, height: height * step });
  if (layer.grid.chunks(cells).length === 0) return false;
  dotColors.fill(UNKNOWN).fill(0, 0, 1);
  const colors = new Int32Array(width);
  const gids = new Uint32Array(width);
  const columns = Int32Array.from(gids, (_, column) => Math.floor((left + column * step) / map.tileWidth));
  const gidAt = cellReader(layer.grid);
  for (let row = 0; row < height; row++) {
    const y = top + row * step;
    if (map.orientation === "orthogonal") readRow(layer.grid, columns, Math.floor(y / map.tileHeight), gids);
    else {
      for (let column = 0; column < width; column++) {
        const cell = geometry.pixelToCell(left + column * step, y);
        gids[column] = gidAt(cell.x, cell.y);
      }
    }
    colorRow(gids, layer, colors);
    layRow(bitmap, row, colors);
  }
  return true;
}

function colorRow(gids: Uint32Array, { spriteOf }: RasterLayer, colors: Int32Array): void {
  // Most gids are small, and a table is much quicker to ask than the sprites are.
  const known = dotColors;
  for (let column = 0; column < gids.length; column++) {
    const gid = gids[column] as number;
    if (gid < known.length && known[gid] !== UNKNOWN) colors[column] = known[gid] as number;
    else {
      colors[column] = premultiplied(spriteOf(gid).pixels[0] as number);
      if (gid < known.length) known[gid] = colors[column] as number;
    }
  }
}

function readRow(grid: TileGrid, columns: Int32Array, y: number, gids: Uint32Array): void {
  const rowStart = (y & IN_CHUNK) * CHUNK_SIZE;
  for (let index = 0; index < columns.length;) {
    const left = (columns[index] as number) & ~IN_CHUNK;
    const cells = grid.chunkAt(left, y)?.cells ?? NO_CELLS;
    for (; index < columns.length && (columns[index] as number) < left + CHUNK_SIZE; index++)
      gids[index] = cells[rowStart + (columns[index] as number) - left] as number;
  }
}
