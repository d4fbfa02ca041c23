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
const REACHED = 2;

/** Marks whole runs of a row at a time, which is several times quicker than going cell by cell. */
function floodRows(marks: Uint8Array, width: number, start: number): void {
  const stack = [start];
  for (let seed = stack.pop(); seed !== undefined; seed = stack.pop()) {
    if (marks[seed] !== OPEN) continue;
    const rowStart = seed - (seed % width);
    let [from, to] = [seed, seed + 1];
    while (from > rowStart && marks[from - 1] === OPEN) from--;
    while (to < rowStart + width && marks[to] === OPEN) to++;
    marks.fill(REACHED, from, to);
    for (const step of [-width, width]) {
      if (from + step < 0 || from + step >= marks.length) continue;
      for (let at = from + step; at < to + step; at++) {
        if (marks[at] === OPEN && (at === from + step || marks[at - 1] !== OPEN)) stack.push(at);
      }
    }
  }
}

function floodCells(marks: Uint8Array, area: Rect, start: Point, layout: CellLayout): void {
  const stack = [start];
  for (let cell = stack.pop(); cell; cell = stack.pop()) {
    const index = (cell.y - area.y) * area.width + cell.x - area.x;
    if (!contains(area, cell) || marks[index] !== OPEN) continue;
    marks[index] = REACHED;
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
  if (isStaggered(layout)) floodCells(marks, area, start, layout);
  else floodRows(marks, area.width, (start.y - area.y) * area.width + start.x - area.x);
  for (let index = 0; index < marks.length; index++) marks[index] = marks[index] === REACHED ? 1 : 0;
  return maskOfMarks(area, marks);
}
