import type { Point } from "../geometry/shapes";
import { bareGid } from "../grid/gid";
import { propertyValue } from "../model/properties";
import type { MapTilesets } from "../resolve/tilesets";
import type { InputLayer } from "./rule-layers";

/** The special tiles, in the order of the tileset that is built into Tiled. */
const SPECIAL_TILES = ["Negate", "Ignore", "NonEmpty", "Empty", "Other"] as const;

export type TileMeaning = (typeof SPECIAL_TILES)[number] | "Tile" | "Blank";

export const isBuiltInTileset = (path: string): boolean => /^(qrc)?:\/+automap-tiles\.tsx$/.test(path);

export function meaningOf(gid: number, tilesets: MapTilesets): TileMeaning {
  const owner = tilesets.tilesetOf(gid);
  if (!owner) return "Blank";
  const id = bareGid(gid) - owner.firstGid;
  if (isBuiltInTileset(owner.path)) return SPECIAL_TILES[id] ?? "Ignore";
  const data = owner.tileset?.tiles.length ? owner.tile(id)?.data : undefined;
  const matchType = data && propertyValue(data, "MatchType");
  return SPECIAL_TILES.find((special) => special === matchType) ?? "Tile";
}

/** What one cell of one layer must hold, or must not. Gids are the rule map's, and 0 is the empty cell. */
export interface Condition extends Point {
  readonly target: string;
  readonly gids: readonly number[];
  readonly wanted: boolean;
}

interface Context {
  readonly tilesets: MapTilesets;
  /** In rule maps with region layers, a cell that says nothing wants some tile that the rule does not use. */
  readonly legacy: boolean;
}

function namedGids({ layer, flips }: InputLayer, { x, y }: Point, { tilesets }: Context): number[] {
  const gid = layer.grid.get(x, y);
  const meaning = meaningOf(gid, tilesets);
  return meaning === "Tile" ? flips.map((flip) => (gid ^ flip) >>> 0) : meaning === "Empty" ? [0] : [];
}

/** The conditions that the input layers of one index and one target set on a rule's cells. */
export function conditionsOf(
  inputs: readonly InputLayer[],
  target: string,
  cells: readonly Point[],
  context: Context,
): Condition[] {
  const positive = inputs.filter(({ negated }) => !negated);
  const used = [
    ...new Set(positive.flatMap((input) => cells.flatMap((cell) => namedGids(input, cell, context)))),
  ];
  return cells.flatMap((cell): Condition[] => {
    let [allowed, barred]: [number[], number[]] = [[], []];
    let flipped = false;
    for (const input of inputs) {
      const [yes, no] = input.negated ? [barred, allowed] : [allowed, barred];
      const meaning = meaningOf(input.layer.grid.get(cell.x, cell.y), context.tilesets);
      yes.push(...namedGids(input, cell, context));
      if (meaning === "Blank" && input.autoEmpty) yes.push(0);
      if (meaning === "NonEmpty") no.push(0);
      if (meaning === "Other") no.push(...used);
      flipped ||= meaning === "Negate";
    }
    if (context.legacy && allowed.length === 0 && positive.length === inputs.length) barred.push(0, ...used);
    if (flipped) [allowed, barred] = [barred, allowed];
    if (allowed.length > 0)
      return [{ ...cell, target, wanted: true, gids: allowed.filter((gid) => !barred.includes(gid)) }];
    return barred.length > 0 ? [{ ...cell, target, wanted: false, gids: barred }] : [];
  });
}
