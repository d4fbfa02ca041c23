import {
  layerRole,
  objectRole,
  readObjectFields,
  ROLE_PROPERTY,
  writeObjectFields,
  type Dialog,
  type GameMap,
  type Target,
} from "@questloom/core";
import { mapLayers, setProperty, walkLayers, type TiledMap } from "@questloom/tiled";
import { contentOf } from "../content/content-of";
import { updateObjects } from "./map-objects";
import { mentionsNaming, pointAt } from "./rename-uses";
import { withValueAt, type Revision } from "./revision";
import { applyRewrites } from "./rewrite";

/** A name can give a layer or an object its role, and a portal its map. Those are then stated, so that they stay. */
function renameLayer(map: TiledMap, id: unknown, name: string): TiledMap {
  const parents = walkLayers(map).find(({ layer }) => layer.id === id)?.parents;
  return mapLayers(map, (layer) => {
    if (layer.id !== id) return layer;
    const [role, renamed] = [layerRole(layer, parents), { ...layer, name }];
    const kept = role === undefined || layerRole(renamed, parents) === role;
    return kept ? renamed : { ...renamed, properties: setProperty(layer.properties, ROLE_PROPERTY, role) };
  });
}

function renameObject(revision: Revision, map: GameMap, id: number, name: string): void {
  const role = map.objects.find((object) => object.id === id)?.role ?? "scenery";
  updateObjects(revision, map.path, new Set([id]), (object, resolved) => {
    const renamed = { ...resolved, name };
    const properties = writeObjectFields(
      role,
      { ...object, name },
      readObjectFields(role, resolved),
      renamed,
    );
    const kept =
      objectRole(renamed, undefined) === objectRole(resolved, undefined) ||
      objectRole(resolved, undefined) !== role;
    return { ...object, name, properties: kept ? properties : setProperty(properties, ROLE_PROPERTY, role) };
  });
}

/**
 * Renames a map's object or layer, or a dialog's section. Where several share the old name, references mean the
 * first of them, and follow that one only.
 */
export function renamePart(revision: Revision, target: Target, place: Target["place"], name: string): void {
  const content = contentOf(revision.before);
  const map = content.maps.get(place.file);
  const isFirst = target.place.part === place.part && target.place.path?.[1] === place.path?.[1];
  const mentions = isFirst ? mentionsNaming(content, target) : [];
  // A section is also found by its id, which never changes.
  const byName = map ? mentions : mentions.filter(({ id }) => id !== target.id);
  applyRewrites(
    revision,
    byName.map((mention) => pointAt(mention, name)),
  );

  if (!map) {
    revision.update(place.file, ["content"], (dialog) => {
      const index = (dialog as Dialog).nodes.findIndex(({ id }) => id === target.id);
      return withValueAt(dialog, ["nodes", index, "name"], name);
    });
  } else if (target.kind === "layer")
    revision.update(map.path, ["map"], (value) => renameLayer(value, place.path?.[1], name));
  else renameObject(revision, map, Number(place.part), name);
}
