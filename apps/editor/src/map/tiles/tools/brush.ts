import { drawTileLayer, type Point, type Rect, type Size, type TiledMap } from "@questloom/tiled";
import { onActiveLayer } from "../../editor/draw-editor";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { samePoint } from "../../model/rects";
import { cellLine, cellRing } from "../cells/lines";
import { stampInk, type StampInk } from "../ink";
import { commitTiles } from "../surface";
import { capturing, hovering, isStill, marking, refusing } from "./states";

function painting(ink: StampInk, preview: TiledMap, last: Point): ToolState {
  return {
    busy: true,
    preview,
    draw: marking(ink.footprint(last)),
    move: ({ cell }) =>
      samePoint(cell, last)
        ? undefined
        : painting(ink, ink.dab(cellLine(preview, last, cell).slice(1), preview), cell),
    up: (_, editor) => (commitTiles(editor, "Paint", preview), "idle"),
  };
}

/** While Shift is held, each click ends a line and starts the next. A drag draws one line. */
function ruling(
  editor: MapEditor,
  ink: StampInk,
  from: Point,
  pointer: MapPointer,
  pressed: boolean,
): ToolState {
  const { cell, mod } = pointer;
  const preview = ink.dab((mod ? cellRing : cellLine)(editor.map, from, cell));
  const commit = (): void => commitTiles(editor, mod ? "Paint a circle" : "Paint a line", preview);
  return {
    busy: true,
    preview,
    hint: mod
      ? "Click to draw the circle"
      : "Click to draw the line · Ctrl: a circle · Let go of Shift to stop",
    draw: marking(ink.footprint(cell)),
    move(next) {
      if (!next.shift && !pressed) return "idle";
      return isStill(pointer, next) ? undefined : ruling(editor, ink, from, next, pressed);
    },
    up() {
      if (pressed && !samePoint(from, cell)) return (commit(), "idle");
      return ruling(editor, ink, from, pointer, false);
    },
    down() {
      commit();
      const next = stampInk(editor);
      return mod || typeof next === "string" ? "idle" : ruling(editor, next, cell, pointer, false);
    },
  };
}

const MAX_GHOST_CELLS = 400;

/** The preview lies in its own layer. Where higher layers cover it, this lets it show through them. */
const ghost =
  (cells: Rect): ToolState["draw"] =>
  (frame, editor) => {
    const placed = frame.open.layers.find(({ layer }) => layer.id === editor.layer?.layer.id);
    onActiveLayer(frame, editor, ({ context, open, visible }) => {
      if (placed?.layer.kind !== "tile" || cells.width * cells.height > MAX_GHOST_CELLS) return;
      context.globalAlpha = 0.6 * placed.opacity;
      drawTileLayer<CanvasImageSource & Size>(context, placed.layer.grid, visible, {
        ...open,
        within: cells,
        tint: placed.tintColor,
      });
    });
    marking(cells)?.(frame, editor);
  };

export function brush(editor: MapEditor): ToolState {
  const ink = stampInk(editor);
  if (typeof ink === "string") return refusing(ink);
  return hovering(({ cell }) => {
    const preview = ink.dab([cell]);
    return {
      preview,
      draw: ghost(ink.footprint(cell)),
      down: (pointer) =>
        pointer.shift ? ruling(editor, ink, cell, pointer, true) : painting(ink, preview, cell),
      rightDown: capturing,
    };
  });
}
