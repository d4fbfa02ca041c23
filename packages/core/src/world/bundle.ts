import { collectionOf, contentKinds, createContent, type Content, type Settings } from "../content/content";
import { defaultsOf } from "../content/field";
import { headOf, readFormat, type Format } from "../formats/format";
import type { GameLayer, GameMap, GameTileset } from "./map/game-map";
import type { PackedImage } from "./packed-image";
import { decodeGrid, encodeGrid, type StoredChunk } from "./stored-grid";

/** The file that a bundle's content is in. The paths in it start from its folder. */
export const BUNDLE_FILE = "content.json";
const FORMAT: Format = { name: "questloom-content", noun: "bundle", migrations: [] };

type TileLayer = Extract<GameLayer, { kind: "tile" }>;
type StoredLayer =
  Exclude<GameLayer, TileLayer> | (Omit<TileLayer, "grid"> & { readonly chunks: readonly StoredChunk[] });
interface StoredMap extends Omit<GameMap, "layers" | "tilesets"> {
  readonly layers: readonly StoredLayer[];
  /** `index` counts in the bundle's `tilesets`, which maps share. */
  readonly tilesets: readonly { readonly firstGid: number; readonly index: number }[];
}
interface StoredBundle {
  readonly settings: Settings;
  readonly things: Readonly<Record<string, Readonly<Record<string, object>>>>;
  readonly tilesets: readonly Omit<GameTileset, "firstGid">[];
  readonly maps: readonly StoredMap[];
  readonly packedImages: Readonly<Record<string, PackedImage>>;
}

function encodeLayer(layer: GameLayer): StoredLayer {
  if (layer.kind !== "tile") return layer;
  const { grid, ...rest } = layer;
  return { ...rest, chunks: encodeGrid(grid) };
}

function decodeLayer(layer: StoredLayer): GameLayer {
  if (layer.kind !== "tile") return layer;
  const { chunks, ...rest } = layer;
  return { ...rest, grid: decodeGrid(chunks) };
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
    settings: content.settings,
    things: Object.fromEntries(
      contentKinds.map((kind) => [kind.folder, Object.fromEntries(collectionOf(content, kind))]),
    ),
    tilesets: Array.from(shared.keys(), (text) => JSON.parse(text) as GameTileset),
    maps,
    packedImages: Object.fromEntries(content.packedImages ?? []),
  };
  return JSON.stringify({ ...headOf(FORMAT), ...bundle });
}

function unpack({ settings, things, tilesets, maps, packedImages }: StoredBundle): Content {
  const collections = contentKinds.map(({ folder, fields }) => {
    const entries = Object.entries(things[folder] ?? {});
    return [folder, new Map(entries.map(([id, thing]) => [id, { ...defaultsOf(fields), ...thing }]))];
  });
  const decodeMap = (map: StoredMap): GameMap => ({
    ...map,
    layers: map.layers.map(decodeLayer),
    tilesets: map.tilesets.map(({ firstGid, index }) => ({ ...(tilesets[index] as GameTileset), firstGid })),
  });
  const packed = new Map(Object.entries(packedImages));
  return createContent({
    ...(packed.size > 0 && { packedImages: packed }),
    ...Object.fromEntries(collections),
    settings: { ...createContent().settings, ...settings },
    maps: new Map(maps.map((map) => [map.path, decodeMap(map)])),
  });
}

/** Reads a bundle's `content.json`. Throws an error that a player can read if it is not one. */
export function decodeContent(text: string): Content {
  const bundle = readFormat(FORMAT, text, BUNDLE_FILE) as unknown as StoredBundle;
  try {
    return unpack(bundle);
  } catch (cause) {
    throw new Error(`${BUNDLE_FILE} is damaged or incomplete.`, { cause });
  }
}
