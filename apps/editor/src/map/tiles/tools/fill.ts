import { intersectRects, type Rect, type TiledMap } from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { cellsBetween } from "../../model/rects";
import { drawMask } from "../cells/draw-mask";
import { ellipseMask, rectMask, type Mask } from "../cells/mask";
import { connectedRegion } from "../cells/regions";
import { fillerInHand, type Filler } from "../ink";
import { commitTiles, extentOf, inSelection, reachOf, tileLayers } from "../surface";
import { capturing, following, hovering, marking, oneCell, refusing, SELECTING, sizeText } from "./states";

const ORIGIN = { x: 0, y: 0 };
const cellCount = ({ width, height }: Rect): number => width * height;

function bucketRegion(editor: MapEditor, { cell, shift }: MapPointer): Mask {
  const { cells } = editor.view;
  const layer = tileLayers(editor, "selected").find(({ id }) => id === editor.layer?.layer.id);
  if (!layer || (shift && !cells.isEmpty)) return cells;
  return inSelection(editor, connectedRegion(layer.grid, cell, extentOf(editor, cell), editor.map));
}

export function bucket(editor: MapEditor): ToolState {
  const filler = fillerInHand(editor);
  if (typeof filler === "string") return refusing(filler);
  let last: { region: Mask; shift: boolean; preview: TiledMap | undefined } | undefined;
  return hovering((pointer) => {
    const { cell, shift } = pointer;
    const filled = (region: Mask): TiledMap => filler.fill(region, region.bounds() ?? ORIGIN);
    // On a large map, working a fill out for each cell that the pointer crosses would make it lag.
    if (cellCount(extentOf(editor, cell)) > 256 * 256) last = undefined;
    else if (!last?.region.get(cell.x, cell.y) || last.shift !== shift) {
      const region = bucketRegion(editor, pointer);
      last = {
        region,
        shift,
        preview:
          cellCount(region.bounds() ?? oneCell(cell)) <= filler.previewLimit ? filled(region) : undefined,
      };
    }
    const { region, preview } = last ?? {};
    return {
      preview,
      draw: region?.isEmpty === false ? (frame) => drawMask(frame, editor, region) : marking(oneCell(cell)),
      down: () => (
        commitTiles(editor, "Fill", preview ?? filled(region ?? bucketRegion(editor, pointer))),
        "idle"
      ),
      rightDown: capturing,
    };
  });
}

/** Shift makes it square, and Alt draws it from its middle. */
function dragged(start: MapPointer, { cell, shift, alt }: MapPointer): Rect {
  let [across, down] = [cell.x - start.cell.x, cell.y - start.cell.y];
  const side = Math.max(Math.abs(across), Math.abs(down));
  if (shift) [across, down] = [across < 0 ? -side : side, down < 0 ? -side : side];
  const corner = (sign: number): { x: number; y: number } => ({
    x: start.cell.x + sign * across,
    y: start.cell.y + sign * down,
  });
  return cellsBetween(corner(alt ? -1 : 0), corner(1));
}

function shaping(
  editor: MapEditor,
  filler: Filler,
  shape: "rectangle" | "ellipse",
  start: MapPointer,
): ToolState {
  return following(start, (pointer) => {
    const area = dragged(start, pointer);
    const reach = reachOf(editor.map, start.cell);
    const filled = (): TiledMap =>
      filler.fill(
        shape === "ellipse" ? ellipseMask(area, reach) : rectMask(intersectRects(area, reach)),
        area,
      );
    const preview = cellCount(area) <= filler.previewLimit ? filled() : undefined;
    return {
      busy: true,
      preview,
      hint: `${sizeText(area)} · Shift: as wide as high · Alt: from the middle · Esc: cancel`,
      draw: marking(area, preview ? undefined : SELECTING),
      up: () => (commitTiles(editor, `Fill ${shape}`, preview ?? filled()), "idle"),
    };
  });
}

export const shapeFill =
  (shape: "rectangle" | "ellipse") =>
  (editor: MapEditor): ToolState => {
    const filler = fillerInHand(editor);
    if (typeof filler === "string") return refusing(filler);
    return hovering(({ cell }) => ({
      cursor: "crosshair",
      draw: marking(oneCell(cell)),
      down: (pointer) => shaping(editor, filler, shape, pointer),
      rightDown: capturing,
    }));
  };
