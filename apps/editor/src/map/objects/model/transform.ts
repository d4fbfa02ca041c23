import {
  boundsOfPoints,
  flipGid,
  invertMatrix,
  objectBox,
  objectMatrix,
  rotation,
  transformPoint,
  type Geometry,
  type MapObject,
  type Matrix,
  type Point,
  type Rect,
} from "@questloom/tiled";
import { centreOf } from "../../model/rects";
import { patched } from "./edits";
import { pointsOf } from "./located";
import { minus, plus, tidy, tidyPoint } from "./points";
import type { Target } from "./targets";

/** The box that holds a selection: a single object's own, turned as it is, or else one around them all. */
export interface Frame {
  readonly box: Rect;
  /** From the box's coordinates to the map's pixels. */
  readonly matrix: Matrix;
}

const shifted = ([a, b, c, d, e, f]: Matrix, { x, y }: Point): Matrix => [a, b, c, d, e + x, f + y];

/** From an object's own coordinates to the map's pixels. */
export const matrixOf = ({ object, shift }: Target, geometry: Geometry): Matrix =>
  shifted(objectMatrix(object, geometry), shift);

export function frameOf(targets: readonly Target[], geometry: Geometry): Frame {
  const [only] = targets;
  if (only && targets.length === 1)
    return { box: objectBox(only.object, geometry), matrix: matrixOf(only, geometry) };
  const points = targets.flatMap(({ outline, shift }) =>
    outline.map((point) => geometry.pixelToObject(plus(point, shift))),
  );
  return { box: boundsOfPoints(points), matrix: geometry.objectMatrix };
}

export const middleOf = ({ box, matrix }: Frame): Point => transformPoint(matrix, centreOf(box));

export const movedBy = (raw: MapObject, delta: Point): MapObject => patched(raw, tidyPoint(plus(raw, delta)));

/** Where an object stands once `move` has been done to the map's pixels. */
const carried = ({ object, shift }: Target, geometry: Geometry, move: (pixel: Point) => Point): Point =>
  tidyPoint(geometry.pixelToObject(minus(move(plus(geometry.objectToPixel(object), shift)), shift)));

/** From -180 up to 180. */
const angleOf = (degrees: number): number => tidy(180 - ((((180 - degrees) % 360) + 360) % 360));

export function turned(target: Target, geometry: Geometry, degrees: number, about: Point): MapObject {
  if (degrees % 360 === 0) return target.raw;
  const place = carried(target, geometry, (pixel) => transformPoint(rotation(degrees, about), pixel));
  const turns = target.object.shape.kind !== "point";
  return patched(target.raw, {
    ...place,
    ...(turns && { rotation: angleOf(target.object.rotation + degrees) }),
  });
}

/** A stretch of a frame, which holds `anchor` still. Both are in the frame's coordinates. */
interface Stretch {
  readonly anchor: Point;
  readonly scale: Point;
}

export function stretched(
  target: Target,
  geometry: Geometry,
  frame: Frame,
  { anchor, scale }: Stretch,
  alone: boolean,
): MapObject {
  const { raw, object } = target;
  if (scale.x === 1 && scale.y === 1) return raw;
  const place = carried(target, geometry, (pixel) => {
    const { x, y } = minus(transformPoint(invertMatrix(frame.matrix), pixel), anchor);
    return transformPoint(frame.matrix, plus(anchor, { x: x * scale.x, y: y * scale.y }));
  });
  // Among others, an object that is turned is stretched by as much as its own sides are.
  const [cos, sin] = rotation(alone ? 0 : object.rotation);
  const [across, down] = [Math.hypot(cos * scale.x, sin * scale.y), Math.hypot(sin * scale.x, cos * scale.y)];
  const points = pointsOf(object)?.map(({ x, y }) => tidyPoint({ x: x * across, y: y * down }));
  if (points) return withPoints(patched(raw, place), target, points);
  if (object.shape.kind === "point") return patched(raw, place);
  return patched(raw, { ...place, width: tidy(object.width * across), height: tidy(object.height * down) });
}

export const withPoints = (raw: MapObject, { object }: Target, points: readonly Point[]): MapObject =>
  patched(raw, { shape: { kind: object.shape.kind === "polyline" ? "polyline" : "polygon", points } });

/** Mirrored in a line through `about`, as Tiled does it: tiles and points flip, and other shapes only change place. */
export function flipped(
  target: Target,
  geometry: Geometry,
  way: "horizontal" | "vertical",
  about: Point,
): MapObject {
  const { raw, object, shift } = target;
  const mirror = ({ x, y }: Point, through: Point): Point =>
    way === "horizontal" ? { x: 2 * through.x - x, y } : { x, y: 2 * through.y - y };
  const middle = centreOf(objectBox(object, geometry));
  const wanted = mirror(transformPoint(matrixOf(target, geometry), middle), about);
  const angle = angleOf(-object.rotation);
  const found = plus(transformPoint(objectMatrix({ ...object, rotation: angle }, geometry), middle), shift);
  const result = patched(raw, {
    ...carried(target, geometry, (pixel) => plus(pixel, minus(wanted, found))),
    ...(angle !== object.rotation && { rotation: angle }),
    ...(object.gid !== 0 && { gid: flipGid(object.gid, way) }),
  });
  const points = pointsOf(object)?.map((point) => tidyPoint(mirror(point, middle)));
  return points ? withPoints(result, target, points) : result;
}
