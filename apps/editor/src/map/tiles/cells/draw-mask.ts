import { CHUNK_SIZE, type Chunk, type Geometry, type Point, type Rect } from "@questloom/tiled";
import { onActiveLayer } from "../../editor/draw-editor";
import type { MapEditor } from "../../editor/map-editor";
import type { MapFrame } from "../../extension";
import { MARK, strokeWithHalo, tracePolygon } from "../../render/canvas";
import { cornerOf, isStaggered, outlineOfCells } from "../../render/grid";
import { chunkRect, type Mask } from "./mask";

interface Shape {
  readonly inside: Path2D;
  readonly border: Path2D;
}

/** With more chunks than this in view, cells are too small to tell apart, and whole chunks are marked. */
const MAX_DETAILED = 120;

const addLine = (path: Path2D, from: Point, to: Point): void => (
  path.moveTo(from.x, from.y),
  path.lineTo(to.x, to.y)
);

/** Calls `visit` for each run of numbers from `start` that passes `test`, within one chunk's side. */
function forEachRun(
  start: number,
  test: (at: number) => boolean,
  visit: (from: number, to: number) => void,
): void {
  for (let at = start; at < start + CHUNK_SIZE; at++) {
    const from = at;
    while (at < start + CHUNK_SIZE && test(at)) at++;
    if (at > from) visit(from, at);
  }
}

function traceStraight({ inside, border }: Shape, mask: Mask, chunk: Chunk, geometry: Geometry): void {
  const has = (x: number, y: number): boolean => mask.get(x, y) !== 0;
  const line = (from: Point, to: Point): void =>
    addLine(border, cornerOf(geometry, from), cornerOf(geometry, to));
  for (let index = 0; index < CHUNK_SIZE; index++) {
    const [x, y] = [chunk.x + index, chunk.y + index];
    forEachRun(
      chunk.x,
      (at) => has(at, y),
      (from, to) =>
        tracePolygon(inside, outlineOfCells(geometry, { x: from, y, width: to - from, height: 1 })),
    );
    for (const side of [0, 1]) {
      const beyond = 2 * side - 1;
      forEachRun(
        chunk.x,
        (at) => has(at, y) && !has(at, y + beyond),
        (from, to) => line({ x: from, y: y + side }, { x: to, y: y + side }),
      );
      forEachRun(
        chunk.y,
        (at) => has(x, at) && !has(x + beyond, at),
        (from, to) => line({ x: x + side, y: from }, { x: x + side, y: to }),
      );
    }
  }
}

function traceStaggered({ inside, border }: Shape, mask: Mask, chunk: Chunk, geometry: Geometry): void {
  chunk.cells.forEach((selected, index) => {
    if (!selected) return;
    const [x, y] = [chunk.x + (index % CHUNK_SIZE), chunk.y + Math.floor(index / CHUNK_SIZE)];
    const outline = geometry.cellOutline(x, y);
    const centre = geometry.cellCenter(x, y);
    tracePolygon(inside, outline);
    outline.forEach((to, corner) => {
      const from = outline.at(corner - 1) ?? to;
      const across = geometry.pixelToCell(from.x + to.x - centre.x, from.y + to.y - centre.y);
      if (!mask.get(across.x, across.y)) addLine(border, from, to);
    });
  });
}

const traced = new WeakMap<Mask, { geometry: Geometry; shapes: Map<Chunk, Shape> }>();

function shapeOf(mask: Mask, chunk: Chunk, geometry: Geometry): Shape {
  let known = traced.get(mask);
  if (known?.geometry !== geometry) traced.set(mask, (known = { geometry, shapes: new Map() }));
  let shape = known.shapes.get(chunk);
  if (!shape) {
    known.shapes.set(chunk, (shape = { inside: new Path2D(), border: new Path2D() }));
    (isStaggered(geometry) ? traceStaggered : traceStraight)(shape, mask, chunk, geometry);
  }
  return shape;
}

export interface CellsLook {
  readonly line?: string;
  readonly fill?: string;
}

/** Marks cells of the active layer. */
export function drawMask(
  frame: MapFrame,
  editor: MapEditor,
  mask: Mask,
  { line, fill }: CellsLook = {},
): void {
  onActiveLayer(frame, editor, ({ context, open: { geometry }, visible, zoom }) => {
    const chunks = mask.chunks(geometry.pixelsToCells(visible));
    const all = { inside: new Path2D(), border: new Path2D() };
    for (const chunk of chunks) {
      if (chunks.length > MAX_DETAILED) {
        tracePolygon(all.inside, outlineOfCells(geometry, chunkRect(chunk)));
        continue;
      }
      const { inside, border } = shapeOf(mask, chunk, geometry);
      all.inside.addPath(inside);
      all.border.addPath(border);
    }
    context.fillStyle = fill ?? MARK.fill;
    if (fill || chunks.length > MAX_DETAILED) context.fill(all.inside);
    context.lineCap = "square";
    strokeWithHalo(context, zoom, line, all.border);
  });
}

/** Marks a rectangle of the active layer's cells, however large. */
export function drawCells(
  frame: MapFrame,
  editor: MapEditor,
  cells: Rect,
  { line, fill }: CellsLook = {},
): void {
  onActiveLayer(frame, editor, ({ context, open: { geometry }, zoom }) => {
    const single = cells.width === 1 && cells.height === 1;
    context.beginPath();
    tracePolygon(context, single ? geometry.cellOutline(cells.x, cells.y) : outlineOfCells(geometry, cells));
    context.fillStyle = fill ?? "transparent";
    context.fill();
    strokeWithHalo(context, zoom, line);
  });
}
