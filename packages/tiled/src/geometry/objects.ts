import type { ResolvedObject } from "../resolve/objects";
import type { Geometry } from "./geometry";
import { multiplyMatrices, rotation, transformPoint, type Matrix } from "./matrix";
import { boundsOfPoints, rectCorners, type Point, type Rect } from "./shapes";

/** Tiles and text stand upright on every map; other shapes lie flat on the ground. */
const isUpright = (object: ResolvedObject): boolean => object.gid !== 0 || object.shape.kind === "text";

/** From an object's own coordinates, which start at its (x, y), to pixels. Includes its rotation. */
export function objectMatrix(object: ResolvedObject, geometry: Geometry): Matrix {
  const origin = geometry.objectToPixel(object);
  const [a, b, c, d] = isUpright(object) ? [1, 0, 0, 1] : geometry.objectMatrix;
  const placed: Matrix = [a, b, c, d, origin.x, origin.y];
  return object.rotation === 0 ? placed : multiplyMatrices(rotation(object.rotation, origin), placed);
}

/** An object's box in its own coordinates. A tile object's is moved by its tileset's alignment. */
export function objectBox(object: ResolvedObject, geometry: Geometry): Rect {
  const { width, height, shape } = object;
  if (object.gid === 0)
    return "points" in shape ? boundsOfPoints(shape.points) : { x: 0, y: 0, width, height };
  let alignment = object.tile?.owner.tileset?.objectAlignment ?? "unspecified";
  if (alignment === "unspecified") alignment = geometry.orientation === "isometric" ? "bottom" : "bottomleft";
  const across = alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? 1 : 0.5;
  const down = alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? 1 : 0.5;
  return { x: 0 - across * width, y: 0 - down * height, width, height };
}

const STEPS_PER_QUARTER = 8;

function roundedBox({ width, height }: Rect, radiusX: number, radiusY: number): Point[] {
  const inner = { x: radiusX, y: radiusY, width: width - 2 * radiusX, height: height - 2 * radiusY };
  const points = rectCorners(inner).flatMap((centre, quarter) =>
    Array.from({ length: STEPS_PER_QUARTER + 1 }, (_, step) => {
      const [cos, sin] = rotation(180 + 90 * (quarter + step / STEPS_PER_QUARTER));
      return { x: centre.x + cos * radiusX, y: centre.y + sin * radiusY };
    }),
  );
  return points.filter(
    ({ x, y }, index) => index === 1 || x !== points.at(index - 1)?.x || y !== points.at(index - 1)?.y,
  );
}

function ownOutline(object: ResolvedObject, geometry: Geometry): readonly Point[] {
  const { shape, tile } = object;
  const box = objectBox(object, geometry);
  if (object.gid !== 0) {
    const offset = tile?.owner.tileset?.tileOffset;
    if (!tile || !offset) return rectCorners(box);
    const x = box.x + (offset.x * box.width) / tile.rect.width;
    return rectCorners({ ...box, x, y: box.y + (offset.y * box.height) / tile.rect.height });
  }
  if ("points" in shape) return shape.points;
  if (shape.kind === "point") return [{ x: 0, y: 0 }];
  if (shape.kind === "ellipse") return roundedBox(box, box.width / 2, box.height / 2);
  const radius = Math.min(box.width, box.height) / 2;
  return shape.kind === "capsule" ? roundedBox(box, radius, radius) : rectCorners(box);
}

/** An object's outline in pixels. Curves become polygons, a point is one point, and a polyline is not closed. */
export function objectOutline(object: ResolvedObject, geometry: Geometry): Point[] {
  const matrix = objectMatrix(object, geometry);
  return ownOutline(object, geometry).map((point) => transformPoint(matrix, point));
}

/** The pixels around an object's outline. */
export function objectBounds(object: ResolvedObject, geometry: Geometry): Rect {
  return boundsOfPoints(objectOutline(object, geometry));
}
