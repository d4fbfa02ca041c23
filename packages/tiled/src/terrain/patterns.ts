import type { Point } from "../geometry/shapes";
import { bareGid, FLIP_DIAGONAL, FLIP_HORIZONTAL, FLIP_VERTICAL, flipGid, rotateGid } from "../grid/gid";
import type { Tileset, WangSet } from "../model/types";
import { findTile } from "../resolve/tilesets";

/** Where each of a Wang id's eight colours lies, from the middle of its tile. */
const WANG_OFFSETS: readonly Point[] = [
  { x: 0, y: -1 },
  { x: 1, y: -1 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
  { x: -1, y: 1 },
  { x: -1, y: 0 },
  { x: -1, y: -1 },
];

/** One way to colour a tile's corners or edges, and the tiles that show it. */
export interface Pattern {
  /** A colour for each of the terrain's `offsets`. */
  readonly colors: readonly number[];
  readonly tiles: { readonly gid: number; readonly weight: number }[];
}

/** A Wang set, made ready to paint one map with. */
export interface Terrain {
  /** The corners, the edges or both. */
  readonly offsets: readonly Point[];
  readonly patterns: readonly Pattern[];
  /** Whether some tiles fade into nothing, so that an empty cell is a part of the terrain like any other. */
  readonly meetsEmpty: boolean;
  /** Undefined for a tile that is not in the set. */
  colorsOf(gid: number): readonly number[] | undefined;
  /** How many borders lie between two colours at the least. */
  distance(from: number, to: number): number;
}

const NO_WAY = 100;

function turned(wangId: readonly number[], gid: number, offsets: readonly Point[]): number[] {
  return offsets.map(({ x, y }) => {
    const [across, down] = [gid & FLIP_HORIZONTAL ? -x : x, gid & FLIP_VERTICAL ? -y : y];
    const [fromX, fromY] = gid & FLIP_DIAGONAL ? [down, across] : [across, down];
    return wangId[WANG_OFFSETS.findIndex((offset) => offset.x === fromX && offset.y === fromY)] ?? 0;
  });
}

/** A tile in each position that its tileset allows, itself first. */
function positionsOf(gid: number, { transformations }: Tileset): Set<number> {
  const found = new Set([gid]);
  for (const each of found) {
    if (transformations?.flipHorizontally) found.add(flipGid(each, "horizontal"));
    if (transformations?.flipVertically) found.add(flipGid(each, "vertical"));
    if (transformations?.rotate) found.add(rotateGid(each, "right"));
  }
  return found;
}

function distances(patterns: readonly Pattern[]): Terrain["distance"] {
  const known = new Map<number, Map<number, number>>();
  function from(start: number): Map<number, number> {
    const steps = new Map([[start, 0]]);
    for (const [color, count] of steps) {
      const beside = patterns.flatMap(({ colors }) => (colors.includes(color) ? colors : []));
      for (const next of beside) if (!steps.has(next)) steps.set(next, count + 1);
    }
    known.set(start, steps);
    return steps;
  }
  return (start, end) => (known.get(start) ?? from(start)).get(end) ?? NO_WAY;
}

export function terrainOf(set: WangSet, tileset: Tileset, firstGid: number): Terrain {
  const offsets = WANG_OFFSETS.filter(
    (_, index) => set.type === "mixed" || (index % 2 === 1) === (set.type === "corner"),
  );
  const wangIds = new Map(set.tiles.map(({ tileId, wangId }) => [firstGid + tileId, wangId]));
  const patterns = new Map<string, Pattern>();
  for (const [plain, wangId] of wangIds) {
    for (const gid of positionsOf(plain, tileset)) {
      const colors = turned(wangId, gid, offsets);
      const own = findTile(tileset, plain - firstGid)?.probability ?? 1;
      const weight = colors.reduce(
        (product, color) => product * (set.colors[color - 1]?.probability ?? 1),
        own,
      );
      const pattern = patterns.get(colors.join()) ?? { colors, tiles: [] };
      if (colors.some(Boolean)) patterns.set(colors.join(), pattern);
      pattern.tiles.push({ gid, weight });
    }
  }
  const listed = [...patterns.values()].map(({ colors, tiles }) => {
    const upright = tileset.transformations?.preferUntransformed
      ? tiles.filter(({ gid }) => gid === bareGid(gid))
      : [];
    return { colors, tiles: upright.length > 0 ? upright : tiles };
  });
  const meetsEmpty = listed.some(({ colors }) => colors.includes(0));
  if (meetsEmpty) listed.push({ colors: offsets.map(() => 0), tiles: [{ gid: 0, weight: 1 }] });
  const seen = new Map<number, number[] | undefined>();
  return {
    offsets,
    patterns: listed,
    meetsEmpty,
    distance: distances(listed),
    colorsOf(gid) {
      const wangId = wangIds.get(bareGid(gid));
      if (!seen.has(gid)) seen.set(gid, wangId && turned(wangId, gid, offsets));
      return seen.get(gid);
    },
  };
}

/** One of `choices` by weight, given a `chance` from 0 up to 1. Those of no weight serve only if all have none. */
export function pickWeighted<T extends { readonly weight: number }>(
  choices: readonly T[],
  chance: number,
): T | undefined {
  let left = chance * choices.reduce((sum, { weight }) => sum + weight, 0);
  return choices.find(({ weight }) => (left -= weight) < 0) ?? choices[0];
}
