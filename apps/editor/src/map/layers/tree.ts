import { allLayers, allObjects, mapLayers, type Layer, type TiledMap } from "@questloom/tiled";
import { relinked } from "../objects/model/clipboard";

/** Beside a layer, or on top inside it if it is a group. */
export interface Slot {
  readonly id: number;
  readonly side: "above" | "below" | "inside";
}

/** Changes the map's own list of layers and that of each group. What stays the same keeps its identity. */
export function withLists<Parent extends { readonly layers: readonly Layer[] }>(
  parent: Parent,
  change: (layers: readonly Layer[]) => readonly Layer[],
): Parent {
  const layers = change(
    parent.layers.map((layer) => (layer.kind === "group" ? withLists(layer, change) : layer)),
  );
  const same =
    layers.length === parent.layers.length && layers.every((layer, index) => layer === parent.layers[index]);
  return same ? parent : { ...parent, layers };
}

export const withoutLayers = (map: TiledMap, ids: readonly number[]): TiledMap =>
  withLists(map, (layers) => layers.filter(({ id }) => !ids.includes(id)));

/** With no slot, they go on top of everything. */
export function withLayersAt(map: TiledMap, added: readonly Layer[], slot?: Slot): TiledMap {
  if (!slot) return { ...map, layers: [...map.layers, ...added] };
  return withLists(map, (layers) =>
    layers.flatMap((layer) => {
      if (layer.id !== slot.id) return [layer];
      if (slot.side === "inside" && layer.kind === "group")
        return [{ ...layer, layers: [...layer.layers, ...added] }];
      return slot.side === "below" ? [...added, layer] : [layer, ...added];
    }),
  );
}

/** The layers with these ids, bottom first, leaving out any that lies inside another of them. */
export const outermost = (layers: readonly Layer[], ids: readonly number[]): Layer[] =>
  layers.flatMap((layer) =>
    ids.includes(layer.id) ? [layer] : layer.kind === "group" ? outermost(layer.layers, ids) : [],
  );

/** A group cannot go into itself, so that leaves the map as it is. */
export function withLayersMoved(map: TiledMap, ids: readonly number[], slot: Slot): TiledMap {
  const layers = outermost(map.layers, ids);
  return allLayers({ layers }).some(({ id }) => id === slot.id)
    ? map
    : withLayersAt(withoutLayers(map, ids), layers, slot);
}

/** Adds a copy above the layer, with new ids for all in it. The copy's id is the map's `nextLayerId`. */
export function withLayerCopied(map: TiledMap, original: Layer, name: string): TiledMap {
  let { nextLayerId } = map;
  const source = { layers: [{ ...original, name }] };
  const ids = new Map(allObjects(source).map(({ id }, index) => [id, map.nextObjectId + index]));
  const { layers } = mapLayers(source, (layer) => {
    const copy = { ...layer, id: nextLayerId++ };
    if (copy.kind !== "object") return copy;
    return {
      ...copy,
      objects: copy.objects.map((object) => ({
        ...object,
        id: ids.get(object.id) ?? object.id,
        properties: relinked(object.properties, ids),
      })),
    };
  });
  return {
    ...withLayersAt(map, layers, { id: original.id, side: "above" }),
    nextLayerId,
    nextObjectId: map.nextObjectId + ids.size,
  };
}
