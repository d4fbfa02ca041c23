import type { Geometry } from "../geometry/geometry";
import { transformPoint } from "../geometry/matrix";
import { boundsOfPoints, rectCorners } from "../geometry/shapes";
import { drawnTileSize, tileMatrix } from "../geometry/tiles";
import { FLIP_DIAGONAL } from "../grid/gid";
import type { MapTilesets } from "../resolve/tilesets";

export interface Reach {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

function measure(tilesets: MapTilesets, { tileSize, orientation }: Geometry): Reach {
  const tiles = tilesets.list.flatMap((owner) =>
    [0, ...(owner.tileset?.tiles ?? []).filter((tile) => tile.image).map((tile) => tile.id)].flatMap(
      (id) => owner.tile(id) ?? [],
    ),
  );
  const corners = tiles.flatMap((tile) => {
    const { width, height } = drawnTileSize(tile, tileSize);
    const box = { x: 0, y: tileSize.height - height, width, height };
    return [0, FLIP_DIAGONAL].flatMap((flags) => {
      const matrix = tileMatrix(tile, flags, box, orientation === "hexagonal");
      return rectCorners({ ...tile.rect, x: 0, y: 0 }).map((corner) => transformPoint(matrix, corner));
    });
  });
  const { x, y, width, height } = boundsOfPoints([...corners, ...rectCorners({ x: 0, y: 0, ...tileSize })]);
  return {
    left: Math.ceil(0 - x),
    top: Math.ceil(0 - y),
    right: Math.ceil(x + width - tileSize.width),
    bottom: Math.ceil(y + height - tileSize.height),
  };
}

const known = new WeakMap<MapTilesets, { readonly grid: string; readonly reach: Reach }>();

/** How many pixels a tile can jut out of its cell's box on each side: what a cache must add around a changed cell. */
export function tileReach(tilesets: MapTilesets, geometry: Geometry): Reach {
  const grid = `${geometry.orientation} ${geometry.tileSize.width} ${geometry.tileSize.height}`;
  let entry = known.get(tilesets);
  if (entry?.grid !== grid) known.set(tilesets, (entry = { grid, reach: measure(tilesets, geometry) }));
  return entry.reach;
}
