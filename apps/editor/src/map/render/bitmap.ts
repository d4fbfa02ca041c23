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
function over(top: number, bottom: number): number {
  const alpha = top >>> 24;
  if (alpha === 255 || bottom === 0) return top;
  if (alpha === 0) return bottom;
  const total = alpha + ((((bottom >>> 24) * (255 - alpha) + 127) / 255) | 0);
  const share = ((alpha << 8) / total) | 0;
  const redBlue = ((top & 0xff00ff) * share + (bottom & 0xff00ff) * (256 - share) + 0x800080) >>> 8;
  const green = ((top & 0xff00) * share + (bottom & 0xff00) * (256 - share) + 0x8000) >>> 8;
  return (total << 24) | (redBlue & 0xff00ff) | (green & 0xff00);
}

/** A colour's channels multiplied by its alpha. Such colours are laid over each other with no branch or division. */
export function premultiplied(color: number): number {
  const channel = (shift: number): number =>
    Math.round((((color >> shift) & 255) * (color >>> 24)) / 255) << shift;
  return (color & 0xff000000) | channel(16) | channel(8) | channel(0);
}

/** Lays a row of premultiplied colours over one of the target's. A call for each would put its colour on the heap. */
export function layRow({ width, pixels }: Bitmap, row: number, colors: Int32Array): void {
  for (let column = 0, index = row * width; column < width; column++, index++) {
    const top = colors[column] as number;
    const bottom = pixels[index] as number;
    const share = 256 - (top >>> 24);
    const redBlue = (Math.imul(bottom & 0xff00ff, share) >> 8) & 0xff00ff;
    const greenAlpha = Math.imul((bottom >> 8) & 0xff00ff, share) & ~0xff00ff;
    pixels[index] = top + (redBlue | greenAlpha);
  }
}

const INVERSES = Int32Array.from({ length: 256 }, (_, alpha) => alpha && (255 << 16) / alpha + 1);

export function unpremultiply({ pixels }: Bitmap): void {
  for (let index = 0; index < pixels.length; index++) {
    const color = pixels[index] as number;
    const inverse = INVERSES[color >>> 24] as number;
    pixels[index] =
      (color & ~0xffffff) |
      (Math.imul((color >> 16) & 255, inverse) & 0xff0000) |
      ((Math.imul((color >> 8) & 255, inverse) >> 8) & 0xff00) |
      (Math.imul(color & 255, inverse) >> 16);
  }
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
