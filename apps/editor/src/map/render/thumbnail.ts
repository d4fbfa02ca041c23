import type { TiledMap } from "@questloom/tiled";
import { workspace } from "../../store";
import { whenImagesLoaded } from "../model/images";
import { openMap, resolveMap, type OpenMap } from "../model/open-map";
import { centreOf } from "../model/rects";
import { newCanvas } from "./canvas";
import { MapRenderer } from "./map-renderer";

function render(open: OpenMap, maxSide: number): HTMLCanvasElement {
  const { bounds } = open;
  const scale = Math.min(1, maxSide / Math.max(bounds.width, bounds.height));
  const context = newCanvas(Math.ceil(bounds.width * scale), Math.ceil(bounds.height * scale));
  context.setTransform(scale, 0, 0, scale, -bounds.x * scale, -bounds.y * scale);
  const view = { zoom: scale, scale, visible: bounds, centre: centreOf(bounds) };
  const renderer = new MapRenderer();
  renderer.draw({ context, open, ...view, time: 0, again: () => {} }, { budgetMs: Infinity });
  renderer.dispose();
  return context.canvas;
}

/**
 * A picture of a map's `bounds`, at most `maxSide` pixels a side. Undefined if the file is no readable map.
 * A `version` is drawn in place of what the file holds now.
 */
export async function mapThumbnail(
  path: string,
  maxSide: number,
  version?: TiledMap,
): Promise<HTMLCanvasElement | undefined> {
  await workspace().load([path]);
  const current = (): OpenMap | undefined => (version ? resolveMap(path, version) : openMap(path));
  // Images are asked for as they are drawn, so a drawing that finds some missing is done again.
  for (;;) {
    current();
    await whenImagesLoaded();
    const open = current();
    const picture = open && render(open, maxSide);
    await whenImagesLoaded();
    if (open === current()) return picture;
  }
}
