import {
  createTile,
  createTileset,
  objectOutline,
  propertyValue,
  resolveObject,
  type Geometry,
  type ImageReference,
  type ResolvedObject,
  type ResolvedTile,
  type ResolvedTileset,
  type Tile,
} from "@questloom/tiled";
import { isPoint, shapeOfPoints, type Shape } from "../geometry/shape";
import type { GameTileset } from "./game-map";

/** Properties that other engines' users already mark whole tiles with. */
const SOLID_PROPERTIES = ["ql.solid", "solid", "collides"];

export const isLine = ({ gid, shape }: ResolvedObject): boolean => gid === 0 && shape.kind === "polyline";

function solidsOf(data: Tile, { rect }: ResolvedTile, geometry: Geometry): Shape[] {
  const shapes = (data.collision?.objects ?? [])
    .map((object) => resolveObject(object))
    .map((object) => shapeOfPoints(objectOutline(object, geometry), isLine(object)))
    .filter((shape) => !isPoint(shape));
  const isSolid = SOLID_PROPERTIES.some((name) => String(propertyValue(data, name)) === "true");
  return shapes.length === 0 && isSolid
    ? [{ left: 0, top: 0, right: rect.width, bottom: rect.height }]
    : shapes;
}

/** A missing tileset becomes an empty one, so that its tiles are not taken for those of the one before it. */
export function compileTileset(
  owner: ResolvedTileset,
  geometry: Geometry,
  locate: (image: ImageReference) => ImageReference,
): GameTileset {
  const {
    tileset = createTileset({ name: "", tileWidth: 1, tileHeight: 1 }),
    firstGid,
    columns,
    idCount,
  } = owner;
  const { name, tileWidth, tileHeight, spacing, margin, tileOffset, tileRenderSize, fillMode } = tileset;
  const imageOf = (image: ImageReference) => ({
    source: locate(image).path,
    transparentColor: image.transparentColor,
  });
  const solids: Record<number, Shape[]> = {};
  const tiles: Tile[] = [];
  for (const data of tileset.tiles) {
    const tile = owner.tile(data.id);
    if (!tile) continue;
    const shapes = solidsOf(data, tile, geometry);
    if (shapes.length > 0) solids[data.id] = shapes;
    const picture = data.image && { image: imageOf(tile.image), ...tile.rect };
    if (picture || data.animation)
      tiles.push(createTile({ id: data.id, animation: data.animation, ...picture }));
  }
  const image = owner.image && imageOf(owner.image);
  const layout = { name, tileWidth, tileHeight, spacing, margin, tileOffset, tileRenderSize, fillMode };
  return {
    firstGid,
    solids,
    tileset: { ...createTileset(layout), image, columns, tileCount: idCount, tiles },
  };
}
