import {
  growRect,
  polygonContains,
  unionRects,
  type MapObject,
  type PlacedLayer,
  type Point,
  type Rect,
  type TiledMap,
} from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import { isShown, peek } from "../../layers/peek";
import type { OpenMap } from "../../model/open-map";
import { contains, moved } from "../../model/rects";
import { spriteOf } from "../draw/sprites";
import { replaceObjects } from "./edits";
import { isSpot, locateAll, type Located } from "./located";
import { distanceToSegment, minus, sidesOf } from "./points";

/** An object as the editor shows it. */
export interface Target extends Located {
  readonly placed: PlacedLayer;
  /** From its layer's pixels to the map's. */
  readonly shift: Point;
}

/** How near to a line, a point or a handle a click must be, in CSS pixels. */
const REACH = 6;
export const reachOf = (editor: MapEditor): number => REACH / editor.viewport.camera.zoom;

export function targetsIn(
  editor: MapEditor,
  layers: readonly PlacedLayer[],
  open: OpenMap = editor.open,
): Target[] {
  return layers.flatMap((placed) => {
    const shift = editor.shiftOf(placed);
    return locateAll(open, placed).map((located) => ({ ...located, placed, shift }));
  });
}

/** Those that a click can reach: all that show, on any layer that is not locked. */
export const reachable = (editor: MapEditor): Target[] =>
  targetsIn(
    editor,
    editor.open.layers.filter((placed) => !placed.locked && isShown(editor, placed)),
  ).filter(({ object }) => object.visible);

export function selected(editor: MapEditor, open: OpenMap = editor.open): Target[] {
  const ids = new Set(editor.view.objectIds);
  return ids.size === 0 ? [] : targetsIn(editor, open.layers, open).filter(({ raw }) => ids.has(raw.id));
}

export const editable = (editor: MapEditor, open?: OpenMap): Target[] =>
  selected(editor, open).filter(({ placed }) => !placed.locked);

/** Selects objects, shows their layers, and makes the first one's the active layer. */
export function select(editor: MapEditor, ids: readonly number[]): void {
  editor.setView({ objectIds: [...new Set(ids)] });
  const layers = [...new Set(selected(editor).map(({ placed }) => placed))];
  peek(editor, layers, true);
  const [first] = layers;
  if (first && (editor.tool?.family !== "objects" || !editor.layer || !layers.includes(editor.layer)))
    editor.setLayer(first.layer.id);
}

export const pixelsOf = (targets: readonly Target[]): Rect | undefined =>
  unionRects(targets.map(({ bounds, shift }) => moved(bounds, shift.x, shift.y)));

function isAt(target: Target, pixel: Point, reach: number): boolean {
  const point = minus(pixel, target.shift);
  const sprite = spriteOf(target);
  if (sprite && contains(sprite.box, point)) return true;
  if (!contains(growRect(target.bounds, reach), point)) return false;
  const closed = target.object.shape.kind !== "polyline";
  if (isSpot(target) || (closed && polygonContains(target.outline, point))) return true;
  return sidesOf(target.outline, closed).some(
    ([from, to]) => distanceToSegment(point, from, to) <= (closed ? reach / 2 : reach),
  );
}

/** The objects under a pixel, the smallest first: a large area must not hide what lies in it. */
export function objectsAt(editor: MapEditor, pixel: Point): Target[] {
  const size = ({ bounds, object }: Target): number =>
    object.shape.kind === "polyline" ? 1 : bounds.width * bounds.height;
  return reachable(editor)
    .filter((target) => isAt(target, pixel, reachOf(editor)))
    .reverse()
    .sort((a, b) => size(a) - size(b));
}

/** "portal" or "3 objects", for the name of an undo step. */
export const nounFor = (targets: readonly Pick<Target, "role">[]): string =>
  targets.length !== 1
    ? `${targets.length} objects`
    : targets[0]?.role === "scenery"
      ? "object"
      : `${targets[0]?.role}`;

/** Commits a change to these objects, so that undoing it shows them. */
export function commitTo(editor: MapEditor, label: string, targets: readonly Target[], map: TiledMap): void {
  const [first] = targets;
  editor.commit(label, map, {
    pixels: pixelsOf(targets),
    layerId: first?.placed.layer.id,
    objectId: first?.raw.id,
  });
}

/** Changes each selected object, as one undo step called "<verb> portal". */
export function changeSelected(editor: MapEditor, verb: string, change: (target: Target) => MapObject): void {
  const targets = editable(editor);
  commitTo(editor, `${verb} ${nounFor(targets)}`, targets, replaceObjects(editor.map, targets.map(change)));
}
