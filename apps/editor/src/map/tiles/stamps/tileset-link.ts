import { findPath, lookupOf } from "@questloom/project";
import {
  allLayers,
  bareGid,
  rebasePaths,
  relativePath,
  type ResolvedTileset,
  type TiledMap,
  type TilesetEntry,
} from "@questloom/tiled";
import { currentProject } from "../../../store";
import { openMap, resolveMap, type OpenMap } from "../../model/open-map";

/** Names a tileset in a way that means the same in every map, and that can be stored. */
export interface TilesetLink {
  /** The tileset's file, or the map that embeds it. */
  readonly path: string;
  /** Which of that map's tilesets it is. */
  readonly embedded?: { readonly name: string; readonly index: number };
}

const realPath = (path: string): string => findPath(currentProject(), path) ?? path;

export function linkTo({ tilesets }: OpenMap, owner: ResolvedTileset): TilesetLink {
  const embedded = { name: owner.tileset?.name ?? "", index: tilesets.list.indexOf(owner) };
  return owner.embedded ? { path: owner.path, embedded } : { path: realPath(owner.path) };
}

function embeddedIn(open: OpenMap | undefined, { embedded }: TilesetLink): ResolvedTileset | undefined {
  const named = open?.tilesets.list.filter((each) => each.embedded && each.tileset?.name === embedded?.name);
  return named?.find((each) => open?.tilesets.list.indexOf(each) === embedded?.index) ?? named?.[0];
}

/** Maps that embed their tilesets each have a copy of their own. Copies that cut one image alike count as one. */
const cutAlike = (a: ResolvedTileset, b: ResolvedTileset): boolean =>
  a.image?.path === b.image?.path &&
  (["tileWidth", "tileHeight", "margin", "spacing"] as const).every(
    (key) => a.tileset?.[key] === b.tileset?.[key],
  ) &&
  (a.image !== undefined || (a.tileset?.name === b.tileset?.name && a.idCount === b.idCount));

/** The linked tileset among a map's own. */
export function findLinked(open: OpenMap, link: TilesetLink): ResolvedTileset | undefined {
  const { list } = open.tilesets;
  if (!link.embedded) return list.find((each) => !each.embedded && realPath(each.path) === link.path);
  if (link.path === open.mapPath) return embeddedIn(open, link);
  const source = embeddedIn(openMap(link.path), link);
  return source && list.find((each) => cutAlike(each, source));
}

/** How many tiles a missing tileset has is not known, so the map's own tiles must say how far its gids run. */
function freeGid({ map, tilesets }: OpenMap): number {
  let next = tilesets.nextGid;
  const note = (gid = 0): void => void (next = Math.max(next, bareGid(gid) + 1));
  for (const layer of allLayers(map)) {
    if (layer.kind === "object") layer.objects.forEach(({ gid }) => note(gid));
    if (layer.kind === "tile" && tilesets.list.some(({ tileset }) => !tileset))
      layer.grid.forEach((_x, _y, gid) => note(gid));
  }
  return next;
}

function entryFor(open: OpenMap, link: TilesetLink): TilesetEntry | undefined {
  if (!link.embedded) {
    const exists = lookupOf(currentProject()).tileset(link.path);
    return exists && { firstGid: freeGid(open), source: relativePath(open.mapPath, link.path) };
  }
  const tileset = embeddedIn(openMap(link.path), link)?.tileset;
  return tileset && { firstGid: freeGid(open), tileset: rebasePaths(tileset, link.path, open.mapPath) };
}

/** The map with those of these tilesets added that it lacks, and that still exist. */
export function withTilesets(open: OpenMap, links: readonly TilesetLink[]): OpenMap {
  return links.reduce((current, link) => {
    const entry = findLinked(current, link) ? undefined : entryFor(current, link);
    const map: TiledMap = entry
      ? { ...current.map, tilesets: [...current.map.tilesets, entry] }
      : current.map;
    return resolveMap(open.mapPath, map);
  }, open);
}
