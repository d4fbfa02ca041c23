import { allLayers, allObjects, mapLayers } from "../model/layers";
import type { MapObject, TiledMap, TypedValue } from "../model/types";
import { Stored } from "./stored";

function idsIn({ type, value }: TypedValue): number[] {
  if (type === "class" || type === "list") return value.flatMap(idsIn);
  return type === "object" ? [value] : [];
}

const linkedIds = (map: TiledMap): Set<number> =>
  new Set(
    [map, ...allLayers(map), ...allObjects(map)].flatMap(({ properties }) => properties.flatMap(idsIn)),
  );

/**
 * An id that the model gave an object is not written, and may be another at the next reading. Once a property
 * refers to it, it must be. This takes such ids out of the map as read, so that the writer sees them as new.
 */
export function withoutLinkedIds(original: TiledMap, map: TiledMap): TiledMap {
  if (!allObjects(original).some((object) => Stored.of(object)?.givenId)) return original;
  const [before, now] = [linkedIds(original), linkedIds(map)];
  const strip = (object: MapObject): MapObject =>
    Stored.of(object)?.givenId?.inFile === 0 && now.has(object.id) && !before.has(object.id)
      ? { ...object, id: 0 }
      : object;
  return mapLayers(original, (layer) =>
    layer.kind === "object" ? { ...layer, objects: layer.objects.map(strip) } : layer,
  );
}
