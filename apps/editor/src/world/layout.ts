import { findMap, findSpawn, type Content, type GameMap, type GameObjectOf } from "@questloom/core";
import { findPath, type Project } from "@questloom/project";
import { growRect, intersectRects, unionRects, worldMaps, type Point, type Rect } from "@questloom/tiled";

/** A map's place in the world view, in pixels. */
export interface Plot extends Rect {
  readonly map: GameMap;
  /** What put it there: the world file's list, one of its patterns, or this view. */
  readonly source: "list" | "pattern" | "view";
}

export const worldPaths = (project: Project): string[] =>
  [...project].flatMap(([path, { type }]) => (type === "world" ? [path] : [])).sort();

const sizeOf = ({ bounds }: GameMap): Pick<Rect, "width" | "height"> => ({
  width: bounds.right - bounds.left,
  height: bounds.bottom - bounds.top,
});
const portalsOf = (map: GameMap): GameObjectOf<"portal">[] =>
  map.objects.filter((object) => object.role === "portal").sort((a, b) => a.shape.top - b.shape.top);

/** The middle of a part of a map, in the world. */
function spotIn({ x, y, map }: Plot, { left, top, right, bottom }: GameMap["bounds"]): Point {
  return { x: x + (left + right) / 2 - map.bounds.left, y: y + (top + bottom) / 2 - map.bounds.top };
}

/** Where a spot lies from a plot's middle: ±0.5 is an edge. */
const fromMiddle = (plot: Plot, { x, y }: Point): Point => ({
  x: (x - plot.x) / plot.width - 0.5,
  y: (y - plot.y) / plot.height - 0.5,
});

/** A portal further out than this is a way off the map's edge, and one further in is a door. */
const EDGE = 0.4;

/** The nearest free place on the side of `from` where its portal is. Doors' maps go in columns to the left and right. */
function beside(from: Plot, portal: Point, map: GameMap, taken: readonly Plot[]): Plot {
  const size = sizeOf(map);
  const gap = 4 * map.tileWidth;
  function slide({ x, y }: Point, way: Point): Plot {
    for (;;) {
      const area = growRect({ x, y, ...size }, gap - 1);
      const blocker = taken.find((plot) => intersectRects(plot, area));
      if (!blocker) return { map, source: "view", x: Math.round(x), y: Math.round(y), ...size };
      if (way.x) x = way.x > 0 ? blocker.x + blocker.width + gap : blocker.x - size.width - gap;
      else y = way.y > 0 ? blocker.y + blocker.height + gap : blocker.y - size.height - gap;
    }
  }
  const { x: across, y: down } = fromMiddle(from, portal);
  if (Math.max(Math.abs(across), Math.abs(down)) >= EDGE) {
    const middle = { x: from.x + (from.width - size.width) / 2, y: from.y + (from.height - size.height) / 2 };
    return slide(
      middle,
      Math.abs(across) >= Math.abs(down) ? { x: Math.sign(across), y: 0 } : { x: 0, y: Math.sign(down) },
    );
  }
  const column = (onLeft: boolean): Plot =>
    slide({ x: onLeft ? from.x - size.width - gap : from.x + from.width + gap, y: from.y }, { x: 0, y: 1 });
  const [near, far] = [column(across < 0), column(across >= 0)];
  return near.y >= from.y + from.height && far.y < near.y ? far : near;
}

/** Every map: where the world file has it, or else beside a map whose portal leads to it. */
export function layOut(project: Project, content: Content, worldPath: string | undefined): Plot[] {
  const plots = new Map<string, Plot>();
  const doc = project.get(worldPath ?? "");
  if (worldPath && doc?.type === "world") {
    worldMaps(doc.value, worldPath, [...project.keys()]).forEach(({ path, x, y }, index) => {
      const map = content.maps.get(findPath(project, path) ?? path);
      if (!map || plots.has(map.path)) return;
      const source = index < doc.value.maps.length ? "list" : "pattern";
      plots.set(map.path, { map, source, x: x + map.bounds.left, y: y + map.bounds.top, ...sizeOf(map) });
    });
  }
  const followed = new Set<Plot>();
  function followPortals(): void {
    // The loop also meets the plots that it adds.
    for (const plot of plots.values()) {
      for (const { fields, shape } of followed.has(plot) ? [] : portalsOf(plot.map)) {
        const map = content.maps.get(findMap(content.maps, fields.map, plot.map.path) ?? "");
        if (map && !plots.has(map.path))
          plots.set(map.path, beside(plot, spotIn(plot, shape), map, [...plots.values()]));
      }
      followed.add(plot);
    }
  }
  followPortals();
  for (const map of [...content.maps.values()].sort((a, b) => portalsOf(b).length - portalsOf(a).length)) {
    if (plots.has(map.path)) continue;
    const all = unionRects([...plots.values()]);
    const corner = all && { x: all.x, y: all.y };
    const first: Plot = { map, source: "view", x: 0, y: 0, ...corner, ...sizeOf(map) };
    // Along the shorter side, so that maps with no portals do not make one long row.
    const isWide = all && all.width > 1.5 * all.height;
    const toward = {
      x: first.x + first.width / (isWide ? 2 : 1),
      y: first.y + first.height / (isWide ? 1 : 2),
    };
    plots.set(map.path, beside(first, toward, map, [...plots.values()]));
    followPortals();
  }
  return [...plots.values()];
}

export interface Arrow {
  readonly from: Point;
  /** None for a portal that leads nowhere. */
  readonly to: Point | undefined;
}

/** From each portal to its spawn, or where it names none to the portal that leads back. */
export function arrowsOf(content: Content, plots: readonly Plot[]): Arrow[] {
  const byPath = new Map(plots.map((plot) => [plot.map.path, plot]));
  const targetOf = (plot: Plot, { fields }: GameObjectOf<"portal">): Plot | undefined =>
    byPath.get(findMap(content.maps, fields.map, plot.map.path) ?? "");
  return plots.flatMap((plot) =>
    portalsOf(plot.map).map((portal) => {
      const target = targetOf(plot, portal);
      const spawn = target && portal.fields.spawn ? findSpawn(target.map, portal.fields.spawn) : undefined;
      const end = spawn ?? (target && portalsOf(target.map).find((back) => targetOf(target, back) === plot));
      return {
        from: spotIn(plot, portal.shape),
        to: target && spotIn(target, end?.shape ?? target.map.bounds),
      };
    }),
  );
}

/** A dragged plot, against the side of a neighbour if one is within `reach`, and otherwise on the grid of its tiles. */
export function settled(plot: Plot, others: readonly Plot[], reach: number): Plot {
  function along(axis: "x" | "y", side: "width" | "height", step: number): number {
    const stops = others
      .flatMap((other) => [other[axis], other[axis] + other[side]])
      .flatMap((edge) => [edge, edge - plot[side]]);
    return stops.find((stop) => Math.abs(stop - plot[axis]) <= reach) ?? Math.round(plot[axis] / step) * step;
  }
  return {
    ...plot,
    x: along("x", "width", plot.map.tileWidth),
    y: along("y", "height", plot.map.tileHeight),
  };
}
