import { createWangColor, createWangSet } from "../../model/create";
import type { WangColor, WangSet, WangTile } from "../../model/types";
import { WANG_COLOR, WANG_SET } from "../fields";
import { readProperties } from "./properties";
import type { Reader } from "./reader";

const POSITIONS = [0, 1, 2, 3, 4, 5, 6, 7];

/** Numbers given as a JSON array or as text with commas. One that is left out is `missing`. */
function numbers(raw: unknown, missing: number): number[] {
  const parts: unknown[] = Array.isArray(raw) ? raw : String(raw ?? "").split(",");
  return parts.map((part) => (part !== "" && Number.isInteger(Number(part)) ? Number(part) : missing));
}

function readWangId(raw: unknown): number[] {
  const values = numbers(raw, 0);
  // Before Tiled 1.5 it was one number, with four bits for each position.
  const packed = values.length === 1;
  return POSITIONS.map((position) =>
    packed ? ((values[0] ?? 0) >>> (4 * position)) & 15 : (values[position] ?? 0),
  );
}

const readColor = (reader: Reader): WangColor =>
  createWangColor({
    name: "",
    color: "#000000",
    ...reader.fields(WANG_COLOR),
    properties: readProperties(reader),
  });

const oldColors = (set: Reader, kind: "edge" | "corner"): Reader[] =>
  set.list(`${kind}colors`, `wang${kind}color`);

/** Before Tiled 1.5, edges and corners each had their own list of colours. */
export const isOutdatedWangSet = (set: Reader): boolean =>
  oldColors(set, "edge").length + oldColors(set, "corner").length > 0;

export function readWangSet(reader: Reader): WangSet {
  let colors = reader.list("colors", "wangcolor");
  let type: WangSet["type"] = "mixed";
  let tiles = reader.list("wangtiles", "wangtile").map((tile): WangTile => ({
    tileId: tile.number("tileid") ?? 0,
    wangId: readWangId(tile.take("wangid")),
  }));
  if (isOutdatedWangSet(reader)) {
    const [edges, corners] = [oldColors(reader, "edge"), oldColors(reader, "corner")];
    colors = reader.isXml
      ? [...edges, ...corners].sort((a, b) => a.node.start - b.node.start)
      : [...corners, ...edges];
    type = edges.length === 0 ? "corner" : corners.length === 0 ? "edge" : "mixed";
    const renumber = (color: number, position: number): number =>
      colors.findIndex((other) => other === (position % 2 ? corners : edges)[color - 1]) + 1;
    tiles = tiles.map(({ tileId, wangId }) => ({ tileId, wangId: wangId.map(renumber) }));
  }
  return createWangSet({
    name: "",
    type,
    ...reader.fields(WANG_SET),
    colors: colors.map(readColor),
    tiles,
    properties: readProperties(reader),
  });
}

/** The colours that Tiled gives to terrains, which had none. */
const TERRAIN_COLORS =
  "#ff0000 #00ff00 #0000ff #ff7700 #00e9ff #ff00d8 #ffff00 #a000ff #00ffa1 #ffa8a8 #b4a8ff #96ffa7 #8e7848 #5a5a5a #0e7a46".split(
    " ",
  );

/** The terrains of Tiled before 1.5, as the corner set that Tiled makes of them. */
export function readTerrains(tileset: Reader, tiles: readonly { id: number; terrain: unknown }[]): WangSet[] {
  const terrains = tileset.isXml ? tileset.wrappedList("terraintypes", "terrain") : tileset.list("terrains");
  if (terrains.length === 0) return [];
  const colors = terrains.map((terrain, index) => ({
    ...readColor(terrain),
    color: TERRAIN_COLORS[index % TERRAIN_COLORS.length] ?? "",
  }));
  const wangTiles = tiles.flatMap(({ id, terrain }) => {
    const [topLeft = 0, topRight = 0, bottomLeft = 0, bottomRight = 0] = numbers(terrain, -1).map((index) =>
      colors[index] ? index + 1 : 0,
    );
    const wangId = [0, topRight, 0, bottomRight, 0, bottomLeft, 0, topLeft];
    return wangId.some(Boolean) ? [{ tileId: id, wangId }] : [];
  });
  return [createWangSet({ name: "Terrains", type: "corner", colors, tiles: wangTiles })];
}
