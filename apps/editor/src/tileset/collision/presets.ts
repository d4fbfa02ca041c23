import type { Rect, ResolvedTile } from "@questloom/tiled";
import type { MenuAction } from "../../ui";
import { editTiles, type OpenTileset } from "../open-tileset";
import { drawFitted } from "../TilePicture";
import { newShape, opaqueBounds, withShapes } from "./shapes";

const wholeOf = ({ rect }: ResolvedTile): Rect => ({ ...rect, x: 0, y: 0 });

function visiblePartOf(tile: ResolvedTile): Rect | undefined {
  const box = wholeOf(tile);
  const context = Object.assign(document.createElement("canvas"), {
    width: box.width,
    height: box.height,
  }).getContext("2d");
  if (context) drawFitted(context, tile, box);
  return context ? opaqueBounds(context.getImageData(0, 0, box.width, box.height)) : undefined;
}

const boxes: Record<string, (tile: ResolvedTile) => Rect | undefined> = {
  "Whole tile": wholeOf,
  "Fit the picture": visiblePartOf,
  None: () => undefined,
};

/** The ways to set the collision of these tiles without drawing it. */
export const collisionPresets = (open: OpenTileset, ids: readonly number[]): MenuAction[] =>
  Object.entries(boxes).map(([title, boxOf]) => ({
    title,
    run: () =>
      editTiles(open, ids, "Set collision", (each) => {
        const tile = open.resolved.tile(each.id);
        const box = tile && boxOf(tile);
        return withShapes(each, box ? [newShape([], box)] : []);
      }),
  }));
