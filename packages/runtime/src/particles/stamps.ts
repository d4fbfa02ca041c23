import type { EmitterLayer } from "@questloom/core";
import { mixRgb, rgbOf, type Rgb } from "../atmosphere/blending";
import { createSheet, type Cutout, type ImageLookup } from "../atmosphere/painter";
import { pointsAround } from "./flight";

type Image = ReturnType<ImageLookup>;

const COLOR_STEPS = 12;
/** Up to this size, a particle is drawn pixel for pixel. Larger ones are stretched. */
const LARGEST_STAMP = 48;

/** How much of a pixel each shape covers. `x` and `y` are its distance from the middle, in pixels. */
const coverage: Record<EmitterLayer["shape"], (x: number, y: number, radius: number) => number> = {
  round: (x, y, radius) => Number(Math.hypot(x, y) <= radius - 0.15),
  soft: (x, y, radius) => Math.max(0, 1 - (Math.hypot(x, y) / (radius + 0.3)) ** 2) ** 1.5,
  square: () => 1,
  star: (x, y, radius) => Number(x * y === 0 || (Math.abs(x) + Math.abs(y)) * 2.2 <= radius),
  streak: (x, y, radius) => (y === 0 || y === 0.5 ? (x + radius + 0.5) / (2 * radius) : 0),
};

export function colorAt(curve: EmitterLayer["colorCurve"], age: number): Rgb {
  const [before, after, share] = pointsAround(curve, age);
  return mixRgb(rgbOf(before?.color ?? "#ffffff"), rgbOf(after?.color ?? "#ffffff"), share);
}

/** The pixels of a particle before it is tinted. */
function pixelsOf({ shape, picture }: EmitterLayer, image: Image, side: number) {
  if (image && picture) {
    const { context } = createSheet(side, side);
    const [width, height] = [picture.width || image.width, picture.height || image.height];
    const scale = side / Math.max(width, height);
    const [across, down] = [width * scale, height * scale];
    context.imageSmoothingEnabled = scale < 1;
    context.drawImage(
      image,
      picture.x,
      picture.y,
      width,
      height,
      (side - across) / 2,
      (side - down) / 2,
      across,
      down,
    );
    return context.getImageData(0, 0, side, side).data;
  }
  const pixels = new Uint8ClampedArray(side * side * 4).fill(255);
  const middle = (side - 1) / 2;
  for (let at = 0; at < side * side; at++)
    pixels[at * 4 + 3] =
      255 * coverage[shape]((at % side) - middle, Math.floor(at / side) - middle, side / 2);
  return pixels;
}

function drawStamps(layer: EmitterLayer, image: Image, side: number): Cutout[] {
  const steps = layer.colorCurve.length > 1 ? COLOR_STEPS : 1;
  const plain = pixelsOf(layer, image, side);
  // A pixel is left between stamps, or a turned one would show the edge of the next.
  const sheet = createSheet(steps * (side + 1) + 1, side + 2);
  return Array.from({ length: steps }, (_, step) => {
    const tint = colorAt(layer.colorCurve, step / (COLOR_STEPS - 1));
    const tinted = plain.map((value, at) => (value * (tint[at % 4] ?? 255)) / 255);
    const x = step * (side + 1) + 1;
    sheet.context.putImageData(new ImageData(tinted, side, side), x, 1);
    return { sheet, x, y: 1, width: side, height: side };
  });
}

/** A layer's particle, ready tinted, in each size that has been needed. A 2D canvas is slow to tint as it draws. */
export class Stamps {
  private readonly bySide: Cutout[][] = [];

  constructor(
    private readonly layer: EmitterLayer,
    readonly image: Image,
  ) {}

  /** It is as near to `size` as there is one. */
  at(size: number, age: number): Cutout {
    const { layer, image } = this;
    // A star needs a middle pixel.
    const side =
      Math.min(LARGEST_STAMP, Math.max(1, Math.round(size))) | Number(layer.shape === "star" && !image);
    const stamps = (this.bySide[side] ??= drawStamps(layer, image, side));
    return stamps[Math.round(age * (stamps.length - 1))] as Cutout;
  }

  /** By how much a stamp is stretched to be this size. */
  static scaleFor(size: number): number {
    return Math.max(1, size / LARGEST_STAMP);
  }
}
