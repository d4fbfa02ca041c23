export { automap, type AutomapOptions } from "./automap/automap";
export { loadAutomapRules, type AutomapRules } from "./automap/load";
export { drawImageLayer, drawTile, drawTileLayer, drawTileObject, inDrawOrder } from "./draw/draw";
export { applyColorKey, canvasImages, compositeOperation, recoloringImages } from "./draw/images";
export type { ImageSource } from "./draw/images";
export { tileReach } from "./draw/reach";
export type { Surface } from "./draw/surface";
export { geometryOf, mapCellBounds, mapPixelBounds, type Geometry } from "./geometry/geometry";
export * from "./geometry/matrix";
export * from "./geometry/objects";
export * from "./geometry/shapes";
export * from "./geometry/tiles";
export { CHUNK_SIZE, type Chunk } from "./grid/chunk";
export {
  bareGid,
  FLIP_DIAGONAL,
  FLIP_HORIZONTAL,
  FLIP_VERTICAL,
  flipGid,
  gidFlags,
  rotateGid,
  withFlags,
} from "./grid/gid";
export * from "./grid/tile-grid";
export { cssColor, parseColor } from "./model/color";
export * from "./model/create";
export * from "./model/custom-types";
export { allLayers, allObjects, findLayer, mapLayers, walkLayers, type PlacedLayer } from "./model/layers";
export { getProperty, mergeProperties, propertyValue, setProperty } from "./model/properties";
export type * from "./model/types";
export * from "./model/world";
export * from "./resolve/objects";
export * from "./resolve/paths";
export * from "./resolve/references";
export * from "./resolve/tilesets";
export * from "./terrain";
export { refuseConflictMarkers } from "./text/conflict-markers";
export { decodeText, encodeText } from "./text/encoding";
export { FileError } from "./text/file-error";
export * from "./formats/files";
export { tiledFileKind, type TiledFileKind } from "./formats/kinds";
export { repeatedObjectIds, withUniqueObjectIds } from "./formats/repeated-ids";
export { LIMITS } from "./formats/limits";
