import { rebasePaths as rebase, type Template, type TiledMap, type Tileset } from "@questloom/tiled";

export {
  allLayers,
  allObjects,
  bareGid,
  createGroupLayer,
  createImageLayer,
  createMap,
  createObject,
  createObjectLayer,
  createTile,
  createTileLayer,
  createTileset,
  FileError,
  FLIP_DIAGONAL,
  FLIP_HORIZONTAL,
  FLIP_VERTICAL,
  propertyValue,
  readMap,
  readTemplate,
  readTileset,
  resolveObject,
  resolveTilesets,
  setProperty,
  TileGrid,
  writeMap,
  writeTemplate,
  writeTileset,
} from "@questloom/tiled";
export type {
  GroupLayer,
  ImageLayer,
  Layer,
  MapObject,
  MapTilesets,
  ObjectLayer,
  Property,
  Rect,
  ResolvedObject,
  ResolvedTile,
  Shape,
  Template,
  Tile,
  TiledMap,
  TileLayer,
  Tileset,
} from "@questloom/tiled";

/** The document as it must read once its file has moved `from` one path `to` another. */
export function rebasePaths<Document extends TiledMap | Tileset | Template>(
  document: Document,
  from: string,
  to: string,
): Document {
  return rebase(document, from, to);
}
