import { CHUNK_SIZE, TileGrid } from "@questloom/tiled";
import { collectionOf, contentKinds, createContent, type Content, type Settings } from "../content/content";
import { defaultsOf } from "../content/field";
import type { GameLayer, GameMap, GameTileset } from "./map/game-map";

/** The file that a bundle's content is in. Images and sounds lie beside it, at their paths in the project. */
export const BUNDLE_FILE = "content.json";
const FORMAT = "questloom-bundle";
const VERSION = 1;

/** A square of cells from (x, y), row by row, as pairs of a count and a gid. */
interface StoredChunk {
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly runs: readonly number[];
}
type TileLayer = Extract<GameLayer, { kind: "tile" }>;
type StoredLayer =
  Exclude<GameLayer, TileLayer> | (Omit<TileLayer, "grid"> & { readonly chunks: readonly StoredChunk[] });
interface StoredMap extends Omit<GameMap, "layers" | "tilesets"> {
  readonly layers: readonly StoredLayer[];
  /** `index` counts in the bundle's `tilesets`, which maps share. */
  readonly tilesets: readonly { readonly firstGid: number; readonly index: number }[];
}
interface StoredBundle {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly settings: Settings;
  readonly things: Readonly<Record<string, Readonly<Record<string, object>>>>;
  readonly tilesets: readonly Omit<GameTileset, "firstGid">[];
  readonly maps: readonly StoredMap[];
}

function encodeLayer(layer: GameLayer): StoredLayer {
  if (layer.kind !== "tile") return layer;
  const { grid, ...rest } = layer;
  const chunks = grid.chunks().map(({ x, y, cells }) => {
    const runs: number[] = [];
    for (let start = 0, end = 1; start < cells.length; start = end++) {
      while (cells[end] === cells[start]) end++;
      runs.push(end - start, cells[start] ?? 0);
    }
    return { x, y, size: CHUNK_SIZE, runs };
  });
  return { ...rest, chunks };
}

function decodeLayer(layer: StoredLayer): GameLayer {
  if (layer.kind !== "tile") return layer;
  const { chunks, ...rest } = layer;
  const editor = TileGrid.empty.edit();
  for (const { x, y, size, runs } of chunks) {
    const cells = new Uint32Array(size * size);
    for (let run = 0, at = 0; run < runs.length; run += 2)
      cells.fill(runs[run + 1] ?? 0, at, (at += runs[run] ?? 0));
    editor.write({ x, y, width: size, height: size }, cells);
  }
  return { ...rest, grid: editor.done() };
}

/** The text of a bundle's `content.json`. */
export function encodeContent(content: Content): string {
  const shared = new Map<string, number>();
  const share = ({ firstGid, ...tileset }: GameTileset) => {
    const text = JSON.stringify(tileset);
    const index = shared.get(text) ?? shared.size;
    shared.set(text, index);
    return { firstGid, index };
  };
  const maps = Array.from(content.maps.values(), (map) => ({
    ...map,
    layers: map.layers.map(encodeLayer),
    tilesets: map.tilesets.map(share),
  }));
  const bundle: StoredBundle = {
    format: FORMAT,
    version: VERSION,
    settings: content.settings,
    things: Object.fromEntries(
      contentKinds.map((kind) => [kind.folder, Object.fromEntries(collectionOf(content, kind))]),
    ),
    tilesets: Array.from(shared.keys(), (text) => JSON.parse(text) as GameTileset),
    maps,
  };
  return JSON.stringify(bundle);
}

function unpack({ settings, things, tilesets, maps }: StoredBundle): Content {
  const collections = contentKinds.map(({ folder, fields }) => {
    const entries = Object.entries(things[folder] ?? {});
    return [folder, new Map(entries.map(([id, thing]) => [id, { ...defaultsOf(fields), ...thing }]))];
  });
  const decodeMap = (map: StoredMap): GameMap => ({
    ...map,
    layers: map.layers.map(decodeLayer),
    tilesets: map.tilesets.map(({ firstGid, index }) => ({ ...(tilesets[index] as GameTileset), firstGid })),
  });
  return createContent({
    ...Object.fromEntries(collections),
    settings: { ...createContent().settings, ...settings },
    maps: new Map(maps.map((map) => [map.path, decodeMap(map)])),
  });
}

/** Reads a bundle's `content.json`. Throws an error that a player can read if it is not one. */
export function decodeContent(text: string): Content {
  let version: number | undefined;
  try {
    const bundle = JSON.parse(text) as StoredBundle;
    if (bundle.format === FORMAT) ({ version } = bundle);
    if (version === VERSION) return unpack(bundle);
  } catch (cause) {
    throw new Error(`${BUNDLE_FILE} is damaged or incomplete.`, { cause });
  }
  throw new Error(
    `${BUNDLE_FILE} ${version ? "was made by a newer Questloom" : "is not a Questloom bundle"}.`,
  );
}
