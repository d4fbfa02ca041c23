import { geometryOfMap, tilesetsOfMap, type GameLayer, type GameMap } from "@questloom/core";
import {
  compositeOperation,
  createImageLayer,
  drawImageLayer,
  drawTileLayer,
  tileReach,
  unionRects,
  type Rect,
  type ResolvedTile,
} from "@questloom/tiled";
import type { Bitmap, Images } from "./images";

/** Layers that move together, and so are baked into one picture. */
export interface Stack {
  readonly map: GameMap;
  readonly layers: readonly GameLayer[];
}

/** Groups the layers of one side of the actors. Lights are not pictures, and are left out. */
export function stacksOf(map: GameMap, layers: readonly GameLayer[], above: boolean): Stack[] {
  const stacks: GameLayer[][] = [];
  for (const layer of layers) {
    if (!layer.visible || layer.role === "light" || (layer.role === "above") !== above) continue;
    const last = stacks.at(-1);
    const parallax = last?.[0]?.parallax;
    if (last && parallax?.x === layer.parallax.x && parallax.y === layer.parallax.y) last.push(layer);
    else stacks.push([layer]);
  }
  return stacks.map((each) => ({ map, layers: each }));
}

export interface Baked {
  readonly isEmpty: boolean;
  /** The pixels that each animated tile covers, wherever it was drawn. */
  readonly animated: ReadonlyMap<ResolvedTile, Rect>;
}

/** Draws `area` of a stack afresh, on a context whose origin is the map's. */
export function bake(
  context: CanvasRenderingContext2D,
  { map, layers }: Stack,
  area: Rect,
  images: Images,
  time: number,
): Baked {
  const [geometry, tilesets] = [geometryOfMap(map), tilesetsOfMap(map)];
  const reach = tileReach(tilesets, geometry);
  const within = map.infinite ? undefined : { x: 0, y: 0, width: map.width, height: map.height };
  const animated = new Map<ResolvedTile, Rect>();
  let isEmpty = true;
  context.save();
  context.beginPath();
  context.rect(area.x, area.y, area.width, area.height);
  context.clip();
  context.clearRect(area.x, area.y, area.width, area.height);
  for (const layer of layers) {
    const [left, top] = [Math.round(layer.offset.x), Math.round(layer.offset.y)];
    const pixels = { ...area, x: area.x - left, y: area.y - top };
    const options = {
      geometry,
      tilesets,
      images: images.tinted,
      tint: layer.tint,
      time,
      within,
      mapPath: "",
    };
    context.translate(left, top);
    context.globalAlpha = layer.opacity;
    context.globalCompositeOperation = compositeOperation(layer.blendMode);
    if (layer.kind === "image") {
      const {
        id,
        repeatX,
        repeatY,
        image: { path: source, transparentColor },
      } = layer;
      drawImageLayer<Bitmap>(
        context,
        createImageLayer({ id, repeatX, repeatY, image: { source, transparentColor } }),
        pixels,
        options,
      );
      isEmpty = false;
    } else {
      const note = (tile: ResolvedTile | undefined, column: number, row: number) => {
        isEmpty = false;
        if (!tile?.data?.animation?.length) return true;
        const cell = {
          x: column * map.tileWidth + left - reach.left,
          y: row * map.tileHeight + top - reach.top,
          width: map.tileWidth + reach.left + reach.right,
          height: map.tileHeight + reach.top + reach.bottom,
        };
        animated.set(tile, unionRects([cell, animated.get(tile) ?? cell]) ?? cell);
        return true;
      };
      drawTileLayer(context, layer.grid, pixels, { ...options, filter: note });
    }
    context.translate(-left, -top);
  }
  context.restore();
  return { isEmpty, animated };
}
