import { invertMatrix, rectCorners, transformPoint, type MapObject, type Point } from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import type { MapFrame } from "../../extension";
import { strokeWithHalo, tracePolygon } from "../../render/canvas";
import { drawHandle } from "../draw/overlay";
import { replaceObjects } from "../model/edits";
import { distance, minus, plus } from "../model/points";
import { snapFor, snapPoint } from "../model/snap";
import { commitTo, editable, nounFor, reachOf, type Target } from "../model/targets";
import { frameOf, middleOf, stretched, turned, type Frame } from "../model/transform";

/** A drag that shows `change` at each move, and makes it one undo step when the button is let go. */
export function transforming(
  editor: MapEditor,
  verb: string,
  targets: readonly Target[],
  change: (pointer: MapPointer) => { objects: MapObject[]; hint: string },
  draw?: ToolState["draw"],
): ToolState {
  const move = (pointer: MapPointer): ToolState => {
    const { objects, hint } = change(pointer);
    const preview = replaceObjects(editor.map, objects);
    const up = (): "idle" => (commitTo(editor, `${verb} ${nounFor(targets)}`, targets, preview), "idle");
    return { busy: true, preview, hint, draw, move, up };
  };
  return { busy: true, draw, move, up: () => "idle" };
}

interface Handle {
  readonly pixel: Point;
  /** Where it is on the box, from 0 to 1 each way. The handle that turns has none. */
  readonly side?: Point;
}

const SIDES = [0, 1, 0.5].flatMap((y) => [0, 1, 0.5].map((x) => ({ x, y }))).slice(0, -1);
/** In CSS pixels: how far below the box the turning handle is, and the shortest side that has a handle in its middle. */
const [STALK, SHORTEST_SIDE] = [18, 28];
const TURN_STEP = 15;

const onBox = ({ box }: Frame, side: Point): Point => ({
  x: box.x + side.x * box.width,
  y: box.y + side.y * box.height,
});

function handlesOf(frame: Frame, zoom: number): Handle[] {
  const { box, matrix } = frame;
  if (box.width === 0 && box.height === 0) return [];
  const pixelOf = (side: Point): Point => transformPoint(matrix, onBox(frame, side));
  const fits = ({ x, y }: Point): boolean =>
    (x !== 0.5 || box.width * zoom > SHORTEST_SIDE) && (y !== 0.5 || box.height * zoom > SHORTEST_SIDE);
  const stalk = STALK / zoom / Math.hypot(matrix[2], matrix[3]);
  const turner = plus(pixelOf({ x: 0.5, y: 1 }), { x: matrix[2] * stalk, y: matrix[3] * stalk });
  return [...SIDES.filter(fits).map((side) => ({ side, pixel: pixelOf(side) })), { pixel: turner }];
}

export function handleAt(editor: MapEditor, pixel: Point): Handle | undefined {
  const frame = frameOf(editable(editor), editor.open.geometry);
  // The middle of a small object must still move it.
  const reach = (handle: Handle): number =>
    Math.min(reachOf(editor), distance(handle.pixel, middleOf(frame)) / 2);
  return handlesOf(frame, editor.viewport.camera.zoom).find(
    (handle) => distance(handle.pixel, pixel) <= reach(handle),
  );
}

export function cursorOf(editor: MapEditor, { side }: Handle): string {
  if (!side) return "grab";
  const {
    matrix: [a, b, c, d],
  } = frameOf(editable(editor), editor.open.geometry);
  const { x, y } = transformPoint([a, b, c, d, 0, 0], minus(side, { x: 0.5, y: 0.5 }));
  return `${["ew", "nwse", "ns", "nesw"].at(Math.round(Math.atan2(y, x) / (Math.PI / 4)) % 4)}-resize`;
}

export function drawHandles(canvas: MapFrame, editor: MapEditor): void {
  const targets = editable(editor, canvas.open);
  const frame = frameOf(targets, canvas.open.geometry);
  if (targets.length > 1) {
    canvas.context.beginPath();
    tracePolygon(
      canvas.context,
      rectCorners(frame.box).map((corner) => transformPoint(frame.matrix, corner)),
    );
    strokeWithHalo(canvas.context, canvas.zoom, "#ffffff90");
  }
  for (const { pixel, side } of handlesOf(frame, canvas.zoom))
    drawHandle(canvas, pixel, side ? "square" : "dot");
}

function resizing(editor: MapEditor, targets: readonly Target[], side: Point): ToolState {
  const { open } = editor;
  const frame = frameOf(targets, open.geometry);
  const shift = targets[0]?.shift ?? { x: 0, y: 0 };
  return transforming(
    editor,
    "Resize",
    targets,
    (pointer) => {
      const spot = snapPoint(
        open,
        open.geometry.pixelToObject(minus(pointer.pixel, shift)),
        snapFor(pointer),
      );
      const to = transformPoint(invertMatrix(frame.matrix), plus(open.geometry.objectToPixel(spot), shift));
      const anchor = onBox(frame, pointer.alt ? { x: 0.5, y: 0.5 } : { x: 1 - side.x, y: 1 - side.y });
      const [was, now] = [minus(onBox(frame, side), anchor), minus(to, anchor)];
      const ratio = (axis: "x" | "y"): number | undefined =>
        was[axis] === 0 ? undefined : Math.max(now[axis] / was[axis], 1 / Math.abs(was[axis]));
      const even = Math.max(ratio("x") ?? 0, ratio("y") ?? 0) || 1;
      const scale = pointer.shift ? { x: even, y: even } : { x: ratio("x") ?? 1, y: ratio("y") ?? 1 };
      const size = `${Math.round(frame.box.width * scale.x)} × ${Math.round(frame.box.height * scale.y)}`;
      return {
        objects: targets.map((target) =>
          stretched(target, open.geometry, frame, { anchor, scale }, targets.length === 1),
        ),
        hint: `${size} · Shift: keep the proportions · Alt: from the middle · Ctrl: snap or not`,
      };
    },
    drawHandles,
  );
}

function turning(editor: MapEditor, targets: readonly Target[], start: Point): ToolState {
  const { geometry } = editor.open;
  const middle = middleOf(frameOf(targets, geometry));
  const bearing = ({ x, y }: Point): number => (Math.atan2(y - middle.y, x - middle.x) * 180) / Math.PI;
  const before = targets.length === 1 ? (targets[0]?.object.rotation ?? 0) : 0;
  return transforming(editor, "Rotate", targets, ({ pixel, mod, shift }) => {
    const step = mod || shift ? TURN_STEP : 1;
    const angle = Math.round((before + bearing(pixel) - bearing(start)) / step) * step;
    return {
      objects: targets.map((target) => turned(target, geometry, angle - before, middle)),
      hint: `${angle}° · Ctrl: steps of ${TURN_STEP}°`,
    };
  });
}

export const draggingHandle = (editor: MapEditor, { side, pixel }: Handle): ToolState =>
  side ? resizing(editor, editable(editor), side) : turning(editor, editable(editor), pixel);
