import { TileGrid } from "@questloom/tiled";
import { ClipboardPaste, Copy, Scissors, Trash2 } from "lucide-react";
import type { Command } from "../../shell";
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
  const commands: Command[] = [
    {
      id: "edit.cut",
      title: "Cut",
      icon: Scissors,
      keys: ["Mod+X"],
      enabled: selected,
      run: () => (copy(editor), clear(editor, "Cut tiles")),
    },
    {
      id: "edit.copy",
      title: "Copy",
      icon: Copy,
      keys: ["Mod+C"],
      enabled: selected,
      run: () => copy(editor),
    },
    {
      id: "edit.paste",
      title: "Paste",
      icon: ClipboardPaste,
      keys: ["Mod+V"],
      enabled: copied,
      run: () => paste(editor),
    },
    {
      id: "edit.pasteInPlace",
      title: "Paste in place",
      keys: ["Mod+Shift+V"],
      enabled: copied,
      run: () => pasteInPlace(editor),
    },
    {
      id: "edit.delete",
      title: "Delete",
      icon: Trash2,
      keys: ["Delete", "Backspace"],
      enabled: selected,
      run: () => clear(editor, "Delete tiles"),
    },
    { id: "edit.selectAll", title: "Select all", keys: ["Mod+A"], run: () => select(all()) },
    {
      id: "edit.invertSelection",
      title: "Invert the selection",
      keys: ["Mod+I"],
      run: () => select(without(all(), editor.view.cells)),
    },
    {
      id: "edit.selectNone",
      title: "Select none",
      keys: ["Escape", "Mod+Shift+A"],
      enabled: selected,
      run: () => select(TileGrid.empty),
    },
  ];
  return commands.map((command) => ({ ...command, menu: "Edit/2 clipboard" }));
}
