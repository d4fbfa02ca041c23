import { bareGid, withFlags } from "../grid/gid";
import type { TiledMap, TilesetEntry } from "../model/types";
import { relativePath } from "../resolve/paths";
import { rebasePaths } from "../resolve/references";
import {
  resolveTilesets,
  type MapTilesets,
  type ResolvedTileset,
  type TilesetLookup,
} from "../resolve/tilesets";

/** As in Tiled, a copy of a tileset counts as the tileset: the same images, cut up in the same way. */
function likeness(owner: ResolvedTileset): string | undefined {
  if (!owner.tileset) return undefined;
  const { tileWidth, tileHeight, margin, spacing, tileOffset, tiles } = owner.tileset;
  const images = owner.image?.path ?? tiles.map(({ id }) => [id, owner.tile(id)?.image.path]);
  return JSON.stringify([tileWidth, tileHeight, margin, spacing, tileOffset, images]).toLowerCase();
}

/** The room to leave for a tileset whose size is not known. */
const UNKNOWN_SIZE = 65_536;

const endOf = ({ firstGid, idCount }: ResolvedTileset): number => firstGid + (idCount || UNKNOWN_SIZE);

/** Turns the gids of rule maps into those of the map, which gains a tileset when a rule first places one of its tiles. */
export class MapTilesetList {
  entries: readonly TilesetEntry[];
  readonly #path: string;
  readonly #owners: ResolvedTileset[];
  readonly #firstGids = new Map<ResolvedTileset, number | undefined>();

  constructor(map: TiledMap, path: string, lookup: TilesetLookup) {
    this.entries = map.tilesets;
    this.#path = path;
    this.#owners = [...resolveTilesets(map, path, lookup).list];
  }

  /** Nothing if the map does not have the tile's tileset. */
  find(gid: number, from: MapTilesets): number | undefined {
    const owner = from.tilesetOf(gid);
    if (!owner) return 0;
    if (!this.#firstGids.has(owner)) this.#firstGids.set(owner, this.#match(owner)?.firstGid);
    const firstGid = this.#firstGids.get(owner);
    return firstGid === undefined ? undefined : withFlags(bareGid(gid) - owner.firstGid + firstGid, gid);
  }

  adopt(gid: number, from: MapTilesets): number {
    const known = this.find(gid, from);
    const owner = known === undefined && from.tilesetOf(gid);
    if (!owner) return known ?? 0;
    const firstGid = Math.max(1, ...this.#owners.map(endOf));
    const tileset = owner.embedded && owner.tileset && rebasePaths(owner.tileset, owner.path, this.#path);
    this.entries = [
      ...this.entries,
      tileset ? { firstGid, tileset } : { firstGid, source: relativePath(this.#path, owner.path) },
    ];
    this.#owners.push({ ...owner, firstGid });
    this.#firstGids.clear();
    return withFlags(bareGid(gid) - owner.firstGid + firstGid, gid);
  }

  #match(owner: ResolvedTileset): ResolvedTileset | undefined {
    const sameFile = (other: ResolvedTileset): boolean =>
      !owner.embedded && other.path.toLowerCase() === owner.path.toLowerCase();
    const own = likeness(owner);
    return (
      this.#owners.find(sameFile) ??
      this.#owners.find((other) => own !== undefined && likeness(other) === own)
    );
  }
}
