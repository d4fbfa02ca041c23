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
  TypedValue,
  WangSet,
} from "../../model/types";
import { layerCells } from "../cells/cells";
import type { Values } from "../fields";
import { Stored } from "../stored";
import * as values from "../values";
import { element, type Draft } from "./draft";

function valueDraft(tag: string, typed: TypedValue, name?: string): Draft {
  const attributes = {
    name,
    type: typed.type === "string" ? undefined : typed.type,
    propertytype: typed.propertyType,
  };
  const rest = { key: name };
  if (typed.type === "class")
    return element(tag, attributes, [propertiesDraft({ properties: typed.value })], rest);
  if (typed.type === "list")
    return element(
      tag,
      attributes,
      typed.value.map((item) => valueDraft("item", item)),
      rest,
    );
  const text = String(typed.value);
  // Tiled passes over content that is only white space, so that goes into the attribute.
  if (text.includes("\n") && text.trim()) return element(tag, attributes, [], { ...rest, text });
  return element(tag, { ...attributes, value: text }, [], rest);
}

const wrapper = (name: string, children: readonly Draft[]): Draft | undefined =>
  children.length > 0 ? element(name, {}, children) : undefined;

function propertiesDraft({ properties }: HasProperties): Draft | undefined {
  return wrapper(
    "properties",
    properties.map((property) => valueDraft("property", property, property.name)),
  );
}

function imageDraft(image: TiledImage | undefined): Draft | undefined {
  if (!image) return undefined;
  const rest = { trans: image.transparentColor?.replace("#", ""), width: image.width, height: image.height };
  const [prefix, format] = /^data:image\/(\w+);base64,/.exec(image.source) ?? [];
  if (!prefix) return element("image", { source: image.source, ...rest });
  return element("image", { format, ...rest }, [
    element("data", { encoding: "base64" }, [], { text: image.source.slice(prefix.length) }),
  ]);
}

function shapeDraft(shape: Shape | undefined): Draft | undefined {
  if (!shape || shape.kind === "rectangle") return undefined;
  if (shape.kind === "text")
    return element("text", values.textValues(shape, "xml"), [], { text: shape.text });
  return element(
    shape.kind,
    "points" in shape ? { points: shape.points.map(({ x, y }) => `${x},${y}`).join(" ") } : {},
  );
}

function objectDraft(object: MapObject, home: values.ObjectHome): Draft {
  const children = [propertiesDraft(object), shapeDraft(object.shape)];
  return element("object", values.objectValues(object, "xml", home), children, { stored: Stored.of(object) });
}

const layerElement = (
  name: string,
  layer: Layer,
  children: readonly (Draft | undefined)[],
  size?: Values,
): Draft =>
  element(name, values.layerValues(layer, "xml", size), [propertiesDraft(layer), ...children], {
    stored: Stored.of(layer),
  });

const objectLayerDraft = (layer: ObjectLayer, home: values.ObjectHome): Draft =>
  layerElement(
    "objectgroup",
    layer,
    layer.objects.map((object) => objectDraft(object, home)),
  );

function tileLayerDraft(layer: TileLayer, map: TiledMap): Draft {
  const { encoding, area, whole, chunks = [] } = layerCells(layer, map);
  const chunkDrafts = chunks.map((cells) =>
    element("chunk", { ...cells.area }, [], { key: `${cells.area.x},${cells.area.y}`, cells }),
  );
  const data = element("data", values.encodingValues(encoding), chunkDrafts, { cells: whole });
  return layerElement("layer", layer, [data], { width: area.width, height: area.height });
}

function layerDraft(layer: Layer, map: TiledMap): Draft {
  if (layer.kind === "tile") return tileLayerDraft(layer, map);
  if (layer.kind === "object") return objectLayerDraft(layer, "map");
  if (layer.kind === "image") return layerElement("imagelayer", layer, [imageDraft(layer.image)]);
  return layerElement(
    "group",
    layer,
    layer.layers.map((child) => layerDraft(child, map)),
  );
}

function tileDraft(tile: Tile): Draft {
  const frames = (tile.animation ?? []).map(({ tileId, duration }) =>
    element("frame", { tileid: tileId, duration }),
  );
  const children = [
    propertiesDraft(tile),
    imageDraft(tile.image),
    tile.collision && objectLayerDraft(tile.collision, "tile"),
    wrapper("animation", frames),
  ];
  return element("tile", values.tileValues(tile, "xml"), children, { stored: Stored.of(tile) });
}

function wangSetDraft(set: WangSet): Draft {
  return element("wangset", values.wangSetValues(set, "xml"), [
    ...set.colors.map((color) =>
      element("wangcolor", values.wangColorValues(color, "xml"), [propertiesDraft(color)]),
    ),
    ...set.tiles.map(({ tileId, wangId }) =>
      element("wangtile", { tileid: tileId, wangid: wangId.join(",") }, [], { key: tileId }),
    ),
    propertiesDraft(set),
  ]);
}

const settingsDraft = (settings: EditorSettings | undefined): Draft | undefined =>
  wrapper(
    "editorsettings",
    values.settingValues(settings).map(([name, attributes]) => element(name, attributes)),
  );

/** With a `firstGid` it is embedded in a map. */
export function tilesetDraft(tileset: Tileset, firstGid?: number): Draft {
  const head = firstGid === undefined ? values.versionValues(tileset) : { firstgid: firstGid };
  const children = [
    settingsDraft(tileset.editorSettings),
    ...Object.entries(values.tilesetParts(tileset)).map(
      ([name, attributes]) => attributes && element(name, attributes),
    ),
    propertiesDraft(tileset),
    imageDraft(tileset.image),
    ...tileset.tiles.map(tileDraft),
    wrapper("wangsets", tileset.wangSets.map(wangSetDraft)),
  ];
  return element("tileset", { ...head, ...values.tilesetValues(tileset, "xml") }, children, {
    stored: Stored.of(tileset),
  });
}

function entryDraft(entry: TilesetEntry): Draft {
  if (entry.tileset) return tilesetDraft(entry.tileset, entry.firstGid);
  return element("tileset", { firstgid: entry.firstGid, source: entry.source }, [], {
    stored: Stored.of(entry),
  });
}

export function mapDraft(map: TiledMap): Draft {
  const children = [
    settingsDraft(map.editorSettings),
    propertiesDraft(map),
    ...map.tilesets.map(entryDraft),
    ...map.layers.map((layer) => layerDraft(layer, map)),
  ];
  return element("map", values.mapValues(map, "xml"), children, { stored: Stored.of(map) });
}

export function templateDraft(template: Template): Draft {
  const children = [
    template.tileset && entryDraft(template.tileset),
    objectDraft(template.object, "template"),
  ];
  return element("template", {}, children, { stored: Stored.of(template) });
}
