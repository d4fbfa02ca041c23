import { layerRole, objectRole, type LayerRole, type ObjectRole } from "@questloom/core";
import {
  boundsOfPoints,
  objectOutline,
  resolveObject,
  type MapObject,
  type PlacedLayer,
  type Point,
  type Rect,
  type ResolvedObject,
} from "@questloom/tiled";
import type { OpenMap } from "../../model/open-map";

/** An object with its role and its place worked out. */
export interface Located {
  /** As the file has it. */
  readonly raw: MapObject;
  readonly object: ResolvedObject;
  readonly role: ObjectRole;
  /** In its layer's pixels. */
  readonly outline: readonly Point[];
  readonly bounds: Rect;
}

export const roleOfLayer = ({ layer, parents }: PlacedLayer): LayerRole | undefined =>
  layerRole(layer, parents);

const known = new WeakMap<MapObject, { inputs: readonly unknown[]; located: Located }>();

export function locate(open: OpenMap, raw: MapObject, inLayer: LayerRole | undefined): Located {
  const inputs = [open.tilesets, open.geometry, inLayer];
  const cached = known.get(raw);
  if (cached?.inputs.every((input, index) => input === inputs[index])) return cached.located;
  const object = resolveObject(raw, open);
  const outline = objectOutline(object, open.geometry);
  const located = {
    raw,
    object,
    role: objectRole(object, inLayer),
    outline,
    bounds: boundsOfPoints(outline),
  };
  known.set(raw, { inputs, located });
  return located;
}

export function locateAll(open: OpenMap, placed: PlacedLayer): Located[] {
  if (placed.layer.kind !== "object") return [];
  const role = roleOfLayer(placed);
  return placed.layer.objects.map((raw) => locate(open, raw, role));
}

/** A point, or a shape that has no size. */
export const isSpot = ({ bounds }: Located): boolean => bounds.width === 0 && bounds.height === 0;

export const pointsOf = ({ shape, gid }: ResolvedObject): readonly Point[] | undefined =>
  gid === 0 && "points" in shape ? shape.points : undefined;
