import {
  createMap,
  createObject,
  createObjectLayer,
  geometryOf,
  objectOutline,
  resolveObject,
  resolveTilesets,
  type MapObject,
  type Point,
  type Rect,
  type Tile,
} from "@questloom/tiled";

const noFiles = { tileset: () => undefined, template: () => undefined };
const plane = createMap({ width: 1, height: 1 });
const geometry = geometryOf(plane);
const context = { mapPath: "", tilesets: resolveTilesets(plane, "", noFiles), lookup: noFiles };

/** A tile's collision shape, in the tile's pixels. */
export const shapeOutline = (object: MapObject): Point[] =>
  objectOutline(resolveObject(object, context), geometry);

export function withShapes(tile: Tile, objects: readonly MapObject[]): Tile {
  const { collision = createObjectLayer({ id: 2, drawOrder: "index" }), ...rest } = tile;
  return objects.length > 0 ? { ...rest, collision: { ...collision, objects } } : rest;
}

export const newShape = (others: readonly MapObject[], fields: Partial<MapObject>): MapObject =>
  createObject({ id: Math.max(0, ...others.map(({ id }) => id)) + 1, ...fields });

export const rectBetween = (a: Point, b: Point): Rect => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x),
  height: Math.abs(a.y - b.y),
});

/** The points that can be dragged: a polygon's vertices, or a box's corners. A rotated shape is only moved whole. */
export function handlesOf({ x, y, width = 0, height = 0, shape, rotation }: MapObject): Point[] {
  if (rotation || shape?.kind === "point") return [];
  if (shape && "points" in shape) return shape.points.map((point) => ({ x: x + point.x, y: y + point.y }));
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export function withHandleAt(object: MapObject, index: number, to: Point): MapObject {
  const { shape } = object;
  if (shape && "points" in shape)
    return {
      ...object,
      shape: { ...shape, points: shape.points.with(index, { x: to.x - object.x, y: to.y - object.y }) },
    };
  return { ...object, ...rectBetween(to, handlesOf(object)[(index + 2) % 4] ?? to) };
}

/** The smallest rectangle around the pixels that are more than half opaque. */
export function opaqueBounds({ data, width }: Pick<ImageData, "data" | "width">): Rect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  for (let pixel = 0; pixel * 4 < data.length; pixel++) {
    if ((data[pixel * 4 + 3] ?? 0) < 128) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
  }
  return right < 0 ? undefined : rectBetween({ x: left, y: top }, { x: right + 1, y: bottom + 1 });
}
