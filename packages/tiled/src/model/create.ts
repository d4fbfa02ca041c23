import { TileGrid } from "../grid/tile-grid";
import type { Size } from "../geometry/shapes";
import type {
  GroupLayer,
  ImageLayer,
  LayerBase,
  MapObject,
  ObjectLayer,
  Shape,
  TextStyle,
  Tile,
  TiledMap,
  TileLayer,
  Tileset,
  WangColor,
  WangSet,
} from "./types";
import { allLayers, allObjects } from "./layers";

type Given<T, Needed extends keyof T> = Pick<T, Needed> & Partial<T>;

const idAfter = (items: readonly { id: number }[]): number =>
  items.reduce((next, { id }) => Math.max(next, id + 1), 1);

/** An orthogonal map, unless told otherwise. The next ids follow those in `layers`. */
export function createMap(fields: Given<TiledMap, "width" | "height">): TiledMap {
  const layers = fields.layers ?? [];
  return {
    orientation: "orthogonal",
    renderOrder: "right-down",
    tileWidth: 16,
    tileHeight: 16,
    infinite: false,
    hexSideLength: 0,
    staggerAxis: "y",
    staggerIndex: "odd",
    skewX: 0,
    skewY: 0,
    className: "",
    parallaxOriginX: 0,
    parallaxOriginY: 0,
    compressionLevel: -1,
    nextLayerId: idAfter(allLayers({ layers })),
    nextObjectId: idAfter(allObjects({ layers })),
    properties: [],
    tilesets: [],
    layers,
    ...fields,
  };
}

const LAYER: Omit<LayerBase, "id"> = {
  name: "",
  className: "",
  visible: true,
  locked: false,
  opacity: 1,
  offsetX: 0,
  offsetY: 0,
  parallaxX: 1,
  parallaxY: 1,
  blendMode: "normal",
  properties: [],
};

export function createTileLayer(fields: Given<TileLayer, "id">): TileLayer {
  return { kind: "tile", ...LAYER, grid: TileGrid.empty, ...fields };
}

export function createObjectLayer(fields: Given<ObjectLayer, "id">): ObjectLayer {
  return { kind: "object", ...LAYER, drawOrder: "topdown", objects: [], ...fields };
}

export function createImageLayer(fields: Given<ImageLayer, "id">): ImageLayer {
  return { kind: "image", ...LAYER, repeatX: false, repeatY: false, ...fields };
}

export function createGroupLayer(fields: Given<GroupLayer, "id">): GroupLayer {
  return { kind: "group", ...LAYER, layers: [], ...fields };
}

export function createObject(fields: Given<MapObject, "id">): MapObject {
  return { x: 0, y: 0, properties: [], ...fields };
}

export function createTextShape(fields: Given<TextStyle, "text">): Shape & { kind: "text" } {
  return {
    kind: "text",
    fontFamily: "sans-serif",
    pixelSize: 16,
    wrap: false,
    color: "#000000",
    bold: false,
    italic: false,
    underline: false,
    strikeout: false,
    kerning: true,
    horizontalAlign: "left",
    verticalAlign: "top",
    ...fields,
  };
}

/** How many whole tiles an image of this size holds. */
export function countTiles(
  {
    tileWidth,
    tileHeight,
    margin,
    spacing,
  }: Pick<Tileset, "tileWidth" | "tileHeight" | "margin" | "spacing">,
  image: Partial<Size> | undefined,
): { columns: number; tileCount: number } {
  // Tiled asks for no margin on the far sides.
  const fit = (length: number, tile: number): number =>
    tile > 0 && length > 0 ? Math.max(0, Math.floor((length - margin + spacing) / (tile + spacing))) : 0;
  const columns = fit(image?.width ?? 0, tileWidth);
  return { columns, tileCount: columns * fit(image?.height ?? 0, tileHeight) };
}

/** `columns` and `tileCount` follow from the image's size, unless given. */
export function createTileset(fields: Given<Tileset, "name" | "tileWidth" | "tileHeight">): Tileset {
  const layout = { spacing: 0, margin: 0, ...fields };
  const counts = fields.image
    ? countTiles(layout, fields.image)
    : { columns: 0, tileCount: fields.tiles?.length ?? 0 };
  return {
    className: "",
    tileOffset: { x: 0, y: 0 },
    objectAlignment: "unspecified",
    tileRenderSize: "tile",
    fillMode: "stretch",
    properties: [],
    tiles: [],
    wangSets: [],
    ...counts,
    ...layout,
  };
}

export function createTile(fields: Given<Tile, "id">): Tile {
  return { className: "", probability: 1, properties: [], ...fields };
}

export function createWangSet(fields: Given<WangSet, "name" | "type">): WangSet {
  return { className: "", tile: -1, colors: [], tiles: [], properties: [], ...fields };
}

export function createWangColor(fields: Given<WangColor, "name" | "color">): WangColor {
  return { className: "", tile: -1, probability: 1, properties: [], ...fields };
}
