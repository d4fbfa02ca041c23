import type { ObjectRole } from "@questloom/core";
import { createTextShape, unionRects, type MapObject, type Point, type Rect } from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { samePoint } from "../../model/rects";
import { drawHandle } from "../draw/overlay";
import { shapeInHand, type ShapeKind } from "../hand";
import { distance, minus, plus, tidyPoint } from "../model/points";
import { siteFor, spotAt, type Site } from "../model/site";
import { cellAround, snapFor, snapPoint, stepAt } from "../model/snap";
import { reachOf } from "../model/targets";
import { atWork, ghost, made, offering, pictureSite, put, stamping } from "./placing";
import { isDrag } from "./select";

const TEXT_SIZE = { width: 96, height: 20 };

function boxed(shape: ShapeKind, box: Rect, isClick: boolean): Partial<MapObject> {
  if (shape === "text")
    return { ...box, ...(isClick && TEXT_SIZE), shape: createTextShape({ text: "Text", wrap: true }) };
  return shape === "ellipse" || shape === "capsule" ? { ...box, shape: { kind: shape } } : box;
}

/** A click gives one cell, and a drag all that it crosses. */
export function boxTool(site: Site, shape: ShapeKind, finish: typeof put = put): ToolState {
  const { open } = site;
  const one = (pointer: MapPointer): MapObject =>
    made(site, boxed(shape, cellAround(open, spotAt(site, pointer.pixel), snapFor(pointer)), true));
  function spanned(start: MapPointer, end: MapPointer): MapObject {
    const [from, to] = [start, end].map(({ pixel }) => stepAt(open, spotAt(site, pixel), snapFor(end))) as [
      Rect,
      Rect,
    ];
    const box = unionRects([from, to]) ?? from;
    const side = Math.max(box.width, box.height);
    const square = {
      x: to.x < from.x ? box.x + box.width - side : box.x,
      y: to.y < from.y ? box.y + box.height - side : box.y,
      width: side,
      height: side,
    };
    return made(site, boxed(shape, end.shift ? square : box, false));
  }
  return offering(site, one, (start) => {
    const move = (pointer: MapPointer): ToolState => {
      const object = isDrag(start, pointer) ? spanned(start, pointer) : one(start);
      const hint = `${object.width} × ${object.height} · Shift: square · Ctrl: snap or not`;
      return {
        ...atWork(site),
        hint,
        draw: ghost(site, object),
        move,
        up: (_, editor) => finish(editor, site, object),
      };
    };
    return move(start);
  });
}

/** A click for each point. As in Tiled, clicking the first again closes the shape. */
function outlineTool(site: Site, kind: "polygon" | "polyline"): ToolState {
  const spot = (pointer: MapPointer): Point =>
    snapPoint(site.open, spotAt(site, pointer.pixel), snapFor(pointer));
  const pixelOf = (point: Point): Point => plus(site.open.geometry.objectToPixel(point), site.shift);

  function drawing(points: readonly [Point, ...Point[]], next: Point): ToolState {
    const [first] = points;
    const shaped = (all: readonly Point[], as: typeof kind): MapObject =>
      made(site, {
        ...first,
        shape: { kind: as, points: all.map((point) => tidyPoint(minus(point, first))) },
      });
    const finish = (editor: MapEditor, as = kind): "idle" =>
      points.length < 2 ? "idle" : put(editor, site, shaped(points, points.length < 3 ? "polyline" : as));
    return {
      ...atWork(site),
      cursor: "crosshair",
      hint: "Click to add a point · Enter, double-click or right-click: finish · Backspace: take one back · Escape: cancel",
      draw(frame, editor) {
        ghost(site, shaped([...points, next], kind))?.(frame, editor);
        points.forEach((point) => drawHandle(frame, pixelOf(point)));
      },
      move: (pointer) => drawing(points, spot(pointer)),
      down(pointer, editor) {
        const closes = samePoint(next, first) || distance(pixelOf(first), pointer.pixel) <= reachOf(editor);
        if (closes && points.length > 2) return finish(editor, "polygon");
        return samePoint(next, points.at(-1) ?? first) ? undefined : drawing([...points, next], next);
      },
      // On its release, or the context menu would open.
      rightDown: () => ({ ...atWork(site), up: (_, editor) => finish(editor) }),
      doubleClick: (_, editor) => finish(editor),
      key(key, editor) {
        if (key === "Enter") return finish(editor);
        if (key !== "Backspace") return undefined;
        return points.length > 1 ? drawing([first, ...points.slice(1, -1)], next) : "idle";
      },
    };
  }
  const down = (pointer: MapPointer): ToolState => drawing([spot(pointer)], spot(pointer));
  const move = (pointer: MapPointer): ToolState => ({
    cursor: "crosshair",
    move,
    down,
    draw: (frame) => drawHandle(frame, pixelOf(spot(pointer))),
  });
  return { move, down };
}

/** An actor or an item on the cell under the pointer. */
export const thingAt = (site: Site, pointer: MapPointer): MapObject =>
  made(site, cellAround(site.open, spotAt(site, pointer.pixel), snapFor(pointer)));

/** Those that stand on one cell, and so have no shape to choose. */
export const standsOnCell = (role: ObjectRole | undefined): boolean => role === "actor" || role === "item";

/** Draws objects of a role, or with none plain shapes in the active layer. */
export function roleTool(editor: MapEditor, role: ObjectRole | undefined): ToolState {
  const shape = shapeInHand(role);
  const site = shape === "text" ? pictureSite(editor) : siteFor(editor, role);
  if (standsOnCell(role)) return stamping(site, (pointer) => thingAt(site, pointer));
  if (shape === "polygon" || shape === "polyline") return outlineTool(site, shape);
  if (shape !== "point") return boxTool(site, shape);
  return stamping(site, (pointer) =>
    made(site, {
      ...snapPoint(site.open, spotAt(site, pointer.pixel), snapFor(pointer)),
      shape: { kind: "point" },
    }),
  );
}
