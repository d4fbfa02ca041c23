import { allLayers, findLayer, mapLayers, type Rect, type TiledMap } from "@questloom/tiled";

/** Blocks of gids, each with the id of its layer. */
export type PaintedTiles = readonly {
  readonly layer: number;
  readonly area: Rect;
  readonly gids: Uint32Array;
}[];

/** Copying more than this many chunks would itself cost a frame. */
const MAX_CHUNKS = 1024;

/** The tiles that differ in the layers that both maps have. Undefined if they are too many, or would not fit `before`. */
export function paintedSince(before: TiledMap, map: TiledMap): PaintedTiles | undefined {
  if (map.tilesets !== before.tilesets || map.width !== before.width || map.height !== before.height)
    return undefined;
  const changes = allLayers(map).flatMap((layer) => {
    const old = findLayer(before, layer.id);
    if (layer.kind !== "tile" || old?.kind !== "tile") return [];
    return layer.grid.changedChunks(old.grid).map((area) => ({ layer, area }));
  });
  if (changes.length === 0 || changes.length > MAX_CHUNKS) return undefined;
  return changes.map(({ layer, area }) => ({ layer: layer.id, area, gids: layer.grid.read(area) }));
}

export const withPainted = (map: TiledMap, tiles: PaintedTiles): TiledMap =>
  mapLayers(map, (layer) => {
    if (layer.kind !== "tile") return layer;
    const editor = layer.grid.edit();
    for (const block of tiles) if (block.layer === layer.id) editor.write(block.area, block.gids);
    const grid = editor.done();
    return grid === layer.grid ? layer : { ...layer, grid };
  });
