import { layerRole, objectRoles } from "@questloom/core";
import type { PlacedLayer } from "@questloom/tiled";
import { createStore, useStore, type StoreApi } from "zustand";
import type { MapEditor } from "../editor/map-editor";

// Many maps keep their collision, spawns and portals in hidden layers. Peeking shows those without changing the file.

const stores = new WeakMap<MapEditor, StoreApi<readonly number[]>>();

function storeOf(editor: MapEditor): StoreApi<readonly number[]> {
  const store = stores.get(editor) ?? createStore<readonly number[]>(() => []);
  stores.set(editor, store);
  return store;
}

export const usePeeked = (editor: MapEditor): readonly number[] => useStore(storeOf(editor));

/** Whether a layer is hidden, and holds objects or collision rather than art. */
const canPeek = ({ layer, parents, visible }: PlacedLayer): boolean =>
  !visible &&
  (layer.kind === "object" || (layer.kind === "tile" && layerRole(layer, parents) === "collision"));

/** The hidden layers that the game acts on. */
export const hiddenRules = (layers: readonly PlacedLayer[]): PlacedLayer[] =>
  layers.filter(
    (placed) => canPeek(placed) && Object.hasOwn(objectRoles, layerRole(placed.layer, placed.parents) ?? ""),
  );

export const isShown = (editor: MapEditor, placed: PlacedLayer): boolean =>
  placed.visible || (storeOf(editor).getState().includes(placed.layer.id) && canPeek(placed));

export function peek(editor: MapEditor, layers: readonly PlacedLayer[], shown: boolean): void {
  const ids = layers.filter((placed) => !shown || canPeek(placed)).map(({ layer }) => layer.id);
  if (ids.length === 0) return;
  storeOf(editor).setState(
    (before) => [...before.filter((id) => !ids.includes(id)), ...(shown ? ids : [])],
    true,
  );
  editor.viewport.redraw();
}
