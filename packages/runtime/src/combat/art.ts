import type { Texture } from "pixi.js";
import type { Bitmap } from "../view/images";

const INK = "#221c30";
const MOST_PAINTED = 512;
const painted = new Map<string, HTMLCanvasElement>();

function canvasOf(width: number, height: number, draw: (context: CanvasRenderingContext2D) => void) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  draw(canvas.getContext("2d") as CanvasRenderingContext2D);
  return canvas;
}

/** A square picture, from the colour of each pixel, which is given by its offset from the middle. */
function paint(key: string, side: number, colorAt: (x: number, y: number) => string | false): Bitmap {
  if (painted.size > MOST_PAINTED) painted.clear();
  const canvas =
    painted.get(key) ??
    canvasOf(side, side, (context) => {
      for (let pixel = 0; pixel < side * side; pixel++) {
        const [x, y] = [pixel % side, Math.floor(pixel / side)];
        const color = colorAt(x - (side - 1) / 2, y - (side - 1) / 2);
        if (color) Object.assign(context, { fillStyle: color }).fillRect(x, y, 1, 1);
      }
    });
  painted.set(key, canvas);
  return canvas;
}

export const bulletArt = (color: string): Bitmap =>
  paint(`bullet ${color}`, 6, (x, y) => {
    const radius = Math.hypot(x, y);
    return radius < 1 ? "#ffffff" : radius < 2 ? color : radius < 3 && INK;
  });

export const gemArt = (color: string): Bitmap =>
  paint(`gem ${color}`, 11, (x, y) => {
    const ring = Math.abs(x) + Math.abs(y);
    return ring === 5 ? INK : ring < 5 && (ring === 3 && x < 0 && y < 0 ? "#ffffff" : color);
  });

export const crateArt = (): Bitmap =>
  paint("crate", 16, (x, y) => {
    const ring = Math.max(Math.abs(x), Math.abs(y));
    if (ring > 7) return INK;
    return ring > 5 || Math.abs(x + y) < 1.5 ? "#c08a4a" : ring > 4 || x % 3 === 0.5 ? "#5e3b22" : "#84552e";
  });

/** A crescent that faces right, thickest in its middle. */
export function swingArt(color: string, radius: number, degrees: number): Bitmap {
  const half = (degrees * Math.PI) / 360;
  return paint(`swing ${color} ${radius} ${degrees}`, radius * 2, (x, y) => {
    const aside = degrees === 360 ? 0 : Math.abs(Math.atan2(y, x)) / half;
    const depth = radius - Math.hypot(x, y);
    return aside <= 1 && depth >= 0 && depth < 1 + radius * 0.35 * (1 - aside * aside) && color;
  });
}

const silhouettes = new WeakMap<Texture, Bitmap>();

/** A picture's shape, in white. */
export function silhouetteOf(texture: Texture): Bitmap {
  const { x, y, width, height } = texture.frame;
  const bitmap =
    silhouettes.get(texture) ??
    canvasOf(width, height, (context) => {
      context.drawImage(texture.source.resource as Bitmap, -x, -y);
      Object.assign(context, { globalCompositeOperation: "source-in", fillStyle: "#ffffff" });
      context.fillRect(0, 0, width, height);
    });
  silhouettes.set(texture, bitmap);
  return bitmap;
}
