import { FileError } from "@questloom/tiled";
import { collectionOf, contentKinds, createContent, type Content, type Settings } from "../content/content";
import { headOf, readFormat, validated, type Format } from "../formats/format";
import { contentFileSchema } from "./bundle-schema";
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
interface ReadBundle extends Omit<StoredBundle, "things" | "packedImages"> {
  readonly things: Readonly<Record<string, ReadonlyMap<string, object>>>;
  readonly packedImages: ReadonlyMap<string, PackedImage>;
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

/** Reads a bundle's `content.json`. Throws a `FileError` that a player can read if it is not one. */
export function decodeContent(text: string): Content {
  const stored = readFormat(FORMAT, text, BUNDLE_FILE);
  const { settings, things, tilesets, maps, packedImages } = validated(
    contentFileSchema,
    stored,
    text,
    BUNDLE_FILE,
  ) as ReadBundle;
  const decodeMap = (map: StoredMap): GameMap => ({
    ...map,
    layers: map.layers.map(decodeLayer),
    tilesets: map.tilesets.map(({ firstGid, index }) => {
      const tileset = tilesets[index];
      if (!tileset) throw new FileError(BUNDLE_FILE, undefined, `a tileset of ${map.path} is missing`);
      return { ...tileset, firstGid };
    }),
  });
  return createContent({
    ...(packedImages.size > 0 && { packedImages }),
    ...Object.fromEntries(contentKinds.map(({ folder }) => [folder, things[folder]])),
    settings,
    maps: new Map(maps.map((map) => [map.path, decodeMap(map)])),
  });
}
