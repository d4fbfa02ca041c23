import type { GameMap } from "@questloom/core";
import { growRect, intersectRects } from "@questloom/tiled";
import type { Moment } from "../atmosphere/map-atmosphere";
import type { Painter } from "../atmosphere/painter";
import { isNearView, placedObjects, type Placed } from "../atmosphere/placed-objects";
import type { Particles, Spray } from "./particles";

const emittersOf = placedObjects("emitter");

const SMALLEST_CELL = 16;
/** The editor, zoomed far out, would otherwise draw rain over a whole continent. */
const MOST_CELLS = 400;

/** Repeats a spray on a grid of its start area, over the part of the object that is in view. */
function paintFilled(
  painter: Painter,
  particles: Particles,
  spray: Spray,
  { id, shape }: Placed<"emitter">,
  { view, seconds }: Moment,
) {
  const box = {
    x: shape.left,
    y: shape.top,
    width: shape.right - shape.left,
    height: shape.bottom - shape.top,
  };
  const seen = intersectRects(box, growRect(view, SMALLEST_CELL));
  if (!seen) return;
  const sideOf = (side: "width" | "height") =>
    Math.max(SMALLEST_CELL, ...spray.layers.map(({ area }) => area[side] * spray.scale));
  const [width, height] = [sideOf("width"), sideOf("height")];
  const near = growRect(seen, Math.min(spray.reach, 4 * Math.max(width, height)));
  let cells = 0;
  for (let row = Math.floor(near.y / height); row * height < near.y + near.height; row++) {
    for (let column = Math.floor(near.x / width); column * width < near.x + near.width; column++) {
      if (cells++ > MOST_CELLS) return;
      const at = { x: (column + 0.5) * width, y: (row + 0.5) * height };
      particles.paintRun(
        painter,
        spray,
        at,
        { seconds, seed: id + column * 7919 + row * 104729, repeats: true },
        seen,
      );
    }
  }
}

type Running = readonly { readonly placed: Placed<"emitter">; readonly spray: Spray }[];
const known = new WeakMap<
  GameMap,
  { emitters: unknown; particles: Particles; lists: readonly [Running, Running] }
>();

/** The map's sprays that do not glow, and those that do. */
function runningOn({ map, content: { emitters } }: Moment, particles: Particles) {
  const last = known.get(map);
  if (last?.emitters === emitters && last.particles === particles) return last.lists;
  const listOf = (glowing: boolean): Running =>
    emittersOf(map).flatMap((placed) => {
      const emitter = emitters.get(placed.fields.emitter);
      const spray = emitter && particles.sprayOf(emitter, placed.fields.scale, glowing);
      return spray?.layers.length ? { placed, spray } : [];
    });
  const lists = [listOf(false), listOf(true)] as const;
  known.set(map, { emitters, particles, lists });
  return lists;
}

/** Paints the emitters in view: their layers that glow, or those that do not. */
export function paintPlacedEmitters(
  painter: Painter,
  particles: Particles,
  moment: Moment,
  glowing: boolean,
): void {
  const { view, seconds, absent } = moment;
  for (const { placed, spray } of runningOn(moment, particles)[glowing ? 1 : 0]) {
    const { id, fields, x, y } = placed;
    if (!(fields.fill || isNearView(view, x, y, spray.reach)) || absent?.includes(id)) continue;
    if (fields.fill) paintFilled(painter, particles, spray, placed, moment);
    else particles.paintRunning(painter, spray, placed, seconds, id);
  }
}
