import { objectRoles } from "@questloom/core";
import {
  cssColor,
  drawTileObject,
  growRect,
  intersectRects,
  objectMatrix,
  type PlacedLayer,
} from "@questloom/tiled";
import type { MapFrame } from "../../extension";
import { isolated } from "../../render/canvas";
import { isSpot, locateAll, type Located } from "../model/located";
import { spriteOf } from "./sprites";
import { drawText } from "./text";

/** In CSS pixels. */
const SPOT_RADIUS = 4.5;
/** How far a sprite may stand out from its object, in the map's pixels. */
const OVERHANG = 128;

/** Starts a path along the object's outline. */
export function traceObject({ context, zoom }: MapFrame, located: Located): void {
  const { outline, bounds, object } = located;
  context.beginPath();
  if (isSpot(located)) return context.arc(bounds.x, bounds.y, SPOT_RADIUS / zoom, 0, 2 * Math.PI);
  for (const { x, y } of outline) context.lineTo(x, y);
  if (object.shape.kind !== "polyline") context.closePath();
}

function drawPicture({ context, open }: MapFrame, located: Located, tint: string | undefined): boolean {
  const { object } = located;
  const { shape } = object;
  const sprite = spriteOf(located);
  if (object.gid === 0 && shape.kind !== "text" && !sprite) return false;
  isolated(context, () => {
    context.globalAlpha *= object.opacity;
    if (object.gid !== 0)
      drawTileObject(context, object, { geometry: open.geometry, images: open.images, tint });
    else if (shape.kind === "text") {
      context.transform(...objectMatrix(object, open.geometry));
      drawText(context, shape, object);
    } else if (sprite) {
      const { image, part, box, flip } = sprite;
      context.transform(flip ? -1 : 1, 0, 0, 1, box.x + (flip ? box.width : 0), box.y);
      context.drawImage(image, part.x, part.y, part.width, part.height, 0, 0, box.width, box.height);
    }
  });
  return true;
}

export function colorOf({ role }: Located, { layer }: PlacedLayer): string {
  const own = role === "scenery" && layer.kind === "object" && layer.color;
  return own ? cssColor(own).slice(0, 7) : objectRoles[role].color;
}

/** Draws an object's picture, and its shape in its role's colour. */
export function drawObject(frame: MapFrame, located: Located, placed: PlacedLayer): void {
  const { context, zoom, open } = frame;
  const hasPicture = drawPicture(frame, located, placed.tintColor);
  if (hasPicture && located.role === "scenery") return;
  const color = colorOf(located, placed);
  const isLine = located.object.shape.kind === "polyline";
  // A fill over a large part of the map would hide the art.
  const isLarge =
    located.bounds.width * located.bounds.height > 24 * open.map.tileWidth * open.map.tileHeight &&
    located.role !== "collision";
  traceObject(frame, located);
  context.fillStyle = isSpot(located) ? color : `${color}${isLarge ? "1c" : "4d"}`;
  if (!isLine && !hasPicture) context.fill();
  context.lineJoin = "round";
  context.lineWidth = (isLine ? 2.5 : 1.5) / zoom;
  // A spawn's green would be lost on grass.
  context.strokeStyle = isSpot(located) || located.role === "spawn" ? "#ffffff" : color;
  context.stroke();
}

/** The layer's objects that may show in the frame, which is in the layer's pixels. */
export function inView({ open, visible }: MapFrame, placed: PlacedLayer): Located[] {
  return locateAll(open, placed).filter(
    ({ object, bounds }) => object.visible && intersectRects(growRect(bounds, OVERHANG), visible),
  );
}

export function drawLayer(frame: MapFrame, placed: PlacedLayer): void {
  const objects = inView(frame, placed);
  if (placed.layer.kind === "object" && placed.layer.drawOrder === "topdown")
    objects.sort((a, b) => a.object.y - b.object.y);
  for (const located of objects) drawObject(frame, located, placed);
}
