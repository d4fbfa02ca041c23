import { objectRoles } from "@questloom/core";
import type { PlacedLayer, Point } from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import type { MapFrame } from "../../extension";
import { isShown } from "../../layers/peek";
import { moved } from "../../model/rects";
import { isolated, MARK, strokeWithHalo, tracePolygon } from "../../render/canvas";
import { useObjectOptions } from "../hand";
import { selected, type Target } from "../model/targets";
import { drawLabels } from "./labels";
import { drawLayer, inView, traceObject } from "./objects";
import { drawUnreachable } from "./unreachable";

const shiftedFrame = (frame: MapFrame, { x, y }: Point): MapFrame => ({
  ...frame,
  visible: moved(frame.visible, -x, -y),
});

/** Runs `draw` with the frame moved to a layer's pixels. */
export function onLayer(frame: MapFrame, shift: Point, draw: (frame: MapFrame) => void): void {
  isolated(frame.context, () => {
    frame.context.translate(shift.x, shift.y);
    draw(shiftedFrame(frame, shift));
  });
}

export function drawOutline(frame: MapFrame, target: Target, color: string): void {
  onLayer(frame, target.shift, () => {
    traceObject(frame, target);
    strokeWithHalo(frame.context, frame.zoom, color);
  });
}

/** A small square or dot to drag, at a pixel of the map. */
export function drawHandle(
  { context, zoom }: MapFrame,
  { x, y }: Point,
  look: "square" | "dot" | "chosen" = "square",
): void {
  const half = 3.5 / zoom;
  context.beginPath();
  if (look === "dot") context.arc(x, y, half, 0, 2 * Math.PI);
  else context.rect(x - half, y - half, 2 * half, 2 * half);
  context.fillStyle = look === "chosen" ? MARK.accent : MARK.line;
  context.fill();
  context.lineWidth = 1 / zoom;
  context.strokeStyle = "#000000";
  context.stroke();
}

/** Smaller than this on the screen, cells are too many to mark one by one. */
const SMALLEST_CELL = 4;
/** Smaller than this, the labels of every layer would bury the map. */
const ROOMY_CELL = 24;

function drawHidden(frame: MapFrame, placed: PlacedLayer): void {
  const { context, open, visible, zoom } = frame;
  const { layer } = placed;
  if (layer.kind !== "tile") return drawLayer(frame, placed);
  if (zoom * open.map.tileWidth < SMALLEST_CELL) return;
  context.beginPath();
  open.geometry.forEachCell(
    visible,
    (x, y) => layer.grid.get(x, y) && tracePolygon(context, open.geometry.cellOutline(x, y)),
  );
  context.fillStyle = `${objectRoles.collision.color}66`;
  context.fill();
}

/** Hidden layers that the user is looking at, what can't be reached, the labels and the selection. */
export function drawOverlay(frame: MapFrame, editor: MapEditor): void {
  const { labels, unreachable } = useObjectOptions.getState();
  if (unreachable) drawUnreachable(frame);
  const layers = frame.open.layers.filter((placed) => isShown(editor, placed));
  for (const placed of layers.filter(({ visible }) => !visible))
    onLayer(frame, editor.shiftOf(placed), (shifted) => drawHidden(shifted, placed));
  // Labels would be in the way of painting.
  if (editor.tool?.family !== "objects") return;
  for (const target of selected(editor, frame.open)) drawOutline(frame, target, MARK.line);
  if (!labels) return;
  const objects = layers.flatMap((placed) => {
    const shift = editor.shiftOf(placed);
    return inView(shiftedFrame(frame, shift), placed).map((located) => ({ ...located, placed, shift }));
  });
  const ids = new Set(editor.view.objectIds);
  const isChosen = ({ raw }: Target): boolean => ids.has(raw.id);
  const hasRoom = frame.zoom * frame.open.map.tileWidth >= ROOMY_CELL;
  const activeId = editor.layer?.layer.id;
  const named = objects.filter(
    (each) => hasRoom || isChosen(each) || each.role === "portal" || each.placed.layer.id === activeId,
  );
  drawLabels(frame, named, isChosen);
}
