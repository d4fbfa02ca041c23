import {
  growRect,
  intersectRects,
  unionRects,
  type MapObject,
  type Point,
  type Rect,
  type TiledMap,
} from "@questloom/tiled";
import { isStaggered } from "../../render/grid";
import { samePoint } from "../../model/rects";
import { appendObjects, removeObjects } from "./edits";
import { locateAll, type Located } from "./located";
import { minus } from "./points";
import { newObject, type Site } from "./site";
import { cellSize } from "./snap";

// Painted collision is kept as ordinary shapes, so it needs no tileset and never shows in the game.

const keyOf = ({ x, y }: Point): string => `${x},${y}`;
const cellsIn = ({ x, y, width, height }: Rect): Point[] =>
  Array.from({ length: width * height }, (_, index) => ({
    x: x + (index % width),
    y: y + Math.floor(index / width),
  }));

/** Covers the cells with few rectangles, each as wide and then as tall as it can be. */
function merged(cells: ReadonlyMap<string, Point>): Rect[] {
  const left = new Map(cells);
  const isFree = (rect: Rect): boolean => cellsIn(rect).every((cell) => left.has(keyOf(cell)));
  return [...cells.values()]
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .flatMap(({ x, y }) => {
      if (!left.has(keyOf({ x, y }))) return [];
      let [width, height] = [1, 1];
      while (left.has(keyOf({ x: x + width, y }))) width++;
      while (isFree({ x, y: y + height, width, height: 1 })) height++;
      cellsIn({ x, y, width, height }).forEach((cell) => left.delete(keyOf(cell)));
      return [{ x, y, width, height }];
    });
}

/** A wall with a name, properties or a template is the user's own, and the brush leaves it be. */
const isPlain = ({ raw, object, role }: Located): boolean =>
  role === "collision" &&
  !object.name &&
  !raw.template &&
  object.gid === 0 &&
  object.rotation === 0 &&
  raw.properties.length === 0;

interface Repaint {
  readonly gone: readonly Located[];
  readonly added: readonly Partial<MapObject>[];
}

function asRectangles(
  { open }: Site,
  walls: readonly Located[],
  stroke: readonly Point[],
  erase: boolean,
): Repaint {
  const size = cellSize(open);
  const near = unionRects(stroke.map((cell) => growRect({ ...cell, width: 1, height: 1 }, 1)));
  const touched = walls.flatMap((wall) => {
    const { x, y, width, height, shape } = wall.object;
    const cells = {
      x: x / size.width,
      y: y / size.height,
      width: width / size.width,
      height: height / size.height,
    };
    const isPainted = shape.kind === "rectangle" && Object.values(cells).every(Number.isInteger);
    return isPainted && near && intersectRects(near, cells) ? [{ wall, cells }] : [];
  });
  const cells = new Map(touched.flatMap((each) => cellsIn(each.cells)).map((cell) => [keyOf(cell), cell]));
  const before = cells.size;
  stroke.forEach((cell) => (erase ? cells.delete(keyOf(cell)) : cells.set(keyOf(cell), cell)));
  if (cells.size === before) return { gone: [], added: [] };
  const rects = merged(cells);
  const same = (a: Rect, b: Rect): boolean => samePoint(a, b) && a.width === b.width && a.height === b.height;
  return {
    gone: touched.filter((each) => !rects.some((rect) => same(rect, each.cells))).map(({ wall }) => wall),
    added: rects
      .filter((rect) => !touched.some((each) => same(rect, each.cells)))
      .map(({ x, y, width, height }) => ({
        x: x * size.width,
        y: y * size.height,
        width: width * size.width,
        height: height * size.height,
      })),
  };
}

/** Staggered cells make no rectangles, so each is a polygon that stands at the cell's middle. */
function asPolygons(
  { open: { geometry } }: Site,
  walls: readonly Located[],
  stroke: readonly Point[],
  erase: boolean,
): Repaint {
  const painted = new Map(
    walls.filter(({ object }) => object.shape.kind === "polygon").map((wall) => [keyOf(wall.object), wall]),
  );
  const cells = new Map(stroke.map((cell) => [keyOf(geometry.cellCenter(cell.x, cell.y)), cell]));
  if (erase) return { gone: [...cells.keys()].flatMap((key) => painted.get(key) ?? []), added: [] };
  const added = [...cells]
    .filter(([key]) => !painted.has(key))
    .map(([, { x, y }]): Partial<MapObject> => {
      const middle = geometry.cellCenter(x, y);
      return {
        ...middle,
        shape: { kind: "polygon", points: geometry.cellOutline(x, y).map((point) => minus(point, middle)) },
      };
    });
  return { gone: [], added };
}

/** The map with these cells blocked, or cleared. Undefined if that changes nothing. */
export function paintWalls(site: Site, stroke: readonly Point[], erase: boolean): TiledMap | undefined {
  const { open, placed } = site;
  const { gone, added } = (isStaggered(open.map) ? asPolygons : asRectangles)(
    site,
    locateAll(open, placed).filter(isPlain),
    stroke,
    erase,
  );
  if (gone.length + added.length === 0) return undefined;
  const { nextObjectId } = open.map;
  const objects = added.map((fields, index) => ({ ...newObject(site, fields), id: nextObjectId + index }));
  const cleared = removeObjects(
    open.map,
    gone.map(({ raw }) => raw.id),
  );
  return { ...appendObjects(cleared, placed.layer.id, objects), nextObjectId: nextObjectId + objects.length };
}
