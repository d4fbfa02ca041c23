import type { Rect, Size } from "../geometry/shapes";
import { bareGid } from "../grid/gid";
import { countTiles } from "../model/create";
import type { Color, Tile, TiledImage, Tileset, TilesetEntry } from "../model/types";
import { resolvePath } from "./paths";

/** How to reach the files that a map names. Each gets a path from the project's root, spelled as the map spells it. */
export interface TilesetLookup {
  readonly tileset: (path: string) => Tileset | undefined;
  /** An image's real size. Where it is known it wins over what the tileset states, as it does in Tiled. */
  readonly imageSize?: (path: string) => Size | undefined;
}

/** An image, by its path from the project's root (or its `data:` URL). */
export interface ImageReference {
  readonly path: string;
  readonly transparentColor?: Color;
}

export interface ResolvedTileset {
  readonly firstGid: number;
  /** The file that holds it, which is the map if it is embedded. */
  readonly path: string;
  readonly embedded: boolean;
  /** Nothing if its file is missing. */
  readonly tileset: Tileset | undefined;
  readonly image: ImageReference | undefined;
  readonly columns: number;
  /** One more than its highest tile id. */
  readonly idCount: number;
  tile(id: number): ResolvedTile | undefined;
}

export interface ResolvedTile {
  readonly owner: ResolvedTileset;
  readonly id: number;
  readonly image: ImageReference;
  /** Where it lies in the image. */
  readonly rect: Rect;
  /** Its properties, animation and collision, if it has any. */
  readonly data: Tile | undefined;
}

export interface MapTilesets {
  /** In the order of the map's `tilesets`. */
  readonly list: readonly ResolvedTileset[];
  /** The first gid that a further tileset can take. */
  readonly nextGid: number;
  /** The tileset whose range holds a gid. Flip bits are ignored, here and in `tile`. */
  tilesetOf(gid: number): ResolvedTileset | undefined;
  /** Nothing for an empty cell, or where the tileset or the tile is missing. */
  tile(gid: number): ResolvedTile | undefined;
}

const tileIndexes = new WeakMap<readonly Tile[], Map<number, Tile>>();

/** Quick on a finished tileset. Inside an immer recipe, search `tiles` yourself. */
export function findTile({ tiles }: Tileset, id: number): Tile | undefined {
  let index = tileIndexes.get(tiles);
  if (!index) tileIndexes.set(tiles, (index = new Map(tiles.map((tile) => [tile.id, tile]))));
  return index.get(id);
}

/** The image that the file at `path` names. */
export function resolveImage(image: TiledImage, path: string): ImageReference {
  return { path: resolvePath(path, image.source), transparentColor: image.transparentColor };
}

/** One tileset by itself. `path` is the file that holds it. */
export function resolveTileset(
  tileset: Tileset | undefined,
  path: string,
  {
    firstGid = 1,
    embedded = false,
    imageSize,
  }: { firstGid?: number; embedded?: boolean } & Pick<TilesetLookup, "imageSize"> = {},
): ResolvedTileset {
  const image = tileset?.image && resolveImage(tileset.image, path);
  const realSize = image && imageSize?.(image.path);
  const { columns = 0, tileCount = 0 } =
    (tileset && realSize ? countTiles(tileset, realSize) : tileset) ?? {};
  const known = new Map<number, ResolvedTile | undefined>();

  function locate(id: number): ResolvedTile | undefined {
    if (!tileset) return undefined;
    const data = findTile(tileset, id);
    const { tileWidth, tileHeight, margin, spacing } = tileset;
    if (data?.image) {
      const own = resolveImage(data.image, path);
      const size = imageSize?.(own.path) ?? data.image;
      const width = data.width || size.width || tileWidth;
      const height = data.height || size.height || tileHeight;
      return { owner, id, data, image: own, rect: { x: data.x ?? 0, y: data.y ?? 0, width, height } };
    }
    if (!image || id < 0 || id >= tileCount || columns === 0) return undefined;
    const x = margin + (id % columns) * (tileWidth + spacing);
    const y = margin + Math.floor(id / columns) * (tileHeight + spacing);
    return { owner, id, data, image, rect: { x, y, width: tileWidth, height: tileHeight } };
  }

  const owner: ResolvedTileset = {
    firstGid,
    path,
    embedded,
    tileset,
    image,
    columns,
    idCount: (tileset?.tiles ?? []).reduce((count, { id }) => Math.max(count, id + 1), image ? tileCount : 0),
    tile(id) {
      if (!known.has(id)) known.set(id, locate(id));
      return known.get(id);
    },
  };
  return owner;
}

/** A map's tilesets. The result remembers its look-ups: keep it until the list, a tileset or an image's size changes. */
export function resolveTilesets(
  map: { readonly tilesets: readonly TilesetEntry[] },
  mapPath: string,
  lookup: TilesetLookup,
): MapTilesets {
  const list = map.tilesets.map(({ firstGid, source, tileset }) => {
    const path = source === undefined ? mapPath : resolvePath(mapPath, source);
    const options = { firstGid, embedded: source === undefined, imageSize: lookup.imageSize };
    return resolveTileset(tileset ?? lookup.tileset(path), path, options);
  });
  const ascending = list.toSorted((a, b) => a.firstGid - b.firstGid);
  const tilesetOf = (gid: number): ResolvedTileset | undefined =>
    ascending.findLast(({ firstGid }) => firstGid <= bareGid(gid));
  const known = new Map<number, ResolvedTile | null>([[0, null]]);
  return {
    list,
    nextGid: list.reduce((next, { firstGid, idCount }) => Math.max(next, firstGid + Math.max(1, idCount)), 1),
    tilesetOf,
    tile(gid) {
      const bare = bareGid(gid);
      let tile = known.get(bare);
      if (tile === undefined) {
        const owner = tilesetOf(bare);
        known.set(bare, (tile = owner?.tile(bare - owner.firstGid) ?? null));
      }
      return tile ?? undefined;
    },
  };
}

/** The tile that an animated tile shows at a time, in milliseconds. */
export function tileAtTime(tile: ResolvedTile, time: number): ResolvedTile {
  const frames = tile.data?.animation;
  if (!frames?.length) return tile;
  let left = time % (frames.reduce((sum, { duration }) => sum + duration, 0) || 1);
  const frame = frames.find(({ duration }) => (left -= duration) < 0 || duration === 0);
  return (frame && tile.owner.tile(frame.tileId)) ?? tile;
}
