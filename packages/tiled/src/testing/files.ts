import { createHash } from "node:crypto";
import { decodeText, encodeText, readMap, TileGrid, writeMap, type TiledMap } from "../index";

const digest = (grid: TileGrid) =>
  grid
    .chunks()
    .reduce((hash, { x, y, cells }) => hash.update(`${x},${y}`).update(cells), createHash("sha1"))
    .digest("hex");

/** A document's content alone, quick to compare. JSON has no XML encoding, so that counts as CSV. */
export const plain = (document: unknown) =>
  JSON.parse(
    JSON.stringify(document, (key, value) =>
      value instanceof TileGrid ? digest(value) : key === "encoding" && value === "xml" ? "csv" : value,
    ),
  );

export const parse = (text: string, path = "map.tmx") => readMap(encodeText(text), path);
export const print = async (map: TiledMap, path = "map.tmx") => decodeText(await writeMap(map, path)).text;

/** A TMX file of 2×2 cells around `body`. */
export const tmx = (body: string, attributes = "") =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<map version="1.10" orientation="orthogonal" width="2" height="2" tilewidth="16" tileheight="16"${attributes}>\n${body}\n</map>\n`;
