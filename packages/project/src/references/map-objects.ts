import { writeObjectFields, type GameObject } from "@questloom/core";
import {
  getProperty,
  mapLayers,
  resolveObject,
  resolvePath,
  resolveTilesets,
  setProperty,
  type MapObject,
  type ResolvedObject,
} from "@questloom/tiled";
import { findPath } from "../documents/paths";
import { lookupOf } from "../documents/tiled-files";
import type { Revision } from "./revision";

/** Passes each of a map's objects whose id is wanted through `change`. */
export function updateObjects(
  revision: Revision,
  mapPath: string,
  wanted: { has(id: number): boolean },
  change: (object: MapObject, resolved: ResolvedObject) => MapObject,
): void {
  const lookup = lookupOf(revision.before);
  revision.update(mapPath, ["map"], (map) => {
    const context = { mapPath, lookup, tilesets: resolveTilesets(map, mapPath, lookup) };
    return mapLayers(map, (layer) => {
      if (layer.kind !== "object") return layer;
      const objects = layer.objects.map((each) =>
        wanted.has(each.id) ? change(each, resolveObject(each, context)) : each,
      );
      return objects.some((each, index) => each !== layer.objects[index]) ? { ...layer, objects } : layer;
    });
  });
}

/** Stores objects' new fields. A value that an object takes from its template is changed in the template. */
export function writeObjects(
  revision: Revision,
  mapPath: string,
  edited: ReadonlyMap<number, GameObject>,
): void {
  updateObjects(revision, mapPath, edited, (object, resolved) => {
    const { role, fields } = edited.get(object.id) as GameObject;
    const templatePath = object.template && findPath(revision.before, resolvePath(mapPath, object.template));
    const template = revision.before.get(templatePath ?? "");
    const properties = writeObjectFields(role, object, fields, resolved).filter((property) => {
      const inherited =
        template?.type === "template" &&
        !getProperty(object, property.name) &&
        getProperty(template.value.object, property.name);
      if (!inherited) return true;
      revision.update(templatePath ?? "", ["template"], (value) => ({
        ...value,
        object: {
          ...value.object,
          properties: setProperty(value.object.properties, property.name, property),
        },
      }));
      return false;
    });
    const same =
      properties.length === object.properties.length &&
      properties.every((each) => object.properties.includes(each));
    return same ? object : { ...object, properties };
  });
}
