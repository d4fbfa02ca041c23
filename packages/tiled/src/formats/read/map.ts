import { createMap } from "../../model/create";
import { allLayers, allObjects } from "../../model/layers";
import type { Template, TiledMap } from "../../model/types";
import type { Zstd } from "../cells/compression";
import { MAP } from "../fields";
import { LIMITS } from "../limits";
import { giveIds } from "./ids";
import { readLayers } from "./layers";
import { readObject } from "./objects";
import { readProperties } from "./properties";
import { defined, type Reader } from "./reader";
import type { CellContext } from "./tile-data";
import { readEditorSettings, readTilesetEntry, readVersions } from "./tileset";

export function readMapNode(reader: Reader, zstd: Zstd | undefined): TiledMap {
  const fields = reader.fields(MAP);
  const orientation = reader.string("orientation");
  if (orientation && !fields.orientation) throw reader.error(`the orientation "${orientation}" is unknown`);
  const { width = 0, height = 0, infinite } = fields;
  if (!fields.tileWidth || !fields.tileHeight)
    throw reader.error("the map needs a tilewidth and a tileheight of 1 or more");
  if (!infinite && (fields.width === undefined || fields.height === undefined))
    throw reader.error("the map needs a width and a height");
  if (!infinite && (width * height > LIMITS.layerCells || Math.max(width, height) > LIMITS.coordinate)) {
    throw reader.error(
      `${width}×${height} is past the limit of ${LIMITS.layerCells} cells in a layer, or ${LIMITS.coordinate} along a side`,
    );
  }

  const context: CellContext = { mapSize: { width, height }, zstd, cellCount: 0, pending: [] };
  const layers = readLayers(reader, context);
  for (const unpack of context.pending) unpack();
  const layerIds = giveIds(allLayers({ layers }), fields.nextLayerId);
  const objectIds = giveIds(allObjects({ layers }), fields.nextObjectId);
  if (!reader.isXml) reader.skip("type");
  return createMap({
    ...fields,
    width,
    height,
    nextLayerId: layerIds.next,
    nextObjectId: objectIds.next,
    ...defined({ editorSettings: readEditorSettings(reader) }),
    properties: readProperties(reader),
    tilesets: reader.list("tilesets", "tileset").map(readTilesetEntry),
    layers,
    stored: reader.stored({
      ...readVersions(reader),
      nextLayerId: layerIds.corrected,
      nextObjectId: objectIds.corrected,
    }),
  });
}

export function readTemplateNode(reader: Reader): Template {
  const object = reader.child("object");
  if (!object) throw reader.error("the template holds no object");
  const tileset = reader.child("tileset");
  if (!reader.isXml) reader.skip("type");
  return {
    ...(tileset && { tileset: readTilesetEntry(tileset) }),
    object: readObject(object),
    stored: reader.stored(),
  };
}
