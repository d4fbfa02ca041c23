import { usesOf } from "@questloom/core";
import {
  invertMatrix,
  objectMatrix,
  transformPoint,
  type MapObject,
  type PlacedLayer,
  type Point,
} from "@questloom/tiled";
import { confirmDelete } from "../../references";
import { currentContent } from "../../store";
import { notify } from "../../ui";
import type { MapEditor } from "../editor/map-editor";
import { centreOf } from "../model/rects";
import { useObjectHand } from "./hand";
import { addCopies } from "./model/clipboard";
import { appendObjects, removeObjects, reordered, withObjects, withRole, type Order } from "./model/edits";
import { isSpot, pointsOf, roleOfLayer } from "./model/located";
import { minus, tidyPoint } from "./model/points";
import { cellSize, snapFor, snapMove } from "./model/snap";
import {
  changeSelected,
  commitTo,
  editable,
  nounFor,
  pixelsOf,
  select,
  selected,
  type Target,
} from "./model/targets";
import { flipped, frameOf, middleOf, movedBy, turned } from "./model/transform";
import { placeOf } from "./model/uses";

export function remove(editor: MapEditor, verb: string, targets: readonly Target[]): void {
  commitTo(
    editor,
    `${verb} ${nounFor(targets)}`,
    targets,
    removeObjects(
      editor.map,
      targets.map(({ raw }) => raw.id),
    ),
  );
  select(editor, []);
}

/** Asks first if something uses one of them. */
export async function deleteSelected(editor: MapEditor): Promise<void> {
  const targets = editable(editor);
  const used = targets
    .filter(({ object }) => object.name)
    .map((target) => placeOf(editor.path, target))
    .filter((place) => usesOf(currentContent(), place).length > 0);
  if (used.length === 0 || (await confirmDelete(used))) remove(editor, "Delete", targets);
}

export const copy = (editor: MapEditor): void =>
  useObjectHand.setState({ clipboard: { from: editor.open, targets: selected(editor) } });

/** Around a pixel of the map, or without one where the objects were. */
export function paste(editor: MapEditor, at?: Point): void {
  const { clipboard } = useObjectHand.getState();
  const [first] = clipboard?.targets ?? [];
  const area = clipboard && pixelsOf(clipboard.targets);
  if (!clipboard || !first || !area) return;
  const free =
    at &&
    minus(editor.open.geometry.pixelToObject(at), clipboard.from.geometry.pixelToObject(centreOf(area)));
  addCopies(
    editor,
    "Paste",
    clipboard,
    free ? snapMove(editor.open, first.object, free, snapFor({ mod: false })) : { x: 0, y: 0 },
  );
}

export function duplicate(editor: MapEditor): void {
  const { width, height } = cellSize(editor.open);
  addCopies(
    editor,
    "Duplicate",
    { from: editor.open, targets: editable(editor) },
    { x: width, y: height },
    true,
  );
}

export const nudge = (editor: MapEditor, delta: Point): void =>
  changeSelected(editor, "Nudge", ({ raw }) => movedBy(raw, delta));

const middle = (editor: MapEditor): Point => middleOf(frameOf(editable(editor), editor.open.geometry));

export function turn(editor: MapEditor, degrees: number): void {
  const about = middle(editor);
  changeSelected(editor, "Rotate", (target) => turned(target, editor.open.geometry, degrees, about));
}

export function flip(editor: MapEditor, way: "horizontal" | "vertical"): void {
  const about = middle(editor);
  changeSelected(editor, "Flip", (target) => flipped(target, editor.open.geometry, way, about));
}

export function reorder(editor: MapEditor, order: Order): void {
  const targets = editable(editor);
  const chosen = new Set(targets.map(({ raw }) => raw));
  commitTo(
    editor,
    `Reorder ${nounFor(targets)}`,
    targets,
    withObjects(editor.map, ({ objects }) => reordered(objects, (each) => chosen.has(each), order)),
  );
  if (targets.some(({ placed: { layer } }) => layer.kind === "object" && layer.drawOrder === "topdown"))
    notify(
      "This layer draws its objects from the top of the map down. To see this order, set its “Draw order” to “As arranged”.",
    );
}

/** The object as another layer must hold it, to keep its role and stay where it is. */
export function rehoused(editor: MapEditor, { raw, role, placed }: Target, to: PlacedLayer): MapObject {
  const { geometry } = editor.open;
  const offset = ({ offsetX: x, offsetY: y }: PlacedLayer): Point => geometry.pixelToObject({ x, y });
  return withRole(movedBy(raw, minus(offset(placed), offset(to))), role, roleOfLayer(to), editor.open);
}

export function moveToLayer(editor: MapEditor, to: PlacedLayer): void {
  const targets = editable(editor).filter(({ placed }) => placed.layer.id !== to.layer.id);
  const without = removeObjects(
    editor.map,
    targets.map(({ raw }) => raw.id),
  );
  commitTo(
    editor,
    `Move ${nounFor(targets)} to ${to.layer.name}`,
    targets,
    appendObjects(
      without,
      to.layer.id,
      targets.map((target) => rehoused(editor, target, to)),
    ),
  );
  select(editor, editor.view.objectIds);
}

export const canBePolygon = (target: Target): boolean =>
  target.object.gid === 0 &&
  target.object.shape.kind !== "text" &&
  !isSpot(target) &&
  !pointsOf(target.object);

export function convertToPolygon(editor: MapEditor): void {
  changeSelected(editor, "Reshape", (target) => {
    if (!canBePolygon(target)) return target.raw;
    const toOwn = invertMatrix(objectMatrix(target.object, editor.open.geometry));
    const points = target.outline.map((point) => tidyPoint(transformPoint(toOwn, point)));
    return { ...target.raw, width: undefined, height: undefined, shape: { kind: "polygon", points } };
  });
  editor.setTool("edit-points");
}
