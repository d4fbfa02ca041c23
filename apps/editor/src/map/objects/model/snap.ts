import { alignRect, type Point, type Rect, type Size } from "@questloom/tiled";
import type { OpenMap } from "../../model/open-map";
import { isStaggered } from "../../render/grid";
import { useObjectOptions, type Snap } from "../hand";
import { distance, minus, plus, tidyPoint } from "./points";

// All points here are in object coordinates, in which an isometric map's cells are squares.

/** Ctrl turns snapping off where it is on, and on where it is off. */
export function snapFor({ mod }: { readonly mod: boolean }): Snap {
  const { snap } = useObjectOptions.getState();
  return !mod ? snap : snap === "pixel" ? "grid" : "pixel";
}

export const cellSize = ({ map }: OpenMap): Size => ({
  width: map.orientation === "isometric" ? map.tileHeight : map.tileWidth,
  height: map.tileHeight,
});

function stepOf(open: OpenMap, snap: Snap): Size {
  const { width, height } = cellSize(open);
  const parts = snap === "fine" ? 4 : 1;
  return snap === "pixel" ? { width: 1, height: 1 } : { width: width / parts, height: height / parts };
}

export function snapPoint(open: OpenMap, point: Point, snap: Snap): Point {
  if (snap === "grid" && isStaggered(open.map)) {
    const { x, y } = open.geometry.pixelToCell(point.x, point.y);
    const spots = [open.geometry.cellCenter(x, y), ...open.geometry.cellOutline(x, y)];
    return spots.reduce((best, spot) => (distance(spot, point) < distance(best, point) ? spot : best));
  }
  const { width, height } = stepOf(open, snap);
  return tidyPoint({ x: Math.round(point.x / width) * width, y: Math.round(point.y / height) * height });
}

/** How far something that stands at `anchor` goes when it is dragged by `delta`. */
export function snapMove(open: OpenMap, anchor: Point, delta: Point, snap: Snap): Point {
  if (snap !== "grid" || !isStaggered(open.map))
    return minus(snapPoint(open, plus(anchor, delta), snap), anchor);
  // Only a step from one cell's middle to another's keeps a thing lying on its cell as it did.
  const origin = open.geometry.cellCenter(0, 0);
  const { x, y } = open.geometry.pixelToCell(origin.x + delta.x, origin.y + delta.y);
  return minus(open.geometry.cellCenter(x, y), origin);
}

/** The box of one snapping step that holds `point`. */
export function stepAt(open: OpenMap, point: Point, snap: Snap): Rect {
  const size = stepOf(open, snap);
  if (snap === "grid" && isStaggered(open.map)) {
    const { x, y } = open.geometry.pixelToCell(point.x, point.y);
    return { ...open.geometry.cellToPixel(x, y), ...size };
  }
  const { x, y } = alignRect({ x: point.x / size.width, y: point.y / size.height, width: 0, height: 0 });
  return { ...tidyPoint({ x: x * size.width, y: y * size.height }), ...size };
}

/** A box the size of a cell: the one that holds `point` when snapping to the grid, or else one around it. */
export function cellAround(open: OpenMap, point: Point, snap: Snap): Rect {
  if (snap === "grid") return stepAt(open, point, snap);
  const size = cellSize(open);
  return { ...snapPoint(open, minus(point, { x: size.width / 2, y: size.height / 2 }), snap), ...size };
}
