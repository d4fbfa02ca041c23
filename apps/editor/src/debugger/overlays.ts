import { hitboxesIn, pathsIn, type Box, type Game, type Outline } from "@questloom/core";
import type { MountedGame } from "@questloom/runtime";
import type { Rect } from "@questloom/tiled";
import { create } from "zustand";
import { drawEnemyStates } from "../combat";

export const useOverlays = create(() => ({ hitboxes: false, paths: false }));

const COLORS: Record<Outline["kind"], string> = {
  wall: "#ff4d5e",
  sensor: "#ffd23f",
  actor: "#4dc3ff",
  player: "#ffffff",
  patrol: "#e08cff",
};
const FILL_OPACITY = "38";

function outlinesOf(game: Game, { x, y, width, height }: Rect): Outline[] {
  const { hitboxes, paths } = useOverlays.getState();
  const area: Box = { left: x, top: y, right: x + width, bottom: y + height };
  return [...(hitboxes ? hitboxesIn(game, area) : []), ...(paths ? pathsIn(game) : [])];
}

function drawOutline(context: CanvasRenderingContext2D, { kind, shape }: Outline): void {
  const { left, top, right, bottom, points, open } = shape;
  context.beginPath();
  if (points) for (const { x, y } of points) context.lineTo(x, y);
  else context.rect(left, top, right - left, bottom - top);
  if (!open) context.closePath();
  context.fillStyle = COLORS[kind] + FILL_OPACITY;
  context.strokeStyle = COLORS[kind];
  if (!open && kind !== "patrol") context.fill();
  context.stroke();
}

/** Draws on a canvas of its own over the game's, at the screen's resolution, so that lines stay thin. */
function drawOverGame({ session, onPaint }: MountedGame): () => void {
  const overlay = Object.assign(document.createElement("canvas"), { className: "debugger-overlay" });
  const context = overlay.getContext("2d") as CanvasRenderingContext2D;
  const stopPainting = onPaint((picture, camera) => {
    if (!overlay.isConnected) picture.after(overlay);
    const { left, top, width, height } = picture.style;
    Object.assign(overlay.style, { left, top, width, height });
    // Setting a canvas's size also clears it.
    overlay.width = Math.round(parseFloat(width) * devicePixelRatio) || 1;
    overlay.height = Math.round(parseFloat(height) * devicePixelRatio) || 1;
    const scale = overlay.width / camera.width;
    context.setTransform(scale, 0, 0, scale, -camera.x * scale, -camera.y * scale);
    context.lineWidth = (1.5 * devicePixelRatio) / scale;
    for (const outline of outlinesOf(session.game, camera)) drawOutline(context, outline);
    if (useOverlays.getState().paths) drawEnemyStates(context, session.game, devicePixelRatio / scale);
  });
  return () => {
    stopPainting();
    overlay.remove();
  };
}

/** Shows the overlays that are switched on, until the returned function is called. */
export function showOverlays(game: MountedGame): () => void {
  let stop: (() => void) | undefined;
  function update(): void {
    stop?.();
    stop = Object.values(useOverlays.getState()).includes(true) ? drawOverGame(game) : undefined;
  }
  update();
  const unsubscribe = useOverlays.subscribe(update);
  return () => {
    unsubscribe();
    stop?.();
  };
}
