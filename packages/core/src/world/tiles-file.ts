import type { Content } from "../content/content";
import { headOf, readFormat, validated, type Format } from "../formats/format";
import { mentionsOf } from "../references/mentions";
import { tilesFileSchema } from "./bundle-schema";
import type { GameLayer, GameMap } from "./map/game-map";
import { ownSolidsOf } from "./map/walls";
import { decodeGrid, encodeGrid, type StoredChunk } from "./stored-grid";

const FORMAT: Format = { name: "questloom-tiles", noun: "tiles file", migrations: [] };

/** All the tiles of one map: its tile layers, in their order. */
interface StoredTiles {
  readonly layers: readonly { readonly id: number; readonly chunks: readonly StoredChunk[] }[];
}

const tileLayersOf = ({ layers }: GameMap) => layers.filter((layer) => layer.kind === "tile");

function encodeTiles(map: GameMap): string {
  const layers = tileLayersOf(map).map(({ id, grid }) => ({ id, chunks: encodeGrid(grid) }));
  return JSON.stringify({ ...headOf(FORMAT), layers });
}

/**
 * Moves the tiles that are only looked at into a file for each map, which a game can fetch when it comes there.
 * The content keeps every cell that the rules read, so it plays just as it did. `files` are texts, by path.
 */
export function splitTiles(content: Content): { content: Content; files: Map<string, string> } {
  // An effect can copy any cell of a layer into the state, and only play can tell on which map.
  const named = new Set(mentionsOf(content).flatMap(({ kind, id }) => (kind === "layer" ? id : [])));
  const files = new Map<string, string>();
  const maps = new Map<string, GameMap>();
  for (const [path, map] of content.maps) {
    const forRules = (layer: GameLayer): GameLayer =>
      layer.kind !== "tile" || layer.role === "collision" || named.has(layer.name)
        ? layer
        : { ...layer, grid: layer.grid.remap((gid) => (ownSolidsOf(map, gid) ? gid : 0)) };
    const tilesFile = `tiles/${path}.json`;
    files.set(tilesFile, encodeTiles(map));
    maps.set(path, { ...map, tilesFile, layers: map.layers.map(forRules) });
  }
  return { content: { ...content, maps }, files };
}

/** The map with all its tiles, given the text of its `tilesFile`. Throws if that is of no such map. */
export function withTiles(map: GameMap, text: string): GameMap {
  const file = map.tilesFile ?? map.path;
  const stored = (
    validated(tilesFileSchema, readFormat(FORMAT, text, file), text, file) as StoredTiles
  ).layers.values();
  const layers = map.layers.map((layer) => {
    if (layer.kind !== "tile") return layer;
    const { value } = stored.next();
    if (value?.id !== layer.id) throw new Error(`${file} does not fit ${map.path}.`);
    return { ...layer, grid: decodeGrid(value.chunks) };
  });
  return { ...map, layers };
}
