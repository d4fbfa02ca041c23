import {
  createWangColor,
  createWangSet,
  type Point,
  type WangColor,
  type WangSet,
  type WangTile,
} from "@questloom/tiled";
import type { SheetLayout } from "../sheet-layout";
import type { TerrainLayout } from "./layouts";

/** The places of a Wang id that each type of set uses. They count clockwise from the top edge. */
export const placesOf = { corner: [1, 3, 5, 7], edge: [0, 2, 4, 6], mixed: [0, 1, 2, 3, 4, 5, 6, 7] };

const COLORS = ["#ff4d4d", "#3d9bff", "#ffd23d", "#c44dff", "#2ee6c8", "#ff8c2e", "#ff6ec7", "#a3f02e"];
const NO_TERRAIN = [0, 0, 0, 0, 0, 0, 0, 0];

export const newTerrain = (name: string, index: number): WangColor =>
  createWangColor({ name, color: COLORS[index % COLORS.length] ?? "#ff0000" });

/** The place nearest to a point of a tile, given from 0 to 1. The middle of a mixed set's tile is none. */
export function placeAt(type: WangSet["type"], { x, y }: Point): number | undefined {
  if (type === "corner") return y < 0.5 ? (x < 0.5 ? 7 : 1) : x < 0.5 ? 5 : 3;
  if (type === "edge") return x > y ? (x + y < 1 ? 0 : 2) : x + y < 1 ? 6 : 4;
  return [7, 0, 1, 6, undefined, 2, 5, 4, 3][Math.floor(y * 3) * 3 + Math.floor(x * 3)];
}

const tidied = (tiles: readonly WangTile[]): WangTile[] =>
  tiles.filter(({ wangId }) => wangId.some(Boolean)).sort((a, b) => a.tileId - b.tileId);

export function paintTerrain(
  set: WangSet,
  tileId: number,
  places: readonly number[],
  terrain: number,
): WangSet {
  const before = set.tiles.find((tile) => tile.tileId === tileId)?.wangId ?? NO_TERRAIN;
  if (places.every((place) => before[place] === terrain)) return set;
  const wangId = before.map((old, place) => (places.includes(place) ? terrain : old));
  return {
    ...set,
    tiles: tidied([...set.tiles.filter((tile) => tile.tileId !== tileId), { tileId, wangId }]),
  };
}

/** `terrain` counts from 1. */
export function withoutTerrain(set: WangSet, terrain: number): WangSet {
  const renumbered = (each: number): number => (each === terrain ? 0 : each > terrain ? each - 1 : each);
  return {
    ...set,
    colors: set.colors.toSpliced(terrain - 1, 1),
    tiles: tidied(set.tiles.map((tile) => ({ ...tile, wangId: tile.wangId.map(renumbered) }))),
  };
}

/** A terrain set for a block of tiles whose top left is `origin`. With no `around`, the terrain borders on nothing. */
export function setFromLayout(
  { type, rows }: TerrainLayout,
  sheet: SheetLayout,
  origin: Point,
  names: { terrain: string; around: string },
): WangSet {
  const outside = names.around ? 2 : 0;
  const tiles = rows.flatMap((row, y) =>
    row.flatMap((mask, x): WangTile[] => {
      const tileId = sheet.idAt({ x: origin.x + x, y: origin.y + y });
      if (mask === null || tileId === undefined) return [];
      const bits = NO_TERRAIN.map((_, place) => placesOf[type].indexOf(place));
      return [{ tileId, wangId: bits.map((bit) => (bit < 0 ? 0 : (mask >> bit) & 1 ? 1 : outside)) }];
    }),
  );
  const filledWith = (terrain: number): number =>
    tiles.find(({ wangId }) => placesOf[type].every((place) => wangId[place] === terrain))?.tileId ?? -1;
  const colors = [names.terrain, names.around]
    .filter(Boolean)
    .map((name, index) => ({ ...newTerrain(name, index), tile: filledWith(index + 1) }));
  return createWangSet({ name: names.terrain, type, colors, tiles: tidied(tiles), tile: filledWith(1) });
}
