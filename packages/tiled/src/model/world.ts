import { RE2JS } from "re2js";
import { baseName, dirName, normalizePath, resolvePath } from "../resolve/paths";
import type { FromFile } from "./types";

/** A map's place in a world, in pixels. A size of 0 means that the file gives none. */
export interface WorldMap {
  readonly fileName: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Places every map beside the world file whose name matches, by the two numbers that `regexp` captures. */
export interface WorldPattern {
  readonly regexp: string;
  readonly multiplierX: number;
  readonly multiplierY: number;
  readonly offsetX: number;
  readonly offsetY: number;
  readonly mapWidth?: number;
  readonly mapHeight?: number;
}

export interface World extends FromFile {
  readonly maps: readonly WorldMap[];
  readonly patterns: readonly WorldPattern[];
  readonly onlyShowAdjacentMaps: boolean;
}

/** The world's listed maps, then those of `files` that its patterns match, each with its path from the root. */
export function worldMaps(
  world: World,
  worldPath: string,
  files: readonly string[],
): (WorldMap & { readonly path: string })[] {
  const folder = dirName(normalizePath(worldPath));
  const names = files.filter((file) => dirName(file) === folder).map(baseName);
  const matched = world.patterns.flatMap((pattern) => {
    // A built-in regular expression can take for ever, and this one may be a stranger's.
    const regexp = RE2JS.compile(pattern.regexp);
    return names.flatMap((fileName): WorldMap[] => {
      const match = regexp.matcher(fileName);
      if (!match.find()) return [];
      return [
        {
          fileName,
          x: (Number(match.group(1)) || 0) * pattern.multiplierX + pattern.offsetX,
          y: (Number(match.group(2)) || 0) * pattern.multiplierY + pattern.offsetY,
          width: pattern.mapWidth ?? Math.abs(pattern.multiplierX),
          height: pattern.mapHeight ?? Math.abs(pattern.multiplierY),
        },
      ];
    });
  });
  return [...world.maps, ...matched].map((map) => ({ ...map, path: resolvePath(worldPath, map.fileName) }));
}
