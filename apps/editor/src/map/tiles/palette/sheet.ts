import {
  bareGid,
  drawTile,
  type Point,
  type Rect,
  type ResolvedTile,
  type ResolvedTileset,
  type Size,
} from "@questloom/tiled";
import { imagesAreLoading } from "../../model/images";
import type { OpenMap } from "../../model/open-map";
import { MARK } from "../../render/canvas";
import { tileIdsOf } from "../hand";

/** A tileset laid out in rows, in CSS pixels. */
export interface Sheet {
  readonly owner: ResolvedTileset;
  readonly ids: readonly number[];
  readonly columns: number;
  readonly rows: number;
  readonly pitch: Size;
}

const SMALLEST_TILE = 16;
const LARGEST_TILE = 48;
const COLLECTION_CELL = 56;

/** At a `zoom` of 1 the sheet fits `width`, unless its tiles would then be too small to tell apart. */
export function layOutSheet(owner: ResolvedTileset, width: number, zoom: number): Sheet {
  const ids = tileIdsOf(owner);
  const { tileWidth = 1, tileHeight = 1 } = owner.tileset ?? {};
  const columns = Math.max(1, owner.image ? owner.columns : Math.floor(width / (COLLECTION_CELL * zoom)));
  const fitted = Math.floor(width / columns);
  const across = owner.image
    ? Math.round(Math.min(LARGEST_TILE, Math.max(SMALLEST_TILE, fitted)) * zoom)
    : fitted;
  const down = owner.image ? Math.round((across * tileHeight) / tileWidth) : across;
  return {
    owner,
    ids,
    columns,
    rows: Math.ceil(ids.length / columns),
    pitch: { width: Math.max(1, across), height: Math.max(1, down) },
  };
}

/** The tiles of a block of the sheet, row by row, with -1 past the last. */
export const idsIn = ({ ids, columns }: Sheet, { x, y, width, height }: Rect): number[] =>
  Array.from(
    { length: width * height },
    (_, index) => ids[(y + Math.floor(index / width)) * columns + x + (index % width)] ?? -1,
  );

/** Draws a tile as large as fits `box`, leaving out its tileset's offset, which only matters on a map. */
export function drawTileIn(
  context: CanvasRenderingContext2D,
  { images }: OpenMap,
  tile: ResolvedTile | undefined,
  box: Rect,
  gid = 0,
): void {
  if (!tile) return;
  const scale = Math.min(box.width / tile.rect.width, box.height / tile.rect.height);
  const [width, height] = [tile.rect.width * scale, tile.rect.height * scale];
  const fitted = { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
  context.imageSmoothingEnabled = scale * context.getTransform().a < 1;
  drawTile(context, { ...tile, owner: { ...tile.owner, tileset: undefined } }, gid - bareGid(gid), fitted, {
    images,
    placeholders: !imagesAreLoading(),
  });
}

/** Draws the part of a sheet that is in `view`, with the `chosen` tiles marked. */
export function drawSheet(
  context: CanvasRenderingContext2D,
  open: OpenMap,
  sheet: Sheet,
  view: Rect,
  chosen: ReadonlySet<number>,
): void {
  const { owner, ids, columns, rows, pitch } = sheet;
  const idAt = ({ x, y }: Point): number => (x >= 0 && x < columns ? (ids[y * columns + x] ?? -1) : -1);
  const inset = owner.image ? 0 : 3;
  const marked: Point[] = [];
  for (let y = Math.floor(view.y / pitch.height); y < rows && y * pitch.height < view.y + view.height; y++) {
    for (
      let x = Math.floor(view.x / pitch.width);
      x < columns && x * pitch.width < view.x + view.width;
      x++
    ) {
      const box = {
        x: x * pitch.width + inset,
        y: y * pitch.height + inset,
        width: pitch.width - 2 * inset,
        height: pitch.height - 2 * inset,
      };
      drawTileIn(context, open, owner.tile(idAt({ x, y })), box);
      context.fillStyle = "#00000022";
      context.fillRect((x + 1) * pitch.width - 1, y * pitch.height, 1, pitch.height);
      context.fillRect(x * pitch.width, (y + 1) * pitch.height - 1, pitch.width - 1, 1);
      if (chosen.has(idAt({ x, y }))) marked.push({ x, y });
    }
  }
  for (const [color, thickness] of [
    [MARK.halo, 3],
    [MARK.line, 2],
  ] as const) {
    context.fillStyle = color;
    for (const { x, y } of marked) {
      const [left, top] = [x * pitch.width, y * pitch.height];
      const isEdge = (dx: number, dy: number): boolean => !chosen.has(idAt({ x: x + dx, y: y + dy }));
      if (isEdge(-1, 0)) context.fillRect(left, top, thickness, pitch.height);
      if (isEdge(1, 0)) context.fillRect(left + pitch.width - thickness, top, thickness, pitch.height);
      if (isEdge(0, -1)) context.fillRect(left, top, pitch.width, thickness);
      if (isEdge(0, 1)) context.fillRect(left, top + pitch.height - thickness, pitch.width, thickness);
    }
  }
}
