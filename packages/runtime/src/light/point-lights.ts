import { cssOf, mix, noise, rgbOf, type Rgb } from "../atmosphere/blending";
import { RecentCache } from "../atmosphere/cache";
import type { Moment } from "../atmosphere/map-atmosphere";
import { createSheet, wholeOf, type Cutout, type Painter } from "../atmosphere/painter";
import { isNearView, placedObjects, type Placed } from "../atmosphere/placed-objects";

const lightsOf = placedObjects("light");

const POOL_SIDE = 128;
/** The editor can show far more of a map than the game does, and then shades it more coarsely. */
const MOST_BUFFER_SIDE = 1024;
const LANTERN_COLOR = "#c9a578";
const FLICKERS_PER_SECOND = 9;
/** A glow's radius, as a share of its light's. */
const GLOW_SHARE = 0.45;

/** A pool of light that fades out to its rim. */
function drawPool(color: string): Cutout {
  const sheet = createSheet(POOL_SIDE, POOL_SIDE);
  const radius = POOL_SIDE / 2;
  const gradient = sheet.context.createRadialGradient(radius, radius, 0, radius, radius, radius);
  for (let stop = 0; stop <= 8; stop++)
    gradient.addColorStop(stop / 8, cssOf(rgbOf(color), (1 - (stop / 8) ** 2) ** 2));
  sheet.context.fillStyle = gradient;
  sheet.context.fillRect(0, 0, POOL_SIDE, POOL_SIDE);
  return wholeOf(sheet);
}

function drawPane(color: string, width: number, height: number): Cutout {
  const sheet = createSheet(width, height);
  sheet.context.fillStyle = color;
  sheet.context.fillRect(0, 0, width, height);
  return wholeOf(sheet);
}

/** 1 for a steady light, and less while a flame dips. */
function strengthOf({ id, fields }: Placed<"light">, { seconds, steady }: Moment) {
  if (steady || fields.flicker === 0) return 1;
  const beat = seconds * FLICKERS_PER_SECOND + noise(id, -1);
  const last = Math.floor(beat);
  return 1 - (fields.flicker / 200) * mix(noise(id, last), noise(id, last + 1), beat - last);
}

const lightsInView = ({ map, view, absent }: Moment) =>
  lightsOf(map).filter(
    ({ id, x, y, fields }) => isNearView(view, x, y, fields.radius) && !absent?.includes(id),
  );

const darknessOf = ([red, green, blue]: Rgb) => 1 - (0.3 * red + 0.59 * green + 0.11 * blue) / 255;

/** Darkens a map by the ambient colour, except where its lights shine. */
export class PointLights {
  private readonly pictures = new RecentCache<string, Cutout>(64);
  private buffer: Cutout | undefined;

  shade(painter: Painter, moment: Moment, ambient: Rgb): void {
    if (ambient.every((channel) => channel === 255)) return;
    const { view, player, content } = moment;
    const coarseness = Math.ceil(Math.max(view.width, view.height) / MOST_BUFFER_SIDE);
    const [width, height] = [Math.ceil(view.width / coarseness), Math.ceil(view.height / coarseness)];
    if (this.buffer?.width !== width || this.buffer.height !== height)
      this.buffer = wholeOf(createSheet(width, height));
    const { sheet } = this.buffer;
    const { context } = sheet;
    context.reset();
    context.fillStyle = cssOf(ambient);
    context.fillRect(0, 0, width, height);
    context.scale(1 / coarseness, 1 / coarseness);
    context.globalCompositeOperation = "screen";
    const shine = (color: string, x: number, y: number, radius: number, strength: number) => {
      context.globalAlpha = strength;
      const pool = this.pool(color).sheet.context.canvas;
      context.drawImage(pool, x - view.x - radius, y - view.y - radius, 2 * radius, 2 * radius);
    };
    for (const light of lightsInView(moment)) {
      const strength = strengthOf(light, moment);
      shine(light.fields.color, light.x, light.y, light.fields.radius * mix(1, strength, 0.3), strength);
    }
    const { lantern } = content.settings.light;
    if (player && lantern > 0) shine(LANTERN_COLOR, Math.round(player.x), Math.round(player.y), lantern, 0.8);
    sheet.version++;
    painter.paint(this.buffer, view.x, view.y, "multiply", 1, coarseness);
  }

  /** Halos and lit windows, which come on as it gets dark. */
  glow(painter: Painter, moment: Moment, ambient: Rgb): void {
    const darkness = Math.min(1, 1.6 * darknessOf(ambient));
    if (darkness < 0.01) return;
    for (const light of lightsInView(moment)) {
      const { color, glow, radius, window } = light.fields;
      const strength = darkness * strengthOf(light, moment);
      const halo = radius * GLOW_SHARE;
      const [x, y] = [light.x - halo, light.y - halo];
      if (glow > 0)
        painter.paint(this.pool(color), x, y, "add", (strength * glow) / 100, (2 * halo) / POOL_SIDE);
      if (window) this.lightWindow(painter, light, strength);
    }
  }

  private lightWindow(painter: Painter, { shape, fields: { color } }: Placed<"light">, strength: number) {
    const side = (pixels: number) => Math.max(1, Math.min(MOST_BUFFER_SIDE, Math.round(pixels)));
    const [width, height] = [side(shape.right - shape.left), side(shape.bottom - shape.top)];
    const pane = this.pictures.get(`${color} ${width} ${height}`, () => drawPane(color, width, height));
    const [x, y] = [Math.round(shape.left), Math.round(shape.top)];
    // Tinted first, or blue glass would turn white instead of the light's colour.
    painter.paint(pane, x, y, "multiply", strength);
    painter.paint(pane, x, y, "add", 0.5 * strength);
  }

  private pool(color: string) {
    return this.pictures.get(color, () => drawPool(color));
  }
}
