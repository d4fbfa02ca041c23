import { createGroupLayer, createImageLayer, createObjectLayer, createTileLayer } from "../../model/create";
import type { ImageLayer, Layer, LayerBase, ObjectLayer, TileLayer } from "../../model/types";
import { IMAGE_LAYER, LAYER_LOOK, LAYER_NAME, OBJECT_LAYER } from "../fields";
import { Stored } from "../stored";
import { readImage } from "./image";
import { readObject } from "./objects";
import { readProperties } from "./properties";
import { defined, type Reader } from "./reader";
import { readTileData, type CellContext } from "./tile-data";

function readBase(reader: Reader): Partial<LayerBase> & { id: number } {
  if (!reader.isXml) reader.skip("type");
  // Tiled has not moved layers by `x` and `y` for years. Any value but 0 is kept as unknown.
  for (const name of ["x", "y"]) if (Number(reader.peek(name)) === 0) reader.skip(name);
  return {
    id: 0,
    ...reader.fields(LAYER_NAME),
    ...reader.fields(LAYER_LOOK),
    properties: readProperties(reader),
  };
}

export function readObjectLayer(reader: Reader): ObjectLayer {
  const objects = reader.list("objects", "object").map(readObject);
  return createObjectLayer({
    ...readBase(reader),
    ...reader.fields(OBJECT_LAYER),
    objects,
    stored: reader.stored(),
  });
}

function readImageLayer(reader: Reader): ImageLayer {
  // Before Tiled 0.15, an image layer's `x` and `y` were its offset.
  const position =
    reader.isXml && reader.peek("offsetx") === undefined
      ? { offsetX: Number(reader.peek("x")) || 0, offsetY: Number(reader.peek("y")) || 0 }
      : {};
  const fields = {
    ...readBase(reader),
    ...reader.fields(IMAGE_LAYER),
    ...defined({ ...position, image: readImage(reader) }),
  };
  return createImageLayer({
    ...fields,
    stored: reader.stored({
      outdated: position.offsetX || position.offsetY ? ["offsetx", "offsety"] : undefined,
    }),
  });
}

function readTileLayer(reader: Reader, context: CellContext): TileLayer {
  const base = readBase(reader);
  const { encoding, cells } = readTileData(reader, base.name ?? "", context, (grid) => {
    for (const holder of [layer, Stored.of(layer) ?? {}]) Object.assign(holder, { grid });
  });
  const layer = createTileLayer({ ...base, ...defined({ encoding }), stored: reader.stored({ cells }) });
  return layer;
}

/** The layers of a map or a group. */
export function readLayers(parent: Reader, context: CellContext): Layer[] {
  return parent.list("layers", "layer", "objectgroup", "imagelayer", "group").map((reader) => {
    const type = reader.isXml ? reader.name : reader.string("type");
    if (type === "layer" || type === "tilelayer") return readTileLayer(reader, context);
    if (type === "objectgroup") return readObjectLayer(reader);
    if (type === "imagelayer") return readImageLayer(reader);
    if (type !== "group")
      throw reader.error(type ? `the layer type "${type}" is unknown` : "this layer has no type");
    return createGroupLayer({
      ...readBase(reader),
      layers: readLayers(reader, context),
      stored: reader.stored(),
    });
  });
}
