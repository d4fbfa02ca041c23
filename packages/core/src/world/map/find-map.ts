import { resolvePath } from "@questloom/tiled";

type Maps = ReadonlyMap<string, unknown>;

const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);
const withoutExtension = (path: string) => path.replace(/\.(tmx|tmj|json)$/i, "");

/** A name without its letter case and separators. */
export const plainName = (name: string): string =>
  name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\s_.-]/g, "");

/** `maps/Top_World.tmx` gives `Top_World`. */
export const bareMapName = (path: string): string => withoutExtension(path.slice(folderOf(path).length));

// Only the paths are read, since the editor compiles a map when it is first asked for.
const indexes = new WeakMap<Maps, Map<string, string[]>>();
function pathsNamed(maps: Maps, name: string) {
  let index = indexes.get(maps);
  if (!index) {
    index = new Map();
    for (const path of [...maps.keys()].sort()) {
      const key = plainName(bareMapName(path));
      index.set(key, [...(index.get(key) ?? []), path]);
    }
    indexes.set(maps, index);
  }
  return index.get(plainName(bareMapName(name))) ?? [];
}

/** The paths that a map's name or path could mean, where the map at `fromPath` uses it. */
export function matchMaps(maps: Maps, name: string, fromPath = ""): readonly string[] {
  if (maps.has(name)) return [name];
  const folder = folderOf(fromPath);
  if (maps.has(resolvePath(fromPath, name))) return [resolvePath(fromPath, name)];
  const wantedFolder = plainName(`/${folderOf(name)}`);
  const named = pathsNamed(maps, name).filter((path) =>
    plainName(`/${folderOf(path)}`).endsWith(wantedFolder),
  );
  const beside = fromPath ? named.filter((path) => folderOf(path) === folder) : [];
  return beside.length > 0 ? beside : named;
}

/**
 * The path of the map that `name` means. A bare name is matched without regard to case or separators,
 * first in the folder of `fromPath`. Undefined if there is no match, or a tie.
 */
export function findMap(maps: Maps, name: string, fromPath = ""): string | undefined {
  const matches = matchMaps(maps, name, fromPath);
  return matches.length === 1 ? matches[0] : undefined;
}
