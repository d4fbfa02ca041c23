import { layerRole, ROLE_PROPERTY, usesOf, type Place } from "@questloom/core";
import {
  allLayers,
  createGroupLayer,
  createImageLayer,
  createObjectLayer,
  createTileLayer,
  mapLayers,
  setProperty,
  type Layer,
  type PlacedLayer,
  type TiledMap,
} from "@questloom/tiled";
import { confirmDelete, renameTo } from "../../references";
import { currentContent } from "../../store";
import { notifyError } from "../../ui";
import type { MapEditor } from "../editor/map-editor";
import { rehoused } from "../objects/actions";
import { freeName, reordered } from "../objects/model/edits";
import { targetsIn } from "../objects/model/targets";
import { peek } from "./peek";
import {
  outermost,
  withLayerCopied,
  withLayersAt,
  withLayersMoved,
  withLists,
  withoutLayers,
  type Slot,
} from "./tree";

/** The active layer and those that are selected with it. */
export const chosenIds = (editor: MapEditor): number[] => {
  const others = editor.view.layerIds.filter((id) => editor.open.layers.some(({ layer }) => layer.id === id));
  return [...new Set([...(editor.layer ? [editor.layer.layer.id] : []), ...others])];
};

const commit = (editor: MapEditor, label: string, map: TiledMap, layerId = editor.layer?.layer.id): void =>
  editor.commit(label, map, { layerId });
const placeOf = (editor: MapEditor, { id }: Layer): Place => ({ file: editor.path, path: ["layers", id] });
const isUsed = (place: Place): boolean => usesOf(currentContent(), place).length > 0;
const unusedName = (editor: MapEditor, name: string): string =>
  freeName(
    name,
    allLayers(editor.map).map((layer) => layer.name),
  );

export function changeLayers(
  editor: MapEditor,
  label: string,
  ids: readonly number[],
  fields: Partial<Layer>,
): void {
  const map = mapLayers(editor.map, (layer) =>
    ids.includes(layer.id) ? ({ ...layer, ...fields } as Layer) : layer,
  );
  editor.commit(label, map);
}

export function setVisible(editor: MapEditor, ids: readonly number[], visible: boolean): void {
  peek(
    editor,
    editor.open.layers.filter(({ layer, parents }) => [layer, ...parents].some(({ id }) => ids.includes(id))),
    false,
  );
  changeLayers(editor, visible ? "Show layer" : "Hide layer", ids, { visible });
}

export function renameLayer(editor: MapEditor, layer: Layer, name: string): void {
  if (isUsed(placeOf(editor, layer))) renameTo(placeOf(editor, layer), name).catch(notifyError);
  else changeLayers(editor, "Rename layer", [layer.id], { name });
}

/** Writes the role down only where the layer's name and class would say otherwise. "none" is no role. */
export function setLayerRole(editor: MapEditor, { layer, parents }: PlacedLayer, role: string): void {
  const bare = setProperty(layer.properties, ROLE_PROPERTY, undefined);
  const implied =
    layerRole({ ...layer, properties: bare }, parents) ??
    (layer.kind === "object" || layer.kind === "group" ? "none" : "ground");
  changeLayers(editor, "Change layer's role", [layer.id], {
    properties: implied === role ? bare : setProperty(bare, ROLE_PROPERTY, role),
  });
}

export const layerKinds = {
  tile: { label: "Tile layer", name: "Tiles", create: createTileLayer },
  object: { label: "Object layer", name: "Objects", create: createObjectLayer },
  image: { label: "Image layer", name: "Image", create: createImageLayer },
  group: { label: "Group", name: "Group", create: createGroupLayer },
};

export function addLayer(editor: MapEditor, kind: Layer["kind"], fields: Partial<Layer> = {}): void {
  const { map, layer: active } = editor;
  const { create, name, label } = layerKinds[kind];
  const layer = {
    ...create({ id: map.nextLayerId }),
    ...fields,
    name: unusedName(editor, fields.name ?? name),
  } as Layer;
  const added = withLayersAt(map, [layer], active && { id: active.layer.id, side: "inside" });
  commit(editor, `Add ${label.toLowerCase()}`, { ...added, nextLayerId: layer.id + 1 }, layer.id);
  chooseLayer(editor, layer.id);
}

/** Makes a layer the active one, and lets go of the selected objects so that the layer's own settings show. */
export function chooseLayer(editor: MapEditor, id: number, others: readonly number[] = []): void {
  editor.setView({ objectIds: [] });
  editor.setLayer(id, others);
  if (editor.layer) peek(editor, [editor.layer], true);
}

export const moveLayers = (editor: MapEditor, ids: readonly number[], slot: Slot): void =>
  commit(editor, "Move layer", withLayersMoved(editor.map, ids, slot));

/** One place up or down. From the end of a group, that is out of it. */
export function shiftLayers(editor: MapEditor, way: "up" | "down"): void {
  const ids = chosenIds(editor);
  const map = withLists(editor.map, (layers) => reordered(layers, ({ id }) => ids.includes(id), way));
  const group = editor.layer?.parents.at(-1);
  if (map === editor.map && group)
    moveLayers(editor, ids, { id: group.id, side: way === "up" ? "above" : "below" });
  else commit(editor, "Move layer", map);
}

export function groupLayers(editor: MapEditor): void {
  const { map } = editor;
  const ids = chosenIds(editor);
  const top = outermost(map.layers, ids).at(-1);
  if (!top) return;
  const group = createGroupLayer({ id: map.nextLayerId, name: unusedName(editor, "Group") });
  const added = withLayersAt({ ...map, nextLayerId: group.id + 1 }, [group], { id: top.id, side: "above" });
  commit(editor, "Group layers", withLayersMoved(added, ids, { id: group.id, side: "inside" }));
  chooseLayer(editor, group.id);
}

/** The layers take over the group's offset, opacity, parallax and visibility, and so look as they did. */
export function ungroup(editor: MapEditor): void {
  const group = editor.layer?.layer;
  if (group?.kind !== "group") return;
  const freed = group.layers.map((layer) => ({
    ...layer,
    visible: layer.visible && group.visible,
    opacity: layer.opacity * group.opacity,
    offsetX: layer.offsetX + group.offsetX,
    offsetY: layer.offsetY + group.offsetY,
    parallaxX: layer.parallaxX * group.parallaxX,
    parallaxY: layer.parallaxY * group.parallaxY,
    tintColor: layer.tintColor ?? group.tintColor,
  }));
  commit(
    editor,
    "Ungroup layers",
    withLists(editor.map, (layers) => layers.flatMap((layer) => (layer.id === group.id ? freed : [layer]))),
  );
  if (freed[0])
    chooseLayer(
      editor,
      freed[0].id,
      freed.map(({ id }) => id),
    );
}

export function duplicateLayer(editor: MapEditor): void {
  const { map, layer: active } = editor;
  if (!active) return;
  commit(
    editor,
    "Duplicate layer",
    withLayerCopied(map, active.layer, unusedName(editor, active.layer.name)),
  );
  chooseLayer(editor, map.nextLayerId);
}

/** The layer under the active one, if the two can be merged. */
export function mergeTarget({ open, layer: active }: MapEditor): PlacedLayer | undefined {
  if (active?.layer.kind !== "tile" && active?.layer.kind !== "object") return undefined;
  const siblings = (active.parents.at(-1) ?? open.map).layers;
  const below = siblings[siblings.indexOf(active.layer) - 1];
  return open.layers.find(
    ({ layer, locked }) => layer === below && layer.kind === active.layer.kind && !locked,
  );
}

export function mergeDown(editor: MapEditor): void {
  const [upper, lower] = [editor.layer, mergeTarget(editor)];
  if (!upper || !lower) return;
  const map = mapLayers(withoutLayers(editor.map, [upper.layer.id]), (layer) => {
    if (layer.id !== lower.layer.id) return layer;
    if (layer.kind === "object")
      return {
        ...layer,
        objects: [
          ...layer.objects,
          ...targetsIn(editor, [upper]).map((target) => rehoused(editor, target, lower)),
        ],
      };
    if (layer.kind !== "tile" || upper.layer.kind !== "tile") return layer;
    const grid = layer.grid.edit();
    upper.layer.grid.forEach((x, y, gid) => void grid.set(x, y, gid));
    return { ...layer, grid: grid.done() };
  });
  commit(editor, "Merge layer down", map);
  chooseLayer(editor, lower.layer.id);
}

/** Asks first if something uses one of the layers, or an object in them. */
export async function deleteLayers(editor: MapEditor): Promise<void> {
  const ids = chosenIds(editor);
  const doomed = allLayers({ layers: outermost(editor.map.layers, ids) });
  const named = doomed
    .flatMap((layer) => (layer.kind === "object" ? layer.objects : []))
    .filter(({ name }) => name);
  const used = [
    ...doomed.map((layer) => placeOf(editor, layer)),
    ...named.map(({ id }) => ({ file: editor.path, part: `${id}` })),
  ].filter(isUsed);
  if (used.length > 0 && !(await confirmDelete(used))) return;
  const below = editor.open.layers.findIndex(({ layer }) => ids.includes(layer.id)) - 1;
  commit(editor, "Delete layer", withoutLayers(editor.map, ids));
  const next = editor.open.layers[Math.max(0, below)];
  if (next) chooseLayer(editor, next.layer.id);
}
