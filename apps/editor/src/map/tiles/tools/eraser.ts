import type { Point, Rect, TiledMap } from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { samePoint } from "../../model/rects";
import { cellLine } from "../cells/lines";
import { rectMask, without } from "../cells/mask";
import { allowsOf, commitTiles, inSelection, paintedLayer, tileLayers, withGrids } from "../surface";
import { ERASING, hovering, marking, oneCell, refusing, spanning } from "./states";

const erasedIds = (editor: MapEditor, { shift }: MapPointer): number[] =>
  tileLayers(editor, shift ? "all" : "selected", true).map(({ id }) => id);

function erasing(editor: MapEditor, map: TiledMap, from: Point, pointer: MapPointer): ToolState {
  const ids = erasedIds(editor, pointer);
  const cells = cellLine(map, from, pointer.cell).filter(allowsOf(editor));
  const preview = withGrids(map, ({ id, grid }) =>
    ids.includes(id) ? cells.reduce((erased, { x, y }) => erased.set(x, y, 0), grid.edit()).done() : grid,
  );
  return {
    busy: true,
    preview,
    draw: marking(oneCell(pointer.cell), ERASING),
    move: (next) =>
      samePoint(next.cell, pointer.cell) ? undefined : erasing(editor, preview, pointer.cell, next),
    up: () => (commitTiles(editor, "Erase", preview), "idle"),
  };
}

function erasingRectangle(start: MapPointer, editor: MapEditor): ToolState {
  const finish = (cells: Rect | undefined, end: MapPointer): void => {
    const mask = inSelection(editor, rectMask(cells));
    const ids = erasedIds(editor, end);
    commitTiles(
      editor,
      "Erase",
      withGrids(editor.map, ({ id, grid }) => (ids.includes(id) ? without(grid, mask) : grid)),
    );
  };
  return spanning(editor, start, { hint: "Let go to erase · Shift: on all layers", look: ERASING, finish });
}

export function eraser(editor: MapEditor): ToolState {
  const layer = paintedLayer(editor);
  if (typeof layer === "string") return refusing(layer);
  return hovering(({ cell }) => ({
    draw: marking(oneCell(cell), ERASING),
    down: (pointer) => erasing(editor, editor.map, cell, pointer),
    rightDown: erasingRectangle,
  }));
}
