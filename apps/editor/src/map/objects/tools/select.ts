import {
  boundsOfPoints,
  growRect,
  intersectRects,
  polygonContains,
  rectCorners,
  type Point,
  type Rect,
} from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import type { MapFrame } from "../../extension";
import { moved } from "../../model/rects";
import { MARK, strokeWithHalo } from "../../render/canvas";
import { drawOutline } from "../draw/overlay";
import { isSpot, pointsOf } from "../model/located";
import { distance, minus } from "../model/points";
import { snapFor, snapMove } from "../model/snap";
import { editable, objectsAt, reachable, select, type Target } from "../model/targets";
import { movedBy } from "../model/transform";
import { cursorOf, draggingHandle, drawHandles, handleAt, transforming } from "./handles";

/** How far a press may stray, in CSS pixels, and still be a click. */
const SLOP = 4;
export const isDrag = (from: MapPointer, to: MapPointer): boolean => distance(from.screen, to.screen) > SLOP;

/** A press that is a `click` if it ends where it began, and otherwise goes on as `drag`. */
export function pressing(
  start: MapPointer,
  click: () => ToolState | "idle",
  drag: () => ToolState,
  draw?: ToolState["draw"],
): ToolState {
  return {
    busy: true,
    draw,
    up: click,
    move: (pointer, editor) => (isDrag(start, pointer) ? drag().move?.(pointer, editor) : undefined),
  };
}

function drawBand({ context, zoom }: MapFrame, { x, y, width, height }: Rect): void {
  context.beginPath();
  context.rect(x, y, width, height);
  context.fillStyle = MARK.fill;
  context.fill();
  strokeWithHalo(context, zoom);
}

/** Dragging out a rectangle of the map's pixels. */
export function banding(
  from: Point,
  finish: (band: Rect) => ToolState | "idle",
  draw?: ToolState["draw"],
): ToolState {
  const move = ({ pixel }: MapPointer): ToolState => {
    const band = growRect(boundsOfPoints([from, pixel]), 0.01);
    return {
      busy: true,
      move,
      up: () => finish(band),
      draw: (frame, editor) => (draw?.(frame, editor), drawBand(frame, band)),
    };
  };
  return { busy: true, move };
}

/** A band that lies wholly inside a large area is meant for what is in it. */
function isCaught({ bounds, outline, shift }: Target, band: Rect): boolean {
  const own = moved(band, -shift.x, -shift.y);
  return (
    !!intersectRects(growRect(bounds, 0.01), own) &&
    !rectCorners(own).every((corner) => polygonContains(outline, corner))
  );
}

function moving(editor: MapEditor, start: MapPointer, grabbed: Target): ToolState {
  const { open } = editor;
  const targets = editable(editor);
  return transforming(editor, "Move", targets, (pointer) => {
    const free = minus(open.geometry.pixelToObject(pointer.pixel), open.geometry.pixelToObject(start.pixel));
    const snap = snapFor(pointer);
    // A point often marks the middle of a cell, or of its side.
    const snapped = snapMove(open, grabbed.object, free, snap === "grid" && isSpot(grabbed) ? "fine" : snap);
    const straight = Math.abs(free.x) > Math.abs(free.y) ? { x: snapped.x, y: 0 } : { x: 0, y: snapped.y };
    const delta = pointer.shift ? straight : snapped;
    const { x, y } = movedBy(grabbed.raw, delta);
    return {
      objects: targets.map(({ raw }) => movedBy(raw, delta)),
      hint: `${x}, ${y} · Shift: in a straight line · Ctrl: snap or not`,
    };
  });
}

function down(start: MapPointer, editor: MapEditor): ToolState {
  const handle = handleAt(editor, start.pixel);
  if (handle)
    return pressing(
      start,
      () => "idle",
      () => draggingHandle(editor, handle),
      drawHandles,
    );
  const { objectIds } = editor.view;
  const isChosen = ({ raw }: Target): boolean => objectIds.includes(raw.id);
  const under = objectsAt(editor, start.pixel);
  const adds = start.shift || start.mod;

  const click = (): "idle" => {
    const id = under[start.alt ? (under.findIndex(isChosen) + 1) % under.length : 0]?.raw.id;
    if (id === undefined) select(editor, adds ? objectIds : []);
    else if (!adds) select(editor, [id]);
    else
      select(editor, objectIds.includes(id) ? objectIds.filter((each) => each !== id) : [...objectIds, id]);
    return "idle";
  };
  const drag = (): ToolState => {
    const grabbed = start.alt ? (editable(editor)[0] ?? under[0]) : (under.find(isChosen) ?? under[0]);
    if (grabbed && (isChosen(grabbed) || !start.shift)) {
      if (!isChosen(grabbed)) select(editor, [grabbed.raw.id]);
      return moving(editor, start, grabbed);
    }
    return banding(start.pixel, (band) => {
      const caught = reachable(editor).filter((target) => isCaught(target, band));
      select(editor, [...(adds ? objectIds : []), ...caught.map(({ raw }) => raw.id)]);
      return "idle";
    });
  };
  return pressing(start, click, drag, drawHandles);
}

function doubleClick({ pixel }: MapPointer, editor: MapEditor): "idle" {
  const [target] = objectsAt(editor, pixel);
  if (target && pointsOf(target.object)) editor.setTool("edit-points");
  return "idle";
}

function hover({ pixel }: MapPointer, editor: MapEditor): ToolState {
  const handle = handleAt(editor, pixel);
  const [target] = handle ? [] : objectsAt(editor, pixel);
  return {
    ...selectTool(),
    cursor: handle ? cursorOf(editor, handle) : target && "move",
    draw(frame) {
      if (target) drawOutline(frame, target, MARK.accent);
      drawHandles(frame, editor);
    },
  };
}

export const selectTool = (): ToolState => ({ down, doubleClick, move: hover, draw: drawHandles });
