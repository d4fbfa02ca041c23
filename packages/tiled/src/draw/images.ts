import type { Size } from "../geometry/shapes";
import { parseColor } from "../model/color";
import type { BlendMode, Color } from "../model/types";
import type { ImageReference } from "../resolve/tilesets";

/** Gives an image with its colour key and a tint applied, or nothing if it is missing. */
export type ImageSource<Image> = (image: ImageReference, tint?: Color) => Image | undefined;

/** Clears the pixels of exactly this colour. `pixels` is RGBA, as in `ImageData`. */
export function applyColorKey(pixels: Uint8ClampedArray, color: Color): void {
  const [red, green, blue] = parseColor(color);
  for (let at = 0; at < pixels.length; at += 4) {
    if (pixels[at] === red && pixels[at + 1] === green && pixels[at + 2] === blue && pixels[at + 3] === 255)
      pixels[at + 3] = 0;
  }
}

/** Multiplies every pixel by a colour, alpha too. As in Tiled, a pixel is first laid over white. */
function applyTint(pixels: Uint8ClampedArray, color: Color): void {
  const tint = parseColor(color);
  if (tint.every((channel) => channel === 255)) return;
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3] ?? 0;
    for (let channel = 0; channel < 3; channel++) {
      const overWhite = Math.round(((pixels[at + channel] ?? 0) * alpha) / 255) + 255 - alpha;
      pixels[at + channel] = (overWhite * (tint[channel] ?? 0)) / 255;
    }
    pixels[at + 3] = (alpha * tint[3]) / 255;
  }
}

/** A copy of an image on a browser's canvas, with its pixels changed. */
function recolorOnCanvas(
  image: CanvasImageSource & Size,
  change: (pixels: Uint8ClampedArray) => void,
): OffscreenCanvas {
  const canvas = new OffscreenCanvas(image.width, image.height);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser gave no canvas to draw on.");
  context.drawImage(image, 0, 0);
  const pixels = context.getImageData(0, 0, image.width, image.height);
  change(pixels.data);
  context.putImageData(pixels, 0, 0);
  return canvas;
}

/** An `ImageSource` that keys and tints each loaded image once. When `loaded` gives a new image, it starts afresh. */
export function recoloringImages<Image extends object>(
  loaded: (path: string) => Image | undefined,
  recolor: (image: Image, change: (pixels: Uint8ClampedArray) => void) => Image,
): ImageSource<Image> {
  const variants = new WeakMap<Image, Map<string, Image>>();
  return ({ path, transparentColor }, tint) => {
    const image = loaded(path);
    if (!image || (!transparentColor && !tint)) return image;
    let known = variants.get(image);
    if (!known) variants.set(image, (known = new Map<string, Image>()));
    const key = `${transparentColor} ${tint}`;
    const variant =
      known.get(key) ??
      recolor(image, (pixels) => {
        if (transparentColor) applyColorKey(pixels, transparentColor);
        if (tint) applyTint(pixels, tint);
      });
    known.set(key, variant);
    return variant;
  };
}

/** `recoloringImages` for a browser. */
export function canvasImages(
  loaded: (path: string) => (CanvasImageSource & Size) | undefined,
): ImageSource<CanvasImageSource & Size> {
  return recoloringImages(loaded, recolorOnCanvas);
}

/** A canvas's name for a layer's blend mode. */
export function compositeOperation(
  mode: BlendMode,
): Exclude<BlendMode, "normal" | "add"> | "source-over" | "lighter" {
  return mode === "normal" ? "source-over" : mode === "add" ? "lighter" : mode;
}
