import { canvasPainter, MapAtmosphere } from "@questloom/runtime";
import { intersectRects } from "@questloom/tiled";
import { projectImages, type MapEditor, type MapFrame } from "../map";
import { currentContent } from "../store";
import { useTimeOfDay } from "./time-of-day";

const FRAME_MS = 33;

const atmosphere = new MapAtmosphere((path) => projectImages({ path }));

/** Draws a map's light and particles with the game's own code. */
export function drawPreview({ context, visible, time, again, open }: MapFrame, editor: MapEditor): void {
  const { hour } = useTimeOfDay.getState();
  const content = currentContent();
  const map = content.maps.get(editor.path);
  const [x, y] = [Math.floor(visible.x), Math.floor(visible.y)];
  const whole = { x, y, width: Math.ceil(visible.width) + 1, height: Math.ceil(visible.height) + 1 };
  const view = intersectRects(whole, open.bounds);
  if (!map || !view) return;
  context.beginPath();
  context.rect(view.x, view.y, view.width, view.height);
  context.clip();
  atmosphere.paint(canvasPainter(context), { content, map, view, hour: hour % 24, seconds: time / 1000 });
  if (map.objects.some(({ role }) => role === "light" || role === "emitter")) again(FRAME_MS);
}
