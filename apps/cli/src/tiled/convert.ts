import * as tiled from "@questloom/tiled";
import { readInput, writeOutput } from "../disk/named-files";
import { UsageError } from "../errors";
import { showProgress } from "../terminal";
import { checkOutputName, fullPath, loadNamedFiles, type NamedFiles } from "./files";

/** Old maps give tile objects no size. Tiled fills it in when it reads XML, but not always when it reads JSON. */
function withObjectSizes(map: tiled.TiledMap, path: string, files: NamedFiles): tiled.TiledMap {
  const tilesets = tiled.resolveTilesets(map, path, files);
  const sized = (object: tiled.MapObject): tiled.MapObject => {
    const { gid = 0, template, width, height } = object;
    const owner = template || (width && height) ? undefined : tilesets.tilesetOf(gid);
    const tile = tilesets.tile(gid);
    const image = owner?.image ?? tile?.image;
    // A tile in a collection is as large as its image, whose size the tileset may not state.
    if (
      !owner?.tileset ||
      !files.images.has(image?.path ?? "") ||
      (!owner.image && !tile?.data?.image?.width)
    )
      return object;
    const size = tile?.rect ?? { width: owner.tileset.tileWidth, height: owner.tileset.tileHeight };
    return { ...object, width: width || size.width, height: height || size.height };
  };
  return tiled.mapLayers(map, (layer) =>
    layer.kind === "object" ? { ...layer, objects: layer.objects.map(sized) } : layer,
  );
}

const isJson = (path: string): boolean => /\.(tmj|json)$/i.test(path);

export async function convert(input: string, output: string): Promise<void> {
  const bytes = readInput(input);
  const kind =
    tiled.tiledFileKind(input) ?? tiled.tiledFileKind(output) ?? tiled.tiledFileKind(input, bytes) ?? "map";
  checkOutputName(output, kind);

  async function through<Document extends tiled.TiledDocument>(
    read: (bytes: Uint8Array, path: string) => Promise<Document>,
    write: (document: Document, path: string) => Promise<Uint8Array>,
    prepare = (document: Document, _path: string, _files: NamedFiles): Document => document,
  ): Promise<void> {
    showProgress("Reading", 0);
    const document = await read(bytes, input).finally(showProgress);
    const prepared = prepare(document, fullPath(input), await loadNamedFiles(document, fullPath(input)));
    showProgress("Writing", 0.5);
    const written = await write(
      tiled.rebasePaths(prepared, fullPath(input), fullPath(output)),
      output,
    ).finally(showProgress);
    writeOutput(output, [written]);
  }

  if (kind === "map")
    await through(
      tiled.readMap,
      tiled.writeMap,
      isJson(output) && !isJson(input) ? withObjectSizes : undefined,
    );
  else if (kind === "tileset") await through(tiled.readTileset, tiled.writeTileset);
  else if (kind === "template") await through(tiled.readTemplate, tiled.writeTemplate);
  else if (kind === "world") await through(tiled.readWorld, tiled.writeWorld);
  else throw new UsageError(`${input}: a Tiled project has only one format`);
}
