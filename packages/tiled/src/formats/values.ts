import {
  createGroupLayer,
  createImageLayer,
  createMap,
  createObjectLayer,
  createTextShape,
  createTile,
  createTileset,
  createWangColor,
  createWangSet,
} from "../model/create";
import type {
  EditorSettings,
  FromFile,
  Layer,
  LayerEncoding,
  MapObject,
  TextStyle,
  Tile,
  TiledMap,
  Tileset,
  WangColor,
  WangSet,
} from "../model/types";
import * as fields from "./fields";
import { fieldValues, type Format, type Values } from "./fields";
import { Stored, type GivenNumber } from "./stored";

/** The plain values of each part of the model, as attributes or as keys. Both writers build on these. */

const FORMAT_VERSION = "1.10";

const asInFile = (value: number, given: GivenNumber | undefined): number | undefined =>
  (given?.inModel === value ? given.inFile : value) || undefined;

/** An id that the file repeats stays as it is. One that it lacks is written, unless this is a patch. */
function idValue(item: FromFile & { readonly id: number }, keepMissing = false): number | undefined {
  const given = Stored.of(item)?.givenId;
  return asInFile(item.id, given?.inFile || keepMissing ? given : undefined);
}

function withClassKey(values: Values, item: FromFile): Values {
  if (Stored.of(item)?.classKey !== "class") return values;
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key === "type" ? "class" : key, value]),
  );
}

export function versionValues(document: FromFile): Values {
  const { version = "", tiledVersion } = Stored.of(document) ?? {};
  // What we write afresh has the forms of Tiled 1.5 and later, and other readers go by the version.
  return { version: /^1\.([5-9]|\d\d)/.test(version) ? version : FORMAT_VERSION, tiledversion: tiledVersion };
}

export function mapValues(map: TiledMap, format: Format): Values {
  const staggered = map.orientation === "staggered" || map.orientation === "hexagonal";
  const defaults = {
    ...createMap({ width: 0, height: 0 }),
    ...(staggered && { staggerAxis: undefined, staggerIndex: undefined }),
    ...(map.orientation === "hexagonal" && { hexSideLength: undefined }),
  };
  const details = Stored.of(map);
  return {
    ...versionValues(map),
    ...fieldValues(fields.MAP, map, format, defaults),
    nextlayerid: asInFile(map.nextLayerId, details?.nextLayerId),
    nextobjectid: asInFile(map.nextObjectId, details?.nextObjectId),
  };
}

export function settingValues(settings: EditorSettings | undefined): [name: string, values: Values][] {
  const parts = Object.entries({ chunksize: fields.CHUNK_SIZE_SETTING, export: fields.EXPORT_SETTING });
  return parts
    .map(([name, table]): [string, Values] => [name, fieldValues(table, settings ?? {}, "xml")])
    .filter(([, values]) => Object.keys(values).length > 0);
}

/** `size` goes where Tiled has it, after the name. */
export function layerValues(layer: Layer, format: Format, size?: Values): Values {
  const { x, y } = Stored.of(layer)?.extras.values ?? {};
  // An image layer that states no `offsetx` takes its old `x` and `y` for its offset, so the two go as a pair.
  const moved = layer.offsetX || layer.offsetY || (layer.kind === "image" && (x || y));
  const stated = moved ? { offsetX: undefined, offsetY: undefined } : {};
  const defaults = { ...createGroupLayer({ id: 0 }), ...stated };
  return {
    ...fieldValues(fields.LAYER_NAME, { ...layer, id: idValue(layer) }, format, defaults),
    ...size,
    ...fieldValues(fields.LAYER_LOOK, layer, format, defaults),
    ...(layer.kind === "object" &&
      fieldValues(fields.OBJECT_LAYER, layer, format, createObjectLayer({ id: 0 }))),
    ...(layer.kind === "image" &&
      fieldValues(fields.IMAGE_LAYER, layer, format, createImageLayer({ id: 0 }))),
  };
}

export function encodingValues(encoding: LayerEncoding): Values {
  if (encoding === "xml") return {};
  return encoding === "csv" || encoding === "base64"
    ? { encoding }
    : { encoding: "base64", compression: encoding };
}

/** Where an object lies: a template's has no id or place, and a tile's shapes need no ids. */
export type ObjectHome = "map" | "tile" | "template";

export function objectValues(object: MapObject, format: Format, home: ObjectHome): Values {
  const own = { ...object, id: idValue(object, home === "tile") };
  if (home === "template")
    Object.assign(own, { id: undefined, x: object.x || undefined, y: object.y || undefined });
  return withClassKey(
    fieldValues(fields.OBJECT, own, format, object.template ? {} : fields.OBJECT_DEFAULTS),
    object,
  );
}

export const textValues = (text: TextStyle, format: Format): Values =>
  fieldValues(fields.TEXT, text, format, createTextShape({ text: "" }));

export function tilesetValues(tileset: Tileset, format: Format): Values {
  const values = fieldValues(
    fields.TILESET,
    tileset,
    format,
    createTileset({ name: "", tileWidth: 0, tileHeight: 0 }),
  );
  if (!tileset.image) return values;
  const details = Stored.of(tileset);
  return {
    ...values,
    tilecount: asInFile(tileset.tileCount, details?.tileCount),
    columns: asInFile(tileset.columns, details?.columns),
  };
}

export const tileValues = (tile: Tile, format: Format): Values =>
  withClassKey(fieldValues(fields.TILE, tile, format, createTile({ id: 0 })), tile);

export const wangSetValues = (set: WangSet, format: Format): Values =>
  fieldValues(fields.WANG_SET, set, format, createWangSet({ name: "", type: "mixed" }));

export const wangColorValues = (color: WangColor, format: Format): Values =>
  fieldValues(fields.WANG_COLOR, color, format, createWangColor({ name: "", color: "" }));

/** The parts of a tileset that are an element or an object with plain values only. */
export function tilesetParts({
  tileOffset,
  grid,
  transformations,
}: Tileset): Record<string, Values | undefined> {
  return {
    tileoffset: tileOffset.x || tileOffset.y ? { x: tileOffset.x, y: tileOffset.y } : undefined,
    grid: grid && fieldValues(fields.GRID, grid, "xml"),
    transformations: transformations && fieldValues(fields.TRANSFORMATIONS, transformations, "xml"),
  };
}
