import * as tiled from "@questloom/tiled";
import { readInput, writeOutput } from "../../disk/named-files";
import { UsageError } from "../../errors";
import { showProgress, warn } from "../../terminal";
import { fullPath, loadNamedFiles, readNamed, shortPath } from "../files";
import { decodeImage, loadSkia, recolor, type Bitmap } from "./bitmap";
import { encodePng } from "./png";
import { drawStrips, pictureBounds, type Scene } from "./scene";

const MAX_PIXELS = 2 ** 32;
const MAX_SIDE = 2 ** 20;

async function loadImages(paths: Iterable<string>): Promise<Map<string, Bitmap>> {
  const images = new Map<string, Bitmap>();
  for (const path of new Set(paths)) {
    const embedded = path.startsWith("data:");
    try {
      const file = embedded ? Buffer.from(path.slice(path.indexOf(",") + 1), "base64") : readNamed(path);
      if (file) images.set(path, await decodeImage(file));
    } catch {
      warn(`${embedded ? "an embedded image" : shortPath(path)}: this is not an image that can be read`);
    }
  }
  return images;
}

async function loadScene(map: tiled.TiledMap, mapPath: string): Promise<Scene> {
  const { images: files, ...named } = await loadNamedFiles(map, mapPath);
  const owners = [
    ...tiled
      .resolveTilesets(map, mapPath, named)
      .list.flatMap(({ tileset }) => (tileset ? [tileset, ...tileset.tiles] : [])),
    ...tiled.allLayers(map).filter((layer) => layer.kind === "image"),
  ];
  const embedded = owners.flatMap(({ image }) => (image?.source.startsWith("data:") ? image.source : []));
  const bitmaps = await loadImages([...files, ...embedded]);
  const lookup = { ...named, imageSize: (path: string) => bitmaps.get(path) };
  return {
    map,
    mapPath,
    lookup,
    tilesets: tiled.resolveTilesets(map, mapPath, lookup),
    images: tiled.recoloringImages(lookup.imageSize, recolor),
  };
}

export async function render(
  input: string,
  output: string,
  { objects }: { objects: boolean },
): Promise<void> {
  if (tiled.extensionOf(output) !== ".png")
    throw new UsageError(`${output}: the name of the image must end in .png`);
  const scene = await loadScene(await tiled.readMap(readInput(input), input), fullPath(input));
  const bounds = pictureBounds(scene);
  const { width, height } = bounds;
  if (width * height === 0) throw new tiled.FileError(input, undefined, "the map has no cells to draw");
  if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
    throw new tiled.FileError(
      input,
      undefined,
      `a picture of ${width}×${height} is past the limit of ${MAX_PIXELS} pixels, or ${MAX_SIDE} along a side`,
    );
  }
  const hasShapes = objects && tiled.allObjects(scene.map).some(({ gid }) => !gid);
  const skia = hasShapes ? await loadSkia() : undefined;
  function* strips(): Generator<Bitmap> {
    for (const { area, bitmap } of drawStrips({ ...scene, skia }, bounds, objects)) {
      showProgress("Drawing", (area.y - bounds.y) / height);
      yield bitmap;
    }
  }
  writeOutput(output, await encodePng(bounds, strips()).finally(showProgress));
}
