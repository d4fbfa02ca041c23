import { countTiles, createTile, createTileset } from "../../model/create";
import type { EditorSettings, Tile, Tileset, TilesetEntry } from "../../model/types";
import {
  CHUNK_SIZE_SETTING,
  EXPORT_SETTING,
  FRAME,
  GRID,
  POINT,
  TILE,
  TILESET,
  TRANSFORMATIONS,
} from "../fields";
import { isJsonObject } from "../json/values";
import { giveIds } from "./ids";
import { readImage } from "./image";
import { readObjectLayer } from "./layers";
import { propertiesFromObjects, readProperties } from "./properties";
import { defined, readClass, type Reader } from "./reader";
import { isOutdatedWangSet, readTerrains, readWangSet } from "./wang-sets";

const { className: _, ...TILE_WITHOUT_CLASS } = TILE;

function readTile(reader: Reader): Tile {
  const { classKey, ...named } = readClass(reader);
  const shapes = reader.child("objectgroup");
  const collision = shapes && readObjectLayer(shapes);
  giveIds(collision?.objects ?? []);
  const frames = reader
    .wrappedList("animation", "frame")
    .map((frame) => ({ tileId: 0, duration: 0, ...frame.fields(FRAME) }));
  reader.skip("terrain");
  return createTile({
    // Before Tiled 1.2, JSON had the tiles in an object, with their ids as its keys.
    id: Number(reader.name) || 0,
    ...reader.fields(classKey ? TILE_WITHOUT_CLASS : TILE),
    ...named,
    ...defined({ image: readImage(reader), collision, animation: frames.length > 0 ? frames : undefined }),
    properties: readProperties(reader),
    stored: reader.stored({ classKey }),
  });
}

/** Before Tiled 1.2, JSON kept the tiles' properties apart from the tiles. */
function withSeparateProperties(tiles: Tile[], values: unknown, types: unknown): Tile[] {
  if (!isJsonObject(values)) return tiles;
  const byId = new Map(tiles.map((tile) => [tile.id, tile]));
  for (const [key, own] of Object.entries(values)) {
    const id = Number(key) || 0;
    byId.set(
      id,
      createTile({
        id,
        ...byId.get(id),
        properties: propertiesFromObjects(own, isJsonObject(types) && types[key]),
      }),
    );
  }
  return [...byId.values()].sort((a, b) => a.id - b.id);
}

export function readEditorSettings(owner: Reader): EditorSettings | undefined {
  const settings = owner.child("editorsettings");
  return (
    settings && {
      ...settings.child("chunksize")?.fields(CHUNK_SIZE_SETTING),
      ...settings.child("export")?.fields(EXPORT_SETTING),
    }
  );
}

export function readVersions(reader: Reader): { version?: string; tiledVersion?: string } {
  return { version: reader.string("version"), tiledVersion: reader.string("tiledversion") };
}

export function readTilesetNode(reader: Reader): Tileset {
  const fields = { name: "", tileWidth: 0, tileHeight: 0, spacing: 0, margin: 0, ...reader.fields(TILESET) };
  const image = readImage(reader);
  if (image?.source && (fields.tileWidth === 0 || fields.tileHeight === 0)) {
    throw reader.error(`tileset "${fields.name}" needs a tilewidth and a tileheight`);
  }
  if (fields.margin < 0 || fields.spacing < 0)
    throw reader.error(`tileset "${fields.name}" has a negative margin or spacing`);
  const tileReaders = reader.list("tiles", "tile");
  const ownTiles = tileReaders.map(readTile);
  const separate = reader.take("tileproperties");
  const terrains = readTerrains(
    reader,
    ownTiles.map(({ id }, index) => ({ id, terrain: tileReaders[index]?.peek("terrain") })),
  );
  const wangSets = reader.wrappedList("wangsets", "wangset");
  const [offset, grid, transformations] = ["tileoffset", "grid", "transformations"].map((name) =>
    reader.child(name),
  );
  const oldTiles = separate !== undefined || reader.child("tiles")?.is("object");
  const oldWangSets = terrains.length > 0 || wangSets.some(isOutdatedWangSet);
  const outdated = oldTiles || oldWangSets ? ["tile", "tiles", "wangsets"] : undefined;
  // Old files leave these out, and some exporters state 0 where they do not know.
  const counts =
    image?.width && !(fields.columns && fields.tileCount) ? countTiles(fields, image) : undefined;
  const given = counts && {
    columns: { inFile: fields.columns ?? 0, inModel: counts.columns },
    tileCount: { inFile: fields.tileCount ?? 0, inModel: counts.tileCount },
  };
  if (!reader.isXml) reader.skip("type");
  reader.skip("firstgid");
  return createTileset({
    ...fields,
    ...counts,
    ...defined({
      image,
      editorSettings: readEditorSettings(reader),
      grid: grid && {
        orientation: "orthogonal" as const,
        width: fields.tileWidth,
        height: fields.tileHeight,
        ...grid.fields(GRID),
      },
      transformations: transformations && {
        flipHorizontally: false,
        flipVertically: false,
        rotate: false,
        preferUntransformed: false,
        ...transformations.fields(TRANSFORMATIONS),
      },
    }),
    tileOffset: { x: 0, y: 0, ...offset?.fields(POINT) },
    tiles: withSeparateProperties(ownTiles, separate, reader.take("tilepropertytypes")),
    wangSets: [...terrains, ...wangSets.map(readWangSet)],
    properties: readProperties(reader),
    stored: reader.stored({ outdated, ...given, ...readVersions(reader) }),
  });
}

export function readTilesetEntry(reader: Reader): TilesetEntry {
  const firstGid = reader.number("firstgid", "count") ?? 1;
  const source = reader.string("source");
  return source
    ? { firstGid, source, stored: reader.stored() }
    : { firstGid, tileset: readTilesetNode(reader) };
}
