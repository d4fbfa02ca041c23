import { multiplyColors } from "./color";
import type { BlendMode, Color, GroupLayer, Layer, MapObject } from "./types";

interface HasLayers {
  readonly layers: readonly Layer[];
}

/** A layer with the values that it has once its groups have had their say. */
export interface PlacedLayer {
  readonly layer: Layer;
  /** Outermost first. */
  readonly parents: readonly GroupLayer[];
  readonly visible: boolean;
  readonly locked: boolean;
  readonly opacity: number;
  readonly offsetX: number;
  readonly offsetY: number;
  readonly parallaxX: number;
  readonly parallaxY: number;
  readonly tintColor: Color | undefined;
  readonly blendMode: BlendMode;
}

function place(layer: Layer, group: PlacedLayer | undefined): PlacedLayer[] {
  const placed: PlacedLayer = {
    layer,
    parents: group?.layer.kind === "group" ? [...group.parents, group.layer] : [],
    visible: layer.visible && (group?.visible ?? true),
    locked: layer.locked || (group?.locked ?? false),
    opacity: layer.opacity * (group?.opacity ?? 1),
    offsetX: layer.offsetX + (group?.offsetX ?? 0),
    offsetY: layer.offsetY + (group?.offsetY ?? 0),
    parallaxX: layer.parallaxX * (group?.parallaxX ?? 1),
    parallaxY: layer.parallaxY * (group?.parallaxY ?? 1),
    tintColor: multiplyColors(layer.tintColor, group?.tintColor),
    blendMode: layer.blendMode,
  };
  return layer.kind === "group"
    ? [placed, ...layer.layers.flatMap((child) => place(child, placed))]
    : [placed];
}

/** Every layer in drawing order, each group before its children. */
export function walkLayers(map: HasLayers): PlacedLayer[] {
  return map.layers.flatMap((layer) => place(layer, undefined));
}

/** The layers of `walkLayers`, bare. Given an immer draft, it gives drafts. */
export function allLayers<Parent extends HasLayers>(map: Parent): Parent["layers"][number][] {
  return map.layers.flatMap((layer) => (layer.kind === "group" ? [layer, ...allLayers(layer)] : [layer]));
}

export function findLayer<Parent extends HasLayers>(
  map: Parent,
  id: number,
): Parent["layers"][number] | undefined {
  return allLayers(map).find((layer) => layer.id === id);
}

export function allObjects(map: HasLayers): MapObject[] {
  return allLayers(map).flatMap((layer) => (layer.kind === "object" ? layer.objects : []));
}

/** Like `items.map`, but gives `items` itself if nothing changed. */
export function mapKeeping<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  const changed = items.map(change);
  return changed.every((item, index) => item === items[index]) ? items : changed;
}

/** Like a spread, but gives `value` itself if nothing changed. */
export function withFields<T extends object>(value: T, fields: Partial<T>): T {
  const changed = Object.entries(fields).filter(([key, field]) => value[key as keyof T] !== field);
  return changed.length === 0 ? value : { ...value, ...Object.fromEntries(changed) };
}

/** Passes every layer through `change`, a group before its children. What does not change keeps its identity. */
export function mapLayers<Parent extends HasLayers>(map: Parent, change: (layer: Layer) => Layer): Parent {
  const layers = mapKeeping(map.layers, (layer) => {
    const changed = change(layer);
    return changed.kind === "group" ? mapLayers(changed, change) : changed;
  });
  return layers === map.layers ? map : { ...map, layers };
}
