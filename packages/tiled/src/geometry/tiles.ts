import { FLIP_DIAGONAL, FLIP_HORIZONTAL, FLIP_VERTICAL, hexSixths } from "../grid/gid";
import type { ResolvedTile } from "../resolve/tilesets";
import { multiplyMatrices, rotation, type Matrix } from "./matrix";
import type { Rect, Size } from "./shapes";

/** The size at which a tile layer draws a tile, on a grid of cells this large. */
export function drawnTileSize(tile: ResolvedTile, grid: Size): Size {
  return tile.owner.tileset?.tileRenderSize === "grid" ? grid : tile.rect;
}

/**
 * From a tile's own pixels, where its collision shapes lie too, to its place in `box`: with its tileset's
 * offset and fill mode, and the gid's flips. A tile that is turned on its side keeps the box's bottom left corner.
 */
export function tileMatrix(tile: ResolvedTile, gid: number, box: Rect, hexagonal = false): Matrix {
  const { width, height } = tile.rect;
  const tileset = tile.owner.tileset;
  let scaleX = box.width / width;
  let scaleY = box.height / height;
  if (tileset?.fillMode === "preserve-aspect-fit") scaleX = scaleY = Math.min(scaleX, scaleY);

  const transposed = !hexagonal && (gid & FLIP_DIAGONAL) !== 0;
  const shift = transposed ? (box.height - box.width) / 2 : 0;
  const x = box.x + box.width / 2 + (tileset?.tileOffset.x ?? 0) * scaleX + shift;
  const y = box.y + box.height / 2 + (tileset?.tileOffset.y ?? 0) * scaleY + shift;
  const signX = gid & FLIP_HORIZONTAL ? -1 : 1;
  const signY = gid & FLIP_VERTICAL ? -1 : 1;
  const [a, b, c, d] = transposed
    ? [0, signY * scaleX, signX * scaleY, 0]
    : [signX * scaleX, 0, 0, signY * scaleY];
  const placed: Matrix = [a, b, c, d, x - (a * width + c * height) / 2, y - (b * width + d * height) / 2];
  const sixths = hexagonal ? hexSixths(gid) : 0;
  return sixths === 0 ? placed : multiplyMatrices(rotation(sixths * 60, { x, y }), placed);
}
