import {
  growRect,
  intersectRects,
  rectCorners,
  type Geometry,
  type Point,
  type Rect,
} from "@questloom/tiled";
import type { MapFrame } from "../extension";
import type { OpenMap } from "../model/open-map";
import { tracePolygon } from "./canvas";

/** Closer than this, in CSS pixels, grid lines hide more than they show. */
const MIN_SPACING = 8;

/** Whether every other row or column is shifted, so that the cells form no straight lines. */
export const isStaggered = ({ orientation }: Pick<Geometry, "orientation">): boolean =>
  orientation === "staggered" || orientation === "hexagonal";

/** Where the first corner of a cell lies, on a map that is not staggered. */
export const cornerOf = (geometry: Geometry, { x, y }: Point): Point =>
  geometry.cellOutline(x, y)[0] ?? { x, y };

/** The pixels around a rectangle of cells: a parallelogram, or on a staggered map their bounds. */
export const outlineOfCells = (geometry: Geometry, cells: Rect): Point[] =>
  isStaggered(geometry)
    ? rectCorners(geometry.cellsToPixels(cells))
    : rectCorners(cells).map((corner) => cornerOf(geometry, corner));

/** Starts a path around where tiles may go. */
export function traceMapArea(
  context: CanvasRenderingContext2D,
  { map, geometry }: OpenMap,
  visible: Rect,
): void {
  const cells = { x: 0, y: 0, width: map.width, height: map.height };
  context.beginPath();
  tracePolygon(context, map.infinite ? rectCorners(growRect(visible, 8)) : outlineOfCells(geometry, cells));
}

/** Rectangles on the screen's own pixels are sharp, and much cheaper than a path. */
function drawSquareGrid({ context, open: { map } }: MapFrame, cells: Rect): void {
  const { a, e, f } = context.getTransform();
  const across = (x: number): number => Math.round(x * map.tileWidth * a + e);
  const down = (y: number): number => Math.round(y * map.tileHeight * a + f);
  const [left, top] = [across(cells.x), down(cells.y)];
  const [width, height] = [across(cells.x + cells.width) - left, down(cells.y + cells.height) - top];
  context.resetTransform();
  for (let x = cells.x; x <= cells.x + cells.width; x++) context.fillRect(across(x), top, 1, height);
  for (let y = cells.y; y <= cells.y + cells.height; y++) context.fillRect(left, down(y), width, 1);
}

export function drawGrid(frame: MapFrame, color: string): void {
  const { context, open, visible, zoom, scale } = frame;
  const { map, geometry } = open;
  const around = geometry.pixelsToCells(visible);
  const cells = map.infinite
    ? around
    : intersectRects(around, { x: 0, y: 0, width: map.width, height: map.height });
  const spacing = Math.min(map.tileWidth, map.tileHeight) * zoom;
  if (!cells || spacing < (isStaggered(map) ? 2 : 1) * MIN_SPACING) return;
  context.fillStyle = context.strokeStyle = color;
  if (map.orientation === "orthogonal") return drawSquareGrid(frame, cells);

  const line = (from: Point, to: Point): void =>
    tracePolygon(
      context,
      [from, to].map((at) => cornerOf(geometry, at)),
    );
  const [right, bottom] = [cells.x + cells.width, cells.y + cells.height];
  context.beginPath();
  if (isStaggered(map)) {
    geometry.forEachCell(visible, (x, y) => tracePolygon(context, geometry.cellOutline(x, y)), cells);
  } else {
    for (let x = cells.x; x <= right; x++) line({ x, y: cells.y }, { x, y: bottom });
    for (let y = cells.y; y <= bottom; y++) line({ x: cells.x, y }, { x: right, y });
  }
  context.lineWidth = 1 / scale;
  context.stroke();
}
