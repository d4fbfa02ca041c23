import { TileGrid } from "@questloom/tiled";
import { editCommand, type Command } from "../../shell";
import { notify } from "../../ui";
import type { MapEditor } from "../editor/map-editor";
import { cellMover } from "./cells/lines";
import { rectMask, without, type Mask } from "./cells/mask";
import { setHand, useHand } from "./hand";
import { middleOf, stampInk } from "./ink";
import { captureStamp } from "./stamps/stamp";
import { commitTiles, extentOf, tileLayers, withGrids } from "./surface";

function copy(editor: MapEditor): void {
  const { cells } = editor.view;
  const area = cells.bounds();
  const stamp = area && captureStamp(editor.open, tileLayers(editor, "selected"), cells, area);
  if (stamp) setHand(editor, { clipboard: { stamp, corner: area } });
  else notify("The selection holds no tiles on this layer.");
}

function clear(editor: MapEditor, label: string): void {
  const layers = tileLayers(editor, "selected", true);
  commitTiles(
    editor,
    label,
    withGrids(editor.map, (layer) =>
      layers.includes(layer) ? without(layer.grid, editor.view.cells) : layer.grid,
    ),
  );
  editor.setView({ cells: TileGrid.empty });
}

/** As in Tiled, pasted tiles become the stamp, to be put down with a click. */
function paste(editor: MapEditor): void {
  editor.setView({ cells: TileGrid.empty });
  setHand(editor, { stamp: useHand.getState().clipboard?.stamp, fillsWith: "stamp", random: false });
  editor.setTool("brush");
}

function pasteInPlace(editor: MapEditor): void {
  const { clipboard } = useHand.getState();
  if (!clipboard) return;
  editor.setView({ cells: TileGrid.empty });
  const { stamp, corner } = clipboard;
  const ink = stampInk(editor, stamp, false);
  if (typeof ink === "string") return notify(ink);
  const middle = cellMover(stamp.layout, { x: 0, y: 0 }, editor.map, corner)(middleOf(stamp));
  commitTiles(editor, "Paste tiles", ink.dab([middle]));
}

export function selectionCommands(editor: MapEditor): Command[] {
  const selected = (): boolean => !editor.view.cells.isEmpty;
  const copied = (): boolean => useHand.getState().clipboard !== undefined;
  const all = (): Mask =>
    rectMask(
      extentOf(editor, editor.open.geometry.pixelToCell(editor.viewport.camera.x, editor.viewport.camera.y)),
    );
  const select = (cells: Mask): void => editor.setView({ cells });
  return [
    editCommand("cut", () => (copy(editor), clear(editor, "Cut tiles")), selected),
    editCommand("copy", () => copy(editor), selected),
    editCommand("paste", () => paste(editor), copied),
    editCommand("pasteInPlace", () => pasteInPlace(editor), copied),
    editCommand("delete", () => clear(editor, "Delete tiles"), selected),
    editCommand("selectAll", () => select(all())),
    editCommand("invertSelection", () => select(without(all(), editor.view.cells))),
    editCommand("selectNone", () => select(TileGrid.empty), selected),
  ];
}
