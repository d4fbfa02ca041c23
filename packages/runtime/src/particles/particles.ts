import type { Emitter, EmitterLayer, Spot } from "@questloom/core";
import type { Rect } from "@questloom/tiled";
import { noise } from "../atmosphere/blending";
import {
  canvasPainter,
  createSheet,
  type Cutout,
  type ImageLookup,
  type Painter,
} from "../atmosphere/painter";
import { forEachParticle, isSteady, reachOf, type Firing, type Run } from "./flight";
import { Stamps } from "./stamps";

const LOOP_SECONDS = 2;
const LOOP_COLUMNS = 10;
const LOOP_FRAMES = 60;
/** A steady emitter with more particles than this, that stays within this reach, is played as a loop of pictures. */
const LOOP = { fewestAlive: 24, mostReach: 72 };
const MOST_SCALES = 256;

/** An emitter's layers that glow, or those that do not, at one scale. */
export interface Spray {
  readonly layers: readonly EmitterLayer[];
  readonly scale: number;
  /** In the map's pixels. */
  readonly reach: number;
  readonly isLoop: boolean;
  loop?: { readonly frames: readonly Cutout[]; readonly images: readonly unknown[] };
}

function createSpray(layers: readonly EmitterLayer[], scale: number): Spray {
  const reach = Math.ceil(Math.max(0, ...layers.map(reachOf)) * scale) + 1;
  const alive = layers.reduce((sum, { rate, life }) => sum + (rate * (life.min + life.max)) / 2, 0);
  const isLoop = layers.every(isSteady) && alive > LOOP.fewestAlive && reach <= LOOP.mostReach;
  return { layers, scale, reach, isLoop };
}

/** Paints emitters, and keeps the pictures that they need for as long as the emitters exist. */
export class Particles {
  private readonly stamps = new WeakMap<EmitterLayer, Stamps>();
  private readonly sprays = new WeakMap<Emitter, Map<number, readonly [Spray, Spray]>>();

  constructor(private readonly images: ImageLookup) {}

  sprayOf(emitter: Emitter, scale: number, glowing: boolean): Spray {
    let byScale = this.sprays.get(emitter);
    if (!byScale || byScale.size > MOST_SCALES) this.sprays.set(emitter, (byScale = new Map()));
    let pair = byScale.get(scale);
    if (!pair) {
      const of = (glows: boolean) =>
        createSpray(
          emitter.layers.filter((layer) => layer.glows === glows),
          scale,
        );
      byScale.set(scale, (pair = [of(false), of(true)]));
    }
    return pair[glowing ? 1 : 0];
  }

  paintFired(painter: Painter, firing: Firing, seconds: number, glowing: boolean): void {
    const run = { seconds: seconds - firing.since, seed: Math.round(firing.since * 1000), repeats: false };
    this.paintRun(painter, this.sprayOf(firing.emitter, firing.scale, glowing), firing, run);
  }

  /** As on a map, where it never stops. */
  paintRunning(painter: Painter, spray: Spray, at: Spot, seconds: number, seed: number): void {
    if (!spray.isLoop) return this.paintRun(painter, spray, at, { seconds, seed, repeats: true });
    const frame = Math.floor((seconds / LOOP_SECONDS + noise(seed, 0)) * LOOP_FRAMES) % LOOP_FRAMES;
    const blend = spray.layers[0]?.glows ? "add" : "normal";
    painter.paint(this.loopOf(spray)[frame] as Cutout, at.x - spray.reach, at.y - spray.reach, blend, 1);
  }

  /** Particle by particle. Those outside `within` are left out. */
  paintRun(painter: Painter, { layers, scale }: Spray, at: Spot, run: Run, within?: Rect): void {
    layers.forEach((layer, index) => {
      const [stamps, blend] = [this.stampsOf(layer), layer.glows ? "add" : "normal"] as const;
      forEachParticle(layer, { ...run, seed: run.seed * 31 + index }, (particle) => {
        const [x, y, size] = [at.x + particle.x * scale, at.y + particle.y * scale, particle.size * scale];
        if (
          within &&
          (x < within.x || y < within.y || x > within.x + within.width || y > within.y + within.height)
        )
          return;
        // What is smaller than a pixel shows as a fainter one.
        const alpha = particle.alpha * Math.min(1, size);
        if (alpha < 0.01) return;
        const [stamp, stretch] = [stamps.at(size, particle.age), Stamps.scaleFor(size)];
        const half = (stamp.width * stretch) / 2;
        painter.paint(
          stamp,
          Math.round(x - half),
          Math.round(y - half),
          blend,
          alpha,
          stretch,
          particle.turn,
        );
      });
    });
  }

  private imageOf({ picture }: EmitterLayer) {
    return picture?.image ? this.images(picture.image) : undefined;
  }

  private stampsOf(layer: EmitterLayer) {
    const image = this.imageOf(layer);
    let stamps = this.stamps.get(layer);
    if (!stamps || stamps.image !== image) this.stamps.set(layer, (stamps = new Stamps(layer, image)));
    return stamps;
  }

  /** A candle of 200 particles then costs one sprite a frame. */
  private loopOf(spray: Spray): readonly Cutout[] {
    const { layers, reach, loop } = spray;
    if (loop?.images.every((image, index) => image === this.imageOf(layers[index] as EmitterLayer)))
      return loop.frames;
    const side = 2 * reach;
    const sheet = createSheet(side * LOOP_COLUMNS, (side * LOOP_FRAMES) / LOOP_COLUMNS);
    sheet.context.imageSmoothingEnabled = false;
    const painter = canvasPainter(sheet.context);
    const frames = Array.from({ length: LOOP_FRAMES }, (_, frame) => {
      const [x, y] = [(frame % LOOP_COLUMNS) * side, Math.floor(frame / LOOP_COLUMNS) * side];
      const run = {
        seconds: (frame / LOOP_FRAMES) * LOOP_SECONDS,
        seed: 0,
        repeats: true,
        period: LOOP_SECONDS,
      };
      this.paintRun(painter, spray, { x: x + reach, y: y + reach }, run);
      return { sheet, x, y, width: side, height: side };
    });
    spray.loop = { frames, images: layers.map((layer) => this.imageOf(layer)) };
    return frames;
  }
}
