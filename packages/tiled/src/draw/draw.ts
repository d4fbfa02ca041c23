import type { Geometry } from "../geometry/geometry";
import { objectBox, objectMatrix } from "../geometry/objects";
import type { Rect, Size } from "../geometry/shapes";
import { drawnTileSize, tileMatrix } from "../geometry/tiles";
import type { TileGrid } from "../grid/tile-grid";
import type { Color, ImageLayer } from "../model/types";
import type { ResolvedObject } from "../resolve/objects";
import { resolveImage, tileAtTime, type MapTilesets, type ResolvedTile } from "../resolve/tilesets";
import type { ImageSource } from "./images";
import { tileReach } from "./reach";
import type { Surface } from "./surface";

/** A layer's offset, opacity and blend mode are the caller's to set on the surface. */
export interface DrawOptions<Image> {
  readonly geometry: Geometry;
  readonly tilesets: MapTilesets;
  readonly images: ImageSource<Image>;
  readonly tint?: Color;
  /** Milliseconds into the animations. Without it, an animated tile shows its own picture. */
  readonly time?: number;
  /** Whether to mark tiles that are missing. Yes, unless false. */
  readonly placeholders?: boolean;
}

type TileOptions<Image> = Pick<DrawOptions<Image>, "images" | "tint" | "time" | "placeholders"> & {
  readonly geometry?: Geometry;
};

function drawPlaceholder<Image>(surface: Surface<Image>, { x, y, width, height }: Rect): void {
  surface.save();
  surface.fillStyle = "#2b2033";
  surface.fillRect(x, y, width, height);
  surface.fillStyle = "#d63fb4";
  surface.fillRect(x, y, width / 2, height / 2);
  surface.fillRect(x + width / 2, y + height / 2, width / 2, height / 2);
  surface.restore();
}

/** Draws a tile into a box, with the flips of `gid` and its tileset's offset. */
export function drawTile<Image>(
  surface: Surface<Image>,
  tile: ResolvedTile | undefined,
  gid: number,
  box: Rect,
  options: TileOptions<Image>,
): void {
  const shown = tile && options.time !== undefined ? tileAtTime(tile, options.time) : tile;
  const image = shown && options.images(shown.image, options.tint);
  if (!shown || image === undefined) {
    if (options.placeholders !== false) drawPlaceholder(surface, box);
    return;
  }
  const { x, y, width, height } = shown.rect;
  const [a, b, c, d, e, f] = tileMatrix(shown, gid, box, options.geometry?.orientation === "hexagonal");
  if (a > 0 && d > 0 && b === 0 && c === 0) {
    surface.drawImage(image, x, y, width, height, e, f, a * width, d * height);
    return;
  }
  surface.save();
  surface.transform(a, b, c, d, e, f);
  surface.drawImage(image, x, y, width, height, 0, 0, width, height);
  surface.restore();
}

export interface TileLayerOptions<Image> extends DrawOptions<Image> {
  /** Only these cells are drawn. */
  readonly within?: Rect;
  /** Asked about each tile; false leaves it out. A cache can use it to find or skip the animated ones. */
  readonly filter?: (tile: ResolvedTile | undefined, x: number, y: number) => boolean;
}

/** Draws every tile that reaches into `pixels`, at its place on the map. It does not clip. */
export function drawTileLayer<Image>(
  surface: Surface<Image>,
  grid: TileGrid,
  pixels: Rect,
  options: TileLayerOptions<Image>,
): void {
  const { geometry, tilesets, filter } = options;
  if (grid.isEmpty) return;
  const { left, top, right, bottom } = tileReach(tilesets, geometry);
  const searched = {
    x: pixels.x - right,
    y: pixels.y - bottom,
    width: pixels.width + left + right,
    height: pixels.height + top + bottom,
  };
  const drawCell = (x: number, y: number, cellLeft: number, cellBottom: number): void => {
    const gid = grid.get(x, y);
    if (gid === 0) return;
    const tile = tilesets.tile(gid);
    if (filter && !filter(tile, x, y)) return;
    const { width, height } = tile ? drawnTileSize(tile, geometry.tileSize) : geometry.tileSize;
    drawTile(surface, tile, gid, { x: cellLeft, y: cellBottom - height, width, height }, options);
  };
  geometry.forEachCell(searched, drawCell, options.within);
}

/** Draws a tile object, and nothing for any other kind. */
export function drawTileObject<Image>(
  surface: Surface<Image>,
  object: ResolvedObject,
  options: Omit<DrawOptions<Image>, "tilesets">,
): void {
  if (object.gid === 0) return;
  surface.save();
  surface.transform(...objectMatrix(object, options.geometry));
  drawTile(surface, object.tile, object.gid, objectBox(object, options.geometry), options);
  surface.restore();
}

/** Draws an image layer at the origin, repeated across `pixels` if it repeats. */
export function drawImageLayer<Image extends Size>(
  surface: Surface<Image>,
  layer: ImageLayer,
  pixels: Rect,
  options: Pick<DrawOptions<Image>, "images" | "tint" | "placeholders"> & { readonly mapPath: string },
): void {
  if (!layer.image?.source) return;
  const image = options.images(resolveImage(layer.image, options.mapPath), options.tint);
  if (!image) {
    const { width = 32, height = 32 } = layer.image;
    if (options.placeholders !== false) drawPlaceholder(surface, { x: 0, y: 0, width, height });
    return;
  }
  const { width, height } = image;
  const [left, right] = layer.repeatX
    ? [Math.floor(pixels.x / width) * width, pixels.x + pixels.width]
    : [0, width];
  const [top, bottom] = layer.repeatY
    ? [Math.floor(pixels.y / height) * height, pixels.y + pixels.height]
    : [0, height];
  for (let y = top; y < bottom; y += height) {
    for (let x = left; x < right; x += width)
      surface.drawImage(image, 0, 0, width, height, x, y, width, height);
  }
}

/** A layer's objects, from the back to the front. */
export function inDrawOrder<Item extends { readonly y: number }>(
  objects: readonly Item[],
  drawOrder: "topdown" | "index",
): readonly Item[] {
  return drawOrder === "topdown" ? objects.toSorted((a, b) => a.y - b.y) : objects;
}
