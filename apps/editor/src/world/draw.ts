import { bareMapName, objectRoles, type GameMap } from "@questloom/core";
import { intersectRects, type Point } from "@questloom/tiled";
import { isolated, mapThumbnail, MARK, strokeWithHalo, type CanvasFrame } from "../map";
import { notifyError } from "../ui";
import type { Arrow, Plot } from "./layout";

const THUMBNAIL_SIDE = 768;
const thumbnails = new WeakMap<GameMap, HTMLCanvasElement | undefined>();
let making: Promise<void> | undefined;

/** They are made one at a time, for the maps in view, so that a large project stays usable meanwhile. */
function thumbnailOf(map: GameMap, redraw: () => void): HTMLCanvasElement | undefined {
  if (thumbnails.has(map)) return thumbnails.get(map);
  making ??= mapThumbnail(map.path, THUMBNAIL_SIDE)
    .catch((error: unknown) => void notifyError(error))
    .then((picture) => {
      thumbnails.set(map, picture);
      making = undefined;
    });
  void making.then(redraw);
  return undefined;
}

function drawName({ context, zoom }: CanvasFrame, { map, x, y, width }: Plot): void {
  const name = bareMapName(map.path);
  context.translate(x, y);
  context.scale(1 / zoom, 1 / zoom);
  context.font = '600 12px "Inter Variable", system-ui, sans-serif';
  const length = context.measureText(name).width;
  if (length > 3 * width * zoom) return;
  context.beginPath();
  context.roundRect(0, -22, length + 12, 19, 4);
  context.fillStyle = "#14151cd9";
  context.fill();
  context.fillStyle = MARK.line;
  context.fillText(name, 6, -8);
}

function drawArrow({ context, zoom }: CanvasFrame, { from, to }: Arrow): void {
  const color = to ? objectRoles.portal.color : MARK.danger;
  context.beginPath();
  if (to) {
    // Bent to one side, so that the way there and the way back do not cover each other.
    const bend: Point = {
      x: (from.x + to.x) / 2 + (to.y - from.y) / 6,
      y: (from.y + to.y) / 2 - (to.x - from.x) / 6,
    };
    const angle = Math.atan2(bend.y - to.y, bend.x - to.x);
    context.moveTo(from.x, from.y);
    context.quadraticCurveTo(bend.x, bend.y, to.x, to.y);
    for (const spread of [-0.45, 0.45]) {
      context.moveTo(to.x, to.y);
      context.lineTo(
        to.x + (11 * Math.cos(angle + spread)) / zoom,
        to.y + (11 * Math.sin(angle + spread)) / zoom,
      );
    }
  }
  context.lineCap = "round";
  strokeWithHalo(context, zoom / 1.6, color);
  context.beginPath();
  context.arc(from.x, from.y, 4 / zoom, 0, 2 * Math.PI);
  context.fillStyle = color;
  context.fill();
  strokeWithHalo(context, zoom);
}

interface WorldScene {
  readonly plots: readonly Plot[];
  readonly arrows: readonly Arrow[];
  readonly chosen: string | undefined;
  /** Whether there is a world file, so that the maps outside it are to be marked. */
  readonly hasFile: boolean;
}

/** Returns whether every thumbnail in view has been made. */
export function drawWorld(
  frame: CanvasFrame,
  { plots, arrows, chosen, hasFile }: WorldScene,
  redraw: () => void,
): boolean {
  const { context, zoom, visible, scale } = frame;
  const shown = plots.filter((plot) => intersectRects(plot, visible));
  for (const { map, source, x, y, width, height } of shown) {
    const picture = thumbnailOf(map, redraw);
    context.beginPath();
    context.rect(x, y, width, height);
    context.fillStyle = "#80808040";
    context.fill();
    context.imageSmoothingEnabled = !picture || picture.width > width * scale;
    if (picture) context.drawImage(picture, x, y, width, height);
    context.setLineDash(hasFile && source === "view" ? [6 / zoom, 6 / zoom] : []);
    strokeWithHalo(
      context,
      map.path === chosen ? zoom / 2 : zoom,
      map.path === chosen ? MARK.accent : "#ffffff80",
    );
  }
  context.setLineDash([]);
  for (const arrow of arrows) drawArrow(frame, arrow);
  for (const plot of shown) isolated(context, () => drawName(frame, plot));
  return shown.every(({ map }) => thumbnails.has(map));
}
