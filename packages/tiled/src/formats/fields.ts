import type { Point, Rect } from "../geometry/shapes";
import type {
  EditorSettings,
  Frame,
  ImageLayer,
  LayerBase,
  MapObject,
  ObjectLayer,
  TextStyle,
  Tile,
  TiledMap,
  Tileset,
  TilesetGrid,
  Transformations,
  WangColor,
  WangSet,
} from "../model/types";
import type { World, WorldMap, WorldPattern } from "../model/world";
import type { ClassType, EnumType } from "../model/custom-types";

export type Format = "xml" | "json";
export type Scalar = string | number | boolean;

/** How one field of the model is spelled, which is the same as an XML attribute and as a JSON key. */
export interface Field {
  readonly name: string;
  /** A `count` must be a whole number from 0 up. Other values that make no sense are passed over, as in Tiled. */
  readonly type: "string" | "number" | "count" | "boolean" | "color" | readonly string[];
  /** Where it is written even at its default. */
  readonly always?: Format | "both";
}

/** In the order in which Tiled writes the attributes. */
export type Fields<Model> = { readonly [Key in keyof Model]?: Field };

const of =
  (type: Field["type"]) =>
  (name: string, always?: Field["always"]): Field => ({ name, type, always });
const [string, number, count, boolean] = [of("string"), of("number"), of("count"), of("boolean")];
const color = of("color");
const oneOf = (choices: string): ReturnType<typeof of> => of(choices.split(" "));

export const MAP: Fields<TiledMap> = {
  className: string("class"),
  orientation: oneOf("orthogonal isometric staggered hexagonal oblique")("orientation", "both"),
  renderOrder: oneOf("right-down right-up left-down left-up")("renderorder", "both"),
  compressionLevel: number("compressionlevel", "json"),
  width: count("width", "both"),
  height: count("height", "both"),
  tileWidth: count("tilewidth", "both"),
  tileHeight: count("tileheight", "both"),
  infinite: boolean("infinite", "both"),
  hexSideLength: number("hexsidelength"),
  staggerAxis: oneOf("x y")("staggeraxis"),
  staggerIndex: oneOf("odd even")("staggerindex"),
  skewX: number("skewx"),
  skewY: number("skewy"),
  parallaxOriginX: number("parallaxoriginx"),
  parallaxOriginY: number("parallaxoriginy"),
  backgroundColor: color("backgroundcolor"),
  nextLayerId: number("nextlayerid", "both"),
  nextObjectId: number("nextobjectid", "both"),
};

export const CHUNK_SIZE_SETTING: Fields<EditorSettings> = {
  chunkWidth: count("width"),
  chunkHeight: count("height"),
};
export const EXPORT_SETTING: Fields<EditorSettings> = {
  exportTarget: string("target"),
  exportFormat: string("format"),
};

export const LAYER_NAME: Fields<LayerBase> = {
  id: number("id"),
  name: string("name", "json"),
  className: string("class"),
};

export const LAYER_LOOK: Fields<LayerBase> = {
  visible: boolean("visible", "json"),
  locked: boolean("locked"),
  opacity: number("opacity", "json"),
  tintColor: color("tintcolor"),
  offsetX: number("offsetx"),
  offsetY: number("offsety"),
  parallaxX: number("parallaxx"),
  parallaxY: number("parallaxy"),
  blendMode: oneOf(
    "normal add multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion",
  )("mode"),
};

export const OBJECT_LAYER: Fields<ObjectLayer> = {
  color: color("color"),
  drawOrder: oneOf("topdown index")("draworder", "json"),
};
export const IMAGE_LAYER: Fields<ImageLayer> = { repeatX: boolean("repeatx"), repeatY: boolean("repeaty") };

export const POINT: Fields<Point> = { x: number("x", "both"), y: number("y", "both") };
export const AREA: Fields<Rect> = {
  ...POINT,
  width: count("width", "both"),
  height: count("height", "both"),
};

export const OBJECT: Fields<MapObject> = {
  id: number("id"),
  template: string("template"),
  name: string("name", "json"),
  className: string("type", "json"),
  gid: count("gid"),
  ...POINT,
  width: number("width", "json"),
  height: number("height", "json"),
  rotation: number("rotation", "json"),
  opacity: number("opacity"),
  visible: boolean("visible", "json"),
};

/** What an object that has no template is like where it says nothing. */
export const OBJECT_DEFAULTS = {
  name: "",
  className: "",
  gid: 0,
  width: 0,
  height: 0,
  rotation: 0,
  opacity: 1,
  visible: true,
} as const;

export const TEXT: Fields<TextStyle> = {
  fontFamily: string("fontfamily"),
  pixelSize: number("pixelsize"),
  wrap: boolean("wrap"),
  color: color("color"),
  bold: boolean("bold"),
  italic: boolean("italic"),
  underline: boolean("underline"),
  strikeout: boolean("strikeout"),
  kerning: boolean("kerning"),
  horizontalAlign: oneOf("left center right justify")("halign"),
  verticalAlign: oneOf("top center bottom")("valign"),
};

export const TILESET: Fields<Tileset> = {
  name: string("name", "both"),
  className: string("class"),
  tileWidth: count("tilewidth", "both"),
  tileHeight: count("tileheight", "both"),
  spacing: number("spacing", "json"),
  margin: number("margin", "json"),
  tileCount: number("tilecount", "both"),
  columns: number("columns", "both"),
  backgroundColor: color("backgroundcolor"),
  objectAlignment: oneOf("unspecified topleft top topright left center right bottomleft bottom bottomright")(
    "objectalignment",
  ),
  tileRenderSize: oneOf("tile grid")("tilerendersize"),
  fillMode: oneOf("stretch preserve-aspect-fit")("fillmode"),
};

export const GRID: Fields<TilesetGrid> = {
  orientation: oneOf("orthogonal isometric")("orientation"),
  width: number("width"),
  height: number("height"),
};

export const TRANSFORMATIONS: Fields<Transformations> = {
  flipHorizontally: boolean("hflip"),
  flipVertically: boolean("vflip"),
  rotate: boolean("rotate"),
  preferUntransformed: boolean("preferuntransformed"),
};

export const TILE: Fields<Tile> = {
  id: count("id", "both"),
  className: string("type"),
  probability: number("probability"),
  x: number("x"),
  y: number("y"),
  width: number("width"),
  height: number("height"),
};

export const FRAME: Fields<Frame> = { tileId: number("tileid"), duration: number("duration") };

export const WANG_SET: Fields<WangSet> = {
  name: string("name", "both"),
  className: string("class"),
  type: oneOf("corner edge mixed")("type", "both"),
  tile: number("tile", "both"),
};

export const WANG_COLOR: Fields<WangColor> = {
  name: string("name", "both"),
  className: string("class"),
  color: color("color", "both"),
  tile: number("tile", "both"),
  probability: number("probability", "both"),
};

export const WORLD: Fields<World> = { onlyShowAdjacentMaps: boolean("onlyShowAdjacentMaps") };
export const WORLD_MAP: Fields<WorldMap> = {
  fileName: string("fileName"),
  ...POINT,
  width: number("width"),
  height: number("height"),
};

export const WORLD_PATTERN: Fields<WorldPattern> = {
  regexp: string("regexp"),
  multiplierX: number("multiplierX"),
  multiplierY: number("multiplierY"),
  offsetX: number("offsetX"),
  offsetY: number("offsetY"),
  mapWidth: number("mapWidth"),
  mapHeight: number("mapHeight"),
};

const CUSTOM_TYPE = { id: number("id"), name: string("name") };
export const ENUM_TYPE: Fields<EnumType> = {
  ...CUSTOM_TYPE,
  storageType: oneOf("string int")("storageType"),
  valuesAsFlags: boolean("valuesAsFlags"),
};
export const CLASS_TYPE: Fields<ClassType> = {
  ...CUSTOM_TYPE,
  color: color("color"),
  drawFill: boolean("drawFill"),
};

export type Values = Record<string, Scalar | undefined>;

/** A model's fields under the file's names, leaving out those that are at their default. */
export function fieldValues<Model>(
  fields: Fields<Model>,
  model: Partial<Model>,
  format: Format,
  defaults: Partial<Model> = {},
): Values {
  const values: Values = {};
  for (const key in fields) {
    const field: Field | undefined = fields[key];
    const value = (model[key] ?? defaults[key]) as Scalar | undefined;
    if (!field || value === undefined) continue;
    if (value !== defaults[key] || field.always === "both" || field.always === format)
      values[field.name] = value;
  }
  return values;
}
