import {
  geometryOf,
  mapPixelBounds,
  walkLayers,
  type Geometry,
  type ObjectContext,
  type PlacedLayer,
  type Rect,
  type TiledMap,
} from "@questloom/tiled";
import { useEffect, useSyncExternalStore } from "react";
import { currentProject, useProject, workspace } from "../../store";
import { notifyError } from "../../ui";
import { useImageArrivals } from "./images";
import { Resources } from "./resources";

/** A map with all that drawing and editing it needs. It serves as the context of `resolveObject`. */
export interface OpenMap extends ObjectContext {
  readonly map: TiledMap;
  readonly geometry: Geometry;
  readonly images: Resources["images"];
  /** In drawing order, groups included. */
  readonly layers: readonly PlacedLayer[];
  /** In pixels. Those of an infinite map lie around its tiles. */
  readonly bounds: Rect;
}

interface Known {
  readonly resources: Resources;
  readonly opened: WeakMap<TiledMap, OpenMap>;
  lattice?: { readonly layout: string; readonly geometry: Geometry };
}

const byPath = new Map<string, Known>();

/** The same geometry for as long as the cells lie where they did, since caches key on it. */
function sharedGeometry(known: Known, map: TiledMap): Geometry {
  const { orientation, renderOrder, width, height, infinite, tileWidth, tileHeight } = map;
  const slant = [map.hexSideLength, map.staggerAxis, map.staggerIndex, map.skewX, map.skewY];
  const layout = [orientation, renderOrder, width, height, infinite, tileWidth, tileHeight, ...slant].join();
  if (known.lattice?.layout !== layout) known.lattice = { layout, geometry: geometryOf(map) };
  return known.lattice.geometry;
}

/** Resolves `map` as if it were the file at `mapPath`. The result is the same object until something it uses changes. */
export function resolveMap(mapPath: string, map: TiledMap): OpenMap {
  let known = byPath.get(mapPath);
  if (!known?.resources.isCurrent) {
    known = { resources: new Resources(mapPath), opened: new WeakMap(), lattice: known?.lattice };
    byPath.set(mapPath, known);
  }
  let bounds: Rect | undefined;
  const open = known.opened.get(map) ?? {
    mapPath,
    map,
    geometry: sharedGeometry(known, map),
    tilesets: known.resources.tilesetsOf(map),
    lookup: known.resources.lookup,
    images: known.resources.images,
    layers: walkLayers(map),
    get bounds() {
      return (bounds ??= mapPixelBounds(map));
    },
  };
  known.opened.set(map, open);
  return open;
}

/** Undefined unless the file is a map that has been read. */
export function openMap(path: string): OpenMap | undefined {
  const doc = currentProject().get(path);
  return doc?.type === "map" ? resolveMap(path, doc.value) : undefined;
}

/** Calls `listener` when a file has changed or an image has arrived. */
export function onFilesChange(listener: () => void): () => void {
  const stops = [
    useProject.subscribe((now, before) => now.project !== before.project && listener()),
    useImageArrivals.subscribe(listener),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Reads the map if need be, and renders again when it, a tileset, a template or an image of it changes. */
export function useOpenMap(path: string): OpenMap | undefined {
  useEffect(() => void workspace().load([path]).catch(notifyError), [path]);
  return useSyncExternalStore(onFilesChange, () => openMap(path));
}
