import {
  alignRect,
  boundsOfPoints,
  drawnTileSize,
  drawTile,
  rectCorners,
  tileAtTime,
  tileMatrix,
  transformPoint,
  withFlags,
  type Color,
  type ResolvedTile,
} from "@questloom/tiled";
import { imagesAreLoading } from "../model/images";
import type { OpenMap } from "../model/open-map";
import { newBitmap, shrink, type Bitmap } from "./bitmap";
import { newCanvas } from "./canvas";

/** A tile as it is drawn: flipped, tinted, faded and shrunk. */
export interface Sprite extends Bitmap {
  /** From the corner on which its cell's tile stands, in the map's pixels. */
  readonly left: number;
  readonly top: number;
}

let scratch: CanvasRenderingContext2D | undefined;

function renderTile({ tilesets, geometry, images }: OpenMap, gid: number, tint: Color | undefined): Sprite {
  const tile = tilesets.tile(gid);
  const size = tile ? drawnTileSize(tile, geometry.tileSize) : geometry.tileSize;
  const box = { x: 0, y: -size.height, width: size.width, height: size.height };
  const matrix = tile && tileMatrix(tile, gid, box, geometry.orientation === "hexagonal");
  const corners = matrix && rectCorners({ ...tile.rect, x: 0, y: 0 }).map((at) => transformPoint(matrix, at));
  const { x, y, width, height } = alignRect(corners ? boundsOfPoints(corners) : box);
  if (!(width > 0 && height > 0)) return { left: 0, top: 0, ...newBitmap(1, 1) };

  if (!scratch || scratch.canvas.width < width || scratch.canvas.height < height) {
    scratch = newCanvas(Math.max(width, height), Math.max(width, height), { willReadFrequently: true });
    scratch.imageSmoothingEnabled = false;
  }
  scratch.setTransform(1, 0, 0, 1, -x, -y);
  scratch.clearRect(x, y, width, height);
  drawTile(scratch, tile, gid, box, { geometry, images, tint, placeholders: !imagesAreLoading() });
  const pixels = new Int32Array(scratch.getImageData(0, 0, width, height).data.buffer);
  return { left: x, top: y, width, height, pixels };
}

/** The sprites of a map's tiles, made when first asked for. They hold until its tilesets or images change. */
export class Sprites {
  readonly #styles = new Map<string, Map<number, Sprite>>();

  constructor(private readonly open: OpenMap) {}

  serves({ tilesets, geometry }: OpenMap): boolean {
    return tilesets === this.open.tilesets && geometry === this.open.geometry;
  }

  /**
   * Gives each gid's sprite, halved `level` times; at level Infinity it is one pixel. With `animation`, an
   * animated tile gives the frame for that time, and is added to the set.
   */
  styled(
    level: number,
    tint: Color | undefined,
    opacity: number,
    animation?: { readonly time: number; readonly tiles: Set<ResolvedTile> },
  ): (gid: number) => Sprite {
    const style = `${level} ${tint} ${opacity}`;
    const known = this.#styles.get(style) ?? new Map<number, Sprite>();
    this.#styles.set(style, known);
    const still = (gid: number): Sprite => {
      // As a signed number a flipped gid stays a small integer, which is much the quicker key.
      let sprite = known.get(gid | 0);
      if (!sprite) known.set(gid | 0, (sprite = this.#make(gid, level, tint, opacity)));
      return sprite;
    };
    if (!animation) return still;
    return (gid) => {
      const tile = this.open.tilesets.tile(gid);
      if (!tile?.data?.animation?.length) return still(gid);
      animation.tiles.add(tile);
      return still(withFlags(tile.owner.firstGid + tileAtTime(tile, animation.time).id, gid));
    };
  }

  #make(gid: number, level: number, tint: Color | undefined, opacity: number): Sprite {
    if (level === 0 && opacity === 1) return renderTile(this.open, gid, tint);
    const full = this.styled(0, tint, 1)(gid);
    const side = (length: number): number => Math.max(1, Math.ceil(length / 2 ** level));
    // Shrunk diamonds and hexagons share their edge pixels, and the background would show through those.
    const interlocks = level > 0 && this.open.geometry.orientation !== "orthogonal";
    const small = shrink(full, side(full.width), side(full.height), interlocks ? 2 : 1);
    const { width, height, pixels } =
      opacity === 1 ? small : shrink(small, small.width, small.height, opacity);
    return { left: full.left, top: full.top, width, height, pixels };
  }
}
