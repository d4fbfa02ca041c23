import type { Color } from "./types";

/** Red, green, blue and alpha, each from 0 to 255. */
export type Rgba = readonly [number, number, number, number];

/** Reads `#rgb`, `#rrggbb` and `#aarrggbb`, with or without the `#`. Anything else is black. */
export function parseColor(color: Color): Rgba {
  const digits = color.replace("#", "").replace(/^(.)(.)(.)$/, "$1$1$2$2$3$3");
  const value = Number.parseInt(digits, 16) || 0;
  return [(value >>> 16) & 255, (value >>> 8) & 255, value & 255, digits.length === 8 ? value >>> 24 : 255];
}

const hex = (channels: readonly number[]): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;

export function cssColor(color: Color): string {
  const rgba = parseColor(color);
  return hex(rgba[3] === 255 ? rgba.slice(0, 3) : rgba);
}

export function multiplyColors(a: Color | undefined, b: Color | undefined): Color | undefined {
  if (!a || !b) return a ?? b;
  const [first, second] = [parseColor(a), parseColor(b)];
  return hex(([3, 0, 1, 2] as const).map((channel) => (first[channel] * second[channel]) / 255));
}
