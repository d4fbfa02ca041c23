import { actorFrames, type Content } from "@questloom/core";
import { normalizePath, parseColor, type Rect } from "@questloom/tiled";
import type { ExportFiles } from "../manifest";
import { blankPixels, clipped, copyPixels, readPng, writePng, type Pixels } from "../pixels";

/** The settings' icon; failing that, the hero facing the player. */
function artOf(
  { settings, actors }: Content,
  assets: ExportFiles,
): { pixels: Pixels; rect: Rect } | undefined {
  const read = (path = ""): Pixels | undefined => readPng(assets.get(normalizePath(path)));
  const icon = read(settings.screens.icon);
  if (icon) return { pixels: icon, rect: { x: 0, y: 0, width: icon.width, height: icon.height } };
  const { portrait, look } = actors.get(settings.player.actor) ?? {};
  const sheet = read(look?.image);
  const part = portrait?.image ? portrait : look && sheet && actorFrames(look, "down", false, sheet)[0];
  const pixels = read(part?.image);
  const rect = part && pixels && clipped(pixels, part);
  return rect && { pixels, rect };
}

/** A square PNG. Small art is enlarged by a whole number, so that it stays sharp. */
export function iconFile(content: Content, assets: ExportFiles, side: number): Uint8Array {
  const icon = blankPixels(side, side);
  const art = artOf(content, assets);
  if (art) {
    const { pixels, rect } = art;
    const fit = side / Math.max(rect.width, rect.height);
    const scale = Math.floor(fit) || fit;
    const [width, height] = [Math.floor(rect.width * scale), Math.floor(rect.height * scale)];
    copyPixels(
      pixels,
      icon,
      { x: (side - width) >> 1, y: (side - height) >> 1, width, height },
      {
        x: (column) => rect.x + Math.floor(column / scale),
        y: (row) => rect.y + Math.floor(row / scale),
      },
    );
  } else {
    const [red, green, blue] = parseColor(content.settings.skin.accent.slice(0, 7) || "#ffffff");
    for (let at = 0; at < icon.data.length; at += 4) icon.data.set([red, green, blue, 255], at);
  }
  return writePng(icon);
}
