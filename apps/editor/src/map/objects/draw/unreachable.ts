import { isPlayable, reachableArea, type Content, type GameMap } from "@questloom/core";
import { currentContent } from "../../../store";
import type { MapFrame } from "../../extension";
import { newCanvas } from "../../render/canvas";

const MAX_SIDE = 2048;
const masks = new WeakMap<GameMap, { body: unknown; canvas: HTMLCanvasElement }>();

function maskOf(content: Content, map: GameMap): HTMLCanvasElement {
  const body = content.actors.get(content.settings.player.actor)?.body;
  const cached = masks.get(map);
  if (cached && cached.body === body) return cached.canvas;
  const { left, top, right, bottom } = map.bounds;
  const scale = Math.min(1, MAX_SIDE / Math.max(right - left, bottom - top));
  const context = newCanvas(Math.ceil((right - left) * scale) || 1, Math.ceil((bottom - top) * scale) || 1);
  context.fillStyle = "#12061fa8";
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.setTransform(scale, 0, 0, scale, -left * scale, -top * scale);
  // The strips are where the middle of the player goes, and the player covers more than that.
  const [across, down] = [
    (body?.width ?? map.tileWidth * 0.75) / 2,
    (body?.height ?? map.tileHeight / 2) / 2,
  ];
  for (const strip of reachableArea(content, map)) {
    context.clearRect(
      strip.left - across,
      strip.top - down,
      strip.right - strip.left + 2 * across,
      strip.bottom - strip.top + 2 * down,
    );
  }
  masks.set(map, { body, canvas: context.canvas });
  return context.canvas;
}

/** Shades all that the player cannot walk to from the map's spawns. */
export function drawUnreachable({ context, open }: MapFrame): void {
  const content = currentContent();
  const map = content.maps.get(open.mapPath);
  if (!map || !isPlayable(map)) return;
  const { left, top, right, bottom } = map.bounds;
  context.drawImage(maskOf(content, map), left, top, right - left, bottom - top);
}
