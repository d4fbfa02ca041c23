import type { Content, GameMap, Spot } from "@questloom/core";
import type { Rect } from "@questloom/tiled";
import { ambientAt } from "../light/daylight";
import { Lightmaps, lightmapsOf } from "../light/lightmaps";
import { PointLights } from "../light/point-lights";
import { Particles } from "../particles/particles";
import { paintPlacedEmitters } from "../particles/placed";
import type { ImageLookup, Painter } from "./painter";

/** All that a map's light and particles depend on. */
export interface Moment {
  readonly content: Content;
  readonly map: GameMap;
  /** The map's pixels that are in view. */
  readonly view: Rect;
  /** On the game's clock, from 0 up to 24. */
  readonly hour: number;
  /** Of real time, for flicker and particles. */
  readonly seconds: number;
  /** The ids of the objects that are not there now. */
  readonly absent?: readonly number[];
  /** Layers that effects have shown or hidden, by `#name`. */
  readonly shownLayers?: Readonly<Record<string, boolean>>;
  /** Where the player's own light is. */
  readonly player?: Spot;
  /** Lights do not flicker. */
  readonly steady?: boolean;
}

/** Paints a map's light and particles over its picture, in the game and in the editor alike. */
export class MapAtmosphere {
  readonly particles: Particles;
  private readonly lightmaps: Lightmaps;
  private readonly lights = new PointLights();

  constructor(images: ImageLookup) {
    this.particles = new Particles(images);
    this.lightmaps = new Lightmaps(images);
  }

  /** `paintFired` adds other particles among the map's own: first those that do not glow, then those that do. */
  paint(painter: Painter, moment: Moment, paintFired?: (glowing: boolean) => void): void {
    const paintParticles = (glowing: boolean) => {
      paintPlacedEmitters(painter, this.particles, moment, glowing);
      paintFired?.(glowing);
    };
    const ambient = ambientAt(moment.content.settings, moment.map, moment.hour);
    const hasLightmaps = lightmapsOf(moment.map).length > 0;
    paintParticles(false);
    if (!hasLightmaps) this.lights.shade(painter, moment, ambient);
    paintParticles(true);
    // A lightmap's painter has left it bright where the flames are, so it may cover them.
    if (hasLightmaps) this.lightmaps.paint(painter, moment);
    this.lights.glow(painter, moment, ambient);
  }
}
