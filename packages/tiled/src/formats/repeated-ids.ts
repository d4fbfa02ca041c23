import { allObjects, mapKeeping, mapLayers, withFields } from "../model/layers";
import type { MapObject, TiledMap } from "../model/types";
import { Stored } from "./stored";

/**
 * The objects whose id in the map's file is another object's too, each with that id. The model has given them
 * free ids, but the file keeps its own until `withUniqueObjectIds`.
 */
export function repeatedObjectIds(map: TiledMap): Map<MapObject, number> {
  const objects = allObjects(map);
  const repeats = new Map<MapObject, number>();
  let taken: Set<number> | undefined;
  for (const object of objects) {
    const given = Stored.of(object)?.givenId;
    if (!given?.inFile || given.inModel !== object.id) continue;
    taken ??= new Set(objects.map(({ id }) => id));
    if (taken.has(given.inFile)) repeats.set(object, given.inFile);
    taken.add(given.inFile);
  }
  return repeats;
}

/** The map that is written with an id of its own for every object. The first to have an id keeps it. */
export function withUniqueObjectIds(map: TiledMap): TiledMap {
  const repeats = repeatedObjectIds(map);
  if (repeats.size === 0) return map;
  const settle = (object: MapObject): MapObject => {
    const details = repeats.has(object) && Stored.of(object);
    return details ? { ...object, stored: new Stored({ ...details, givenId: undefined }) } : object;
  };
  const settled = mapLayers(map, (layer) =>
    layer.kind === "object" ? withFields(layer, { objects: mapKeeping(layer.objects, settle) }) : layer,
  );
  // The counter as the reader corrected it is not written, and the file's own would hand the new ids out again.
  return { ...settled, nextObjectId: map.nextObjectId + 1 };
}
