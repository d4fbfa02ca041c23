import { commandEntries } from "../../shell";
import { currentProject } from "../../store";
import type { MapExtension } from "../extension";
import { automapCommands } from "./automap";
import { drawMask } from "./cells/draw-mask";
import { addTileset } from "./map-tilesets";
import { selectionCommands } from "./selection-commands";
import { slotCommands, stampCommands } from "./stamp-commands";
import { tileTools } from "./tools";
import { SELECTING } from "./tools/states";

export const extension: MapExtension = {
  tools: tileTools,
  commands: (editor) => [
    ...[...selectionCommands(editor), ...stampCommands(editor), ...slotCommands(editor)].map((command) => ({
      ...command,
      when: () => editor.tool?.family === "tiles",
    })),
    ...automapCommands(editor),
  ],
  drawOverlay(frame, editor) {
    const { cells } = editor.view;
    if (!cells.isEmpty && editor.tool?.family === "tiles") drawMask(frame, editor, cells, SELECTING);
  },
  menu: (_, editor) =>
    editor.tool?.family === "tiles"
      ? commandEntries(
          "edit.cut",
          "edit.copy",
          "edit.paste",
          "edit.pasteInPlace",
          "edit.delete",
          "separator",
          "edit.selectAll",
          "edit.invertSelection",
          "edit.selectNone",
        )
      : [],
  drop(file, _, editor) {
    const isTileset = currentProject().get(file)?.type === "tileset";
    if (isTileset) addTileset(editor, file);
    return isTileset;
  },
};
