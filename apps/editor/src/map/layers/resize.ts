import {
  geometryOf,
  intersectRects,
  growRect,
  mapCellBounds,
  mapLayers,
  mapPixelBounds,
  type Point,
  type Rect,
  type Size,
  type TiledMap,
} from "@questloom/tiled";
import { resolveMap, type OpenMap } from "../model/open-map";
import { moved } from "../model/rects";
import { removeObjects } from "../objects/model/edits";
import { locateAll } from "../objects/model/located";
import { minus } from "../objects/model/points";
import { movedBy } from "../objects/model/transform";

/** The cells of a map that it keeps at a new size. `anchor` runs from 0 to 1 each way, and stays where it is. */
export const anchoredArea = (map: Size, size: Size, anchor: Point): Rect => ({
  x: Math.trunc((map.width - size.width) * anchor.x) + 0,
  y: Math.trunc((map.height - size.height) * anchor.y) + 0,
  ...size,
});

/** A finite map of just these cells, which may reach beyond the map. Objects and images go along with the tiles. */
export function reframed(map: TiledMap, area: Rect): TiledMap {
  // After an odd step, the rows that were pushed in are the others.
  const swaps =
    (map.orientation === "staggered" || map.orientation === "hexagonal") && area[map.staggerAxis] % 2 !== 0;
  const staggerIndex = !swaps ? map.staggerIndex : map.staggerIndex === "odd" ? "even" : "odd";
  const sized: TiledMap = { ...map, infinite: false, width: area.width, height: area.height, staggerIndex };
  const [before, after] = [geometryOf(map), geometryOf(sized)];
  const [was, now] = [before.cellCenter(area.x, area.y), after.cellCenter(0, 0)];
  const objectStep = minus(after.pixelToObject(now), before.pixelToObject(was));
  return mapLayers(sized, (layer) => {
    if (layer.kind === "tile") return { ...layer, grid: layer.grid.crop(area).translate(-area.x, -area.y) };
    if (layer.kind === "object")
      return { ...layer, objects: layer.objects.map((object) => movedBy(object, objectStep)) };
    return layer.kind === "image"
      ? { ...layer, offsetX: layer.offsetX + now.x - was.x, offsetY: layer.offsetY + now.y - was.y }
      : layer;
  });
}

/** A portal may lie just beyond the edge, so an object is outside only when it is half a tile away. */
export function withoutOutsiders({ mapPath }: OpenMap, map: TiledMap): TiledMap {
  const open = resolveMap(mapPath, map);
  const area = growRect(mapPixelBounds(map), map.tileWidth / 2);
  const outside = open.layers.flatMap((placed) =>
    locateAll(open, placed).filter(
      ({ bounds }) => !intersectRects(area, growRect(moved(bounds, placed.offsetX, placed.offsetY), 0.01)),
    ),
  );
  return removeObjects(
    map,
    outside.map(({ raw }) => raw.id),
  );
}

/** An infinite map that is made finite keeps all its tiles. */
export const withInfinite = (map: TiledMap, infinite: boolean): TiledMap =>
  infinite ? { ...map, infinite } : reframed(map, mapCellBounds(map));
