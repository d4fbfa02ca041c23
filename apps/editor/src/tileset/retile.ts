import { lookupOf, type Changes, type Doc, type Project } from "@questloom/project";
import {
  bareGid,
  countTiles,
  gidFlags,
  mapLayers,
  resolvePath,
  resolveTileset,
  withFlags,
  type Layer,
  type MapObject,
  type Size,
  type Tileset,
  type TilesetEntry,
} from "@questloom/tiled";

/** A tileset with other tiles, and where each old one has gone: nowhere, if it has been cut off. */
export interface Retiling {
  readonly tileset: Tileset;
  readonly moved?: (id: number) => number | undefined;
}

type Plan = (tileset: Tileset, holder: string) => Retiling | undefined;

/** The tileset for an image that is now of this size, with all that it says of its tiles moved along. */
export function fitToImage(tileset: Tileset, { width, height }: Size): Retiling | undefined {
  const { image, columns } = tileset;
  const counts = countTiles(tileset, { width, height });
  if (!image || columns === 0 || (counts.columns === columns && counts.tileCount === tileset.tileCount))
    return undefined;
  const moved = (id: number): number | undefined => {
    const next = Math.floor(id / columns) * counts.columns + (id % columns);
    return id >= 0 && id % columns < counts.columns && next < counts.tileCount ? next : undefined;
  };
  const withIds = <T, K extends keyof T>(list: readonly T[], key: K): T[] =>
    list.flatMap((each) => {
      const id = moved(each[key] as number);
      return id === undefined ? [] : [{ ...each, [key]: id }];
    });
  const tiles = withIds(tileset.tiles, "id").map((tile) =>
    tile.animation ? { ...tile, animation: withIds(tile.animation, "tileId") } : tile,
  );
  const wangSets = tileset.wangSets.map((set) => ({
    ...set,
    tile: moved(set.tile) ?? -1,
    tiles: withIds(set.tiles, "tileId"),
    colors: set.colors.map((color) => ({ ...color, tile: moved(color.tile) ?? -1 })),
  }));
  return { tileset: { ...tileset, ...counts, image: { ...image, width, height }, tiles, wangSets }, moved };
}

export const usesImage = ({ image }: Tileset, holder: string, path: string): boolean =>
  image !== undefined && resolvePath(holder, image.source).toLowerCase() === path.toLowerCase();

/** A file's tilesets after the plan, spread out so that no two ranges overlap, and what becomes of its gids. */
function replan(
  entries: readonly TilesetEntry[],
  path: string,
  project: Project,
  plan: Plan,
): { entries: TilesetEntry[]; remap?: (gid: number) => number } | undefined {
  const ranges = entries.map((entry) => {
    const holder = entry.source === undefined ? path : resolvePath(path, entry.source);
    const tileset = entry.tileset ?? lookupOf(project).tileset(holder);
    const retiling = tileset && plan(tileset, holder);
    return {
      entry,
      retiling,
      first: entry.firstGid,
      count: resolveTileset(retiling?.tileset ?? tileset, holder).idCount,
    };
  });
  const ascending = ranges.toSorted((a, b) => a.first - b.first);
  let [shift, end] = [0, 0];
  for (const range of ascending) {
    shift = Math.max(shift, end - range.first);
    range.first += shift;
    if (range.retiling) end = range.first + range.count;
  }
  const moves = shift > 0 || ranges.some(({ retiling }) => retiling?.moved);
  if (!moves && !ranges.some(({ entry, retiling }) => entry.tileset && retiling)) return undefined;
  const remap = (gid: number): number => {
    const range = ascending.findLast(({ entry }) => entry.firstGid <= gid);
    if (!range) return gid;
    const id = (range.retiling?.moved ?? ((same) => same))(gid - range.entry.firstGid);
    return id === undefined ? 0 : range.first + id;
  };
  const next = ranges.map(({ entry, retiling, first }): TilesetEntry =>
    entry.tileset
      ? { ...entry, firstGid: first, tileset: retiling?.tileset ?? entry.tileset }
      : { ...entry, firstGid: first },
  );
  return { entries: next, remap: moves ? remap : undefined };
}

function remapObject(object: MapObject, remap: (gid: number) => number): MapObject {
  const gid = object.gid && remap(bareGid(object.gid));
  return object.gid && gid && gid !== bareGid(object.gid)
    ? { ...object, gid: withFlags(gid, gidFlags(object.gid)) }
    : object;
}

function remapLayer(layer: Layer, remap: (gid: number) => number): Layer {
  if (layer.kind === "tile") return { ...layer, grid: layer.grid.remap(remap) };
  return layer.kind === "object"
    ? { ...layer, objects: layer.objects.map((object) => remapObject(object, remap)) }
    : layer;
}

function retileDoc(path: string, doc: Doc, project: Project, plan: Plan): Doc | undefined {
  if (doc.type === "tileset") {
    const retiling = plan(doc.value, path);
    return retiling && { ...doc, value: retiling.tileset };
  }
  if (doc.type === "map") {
    const { entries, remap } = replan(doc.value.tilesets, path, project, plan) ?? {};
    const map = remap ? mapLayers(doc.value, (layer) => remapLayer(layer, remap)) : doc.value;
    return entries && { ...doc, value: { ...map, tilesets: entries } };
  }
  if (doc.type !== "template" || !doc.value.tileset) return undefined;
  const { remap } = replan([doc.value.tileset], path, project, plan) ?? {};
  return remap && { ...doc, value: { ...doc.value, object: remapObject(doc.value.object, remap) } };
}

/** Changes the tilesets that `plan` picks, and renumbers every map and template so that each keeps its look. */
export function retile(project: Project, plan: Plan): Changes {
  const changes = new Map<string, Doc>();
  for (const [path, doc] of project) {
    const changed = retileDoc(path, doc, project, plan);
    if (changed) changes.set(path, changed);
  }
  return changes;
}
