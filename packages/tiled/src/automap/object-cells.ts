import { geometryOf } from "../geometry/geometry";
import { alignRect, boundsOfPoints, type Point, type Rect } from "../geometry/shapes";
import type { MapLayout, MapObject } from "../model/types";

const isStaggered = ({ orientation }: MapLayout): boolean =>
  orientation === "staggered" || orientation === "hexagonal";

/** The size of a cell in object coordinates. */
const cellWidth = (map: MapLayout): number =>
  map.orientation === "isometric" ? map.tileHeight : map.tileWidth;

export function cellToObject(map: MapLayout, { x, y }: Point): Point {
  return isStaggered(map)
    ? geometryOf(map).cellToPixel(x, y)
    : { x: x * cellWidth(map), y: y * map.tileHeight };
}

/** The cells that an object covers, as automapping sees it: without rotation or alignment, and a polygon as a point. */
export function objectCells(map: MapLayout, { x, y, width = 0, height = 0, gid }: MapObject): Rect {
  const top = gid ? y - height : y;
  const toCell = (objectX: number, objectY: number): Point =>
    isStaggered(map)
      ? geometryOf(map).pixelToCell(objectX, objectY)
      : { x: objectX / cellWidth(map), y: objectY / map.tileHeight };
  const cells = alignRect(boundsOfPoints([toCell(x, top), toCell(x + width, top + height)]));
  return isStaggered(map) ? { ...cells, width: cells.width + 1, height: cells.height + 1 } : cells;
}
