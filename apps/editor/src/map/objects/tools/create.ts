import { collectionOf, objectRoles, type Fields, type ObjectRole } from "@questloom/core";
import {
  createTextShape,
  objectBox,
  relativePath,
  resolveObject,
  unionRects,
  type MapObject,
  type Point,
  type Rect,
} from "@questloom/tiled";
import { currentContent, kindNamed } from "../../../store";
import { notify } from "../../../ui";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import { resolveMap } from "../../model/open-map";
import { centreOf, samePoint } from "../../model/rects";
import { tileInHand } from "../../tiles";
import { drawObject } from "../draw/objects";
import { drawHandle, onLayer } from "../draw/overlay";
import { shapeInHand, useObjectHand, type ShapeKind } from "../hand";
import { locate, roleOfLayer } from "../model/located";
import { distance, minus, plus, tidyPoint } from "../model/points";
import { addedTo, newObject, siteFor, spotAt, type Site } from "../model/site";
import { cellAround, snapFor, snapPoint, stepAt } from "../model/snap";
import { commitTo, nounFor, reachOf, select } from "../model/targets";
import { templatePaths, withTemplateTileset } from "../model/templates";
import { isDrag } from "./select";

/** The kind of content that a role places, such as "actor": its field of that name says which one. */
export const placedKind = (role: ObjectRole | undefined): string | undefined =>
  role && (objectRoles[role].fields as Fields)[role]?.type === "ref" ? role : undefined;

/** The actor, item or zone that was chosen, or else the project's first. */
export function thingInHand(role: ObjectRole): string {
  const kind = kindNamed(role);
  const content = currentContent();
  const ids = kind ? [...collectionOf(content, kind).keys()] : [];
  const chosen = ids.find((id) => id === useObjectHand.getState().things[role]);
  return chosen ?? ids.find((id) => id !== content.settings.player.actor) ?? ids[0] ?? "";
}

const made = (site: Site, fields: Partial<MapObject>): MapObject =>
  newObject(site, fields, site.role && placedKind(site.role) ? { [site.role]: thingInHand(site.role) } : {});

/** Adds the object and selects it. */
export function put(editor: MapEditor, site: Site, object: MapObject): "idle" {
  const target = {
    ...locate(site.open, object, roleOfLayer(site.placed)),
    placed: site.placed,
    shift: site.shift,
  };
  commitTo(editor, `Add ${nounFor([target])}`, [target], addedTo(site, object));
  select(editor, [object.id]);
  return "idle";
}

const ghost =
  (site: Site, object: MapObject, alpha = 1): ToolState["draw"] =>
  (frame) =>
    onLayer({ ...frame, open: site.open }, site.shift, (shifted) => {
      frame.context.globalAlpha = alpha;
      drawObject(shifted, locate(site.open, object, roleOfLayer(site.placed)), site.placed);
    });

/** The start of a gesture's state. Its preview ends the gesture if the map changes meanwhile, as by an undo. */
export const atWork = ({ open }: Site): ToolState => ({ busy: true, preview: open.map });

/** Shows what a click would put down. */
function offering(site: Site, at: (pointer: MapPointer) => MapObject, down: ToolState["down"]): ToolState {
  const move = (pointer: MapPointer): ToolState => ({
    cursor: "crosshair",
    draw: ghost(site, at(pointer), 0.65),
    move,
    down,
  });
  return { move, down };
}

/** Puts down one object where the button is let go. */
function stamping(site: Site, at: (pointer: MapPointer) => MapObject): ToolState {
  const move = (pointer: MapPointer): ToolState => ({
    ...atWork(site),
    draw: ghost(site, at(pointer)),
    move,
    up: (end, editor) => put(editor, site, at(end)),
  });
  return offering(site, at, move);
}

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

/** Texts and tiles are pictures, and must not become portals or walls because such a layer was the last one used. */
const pictureSite = (editor: MapEditor, open = editor.open): Site => ({
  ...siteFor(editor, "scenery", open),
  role: undefined,
});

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

/** The object, with its middle as near to the pointer as snapping lets it be. */
function centredAt(site: Site, fields: Partial<MapObject>, pointer: MapPointer): MapObject {
  const { open } = site;
  const object = newObject(site, fields);
  const resolved = resolveObject(object, open);
  const middle = centreOf(objectBox(resolved, open.geometry));
  const spot =
    resolved.gid === 0
      ? minus(spotAt(site, pointer.pixel), middle)
      : spotAt(site, minus(pointer.pixel, middle));
  return { ...object, ...snapPoint(open, spot, snapFor(pointer)) };
}

const refusing = (reason: string): ToolState => ({
  hint: reason,
  cursor: "not-allowed",
  down: () => void notify(reason),
});

export function tileObjectTool(editor: MapEditor): ToolState {
  const held = tileInHand(editor.open);
  if (!held) return refusing("Pick a tile from the palette first.");
  const site = pictureSite(editor, resolveMap(editor.path, held.map));
  const { width, height } = site.open.tilesets.tile(held.gid)?.rect ?? {};
  return stamping(site, (pointer) => centredAt(site, { gid: held.gid, width, height }, pointer));
}

export function templateInHand(): string | undefined {
  const paths = templatePaths();
  return paths.find((path) => path === useObjectHand.getState().template) ?? paths[0];
}

/** Where instances of a template go, and how to make one. */
export function instancing(editor: MapEditor, path: string): [Site, (pointer: MapPointer) => MapObject] {
  const open = withTemplateTileset(editor.open, path);
  const template = relativePath(editor.path, path);
  const { role } = locate(open, { id: 0, x: 0, y: 0, template, properties: [] }, undefined);
  // With the role left in, the instance would get a class and a name over its template's.
  const site = { ...siteFor(editor, role === "scenery" ? undefined : role, open), role: undefined };
  return [site, (pointer) => centredAt(site, { template }, pointer)];
}

export function templateTool(editor: MapEditor): ToolState {
  const path = templateInHand();
  return path
    ? stamping(...instancing(editor, path))
    : refusing("There are no templates yet. Right-click an object and choose “Save as template”.");
}
