import { evenLattice, type CellLayout, type Point } from "@questloom/tiled";
import { isStaggered } from "../../render/grid";
import { ellipseMask } from "./mask";
import { neighboursOf } from "./regions";

/** Points from `from` to `to`, both included, in which each step is along one axis. */
export function steppedLine(from: Point, to: Point): Point[] {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const points = [from];
  for (let x = 0, y = 0; x < across || y < down;) {
    if ((2 * x + 1) * down < (2 * y + 1) * across) x++;
    else y++;
    points.push({ x: from.x + x * Math.sign(to.x - from.x), y: from.y + y * Math.sign(to.y - from.y) });
  }
  return points;
}

function thinLine(from: Point, to: Point): Point[] {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const along = (start: number, end: number, step: number): number =>
    start + Math.round(((end - start) * step) / (steps || 1));
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: along(from.x, to.x, step),
    y: along(from.y, to.y, step),
  }));
}

/** The cells of a line, both ends included, with no gap between one and the next. */
export function cellLine(layout: CellLayout, from: Point, to: Point): Point[] {
  const { fromCell, toCell } = evenLattice(layout);
  const [start, end] = [fromCell(from), fromCell(to)];
  // Hexagons touch along only one of the lattice's two diagonals.
  const slope = (end.x - start.x) * (end.y - start.y) * (layout.staggerAxis === "y" ? 1 : -1);
  return (layout.orientation === "hexagonal" && slope > 0 ? steppedLine : thinLine)(start, end).map(toCell);
}

/** The rim of the ellipse around `centre` that reaches as far across and down as `corner`. */
export function cellRing(layout: CellLayout, centre: Point, corner: Point): Point[] {
  const [across, down] = [Math.abs(corner.x - centre.x), Math.abs(corner.y - centre.y)];
  const disc = ellipseMask({
    x: centre.x - across,
    y: centre.y - down,
    width: 2 * across + 1,
    height: 2 * down + 1,
  });
  const rim: Point[] = [];
  disc.forEach((x, y) => {
    if (neighboursOf(layout, { x, y }).some((cell) => !disc.get(cell.x, cell.y))) rim.push({ x, y });
  });
  return rim;
}

/** Moves cells as `from` is moved to `to`. They keep their shape on screen, even across staggered rows. */
export function cellMover(
  source: CellLayout,
  from: Point,
  target: CellLayout,
  to: Point,
): (cell: Point) => Point {
  const alike = isStaggered(source) && isStaggered(target);
  if (!alike) return ({ x, y }) => ({ x: x + to.x - from.x, y: y + to.y - from.y });
  const [read, write] = [evenLattice(source), evenLattice(target)];
  const [start, end] = [read.fromCell(from), write.fromCell(to)];
  return (cell) => {
    const { x, y } = read.fromCell(cell);
    return write.toCell({ x: x + end.x - start.x, y: y + end.y - start.y });
  };
}
