import type { Box, Content, Spot } from "@questloom/core";
import type { Rect, Size } from "@questloom/tiled";

type ViewSettings = Content["settings"]["view"];

/** The game's own resolution, and how many of the screen's pixels each of its pixels covers. */
export interface Fit extends Size {
  readonly scale: number;
}

/** However odd the window, the player sees no more than this many times the tiles across or down. */
const MOST_STRETCH = 1.75;

/** Fits the game into `screen`, which is in device pixels, at a whole scale. */
export function fitView(screen: Size, tile: Size, { columns, rows, shape }: ViewSettings): Fit {
  const [width, height] = [Math.round(columns * tile.width), Math.round(rows * tile.height)];
  if (shape === "fixed") {
    const scale = Math.min(screen.width / width, screen.height / height);
    // In a window too small for it, a blurred whole is better than a sharp part.
    return { width, height, scale: scale >= 1 ? Math.floor(scale) : scale };
  }
  const scale = Math.max(1, Math.round(Math.sqrt((screen.width * screen.height) / (width * height))));
  const side = (pixels: number) =>
    Math.max(1, Math.floor(Math.min(pixels / scale, Math.max(width, height) * MOST_STRETCH)));
  return { width: side(screen.width), height: side(screen.height), scale };
}

/** The map's pixels that are in view round `target`. Inside `bounds`, or centred on them where they are smaller. */
export function cameraOn(target: Spot, { width, height }: Size, bounds?: Box): Rect {
  const start = (centre: number, size: number, low = -Infinity, high = Infinity) =>
    Math.round(
      high - low <= size
        ? (low + high - size) / 2
        : Math.max(low, Math.min(high - size, Math.round(centre) - size / 2)),
    );
  return {
    x: start(target.x, width, bounds?.left, bounds?.right),
    y: start(target.y, height, bounds?.top, bounds?.bottom),
    width,
    height,
  };
}
