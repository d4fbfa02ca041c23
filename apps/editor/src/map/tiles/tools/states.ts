import { intersectRects, type Point, type Rect } from "@questloom/tiled";
import { notify } from "../../../ui";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { cellsBetween, samePoint } from "../../model/rects";
import { MARK } from "../../render/canvas";
import { isStaggered } from "../../render/grid";
import { drawCells, drawMask, type CellsLook } from "../cells/draw-mask";
import { rectMask, without } from "../cells/mask";
import { takeStamp } from "../hand";
import { captureStamp } from "../stamps/stamp";
import { commitTiles, reachOf, tileLayers, withGrids } from "../surface";

export const ERASING: CellsLook = { line: MARK.danger, fill: `${MARK.danger}30` };
export const SELECTING: CellsLook = { fill: MARK.fill };

export const oneCell = (cell: Point): Rect => cellsBetween(cell, cell);
export const sizeText = ({ width, height }: Rect): string => `${width} × ${height}`;

/** Up to this many staggered cells are marked along their own sides, rather than by a box around them. */
const MAX_TRACED = 2500;

export const marking =
  (cells: Rect, look?: CellsLook): ToolState["draw"] =>
  (frame, editor) =>
    isStaggered(editor.map) && cells.width * cells.height <= MAX_TRACED
      ? drawMask(frame, editor, rectMask(cells), look)
      : drawCells(frame, editor, cells, look);

/** Whether a pointer would give the same state as the one before it. */
export const isStill = (a: MapPointer, b: MapPointer): boolean =>
  samePoint(a.cell, b.cell) && a.shift === b.shift && a.mod === b.mod && a.alt === b.alt;

/** A state that is made afresh by `at` whenever the pointer comes to another cell, or a modifier changes. */
export function following(pointer: MapPointer, at: (pointer: MapPointer) => ToolState): ToolState {
  return { ...at(pointer), move: (next) => (isStill(pointer, next) ? undefined : following(next, at)) };
}

/** A tool's first state, which waits for the pointer. */
export const hovering = (at: (pointer: MapPointer) => ToolState): ToolState => ({
  move: (pointer) => following(pointer, at),
});

/** Dragging out a rectangle of cells. `finish` gets the part of it that lies on the map. */
export function spanning(
  editor: MapEditor,
  start: MapPointer,
  {
    hint,
    look,
    finish,
  }: { hint: string; look: CellsLook; finish: (cells: Rect | undefined, end: MapPointer) => void },
): ToolState {
  return following(start, (pointer) => {
    const cells = cellsBetween(start.cell, pointer.cell);
    return {
      busy: true,
      hint: `${sizeText(cells)} · ${hint}`,
      draw: marking(cells, look),
      up: () => (finish(intersectRects(cells, reachOf(editor.map, start.cell)), pointer), "idle"),
    };
  });
}

/** A right-drag takes tiles from the map as the stamp. */
export function capturing(start: MapPointer, editor: MapEditor): ToolState {
  const finish = (cells: Rect | undefined, { shift, mod }: MapPointer): void => {
    if (!cells) return;
    const which = mod ? "all" : "selected";
    const mask = rectMask(cells);
    const stamp = captureStamp(editor.open, tileLayers(editor, which), mask, cells);
    if (!stamp) return notify("There are no tiles there on this layer. Hold Ctrl to pick from all layers.");
    const cut = shift ? tileLayers(editor, which, true) : [];
    commitTiles(
      editor,
      "Cut tiles",
      withGrids(editor.map, (layer) => (cut.includes(layer) ? without(layer.grid, mask) : layer.grid)),
    );
    takeStamp(editor, stamp);
  };
  return spanning(editor, start, {
    hint: "Let go to take these tiles · Ctrl: from all layers · Shift: cut them",
    look: SELECTING,
    finish,
  });
}

/** The state of a tool that cannot work just now. */
export const refusing = (reason: string): ToolState => ({
  hint: reason,
  cursor: "not-allowed",
  down: () => void notify(reason),
  rightDown: capturing,
});
