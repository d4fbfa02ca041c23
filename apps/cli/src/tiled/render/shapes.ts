import type { SKRSContext2D } from "@napi-rs/canvas";
import {
  alignRect,
  cssColor,
  growRect,
  intersectRects,
  objectBounds,
  objectMatrix,
  objectOutline,
  type Color,
  type Geometry,
  type Rect,
  type ResolvedObject,
  type Size,
  type TextStyle,
} from "@questloom/tiled";
import { canvasBitmap, type Skia } from "./bitmap";
import type { Raster } from "./raster";

const DEFAULT_COLOR = "#a0a0a4";
const FILL_OPACITY = 50 / 255;
/** Room around an outline for its line, and for the markers of points and of shapes without a size. */
const MARGIN = 32;
const MARKER_RADIUS = 10;

function wrapLines(context: SKRSContext2D, { text, wrap }: TextStyle, width: number): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines = [""];
    for (const word of wrap ? paragraph.split(/(?<= )/) : [paragraph]) {
      const line = lines.pop() ?? "";
      lines.push(
        ...(line && context.measureText((line + word).trimEnd()).width > width
          ? [line, word]
          : [line + word]),
      );
    }
    return lines.map((line) => line.trimEnd());
  });
}

function drawText(context: SKRSContext2D, style: TextStyle, { width, height }: Size): void {
  const size = Math.max(1, style.pixelSize);
  context.font = `${style.italic ? "italic " : ""}${style.bold ? "bold " : ""}${size}px "${style.fontFamily.replace(/["\\]/g, "")}", "DejaVu Sans", sans-serif`;
  context.fillStyle = cssColor(style.color);
  context.rect(0, 0, width, height);
  context.clip();
  const lines = wrapLines(context, style, width);
  const lineHeight = Math.ceil(size * 1.17);
  const top = (height - lines.length * lineHeight) * { top: 0, center: 0.5, bottom: 1 }[style.verticalAlign];
  lines.forEach((line, index) => {
    const length = context.measureText(line).width;
    const x = (width - length) * { left: 0, justify: 0, center: 0.5, right: 1 }[style.horizontalAlign];
    const baseline = top + index * lineHeight + size * 0.93;
    context.fillText(line, x, baseline);
    if (style.underline) context.fillRect(x, baseline + size / 12, length, Math.max(1, size / 16));
    if (style.strikeout) context.fillRect(x, baseline - size / 3, length, Math.max(1, size / 16));
  });
}

function tracePath(context: SKRSContext2D, object: ResolvedObject, geometry: Geometry): void {
  const { x, y } = geometry.objectToPixel(object);
  const { shape, width, height } = object;
  context.beginPath();
  if (shape.kind === "point") {
    context.moveTo(x, y);
    context.arc(x, y - 2 * MARKER_RADIUS, MARKER_RADIUS, 0.8 * Math.PI, 0.2 * Math.PI);
  } else if ("points" in shape || width !== 0 || height !== 0) {
    for (const point of objectOutline(object, geometry)) context.lineTo(point.x, point.y);
  } else if (shape.kind === "rectangle") {
    context.rect(x - MARKER_RADIUS, y - MARKER_RADIUS, 2 * MARKER_RADIUS, 2 * MARKER_RADIUS);
  } else {
    context.arc(x, y, MARKER_RADIUS, 0, 2 * Math.PI);
  }
  if (shape.kind !== "polyline") context.closePath();
}

function drawOutline(context: SKRSContext2D, object: ResolvedObject, geometry: Geometry, color: Color): void {
  context.lineWidth = 2;
  context.lineJoin = "round";
  context.translate(0, 2);
  tracePath(context, object, geometry);
  context.stroke();
  context.translate(0, -2);
  tracePath(context, object, geometry);
  context.fillStyle = context.strokeStyle = cssColor(color);
  context.globalAlpha = FILL_OPACITY;
  if (object.shape.kind !== "polyline") context.fill();
  context.globalAlpha = 1;
  context.stroke();
}

/** Draws an object that is not a tile, as far as it lies within `pixels`. */
export function drawShape(
  raster: Raster,
  object: ResolvedObject,
  pixels: Rect,
  { skia, geometry, color = DEFAULT_COLOR }: { skia: Skia; geometry: Geometry; color?: Color },
): void {
  const area = intersectRects(alignRect(growRect(objectBounds(object, geometry), MARGIN)), alignRect(pixels));
  if (!area) return;
  const canvas = skia.createCanvas(area.width, area.height);
  const context = canvas.getContext("2d");
  context.translate(-area.x, -area.y);
  if (object.shape.kind === "text") {
    context.transform(...objectMatrix(object, geometry));
    drawText(context, object.shape, object);
  } else {
    drawOutline(context, object, geometry, color);
  }
  raster.drawImage(
    canvasBitmap(canvas),
    0,
    0,
    area.width,
    area.height,
    area.x,
    area.y,
    area.width,
    area.height,
  );
}
