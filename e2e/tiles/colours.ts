import { createCanvas } from "@napi-rs/canvas";
import { createMap, createTileLayer, TileGrid, writeMap, type Layer, type TiledMap } from "@questloom/tiled";

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];

/** A row of plain 16 px tiles. */
export function png(...colors: number[][]) {
  const canvas = createCanvas(16 * colors.length, 16);
  const context = canvas.getContext("2d");
  colors.forEach((color, index) => {
    context.fillStyle = `rgb(${color.slice(0, 3)})`;
    context.fillRect(16 * index, 0, 16, 16);
  });
  return canvas.toBuffer("image/png");
}

export const tsx = (more = "") => `<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="colours" tilewidth="16" tileheight="16" tilecount="4" columns="4">
 <image source="colours.png" width="64" height="16"/>${more}
</tileset>
`;

export const filledLayer = (id: number, gid: number, side: number, more: Partial<Layer> = {}) =>
  createTileLayer({
    id,
    name: `layer ${id}`,
    grid: TileGrid.from(side, Array(side * side).fill(gid)),
    ...(more as object),
  });

/** A project of one map, whose gids 1 to 4 are red, green, blue and white. */
export async function colouredProject(map: Partial<TiledMap> = {}) {
  const whole = createMap({
    width: 12,
    height: 12,
    layers: [filledLayer(1, 1, 12)],
    tilesets: [{ firstGid: 1, source: "colours.tsx" }],
    ...map,
  });
  return {
    "map.tmx": await writeMap(whole, "map.tmx"),
    "colours.tsx": tsx(),
    "colours.png": png(RED, GREEN, BLUE, WHITE),
  };
}
