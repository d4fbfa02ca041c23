import type { GameLayer, GameMap, Settings } from "@questloom/core";
import { RecentCache } from "../atmosphere/cache";
import type { Moment } from "../atmosphere/map-atmosphere";
import { createSheet, wholeOf, type Cutout, type ImageLookup, type Painter } from "../atmosphere/painter";
import { phasesAt, phasesInName } from "./daylight";

type ImageLayer = Extract<GameLayer, { kind: "image" }>;
type Image = NonNullable<ReturnType<ImageLookup>>;

/** Enough for a cross-fade of several layers, or for going to and fro between maps. */
const KEPT_LIGHTMAPS = 6;

export const lightmapsOf = (map: GameMap): ImageLayer[] =>
  map.layers.filter((layer): layer is ImageLayer => layer.kind === "image" && layer.role === "light");

/**
 * A lightmap multiplies the scene by `colour + 1 − alpha`, which runs up to 2. No blend mode of a 2D canvas does
 * that, so it is split: `pixels` becomes the part that darkens, and the part that brightens is returned,
 * for "color-dodge", which divides by 1 − colour.
 */
export function splitLightmap(pixels: Uint8ClampedArray): Uint8ClampedArray<ArrayBuffer> {
  const gains = new Uint8ClampedArray(pixels.length);
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3] as number;
    for (let channel = at; channel < at + 3; channel++) {
      const gain = (pixels[channel] as number) - alpha;
      pixels[channel] = 255 + gain;
      if (gain > 0) gains[channel] = (255 * gain) / (255 + gain);
    }
    pixels[at + 3] = gains[at + 3] = 255;
  }
  return gains;
}

function prepare(image: Image, painter: Painter): { shade: Cutout; gain?: Cutout } {
  const { width, height } = image;
  const shade = createSheet(width, height);
  shade.context.drawImage(image, 0, 0);
  if (painter.takesLightmaps) return { shade: wholeOf({ ...shade, isLightmap: true }) };
  const [gain, pixels] = [createSheet(width, height), shade.context.getImageData(0, 0, width, height)];
  gain.context.putImageData(new ImageData(splitLightmap(pixels.data), width, height), 0, 0);
  shade.context.putImageData(pixels, 0, 0);
  return { shade: wholeOf(shade), gain: wholeOf(gain) };
}

/** Paints a map's light layers, each as strongly as its phase of the day is on. */
export class Lightmaps {
  private readonly prepared = new RecentCache<Image, ReturnType<typeof prepare>>(KEPT_LIGHTMAPS);
  private readonly named = new WeakMap<GameLayer, { settings: Settings; phases: string[] }>();

  constructor(private readonly images: ImageLookup) {}

  paint(painter: Painter, { content: { settings }, map, hour, shownLayers }: Moment): void {
    const { phase, next, faded } = phasesAt(settings, hour);
    for (const layer of lightmapsOf(map)) {
      const phases = this.phasesOf(layer, settings);
      // People hide a phase's layer in order to see the map that they are drawing.
      if (!(shownLayers?.[`#${layer.name}`] ?? (phases.length > 0 || layer.visible))) continue;
      const share = (phases.includes(phase) ? 1 - faded : 0) + (phases.includes(next) ? faded : 0);
      const strength = layer.opacity * (phases.length > 0 ? share : 1);
      const image = strength > 0 && this.images(layer.image.path);
      if (!image) continue;
      const { shade, gain } = this.prepared.get(image, () => prepare(image, painter));
      const [x, y] = [Math.round(layer.offset.x), Math.round(layer.offset.y)];
      painter.paint(shade, x, y, "multiply", strength);
      if (gain) painter.paint(gain, x, y, "color-dodge", strength);
    }
  }

  private phasesOf(layer: GameLayer, settings: Settings) {
    let known = this.named.get(layer);
    if (known?.settings !== settings)
      this.named.set(layer, (known = { settings, phases: phasesInName(layer.name, settings) }));
    return known.phases;
  }
}
