import {
  CHUNK_SIZE,
  evenLattice,
  intersectRects,
  TileGrid,
  type CellLayout,
  type Point,
  type Rect,
} from "@questloom/tiled";
import { contains } from "../../model/rects";
import { isStaggered } from "../../render/grid";
import { chunkRect, maskOfMarks, type Mask } from "./mask";

/** The cells that share a side with this one. */
export function neighboursOf(layout: CellLayout, cell: Point): Point[] {
  const { fromCell, toCell } = evenLattice(layout);
  const { x, y } = fromCell(cell);
  const steps = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  if (layout.orientation === "hexagonal")
    steps.push(
      ...(layout.staggerAxis === "y"
        ? [
            [1, -1],
            [-1, 1],
          ]
        : [
            [1, 1],
            [-1, -1],
          ]),
    );
  return steps.map(([dx = 0, dy = 0]) => toCell({ x: x + dx, y: y + dy }));
}

const OPEN = 1;

/** Moves the open cells that are joined to `start` from `marks` to `reached`, a run of a row at a time, for speed. */
function floodRows(marks: Uint8Array, reached: Uint8Array, width: number, start: Point): void {
  const rowAt = (y: number): Uint8Array => marks.subarray(y * width, (y + 1) * width);
  const endOfRun = (row: Uint8Array, x: number): number => (row.indexOf(0, x) + 1 || width + 1) - 1;
  const stack = [start];
  for (let seed = stack.pop(); seed; seed = stack.pop()) {
    const row = rowAt(seed.y);
    if (row[seed.x] !== OPEN) continue;
    const [from, to] = [row.lastIndexOf(0, seed.x) + 1, endOfRun(row, seed.x)];
    row.fill(0, from, to);
    reached.fill(1, seed.y * width + from, seed.y * width + to);
    for (const y of seed.y > 0 ? [seed.y - 1, seed.y + 1] : [1]) {
      const beside = rowAt(y).subarray(0, to);
      for (let x = beside.indexOf(OPEN, from); x >= 0; x = beside.indexOf(OPEN, endOfRun(beside, x)))
        stack.push({ x, y });
    }
  }
}

function floodCells(
  marks: Uint8Array,
  reached: Uint8Array,
  area: Rect,
  start: Point,
  layout: CellLayout,
): void {
  const stack = [start];
  for (let cell = stack.pop(); cell; cell = stack.pop()) {
    const index = (cell.y - area.y) * area.width + cell.x - area.x;
    if (!contains(area, cell) || marks[index] !== OPEN) continue;
    [marks[index], reached[index]] = [0, 1];
    stack.push(...neighboursOf(layout, cell));
  }
}

function marksOf(grid: TileGrid, gid: number, area: Rect): Uint8Array {
  const marks = new Uint8Array(area.width * area.height).fill(gid === 0 ? OPEN : 0);
  for (const chunk of grid.chunks(area)) {
    const part = intersectRects(chunkRect(chunk), area) ?? area;
    for (let y = part.y; y < part.y + part.height; y++) {
      const from = (y - chunk.y) * CHUNK_SIZE + part.x - chunk.x;
      const to = (y - area.y) * area.width + part.x - area.x;
      for (let step = 0; step < part.width; step++)
        marks[to + step] = chunk.cells[from + step] === gid ? OPEN : 0;
    }
  }
  return marks;
}

/** Every cell of `area` that holds the same tile as `start`. */
export const sameTileRegion = (grid: TileGrid, start: Point, area: Rect): Mask =>
  contains(area, start) ? maskOfMarks(area, marksOf(grid, grid.get(start.x, start.y), area)) : TileGrid.empty;

/** The cells of `area` that are joined to `start` by cells holding the same tile. */
export function connectedRegion(grid: TileGrid, start: Point, area: Rect, layout: CellLayout): Mask {
  if (!contains(area, start)) return TileGrid.empty;
  const marks = marksOf(grid, grid.get(start.x, start.y), area);
  const reached = new Uint8Array(marks.length);
  if (isStaggered(layout)) floodCells(marks, reached, area, start, layout);
  else floodRows(marks, reached, area.width, { x: start.x - area.x, y: start.y - area.y });
  return maskOfMarks(area, reached);
}
