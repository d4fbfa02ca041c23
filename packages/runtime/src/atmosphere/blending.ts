export type Rgb = readonly [number, number, number];

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

export function rgbOf(color: string): Rgb {
  const bits = parseInt(color.slice(1, 7), 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
}

export const mixRgb = (from: Rgb, to: Rgb, share: number): Rgb => [
  Math.round(mix(from[0], to[0], share)),
  Math.round(mix(from[1], to[1], share)),
  Math.round(mix(from[2], to[2], share)),
];

export const cssOf = (color: Rgb, alpha = 1): string => `rgb(${color.join(" ")} / ${alpha})`;

/** From 0 up to 1, and always the same for the same two whole numbers. The game's own generator is never used. */
export function noise(seed: number, index: number): number {
  let bits = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b) + Math.imul(index + 1, 0xc2b2ae35);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}
