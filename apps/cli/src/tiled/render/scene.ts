import * as tiled from "@questloom/tiled";
import type { Bitmap, Skia } from "./bitmap";
import { Raster } from "./raster";
import { drawShape } from "./shapes";

/** A map with all that it names loaded. */
export interface Scene extends tiled.ObjectContext {
  readonly map: tiled.TiledMap;
  readonly images: tiled.ImageSource<Bitmap>;
  /** Only if there are shapes or text to draw. */
  readonly skia?: Skia;
}

/** As in `tmxrasterizer`: the map's own pixels, and as many more as any layer, even a hidden one, is moved by. */
export function pictureBounds({ map }: Scene): tiled.Rect {
  const { x, y, width, height } = tiled.mapPixelBounds(map);
  const own = { x: Math.floor(x), y: Math.floor(y), width: Math.floor(width), height: Math.floor(height) };
  const moved = tiled
    .walkLayers(map)
    .filter(({ layer }) => layer.kind !== "group")
    .map(({ offsetX, offsetY }) => tiled.alignRect({ ...own, x: own.x + offsetX, y: own.y + offsetY }));
  return tiled.unionRects([own, ...moved]) ?? own;
}

type Painter = (raster: Raster, pixels: tiled.Rect) => void;

function painterOf(
  { layer, tintColor: tint, blendMode, opacity }: tiled.PlacedLayer,
  scene: Scene,
): Painter | undefined {
  const geometry = tiled.geometryOf(scene.map);
  const options = { ...scene, geometry, tint, time: 0 };
  if (layer.kind === "tile")
    return (raster, pixels) => tiled.drawTileLayer(raster, layer.grid, pixels, options);
  if (layer.kind === "image") return (raster, pixels) => tiled.drawImageLayer(raster, layer, pixels, options);
  if (layer.kind === "group") return undefined;
  const objects = tiled
    .inDrawOrder(layer.objects, layer.drawOrder)
    .map((object) => tiled.resolveObject(object, scene));
  return (raster, pixels) => {
    for (const object of objects.filter(({ visible }) => visible)) {
      raster.setBlending(blendMode, opacity * object.opacity);
      if (object.gid !== 0) tiled.drawTileObject(raster, object, options);
      else if (scene.skia)
        drawShape(raster, object, pixels, { skia: scene.skia, geometry, color: layer.color });
    }
  };
}

const STRIP_PIXELS = 1 << 21;

/** Draws the picture from the top down, a strip at a time, so that its size does not decide the memory needed. */
export function* drawStrips(scene: Scene, bounds: tiled.Rect, withObjects: boolean): Generator<Raster> {
  const layers = tiled
    .walkLayers(scene.map)
    .filter(({ layer, visible }) => visible && (withObjects || layer.kind !== "object"))
    .map((placed) => ({ ...placed, paint: painterOf(placed, scene) }));
  const rows = Math.ceil(STRIP_PIXELS / bounds.width);
  for (let row = 0; row < bounds.height; row += rows) {
    const area = { ...bounds, y: bounds.y + row, height: Math.min(rows, bounds.height - row) };
    const raster = new Raster(area);
    for (const { paint, offsetX, offsetY, blendMode, opacity } of layers) {
      raster.setBlending(blendMode, opacity);
      raster.save();
      raster.transform(1, 0, 0, 1, offsetX, offsetY);
      paint?.(raster, tiled.growRect({ ...area, x: area.x - offsetX, y: area.y - offsetY }, 1));
      raster.restore();
    }
    yield raster;
  }
}
