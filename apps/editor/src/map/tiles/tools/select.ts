import { TileGrid, type Point, type Rect } from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { contains, samePoint } from "../../model/rects";
import { drawMask } from "../cells/draw-mask";
import { cellMover } from "../cells/lines";
import { rectMask, union, within, without, type Mask } from "../cells/mask";
import { connectedRegion, sameTileRegion } from "../cells/regions";
import { commitTiles, extentOf, reachOf, tileLayers, withGrids } from "../surface";
import { following, hovering, marking, oneCell, SELECTING, spanning } from "./states";

function select(editor: MapEditor, mask: Mask, { shift, mod }: MapPointer): void {
  const combine = shift && mod ? within : shift ? union : mod ? without : undefined;
  editor.setView({ cells: combine ? combine(editor.view.cells, mask) : mask });
}

/** Dragging the selected tiles of every selected layer. */
function moving(editor: MapEditor, start: MapPointer, onClick: () => void): ToolState {
  const { map, view } = editor;
  const reach = reachOf(map, start.cell);
  const lifted = new Map(
    tileLayers(editor, "selected", true).map(({ id, grid }) => [
      id,
      { tiles: within(grid, view.cells), rest: without(grid, view.cells) },
    ]),
  );
  return following(start, ({ cell, alt }) => {
    const move = cellMover(map, start.cell, map, cell);
    const dropped = (tiles: TileGrid, onto: TileGrid): TileGrid => {
      const result = onto.edit();
      tiles.forEach((x, y, gid) => {
        const to = move({ x, y });
        if (map.infinite || contains(reach, to)) result.set(to.x, to.y, gid);
      });
      return result.done();
    };
    const cells = dropped(view.cells, TileGrid.empty);
    const preview = withGrids(map, ({ id, grid }) => {
      const layer = lifted.get(id);
      return layer ? dropped(layer.tiles, alt ? grid : layer.rest) : grid;
    });
    return {
      busy: true,
      preview,
      cursor: alt ? "copy" : "move",
      hint: `${cell.x - start.cell.x}, ${cell.y - start.cell.y} · Alt: leave a copy behind · Esc: cancel`,
      draw: (frame) => drawMask(frame, editor, cells),
      up() {
        if (samePoint(cell, start.cell)) return (onClick(), "idle");
        commitTiles(editor, alt ? "Copy tiles" : "Move tiles", preview);
        editor.setView({ cells });
        return "idle";
      },
    };
  });
}

/** A plain press on the selection drags its tiles, with any of the selecting tools. */
function selector(
  editor: MapEditor,
  press: (pointer: MapPointer) => ToolState | "idle",
  onClick: (pointer: MapPointer) => void,
): ToolState {
  return hovering((pointer) => {
    const grabs =
      editor.view.cells.get(pointer.cell.x, pointer.cell.y) !== 0 && !pointer.shift && !pointer.mod;
    return grabs
      ? { cursor: "move", down: () => moving(editor, pointer, () => onClick(pointer)) }
      : { cursor: "crosshair", draw: marking(oneCell(pointer.cell)), down: press };
  });
}

/** So small a movement, in CSS pixels, is still a click. */
const SLOP = 4;

export function selectRectangle(editor: MapEditor): ToolState {
  const deselect = (): void => editor.setView({ cells: TileGrid.empty });
  const press = (start: MapPointer): ToolState => {
    const finish = (cells: Rect | undefined): void => {
      const { x, y } = editor.machine.pointer?.screen ?? start.screen;
      const isClick = Math.hypot(x - start.screen.x, y - start.screen.y) < SLOP && !start.shift && !start.mod;
      if (isClick) deselect();
      else select(editor, rectMask(cells), start);
    };
    return spanning(editor, start, { hint: "Esc: cancel", look: SELECTING, finish });
  };
  return selector(editor, press, deselect);
}

function regionSelector(
  editor: MapEditor,
  regionOf: (grid: TileGrid, cell: Point, area: Rect) => Mask,
): ToolState {
  const pick = (pointer: MapPointer): "idle" => {
    const layer = editor.layer?.layer;
    if (layer?.kind === "tile")
      select(editor, regionOf(layer.grid, pointer.cell, extentOf(editor, pointer.cell)), pointer);
    return "idle";
  };
  return selector(editor, pick, pick);
}

export const magicWand = (editor: MapEditor): ToolState =>
  regionSelector(editor, (grid, cell, area) => connectedRegion(grid, cell, area, editor.map));

export const selectSameTile = (editor: MapEditor): ToolState => regionSelector(editor, sameTileRegion);
