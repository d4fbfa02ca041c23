import { growRect, rectCorners } from "@questloom/tiled";
import { mapExtensions, type MapFrame } from "../extension";
import { useMapOptions } from "../model/options";
import { moved } from "../model/rects";
import { isolated, MARK, strokeWithHalo, tracePolygon } from "../render/canvas";
import { drawGrid } from "../render/grid";
import type { MapRenderer, RenderOptions } from "../render/map-renderer";
import type { CanvasFrame } from "../viewport/stage";
import type { MapEditor } from "./map-editor";

const FLASH_MS = 700;
/** While the view or the tool moves, a frame must not be late. At rest, a complete picture matters more. */
const BUDGET_MS = { moving: 5, still: 100 };

export const budgetFor = (moving: boolean): number => (moving ? BUDGET_MS.moving : BUDGET_MS.still);

/** What the canvas and the minimap must agree on to share their cache. */
export function sharedOptions(editor: MapEditor): Pick<RenderOptions, "animate" | "focus"> {
  const { animate, dimOthers } = useMapOptions.getState();
  return { animate, focus: dimOthers ? editor.layer?.layer.id : undefined };
}

/** Runs `draw` with the frame moved to the active layer's pixels. */
export function onActiveLayer(frame: MapFrame, editor: MapEditor, draw: (frame: MapFrame) => void): void {
  const { x, y } = editor.shiftOf();
  isolated(frame.context, () => {
    frame.context.translate(x, y);
    draw({ ...frame, visible: moved(frame.visible, -x, -y) });
  });
}

function drawFlash({ context, zoom, time, again }: MapFrame, { flashing }: MapEditor): void {
  const left = flashing ? 1 - (time - flashing.since) / FLASH_MS : 0;
  if (!flashing || left <= 0) return;
  context.globalAlpha = Math.min(1, 2 * left);
  context.beginPath();
  tracePolygon(context, rectCorners(growRect(flashing.pixels, (2 + 10 * left ** 4) / zoom)));
  context.fillStyle = MARK.fill;
  context.fill();
  strokeWithHalo(context, zoom);
  again();
}

/** Draws the map with the grid, the overlays and the tool. Returns whether the map is complete. */
export function drawEditor(
  canvas: CanvasFrame,
  editor: MapEditor,
  renderer: MapRenderer,
  dark: boolean,
): boolean {
  const frame = { ...canvas, open: editor.shown, editor };
  const { state } = editor.machine;
  const budgetMs = budgetFor(editor.viewport.isMoving || state.busy === true);
  const complete = renderer.draw(frame, { ...sharedOptions(editor), budgetMs, marks: true });
  // Black would not show on the dark background where nothing is painted yet.
  const gridColor = dark ? "#5a5c6c48" : "#00000024";
  if (useMapOptions.getState().grid) onActiveLayer(frame, editor, (shifted) => drawGrid(shifted, gridColor));
  for (const draw of [...mapExtensions("drawOverlay"), state.draw, drawFlash]) {
    isolated(frame.context, () => draw?.(frame, editor));
  }
  return complete;
}
