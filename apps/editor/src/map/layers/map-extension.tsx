import "./layers.css";
import { findLayer, relativePath } from "@questloom/tiled";
import { titleOf } from "../../shell";
import { isMedia } from "../../store";
import type { MapExtension } from "../extension";
import { addLayer, chooseLayer } from "./actions";
import { layerCommands } from "./commands";
import { LayersPanel } from "./LayersPanel";
import { showMapProperties } from "./MapProperties";

export const extension: MapExtension = {
  layersPanel: LayersPanel,
  commands: layerCommands,
  drop(file, { pixel }, editor) {
    if (!isMedia("image", file)) return false;
    const image = { source: relativePath(editor.path, file) };
    addLayer(editor, "image", {
      name: titleOf(file),
      image,
      offsetX: Math.round(pixel.x),
      offsetY: Math.round(pixel.y),
    });
    return true;
  },
  reveal({ part, path: [key, id] = [] }, editor) {
    if (part !== undefined || key === undefined) return;
    if (key !== "layers") void showMapProperties(editor);
    else if (findLayer(editor.map, Number(id))) chooseLayer(editor, Number(id));
  },
};
