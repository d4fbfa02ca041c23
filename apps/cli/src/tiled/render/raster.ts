import {
  alignRect,
  boundsOfPoints,
  intersectRects,
  invertMatrix,
  multiplyMatrices,
  parseColor,
  rectCorners,
  transformPoint,
  type BlendMode,
  type Matrix,
  type Rect,
  type Surface,
} from "@questloom/tiled";
import { bitmapOf, type Bitmap } from "./bitmap";
import { blender } from "./blend";

/** Tiled steps through an image in 65536ths of a pixel, and starts one short. */
const ONE = 65536;

function roundRect({ x, y, width, height }: Rect): Rect {
  const [left, top] = [Math.round(x), Math.round(y)];
  return { x: left, y: top, width: Math.round(x + width) - left, height: Math.round(y + height) - top };
}

/**
 * A strip of the picture, drawn on in plain memory. Unlike a canvas, it samples and blends as Tiled does,
 * and copies a tile in about a microsecond.
 */
export class Raster implements Surface<Bitmap> {
  readonly area: Rect;
  readonly bitmap: Bitmap;
  fillStyle = "#000000";
  #matrix: Matrix = [1, 0, 0, 1, 0, 0];
  readonly #saved: Matrix[] = [];
  #blend = blender("normal", 1);
  /** Whether an opaque pixel simply replaces what is below it. */
  #covers = true;

  constructor(area: Rect) {
    this.area = area;
    this.bitmap = bitmapOf(area);
  }

  setBlending(mode: BlendMode, opacity: number): void {
    this.#blend = blender(mode, Math.max(0, Math.min(1, opacity)));
    this.#covers = mode === "normal" && opacity >= 1;
  }

  save(): void {
    this.#saved.push(this.#matrix);
  }

  restore(): void {
    this.#matrix = this.#saved.pop() ?? this.#matrix;
  }

  transform(...matrix: [number, number, number, number, number, number]): void {
    this.#matrix = multiplyMatrices(this.#matrix, matrix);
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    const dot = bitmapOf({ width: 1, height: 1 }, Uint8ClampedArray.from(parseColor(this.fillStyle)));
    this.drawImage(dot, 0, 0, 1, 1, x, y, width, height);
  }

  drawImage(
    image: Bitmap,
    sx: number,
    sy: number,
    sw: number,
    sh: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    const part = intersectRects(
      { x: sx, y: sy, width: sw, height: sh },
      { x: 0, y: 0, width: image.width, height: image.height },
    );
    const [scaleX, scaleY] = [width / sw, height / sh];
    const matrix = multiplyMatrices(this.#matrix, [scaleX, 0, 0, scaleY, x - sx * scaleX, y - sy * scaleY]);
    if (!part) return;
    if (matrix[0] === 1 && matrix[1] === 0 && matrix[2] === 0 && matrix[3] === 1)
      this.#copy(image, part, Math.round(matrix[4]), Math.round(matrix[5]));
    else this.#sample(image, part, matrix);
  }

  #copy(image: Bitmap, part: Rect, shiftX: number, shiftY: number): void {
    const { area } = this;
    const shown = intersectRects(
      { x: part.x + shiftX, y: part.y + shiftY, width: part.width, height: part.height },
      area,
    );
    if (!shown) return;
    const [source, target, covers, blend] = [image.pixels, this.bitmap.pixels, this.#covers, this.#blend];
    for (let y = shown.y; y < shown.y + shown.height; y++) {
      let from = (y - shiftY) * image.width + shown.x - shiftX;
      let to = (y - area.y) * area.width + shown.x - area.x;
      for (const end = to + shown.width; to < end; to++, from++) {
        const pixel = source[from] ?? 0;
        const alpha = pixel >>> 24;
        if (alpha === 255 && covers) target[to] = pixel;
        else if (alpha !== 0) target[to] = blend(target[to] ?? 0, pixel);
      }
    }
  }

  #sample(image: Bitmap, part: Rect, matrix: Matrix): void {
    const { area } = this;
    const upright = matrix[0] * matrix[1] === 0 && matrix[2] * matrix[3] === 0;
    const bounds = boundsOfPoints(rectCorners(part).map((corner) => transformPoint(matrix, corner)));
    const shown = intersectRects(upright ? roundRect(bounds) : alignRect(bounds), area);
    if (!shown) return;
    const [a, b, c, d, e, f] = invertMatrix(matrix);
    const [stepU, stepV] = [Math.trunc(a * ONE), Math.trunc(b * ONE)];
    const [right, bottom] = [part.x + part.width - 1, part.y + part.height - 1];
    const [source, target, covers, blend] = [image.pixels, this.bitmap.pixels, this.#covers, this.#blend];
    for (let y = shown.y; y < shown.y + shown.height; y++) {
      let to = (y - area.y) * area.width + shown.x - area.x;
      let u = Math.trunc((a * (shown.x + 0.5) + c * (y + 0.5) + e) * ONE - 1);
      let v = Math.trunc((b * (shown.x + 0.5) + d * (y + 0.5) + f) * ONE - 1);
      for (const end = to + shown.width; to < end; to++, u += stepU, v += stepV) {
        const column = Math.max(part.x, Math.min(right, u >> 16));
        const row = Math.max(part.y, Math.min(bottom, v >> 16));
        if (!upright && (column !== u >> 16 || row !== v >> 16)) continue;
        const pixel = source[row * image.width + column] ?? 0;
        const alpha = pixel >>> 24;
        if (alpha === 255 && covers) target[to] = pixel;
        else if (alpha !== 0) target[to] = blend(target[to] ?? 0, pixel);
      }
    }
  }
}
