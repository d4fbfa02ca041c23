import type { Canvas } from "@napi-rs/canvas";
import type { Size } from "@questloom/tiled";
import { PNG } from "pngjs";

export type Skia = typeof import("@napi-rs/canvas");

/** RGBA, row by row, with alpha not multiplied in. */
export interface Bitmap extends Size {
  readonly bytes: Uint8ClampedArray;
  /** The same memory, a pixel at a time. */
  readonly pixels: Uint32Array;
}

export function bitmapOf(
  { width, height }: Size,
  bytes: Uint8ClampedArray = new Uint8ClampedArray(width * height * 4),
): Bitmap {
  return { width, height, bytes, pixels: new Uint32Array(bytes.buffer, bytes.byteOffset, width * height) };
}

export function canvasBitmap(canvas: Canvas): Bitmap {
  return bitmapOf(canvas, canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data);
}

export function recolor(image: Bitmap, change: (pixels: Uint8ClampedArray) => void): Bitmap {
  const copy = bitmapOf(image, image.bytes.slice());
  change(copy.bytes);
  return copy;
}

/** Skia is slow to load, and most maps need it for nothing. */
export const loadSkia = (): Promise<Skia> => import("@napi-rs/canvas");

export async function decodeImage(file: Buffer): Promise<Bitmap> {
  try {
    // Like Tiled, and unlike a canvas, this takes a PNG's numbers as they are, whatever its colour profile.
    const png = PNG.sync.read(file, { checkCRC: false });
    return bitmapOf(png, new Uint8ClampedArray(png.data));
  } catch {
    const { createCanvas, loadImage } = await loadSkia();
    const image = await loadImage(file);
    const canvas = createCanvas(image.width, image.height);
    canvas.getContext("2d").drawImage(image, 0, 0);
    return canvasBitmap(canvas);
  }
}
