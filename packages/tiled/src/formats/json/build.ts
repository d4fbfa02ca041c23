import type {
  EditorSettings,
  HasProperties,
  Layer,
  MapObject,
  ObjectLayer,
  Shape,
  Template,
  Tile,
  TiledImage,
  TiledMap,
  TileLayer,
  Tileset,
  TilesetEntry,
  WangSet,
} from "../../model/types";
import { layerCells } from "../cells/cells";
import { Stored } from "../stored";
import * as values from "../values";
import { STORED, type JsonDraft } from "./draft";
import { valueToJson } from "./values";

const unlessEmpty = <Item>(items: readonly Item[]): readonly Item[] | undefined =>
  items.length > 0 ? items : undefined;

function owned(owner: HasProperties & Pick<Layer, "stored">): JsonDraft {
  const properties = owner.properties.map((property) => ({ name: property.name, ...valueToJson(property) }));
  return { properties: unlessEmpty(properties), [STORED]: Stored.of(owner) };
}

const imageKeys = (image: TiledImage | undefined): JsonDraft => ({
  image: image?.source,
  imagewidth: image?.width,
  imageheight: image?.height,
  transparentcolor: image?.transparentColor,
});

function shapeKeys(shape: Shape | undefined): JsonDraft {
  if (!shape || shape.kind === "rectangle") return {};
  if (shape.kind === "text") return { text: { text: shape.text, ...values.textValues(shape, "json") } };
  return { [shape.kind]: "points" in shape ? shape.points.map(({ x, y }) => ({ x, y })) : true };
}

const objectJson = (object: MapObject, home: values.ObjectHome): JsonDraft => ({
  ...values.objectValues(object, "json", home),
  ...shapeKeys(object.shape),
  ...owned(object),
});

function layerKeys(type: string, layer: Layer): JsonDraft {
  const { x = 0, y = 0 } = Stored.of(layer)?.extras.values ?? {};
  return { type, x, y, ...values.layerValues(layer, "json"), ...owned(layer) };
}

const objectLayerJson = (layer: ObjectLayer, home: values.ObjectHome): JsonDraft => ({
  ...layerKeys("objectgroup", layer),
  objects: layer.objects.map((object) => objectJson(object, home)),
});

function tileLayerJson(layer: TileLayer, map: TiledMap): JsonDraft {
  const { encoding, bounds, whole, chunks } = layerCells(layer, map);
  return {
    ...layerKeys("tilelayer", layer),
    ...(encoding !== "csv" && values.encodingValues(encoding)),
    ...(chunks && {
      startx: bounds.x,
      starty: bounds.y,
      chunks: chunks.map((data) => ({ ...data.area, data })),
    }),
    width: bounds.width,
    height: bounds.height,
    data: whole,
  };
}

function layerJson(layer: Layer, map: TiledMap): JsonDraft {
  if (layer.kind === "tile") return tileLayerJson(layer, map);
  if (layer.kind === "object") return objectLayerJson(layer, "map");
  if (layer.kind === "image")
    return { ...layerKeys("imagelayer", layer), ...imageKeys(layer.image ?? { source: "" }) };
  return { ...layerKeys("group", layer), layers: layer.layers.map((child) => layerJson(child, map)) };
}

const tileJson = (tile: Tile): JsonDraft => ({
  ...values.tileValues(tile, "json"),
  ...imageKeys(tile.image),
  animation: unlessEmpty(
    (tile.animation ?? []).map(({ tileId, duration }) => ({ tileid: tileId, duration })),
  ),
  objectgroup: tile.collision && objectLayerJson(tile.collision, "tile"),
  ...owned(tile),
});

const wangSetJson = (set: WangSet): JsonDraft => ({
  ...values.wangSetValues(set, "json"),
  colors: set.colors.map((color) => ({ ...values.wangColorValues(color, "json"), ...owned(color) })),
  wangtiles: set.tiles.map(({ tileId, wangId }) => ({ tileid: tileId, wangid: wangId })),
  ...owned(set),
});

function settingsKeys(settings: EditorSettings | undefined): JsonDraft {
  const parts = unlessEmpty(values.settingValues(settings));
  return { editorsettings: parts && Object.fromEntries(parts) };
}

/** With a `firstGid` it is embedded in a map. */
export function tilesetJson(tileset: Tileset, firstGid?: number): JsonDraft {
  return {
    ...(firstGid === undefined
      ? { type: "tileset", ...values.versionValues(tileset) }
      : { firstgid: firstGid }),
    ...values.tilesetValues(tileset, "json"),
    ...values.tilesetParts(tileset),
    ...settingsKeys(tileset.editorSettings),
    ...imageKeys(tileset.image),
    tiles: unlessEmpty(tileset.tiles.map(tileJson)),
    wangsets: unlessEmpty(tileset.wangSets.map(wangSetJson)),
    ...owned(tileset),
  };
}

const entryJson = (entry: TilesetEntry): JsonDraft =>
  entry.tileset
    ? tilesetJson(entry.tileset, entry.firstGid)
    : { firstgid: entry.firstGid, source: entry.source, [STORED]: Stored.of(entry) };

export function mapJson(map: TiledMap): JsonDraft {
  return {
    type: "map",
    ...values.mapValues(map, "json"),
    ...settingsKeys(map.editorSettings),
    tilesets: map.tilesets.map(entryJson),
    layers: map.layers.map((layer) => layerJson(layer, map)),
    ...owned(map),
  };
}

export function templateJson(template: Template): JsonDraft {
  return {
    type: "template",
    tileset: template.tileset && entryJson(template.tileset),
    object: objectJson(template.object, "template"),
    [STORED]: Stored.of(template),
  };
}
