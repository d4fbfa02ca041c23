import { allLayers } from "../model/layers";
import type { MapLayout, Orientation, TiledMap } from "../model/types";
import { isometricLattice, skewedLattice, staggeredLattice, type Lattice } from "./lattices";
import { invertMatrix, transformPoint, type Matrix } from "./matrix";
import {
  alignRect,
  boundsOfPoints,
  intersectRects,
  unionRects,
  type Point,
  type Rect,
  type Size,
} from "./shapes";

/**
 * Where a map's cells and objects lie. Pixels are those of the drawn map, before any layer offset.
 * Objects have coordinates of their own, which differ from pixels on isometric and oblique maps.
 */
export interface Geometry {
  readonly orientation: Orientation;
  readonly tileSize: Size;
  /** The top left of the box in which a tile of the grid's size is drawn. */
  cellToPixel(x: number, y: number): Point;
  cellCenter(x: number, y: number): Point;
  /** The cell under a pixel, which may lie outside the map. */
  pixelToCell(x: number, y: number): Point;
  cellOutline(x: number, y: number): Point[];
  /** The pixels around a rectangle of cells. */
  cellsToPixels(cells: Rect): Rect;
  /** A rectangle of cells that covers these pixels. */
  pixelsToCells(pixels: Rect): Rect;
  /**
   * Visits the cells whose boxes touch these pixels, in drawing order, and only those `within` a rectangle
   * of cells if one is given. `left` and `bottom` are the corner on which a cell's tile stands.
   */
  forEachCell(
    pixels: Rect,
    visit: (x: number, y: number, left: number, bottom: number) => void,
    within?: Rect,
  ): void;
  /** From object coordinates to pixels. */
  readonly objectMatrix: Matrix;
  objectToPixel(point: Point): Point;
  pixelToObject(point: Point): Point;
}

function latticeOf(map: MapLayout): Lattice {
  if (map.orientation === "isometric") return isometricLattice(map);
  return map.orientation === "staggered" || map.orientation === "hexagonal"
    ? staggeredLattice(map)
    : skewedLattice(map);
}

export function geometryOf(map: MapLayout): Geometry {
  const lattice = latticeOf(map);
  const { left, top, box, objectMatrix } = lattice;
  const fromPixels = invertMatrix(objectMatrix);
  return {
    orientation: map.orientation,
    tileSize: { width: map.tileWidth, height: map.tileHeight },
    cellToPixel: (x, y) => ({ x: left(x, y), y: top(x, y) }),
    cellCenter(x, y) {
      const bounds = boundsOfPoints(lattice.outline(x, y));
      return { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2 };
    },
    pixelToCell: lattice.cellAt,
    cellOutline: lattice.outline,
    cellsToPixels: lattice.pixelsAround,
    pixelsToCells: lattice.cellsAround,
    forEachCell(pixels, visit, within) {
      const around = lattice.cellsAround(pixels);
      const cells = within ? intersectRects(around, within) : around;
      if (!cells) return;
      const right = pixels.x + pixels.width;
      const bottom = pixels.y + pixels.height;
      lattice.inOrder(cells, (x, y) => {
        const boxLeft = left(x, y);
        const boxTop = top(x, y);
        if (
          boxLeft < right &&
          boxTop < bottom &&
          boxLeft + box.width > pixels.x &&
          boxTop + box.height > pixels.y
        ) {
          visit(x, y, boxLeft, boxTop + box.height);
        }
      });
    },
    objectMatrix,
    objectToPixel: (point) => transformPoint(objectMatrix, point),
    pixelToObject: (point) => transformPoint(fromPixels, point),
  };
}

/** Tiled measures an infinite map in whole chunks of this many cells a side. */
export const TILED_CHUNK_SIZE = 16;

/** A finite map's cells. For an infinite map, those around its tiles, as Tiled measures them. */
export function mapCellBounds(map: TiledMap): Rect {
  if (!map.infinite) return { x: 0, y: 0, width: map.width, height: map.height };
  const used = unionRects(
    allLayers(map).flatMap((layer) => (layer.kind === "tile" && layer.grid.bounds()) || []),
  );
  return used ? alignRect(used, TILED_CHUNK_SIZE) : { x: 0, y: 0, width: 1, height: 1 };
}

export function mapPixelBounds(map: TiledMap): Rect {
  return geometryOf(map).cellsToPixels(mapCellBounds(map));
}
