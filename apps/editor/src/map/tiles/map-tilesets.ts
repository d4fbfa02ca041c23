import { mapLayers, type ResolvedTileset } from "@questloom/tiled";
import type { MapEditor } from "../editor/map-editor";
import { takeStamp, tileIdsOf, useHand } from "./hand";
import { stampOfTiles } from "./stamps/stamp";
import { findLinked, withTilesets } from "./stamps/tileset-link";

/** Adds one of the project's tilesets to the map, and takes up its first tile. */
export function addTileset(editor: MapEditor, path: string): void {
  editor.commit("Add tileset", withTilesets(editor.open, [{ path }]).map);
  const owner = findLinked(editor.open, { path });
  if (owner?.idCount) takeStamp(editor, stampOfTiles(editor.open, owner, 1, tileIdsOf(owner).slice(0, 1)));
}

/** Takes a tileset out of the map, with its tiles and tile objects. Returns whether there were any of those. */
export function removeTileset(editor: MapEditor, owner: ResolvedTileset): boolean {
  const { map, tilesets } = editor.open;
  const isIts = (gid = 0): boolean => tilesets.tilesetOf(gid) === owner;
  const cleared = mapLayers(map, (layer) => {
    if (layer.kind === "object" && layer.objects.some(({ gid }) => isIts(gid))) {
      return { ...layer, objects: layer.objects.filter(({ gid }) => !isIts(gid)) };
    }
    const grid = layer.kind === "tile" && layer.grid.remap((gid) => (isIts(gid) ? 0 : gid));
    return grid && grid !== layer.grid ? { ...layer, grid } : layer;
  });
  // Or the next stroke would bring the tileset back.
  useHand.setState({ stamp: undefined });
  editor.commit("Remove tileset", {
    ...cleared,
    tilesets: map.tilesets.toSpliced(tilesets.list.indexOf(owner), 1),
  });
  return cleared !== map;
}
