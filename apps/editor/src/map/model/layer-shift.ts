import type { PlacedLayer, Point, TiledMap } from "@questloom/tiled";

/** How far a layer is moved by its offset and its parallax, when the middle of the view is at `centre`. */
export const layerShift = (map: TiledMap, placed: PlacedLayer, centre: Point): Point => ({
  x: placed.offsetX + (1 - placed.parallaxX) * (centre.x - map.parallaxOriginX),
  y: placed.offsetY + (1 - placed.parallaxY) * (centre.y - map.parallaxOriginY),
});
