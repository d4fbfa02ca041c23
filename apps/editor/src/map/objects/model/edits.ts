import { objectRole, objectRoles, ROLE_PROPERTY, type LayerRole, type ObjectRole } from "@questloom/core";
import {
  mapLayers,
  resolveObject,
  setProperty,
  type MapObject,
  type ObjectContext,
  type ObjectLayer,
  type TiledMap,
} from "@questloom/tiled";

export const isObjectRole = (name: string | undefined): name is ObjectRole =>
  Object.hasOwn(objectRoles, name ?? "");
export const allRoles = Object.keys(objectRoles) as ObjectRole[];

/** Gives each object layer the objects that `change` returns. What stays the same keeps its identity. */
export function withObjects(map: TiledMap, change: (layer: ObjectLayer) => readonly MapObject[]): TiledMap {
  return mapLayers(map, (layer) => {
    if (layer.kind !== "object") return layer;
    const objects = change(layer);
    const same =
      objects.length === layer.objects.length &&
      objects.every((each, index) => each === layer.objects[index]);
    return same ? layer : { ...layer, objects };
  });
}

export function replaceObjects(map: TiledMap, replacements: readonly MapObject[]): TiledMap {
  const byId = new Map(replacements.map((object) => [object.id, object]));
  return withObjects(map, ({ objects }) => objects.map((object) => byId.get(object.id) ?? object));
}

export function removeObjects(map: TiledMap, ids: readonly number[]): TiledMap {
  const gone = new Set(ids);
  return withObjects(map, ({ objects }) => objects.filter(({ id }) => !gone.has(id)));
}

export const appendObjects = (map: TiledMap, layerId: number, added: readonly MapObject[]): TiledMap =>
  withObjects(map, ({ id, objects }) => (id === layerId ? [...objects, ...added] : objects));

/** Sets the fields that differ, and gives the object itself if none does. */
export function patched(object: MapObject, fields: Partial<MapObject>): MapObject {
  const differs = Object.entries(fields).some(
    ([key, value]) => JSON.stringify(object[key as keyof MapObject]) !== JSON.stringify(value),
  );
  return differs ? { ...object, ...fields } : object;
}

/** The object as it must be written to have `role` in a layer whose role is `inLayer`. A class of the user's own stays. */
export function withRole(
  object: MapObject,
  role: ObjectRole,
  inLayer: LayerRole | undefined,
  context: ObjectContext,
): MapObject {
  const fits = (each: MapObject): boolean => objectRole(resolveObject(each, context), inLayer) === role;
  if (fits(object)) return object;
  const ownsClass = object.className && !isObjectRole(object.className);
  const plain = {
    ...object,
    className: ownsClass ? object.className : role === "scenery" ? undefined : role,
    properties: setProperty(object.properties, ROLE_PROPERTY, undefined),
  };
  return fits(plain) ? plain : { ...plain, properties: setProperty(plain.properties, ROLE_PROPERTY, role) };
}

/** `wanted`, or failing that the same with the first number that is free. */
export function freeName(wanted: string, taken: readonly (string | undefined)[]): string {
  const names = new Set(taken.map((name) => name?.toLowerCase()));
  const stem = wanted.replace(/ \d+$/, "");
  let name = wanted;
  for (let number = 2; names.has(name.toLowerCase()); number++) name = `${stem} ${number}`;
  return name;
}

export type Order = "up" | "down" | "top" | "bottom";

/** Moves the chosen ones of a list, which is bottom first, keeping their order among themselves. */
export function reordered<T>(list: readonly T[], isChosen: (item: T) => boolean, order: Order): T[] {
  if (order === "down" || order === "bottom")
    return reordered(list.toReversed(), isChosen, order === "down" ? "up" : "top").reverse();
  if (order === "top") return [...list.filter((item) => !isChosen(item)), ...list.filter(isChosen)];
  const result = [...list];
  for (let index = result.length - 2; index >= 0; index--) {
    const [lower, upper] = result.slice(index, index + 2) as [T, T];
    if (isChosen(lower) && !isChosen(upper)) result.splice(index, 2, upper, lower);
  }
  return result;
}
