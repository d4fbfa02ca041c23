import type { Rect, Size } from "@questloom/tiled";
import { decode, encode, hasPngSignature, type DecodedPng } from "fast-png";

/** Red, green, blue and alpha, row by row. A canvas is not used, since each browser's gives other bytes. */
export interface Pixels extends Size {
  readonly data: Uint8ClampedArray;
}

/** An image with a longer side is not decoded. */
const MAX_SIDE = 8192;

export const blankPixels = (width: number, height: number): Pixels => ({
  width,
  height,
  data: new Uint8ClampedArray(width * height * 4),
});

/** One number for each pixel, over the same memory. */
export const wordsOf = ({ data }: Pixels): Uint32Array => new Uint32Array(data.buffer);

function toPixels({ width, height, data, depth, channels, palette, transparency }: DecodedPng): Pixels {
  const pixels = blankPixels(width, height);
  const most = 2 ** depth - 1;
  const rowBytes = Math.ceil((width * depth) / 8);
  const sample = (x: number, y: number, channel: number): number =>
    depth >= 8
      ? (data[(y * width + x) * channels + channel] ?? 0)
      : ((data[y * rowBytes + ((x * depth) >> 3)] ?? 0) >> (8 - depth - ((x * depth) & 7))) & most;
  const isGrey = channels < 3;
  const colorAt = (x: number, y: number): number[] => {
    const first = sample(x, y, 0);
    if (palette && channels === 1) {
      const [red = 0, green = 0, blue = 0, alpha = 255] = palette[first] ?? [];
      return [red, green, blue, alpha];
    }
    const color = isGrey ? [first, first, first] : [first, sample(x, y, 1), sample(x, y, 2)];
    const isKeyed = transparency?.length && transparency.every((key, channel) => key === color[channel]);
    const alpha = channels % 2 === 0 ? sample(x, y, channels - 1) : isKeyed ? 0 : most;
    return [...color, alpha].map((value) => (value * 255) / most);
  };
  if (channels === 4 && depth === 8) pixels.data.set(data);
  else
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) pixels.data.set(colorAt(x, y), (y * width + x) * 4);
  return pixels;
}

/** Undefined for what is not a PNG that can be read, and for a very large one. */
export function readPng(bytes: Uint8Array | undefined): Pixels | undefined {
  if (!bytes || !hasPngSignature(bytes)) return undefined;
  try {
    const header = new DataView(bytes.buffer, bytes.byteOffset + 16, 8);
    return Math.max(header.getUint32(0), header.getUint32(4)) > MAX_SIDE
      ? undefined
      : toPixels(decode(bytes));
  } catch {
    return undefined;
  }
}

export const writePng = ({ width, height, data }: Pixels): Uint8Array => encode({ width, height, data });

/** Fills `box` of `target` with the pixels of `source` at the places that `from` gives for each column and row. */
export function copyPixels(
  source: Pixels,
  target: Pixels,
  box: Rect,
  from: { x(column: number): number; y(row: number): number },
): void {
  const [read, written] = [wordsOf(source), wordsOf(target)];
  for (let row = 0; row < box.height; row++) {
    const [start, targetStart] = [from.y(row) * source.width, (box.y + row) * target.width + box.x];
    for (let column = 0; column < box.width; column++)
      written[targetStart + column] = read[start + from.x(column)] ?? 0;
  }
}

/** The part of `rect` that lies in the image. A width or height of 0 reaches to its edge. */
export function clipped({ width, height }: Size, rect: Rect): Rect | undefined {
  const [x, y] = [Math.floor(rect.x), Math.floor(rect.y)];
  const part = {
    x,
    y,
    width: Math.min(Math.floor(rect.width) || width, width - x),
    height: Math.min(Math.floor(rect.height) || height, height - y),
  };
  return x >= 0 && y >= 0 && part.width > 0 && part.height > 0 ? part : undefined;
}
