import {
  growRect,
  allLayers,
  CHUNK_SIZE,
  intersectRects,
  mapCellBounds,
  mapLayers,
  unionRects,
  type Point,
  type Rect,
  type TiledMap,
  type TileGrid,
  type TileLayer,
} from "@questloom/tiled";
import type { MapEditor } from "../editor/map-editor";
import { changedCells } from "../model/changed-cells";
import { contains, moved } from "../model/rects";
import { automapStroke } from "./automap";
import { within, type Mask } from "./cells/mask";

/** On an infinite map, one gesture reaches no further than this many cells from where it began. */
const REACH = 2048;

/** The active layer if it can be painted, or else why not. */
export function paintedLayer({ layer: placed }: MapEditor): TileLayer | string {
  if (placed?.layer.kind !== "tile") return "Choose a tile layer to paint on.";
  if (placed.locked) return `The layer “${placed.layer.name}” is locked.`;
  return placed.visible ? placed.layer : `The layer “${placed.layer.name}” is hidden.`;
}

/** The tile layers that are selected, or all that show; bottom first. With `unlocked`, only those that can change. */
export function tileLayers(editor: MapEditor, which: "selected" | "all", unlocked = false): TileLayer[] {
  const ids = [editor.layer?.layer.id, ...editor.view.layerIds];
  return editor.open.layers.flatMap(({ layer, visible, locked }) => {
    const wanted =
      (which === "all" ? visible : ids.includes(layer.id)) && !(unlocked && (locked || !visible));
    return wanted && layer.kind === "tile" ? [layer] : [];
  });
}

/** The cells that a gesture which began at `cell` can touch. */
export const reachOf = (map: TiledMap, cell: Point): Rect =>
  map.infinite ? growRect({ ...cell, width: 0, height: 0 }, REACH) : mapCellBounds(map);

/** Where a fill or "select all" stops: at the map's edge, or on an infinite map around its tiles and the view. */
export function extentOf(editor: MapEditor, cell: Point): Rect {
  const { map, geometry } = editor.open;
  if (!map.infinite) return mapCellBounds(map);
  const selected = editor.view.cells.bounds();
  const used = mapCellBounds(map);
  const isBare = !contains(used, cell) || used.width === 1;
  const seen = isBare ? [geometry.pixelsToCells(editor.viewport.visible)] : [];
  const extent = unionRects([used, ...(selected ? [selected] : seen)]) ?? used;
  return intersectRects(extent, reachOf(map, cell)) ?? used;
}

/** Whether a cell may be painted: it is on the map, and in the selection if there is one. */
export function allowsOf({ map, view: { cells } }: MapEditor): (cell: Point) => boolean {
  const bounds = map.infinite ? undefined : mapCellBounds(map);
  return (cell) => (!bounds || contains(bounds, cell)) && (cells.isEmpty || cells.get(cell.x, cell.y) !== 0);
}

export const inSelection = ({ view: { cells } }: MapEditor, mask: Mask): Mask =>
  cells.isEmpty ? mask : within(cells, mask);

/** Passes each tile layer's grid through `change`. It gives the same map if nothing changes. */
export const withGrids = (map: TiledMap, change: (layer: TileLayer) => TileGrid): TiledMap =>
  mapLayers(map, (layer) => {
    const grid = layer.kind === "tile" && change(layer);
    return grid && grid !== layer.grid ? { ...layer, grid } : layer;
  });

/** Makes a painted map the map, as one undo step that knows where it happened. */
export function commitTiles(editor: MapEditor, label: string, map: TiledMap): void {
  const before = new Map(tileLayersOf(editor.map).map(({ id, grid }) => [id, grid]));
  const changes = tileLayersOf(map).flatMap((layer) => {
    const old = before.get(layer.id) ?? layer.grid;
    const cells = unionRects(changedCells(old, layer.grid));
    return cells ? [{ layer, cells, chunks: old.changedChunks(layer.grid).length }] : [];
  });
  const cells = unionRects(changes.map((change) => change.cells));
  if (!cells) return;
  const shift = editor.shiftOf();
  const options = {
    gesture: {},
    pixels: moved(editor.open.geometry.cellsToPixels(cells), shift.x, shift.y),
    layerId: changes.length === 1 ? changes[0]?.layer.id : undefined,
    bytes: changes.reduce((sum, { chunks }) => sum + chunks * CHUNK_SIZE * CHUNK_SIZE * 4, 0),
  };
  editor.commit(label, map, options);
  automapStroke(
    editor,
    label,
    cells,
    changes.map(({ layer }) => layer.name),
    options,
  );
}

const tileLayersOf = (map: TiledMap): TileLayer[] => allLayers(map).filter((layer) => layer.kind === "tile");
