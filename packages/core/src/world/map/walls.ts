import {
  drawnTileSize,
  geometryOf,
  multiplyMatrices,
  resolveTilesets,
  tileMatrix,
  tileReach,
  transformPoint,
  type MapTilesets,
  type Matrix,
  type Rect,
} from "@questloom/tiled";
import { boxHolds, isPoint, mapShape, overlaps, type Box, type Shape } from "../geometry/shape";
import { indexShapes, ShapeIndex } from "../geometry/shape-index";
import { memoize, type GameLayer, type GameMap, type GameObject } from "./game-map";

/** All that nobody walks through on a map, apart from actors. */
export interface Walls {
  /** Whether a box is in a wall, or over the map's edge. */
  blocked(box: Box): boolean;
  /** The whole tiles that a box lies on, if no wall is near them. Nothing inside that is `blocked`. */
  clearingAround(box: Box): Box | undefined;
  /** For rays and overlays. */
  readonly shapes: ShapeIndex<Shape>;
}

const SQUARE_TILES = 1;
const SOLID_ROLES: readonly string[] = ["collision", "chest", "door", "sign", "switch", "breakable"];

const resolveAll = memoize((tilesets: GameMap["tilesets"]) =>
  resolveTilesets({ tilesets }, "", { tileset: () => undefined }),
);
export const tilesetsOfMap = (map: GameMap): MapTilesets => resolveAll(map.tilesets);

/** What blocks the way in a tile, in its own pixels. Undefined if nothing does. */
export function ownSolidsOf(map: GameMap, gid: number): readonly Shape[] | undefined {
  const tilesets = tilesetsOfMap(map);
  const tile = tilesets.tile(gid);
  return tile && map.tilesets[tilesets.list.indexOf(tile.owner)]?.solids[tile.id];
}

/** A tile's own shapes, flipped as its gid says, where it is drawn. */
function tileSolids(map: GameMap, gid: number, place: (size: Rect) => Rect, outer?: Matrix): Shape[] {
  const solids = ownSolidsOf(map, gid);
  const tile = solids && tilesetsOfMap(map).tile(gid);
  if (!tile) return [];
  const size = drawnTileSize(tile, { width: map.tileWidth, height: map.tileHeight });
  const inner = tileMatrix(tile, gid, place({ x: 0, y: 0, ...size }));
  const matrix = outer ? multiplyMatrices(outer, inner) : inner;
  return solids.map((shape) => mapShape(shape, (point) => transformPoint(matrix, point)));
}

function objectSolids(map: GameMap, { role, shape, tile }: GameObject): Shape[] {
  const isSolid = SOLID_ROLES.includes(role);
  const own =
    tile && (isSolid || role === "scenery") ? tileSolids(map, tile.gid, () => tile.box, tile.matrix) : [];
  return own.length === 0 && isSolid && !isPoint(shape) ? [shape] : own;
}

const objectWalls = memoize((map: GameMap) =>
  indexShapes(
    map.objects.flatMap((object) => objectSolids(map, object).map((shape) => ({ id: object.id, shape }))),
    ({ shape }) => shape,
    map.tileWidth * SQUARE_TILES,
  ),
);

/** The ids of the objects that are in the way while they are there. */
export const solidObjectIds = memoize(
  (map: GameMap) =>
    new Set(map.objects.filter((object) => objectSolids(map, object).length > 0).map(({ id }) => id)),
);

function layerSolids(map: GameMap, layer: GameLayer, square: Box): Shape[] {
  if (layer.kind !== "tile") return [];
  const { tileWidth, tileHeight } = map;
  const reach = tileReach(tilesetsOfMap(map), geometryOfMap(map));
  const firstColumn = Math.floor((square.left - layer.offset.x - reach.right) / tileWidth);
  const firstRow = Math.floor((square.top - layer.offset.y - reach.bottom) / tileHeight);
  const solids: Shape[] = [];
  for (let row = firstRow; row * tileHeight + layer.offset.y - reach.top < square.bottom; row++) {
    for (
      let column = firstColumn;
      column * tileWidth + layer.offset.x - reach.left < square.right;
      column++
    ) {
      const gid = layer.grid.get(column, row);
      if (gid === 0) continue;
      const [left, bottom] = [column * tileWidth + layer.offset.x, (row + 1) * tileHeight + layer.offset.y];
      const own = tileSolids(map, gid, (size) => ({ ...size, x: left, y: bottom - size.height }));
      const fillsCell = own.length === 0 && layer.role === "collision";
      solids.push(
        ...(fillsCell ? [{ left, top: bottom - tileHeight, right: left + tileWidth, bottom }] : own),
      );
    }
  }
  return solids;
}

export const geometryOfMap = memoize((map: GameMap) => geometryOf(map));

/** A map's walls, with these layers, and without the objects in `open`. Parts are worked out as they are met. */
export function buildWalls(map: GameMap, layers: readonly GameLayer[], open: ReadonlySet<number>): Walls {
  const solidLayers = layers.filter(({ visible, role }) => visible || role === "collision");
  const side = map.tileWidth * SQUARE_TILES;
  const shapes = new ShapeIndex<Shape>(side, (square) => [
    ...objectWalls(map)
      .square(Math.round(square.left / side), Math.round(square.top / side))
      .flatMap(({ id, shape }) => (open.has(id) ? [] : shape)),
    ...solidLayers.flatMap((layer) => layerSolids(map, layer, square)),
  ]);
  function clearingAround(box: Box) {
    if (!boxHolds(map.bounds, box) || shapes.some(box, always)) return undefined;
    const clearing = {
      left: Math.floor(box.left / side) * side,
      top: Math.floor(box.top / side) * side,
      right: Math.ceil(box.right / side) * side,
      bottom: Math.ceil(box.bottom / side) * side,
    };
    return boxHolds(map.bounds, clearing) ? clearing : undefined;
  }
  return { shapes, clearingAround, blocked: (box) => !boxHolds(map.bounds, box) || shapes.some(box, hits) };
}

const always = () => true;
const hits = (shape: Shape, box: Box) => overlaps(box, shape);
