import { createMap, createTileLayer, TileGrid, writeMap, type LayerEncoding } from "@questloom/tiled";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repoRoot } from "../../support/data";

/** The share of each layer's cells that hold a tile, from the bottom up. */
const DENSITIES = [1, 0.5, 0.25, 0.1];
const TILE_COUNT = 256;

function tmx(side: number, encoding: LayerEncoding) {
  let state = 1;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const layers = DENSITIES.map((density, index) => {
    const gids = new Uint32Array(side * side).map(() => (random() < density ? 1 + random() * TILE_COUNT : 0));
    return createTileLayer({
      id: index + 1,
      name: `layer ${index + 1}`,
      encoding,
      grid: TileGrid.from(side, gids),
    });
  });
  return writeMap(
    createMap({ width: side, height: side, layers, tilesets: [{ firstGid: 1, source: "outdoors.tsx" }] }),
    "map.tmx",
  );
}

/** A project that starts on a small map, beside `large.tmx`. Its tiles are noise, so no cache or codec has it easy. */
export async function projectWithLargeMap(side: number, encoding: LayerEncoding) {
  const sample = (name: string) => readFileSync(join(repoRoot, "assets/tilesets", name));
  return {
    "questloom.json": { start: { map: "small.tmx" } },
    "small.tmx": await tmx(4, "csv"),
    "large.tmx": await tmx(side, encoding),
    "outdoors.tsx": sample("outdoors.tsx"),
    "outdoors.png": sample("outdoors.png"),
  };
}
