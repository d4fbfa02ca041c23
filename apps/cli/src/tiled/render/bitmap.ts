import { createCanvas, loadImage, type Canvas } from "@napi-rs/canvas";
import type { Size } from "@questloom/tiled";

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

const PNG_SIGNATURE_LENGTH = 8;

/** Tiled shows a PNG's numbers as they are, where the decoder would first convert them to sRGB. */
function withoutColorProfile(file: Buffer): Buffer {
  if (file.toString("latin1", 1, 4) !== "PNG") return file;
  const kept = [file.subarray(0, PNG_SIGNATURE_LENGTH)];
  for (let at = PNG_SIGNATURE_LENGTH; at + 8 <= file.length;) {
    const end = at + file.readUInt32BE(at) + 12;
    if (!/gAMA|cHRM|iCCP|cICP/.test(file.toString("latin1", at + 4, at + 8)))
      kept.push(file.subarray(at, end));
    at = end;
  }
  return Buffer.concat(kept);
}

export async function decodeImage(file: Buffer): Promise<Bitmap> {
  const image = await loadImage(withoutColorProfile(file));
  const canvas = createCanvas(image.width, image.height);
  canvas.getContext("2d").drawImage(image, 0, 0);
  return canvasBitmap(canvas);
}
