import type { MapLayout } from "../model/types";
import { invertMatrix, transformPoint, type Matrix } from "./matrix";
import {
  alignRect,
  boundsOfPoints,
  growRect,
  polygonContains,
  rectCorners,
  type Point,
  type Rect,
  type Size,
} from "./shapes";

/** What differs between the orientations. */
export interface Lattice {
  /** The box in which a cell's tile is drawn. */
  readonly box: Size;
  readonly left: (x: number, y: number) => number;
  readonly top: (x: number, y: number) => number;
  readonly outline: (x: number, y: number) => Point[];
  readonly cellAt: (x: number, y: number) => Point;
  readonly pixelsAround: (cells: Rect) => Rect;
  readonly cellsAround: (pixels: Rect) => Rect;
  readonly inOrder: (cells: Rect, visit: (x: number, y: number) => void) => void;
  readonly objectMatrix: Matrix;
}

const mapCorners = (matrix: Matrix, rect: Rect): Point[] =>
  rectCorners(rect).map((corner) => transformPoint(matrix, corner));

/** The parts of a lattice whose cells are one parallelogram repeated. `slack` is how far a box juts out, in cells. */
function parallelograms(
  toPixels: Matrix,
  slack: number,
): Pick<Lattice, "outline" | "cellAt" | "pixelsAround" | "cellsAround"> {
  const [a, b, c, d, e, f] = toPixels;
  const area = a * d - b * c;
  const toCells = invertMatrix(toPixels);
  return {
    outline: (x, y) => mapCorners(toPixels, { x, y, width: 1, height: 1 }),
    // Dividing last keeps a pixel on a border exact. Adding 0 turns -0 into 0.
    cellAt: (x, y) => ({
      x: Math.floor((d * (x - e) - c * (y - f)) / area) + 0,
      y: Math.floor((a * (y - f) - b * (x - e)) / area) + 0,
    }),
    pixelsAround: (cells) => boundsOfPoints(mapCorners(toPixels, cells)),
    cellsAround: (pixels) => growRect(alignRect(boundsOfPoints(mapCorners(toCells, pixels))), slack),
  };
}

/** Orthogonal and oblique maps. */
export function skewedLattice(map: MapLayout): Lattice {
  const { tileWidth: width, tileHeight: height, renderOrder } = map;
  // Skews that flatten the grid into a line leave no way back from pixels to cells.
  const skewed = map.orientation === "oblique" && map.skewX * map.skewY !== width * height;
  const [skewX, skewY] = skewed ? [map.skewX, map.skewY] : [0, 0];
  const leftwards = renderOrder.startsWith("left");
  const upwards = renderOrder.endsWith("up");
  const jut = Math.max(Math.abs(skewX) * height, Math.abs(skewY) * width, Math.abs(skewX * skewY));
  return {
    ...parallelograms(
      [width, skewY, skewX, height, 0, 0],
      Math.ceil(jut / Math.abs(width * height - skewX * skewY)),
    ),
    box: { width, height },
    left: (x, y) => x * width + (y + 1) * skewX,
    top: (x, y) => y * height + x * skewY,
    inOrder(cells, visit) {
      for (let row = 0; row < cells.height; row++) {
        const y = cells.y + (upwards ? cells.height - 1 - row : row);
        for (let column = 0; column < cells.width; column++) {
          visit(cells.x + (leftwards ? cells.width - 1 - column : column), y);
        }
      }
    },
    objectMatrix: [1, skewY / width, skewX / height, 1, 0, 0],
  };
}

export function isometricLattice(map: MapLayout): Lattice {
  const { tileWidth: width, tileHeight: height } = map;
  const origin = Math.trunc((map.height * width) / 2);
  return {
    ...parallelograms([width / 2, height / 2, -width / 2, height / 2, origin, 0], 1),
    box: { width, height },
    left: (x, y) => ((x - y - 1) * width) / 2 + origin,
    top: (x, y) => ((x + y) * height) / 2,
    inOrder(cells, visit) {
      const lastX = cells.x + cells.width - 1;
      const lastY = cells.y + cells.height - 1;
      for (let sum = cells.x + cells.y; sum <= lastX + lastY; sum++) {
        const end = Math.min(lastX, sum - cells.y);
        for (let x = Math.max(cells.x, sum - lastY); x <= end; x++) visit(x, sum - x);
      }
    },
    objectMatrix: [width / height / 2, 0.5, -width / height / 2, 0.5, origin, 0],
  };
}

/** Staggered and hexagonal maps: a staggered map's diamond is a hexagon with two sides of no length. */
export function staggeredLattice(map: MapLayout): Lattice {
  const alongX = map.staggerAxis === "x";
  // Tiled rounds the size down to an even number, so that half a tile is a whole number of pixels.
  const width = Math.max(2, map.tileWidth & ~1);
  const height = Math.max(2, map.tileHeight & ~1);
  const side = map.orientation === "hexagonal" ? map.hexSideLength : 0;
  const [sideX, sideY] = alongX ? [side, 0] : [0, side];
  const slopeX = Math.trunc((width - sideX) / 2);
  const slopeY = Math.trunc((height - sideY) / 2);
  const stepX = alongX ? Math.max(1, slopeX + sideX) : width;
  const stepY = alongX ? height : Math.max(1, slopeY + sideY);
  const isShifted = (index: number): boolean => (index & 1) === (map.staggerIndex === "odd" ? 1 : 0);
  const left = (x: number, y: number): number => x * stepX + (!alongX && isShifted(y) ? slopeX : 0);
  const top = (x: number, y: number): number => y * stepY + (alongX && isShifted(x) ? slopeY : 0);

  const [farX, farY] = [2 * slopeX + sideX, 2 * slopeY + sideY];
  const corners = [
    { x: slopeX, y: 0 },
    { x: slopeX + sideX, y: 0 },
    { x: farX, y: slopeY },
    { x: farX, y: slopeY + sideY },
    { x: slopeX + sideX, y: farY },
    { x: slopeX, y: farY },
    { x: 0, y: slopeY + sideY },
    { x: 0, y: slopeY },
  ].filter(({ x, y }, index, all) => x !== all[index - 1]?.x || y !== all[index - 1]?.y);

  return {
    box: { width, height },
    left,
    top,
    outline: (x, y) => corners.map((corner) => ({ x: corner.x + left(x, y), y: corner.y + top(x, y) })),
    cellAt(pixelX, pixelY) {
      const near = {
        x: Math.floor(pixelX / stepX) - 1,
        y: Math.floor(pixelY / stepY) - 1,
        width: 1,
        height: 1,
      };
      const holds = ({ x, y }: Point): boolean =>
        polygonContains(corners, { x: pixelX - left(x, y), y: pixelY - top(x, y) });
      return rectCorners(near).find(holds) ?? { x: near.x + 1, y: near.y + 1 };
    },
    pixelsAround({ x, y, width: columns, height: rows }) {
      const zigzags = (alongX ? columns : rows) > 1;
      return {
        x: zigzags ? x * stepX : left(x, y),
        y: zigzags ? y * stepY : top(x, y),
        width: columns * stepX + (alongX || zigzags ? slopeX : 0),
        height: rows * stepY + (!alongX || zigzags ? slopeY : 0),
      };
    },
    cellsAround: (pixels) =>
      growRect(
        alignRect({
          x: pixels.x / stepX,
          y: pixels.y / stepY,
          width: pixels.width / stepX,
          height: pixels.height / stepY,
        }),
        1,
      ),
    inOrder(cells, visit) {
      const right = cells.x + cells.width;
      for (let y = cells.y; y < cells.y + cells.height; y++) {
        // The columns that are shifted down lie in front of their neighbours.
        for (let x = cells.x; x < right; x++) if (!alongX || !isShifted(x)) visit(x, y);
        for (let x = cells.x; alongX && x < right; x++) if (isShifted(x)) visit(x, y);
      }
    },
    objectMatrix: [1, 0, 0, 1, 0, 0],
  };
}
