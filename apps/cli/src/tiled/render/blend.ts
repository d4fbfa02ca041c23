import type { BlendMode } from "@questloom/tiled";

/** From the colour below and the colour above, each from 0 to 1, as the W3C's compositing rules have it. */
type Mix = (below: number, above: number) => number;

const screen: Mix = (below, above) => below + above - below * above;
const hardLight: Mix = (below, above) => (above <= 0.5 ? 2 * below * above : screen(below, 2 * above - 1));

const MIXES: Record<Exclude<BlendMode, "normal">, Mix> = {
  add: (below, above) => below + above,
  multiply: (below, above) => below * above,
  screen,
  overlay: (below, above) => hardLight(above, below),
  darken: Math.min,
  lighten: Math.max,
  "color-dodge": (below, above) => (below === 0 ? 0 : Math.min(1, below / (1 - above))),
  "color-burn": (below, above) => (below === 1 ? 1 : 1 - Math.min(1, (1 - below) / above)),
  "hard-light": hardLight,
  "soft-light": (below, above) => {
    const lifted = below <= 0.25 ? ((16 * below - 12) * below + 4) * below : Math.sqrt(below);
    return below + (2 * above - 1) * (above <= 0.5 ? below * (1 - below) : lifted - below);
  },
  difference: (below, above) => Math.abs(below - above),
  exclusion: (below, above) => below + above - 2 * below * above,
};

/** Lays one RGBA pixel, read as a little-endian number, over another. */
export type Blend = (below: number, above: number) => number;

/** Tiled keeps an image with its alpha multiplied in, at eight bits, and rounds just so. Faint pixels show it. */
function premultiplied(channel: number, alpha: number): number {
  const product = channel * alpha;
  return (product + (product >> 8) + 128) >> 8;
}

export function blender(mode: BlendMode, opacity: number): Blend {
  const mix = mode === "normal" ? undefined : MIXES[mode];
  const strength = ((Math.floor(opacity * 256) * 255) >> 8) / 255;
  return (below, above) => {
    const ownAlpha = above >>> 24;
    const under = (below >>> 24) / 255;
    const over = (ownAlpha / 255) * strength;
    const both = under * over;
    const alpha = mode === "add" ? Math.min(1, under + over) : under + over - both;
    if (alpha === 0) return 0;
    let pixel = Math.round(alpha * 255) << 24;
    for (let shift = 0; shift < 24; shift += 8) {
      const back = ((below >> shift) & 255) / 255;
      const front = premultiplied((above >> shift) & 255, ownAlpha) / ownAlpha;
      const sum = (under - both) * back + (over - both) * front + both * (mix ? mix(back, front) : front);
      pixel |= Math.min(255, Math.round((sum / alpha) * 255)) << shift;
    }
    return pixel;
  };
}
