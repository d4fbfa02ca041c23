/** Pixels as `ImageData` holds them, four bytes read as one number: alpha is the top byte. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array;
}

export const newBitmap = (width: number, height: number): Bitmap => ({
  width,
  height,
  pixels: new Int32Array(width * height),
});

/** The colour of `top` laid over `bottom`. */
export function over(top: number, bottom: number): number {
  const alpha = top >>> 24;
  if (alpha === 255 || bottom === 0) return top;
  if (alpha === 0) return bottom;
  const total = alpha + ((((bottom >>> 24) * (255 - alpha) + 127) / 255) | 0);
  const share = ((alpha << 8) / total) | 0;
  const redBlue = ((top & 0xff00ff) * share + (bottom & 0xff00ff) * (256 - share) + 0x800080) >>> 8;
  const green = ((top & 0xff00) * share + (bottom & 0xff00) * (256 - share) + 0x8000) >>> 8;
  return (total << 24) | (redBlue & 0xff00ff) | (green & 0xff00);
}

/** Lays `source` over `target`, with its top left at (left, top). */
export function blit(target: Bitmap, source: Bitmap, left: number, top: number): void {
  const firstColumn = Math.max(0, -left);
  const columns = Math.min(source.width, target.width - left) - firstColumn;
  const endRow = Math.min(source.height, target.height - top);
  const from = source.pixels;
  const to = target.pixels;
  for (let row = Math.max(0, -top); row < endRow; row++) {
    let read = row * source.width + firstColumn;
    let write = (row + top) * target.width + left + firstColumn;
    for (const end = read + columns; read < end; read++, write++) {
      const color = from[read] as number;
      if (color >>> 24 === 255) to[write] = color;
      else if (color !== 0) to[write] = over(color, to[write] as number);
    }
  }
}

/** A smaller copy, each pixel the mean of those it stands for, with its alpha multiplied by `gain`. */
export function shrink(source: Bitmap, width: number, height: number, gain: number): Bitmap {
  const result = newBitmap(width, height);
  const across = source.width / width;
  const down = source.height / height;
  for (let index = 0; index < result.pixels.length; index++) {
    const column = index % width;
    const row = (index - column) / width;
    let [red, green, blue, weight, count] = [0, 0, 0, 0, 0];
    for (let y = Math.floor(row * down); y < Math.floor((row + 1) * down); y++) {
      for (let x = Math.floor(column * across); x < Math.floor((column + 1) * across); x++, count++) {
        const color = source.pixels[y * source.width + x] ?? 0;
        const alpha = color >>> 24;
        red += (color & 255) * alpha;
        green += ((color >> 8) & 255) * alpha;
        blue += ((color >> 16) & 255) * alpha;
        weight += alpha;
      }
    }
    const alpha = Math.min(255, Math.round((weight / count) * gain));
    if (alpha > 0)
      result.pixels[index] =
        (alpha << 24) | ((blue / weight) << 16) | ((green / weight) << 8) | (red / weight);
  }
  return result;
}
