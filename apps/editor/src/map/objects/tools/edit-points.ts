import { invertMatrix, transformPoint, type Point } from "@questloom/tiled";
import { notify } from "../../../ui";
import type { MapEditor } from "../../editor/map-editor";
import type { MapPointer, ToolState } from "../../editor/tool";
import type { MapFrame } from "../../extension";
import { contains } from "../../model/rects";
import { drawHandle } from "../draw/overlay";
import { pointsOf } from "../model/located";
import { distance, midway, minus, plus, sidesOf, tidyPoint } from "../model/points";
import { snapFor, snapPoint } from "../model/snap";
import { changeSelected, editable, objectsAt, reachOf, select, type Target } from "../model/targets";
import { matrixOf, withPoints } from "../model/transform";
import { transforming } from "./handles";
import { banding, pressing } from "./select";

/** The chosen points of one object. They are forgotten when the object has another number of points. */
const chosenPoints = new WeakMap<MapEditor, { id: number; count: number; indexes: readonly number[] }>();

interface Outline {
  readonly target: Target;
  readonly points: readonly Point[];
  /** The points, and the middles of the sides, in the map's pixels. */
  readonly corners: readonly Point[];
  readonly middles: readonly Point[];
  readonly chosen: readonly number[];
}

function outlineOf(editor: MapEditor, open = editor.open): Outline | undefined {
  const target = editable(editor, open).find(({ object }) => pointsOf(object));
  const points = target && pointsOf(target.object);
  if (!target || !points) return undefined;
  const corners = target.outline.map((point) => plus(point, target.shift));
  const middles = sidesOf(corners, target.object.shape.kind === "polygon").map(([from, to]) =>
    midway(from, to),
  );
  const kept = chosenPoints.get(editor);
  return {
    target,
    points,
    corners,
    middles,
    chosen: kept?.id === target.raw.id && kept.count === points.length ? kept.indexes : [],
  };
}

function choose(
  editor: MapEditor,
  { target, points }: Pick<Outline, "target" | "points">,
  indexes: readonly number[],
): "idle" {
  chosenPoints.set(editor, { id: target.raw.id, count: points.length, indexes });
  return "idle";
}

function draw(frame: MapFrame, editor: MapEditor): void {
  const outline = outlineOf(editor, frame.open);
  frame.context.globalAlpha = 0.6;
  outline?.middles.forEach((middle) => drawHandle(frame, middle, "dot"));
  frame.context.globalAlpha = 1;
  outline?.corners.forEach((corner, index) =>
    drawHandle(frame, corner, outline.chosen.includes(index) ? "chosen" : "square"),
  );
}

function dragging(
  editor: MapEditor,
  target: Target,
  points: readonly Point[],
  grabbed: Point,
  indexes: readonly number[],
): ToolState {
  const { open } = editor;
  const toOwn = invertMatrix(matrixOf(target, open.geometry));
  choose(editor, { target, points }, indexes);
  return transforming(
    editor,
    "Reshape",
    [target],
    (pointer) => {
      const spot = snapPoint(
        open,
        open.geometry.pixelToObject(minus(pointer.pixel, target.shift)),
        snapFor(pointer),
      );
      const delta = minus(
        transformPoint(toOwn, plus(open.geometry.objectToPixel(spot), target.shift)),
        grabbed,
      );
      const next = points.map((point, index) =>
        indexes.includes(index) ? tidyPoint(plus(point, delta)) : point,
      );
      return {
        objects: [withPoints(target.raw, target, next)],
        hint: `${spot.x}, ${spot.y} · Ctrl: snap or not`,
      };
    },
    draw,
  );
}

const reshape = (editor: MapEditor, { target }: Outline, points: readonly Point[]): void =>
  changeSelected(editor, "Reshape", (each) =>
    each.raw === target.raw ? withPoints(each.raw, each, points) : each.raw,
  );

function down(start: MapPointer, editor: MapEditor): ToolState {
  const outline = outlineOf(editor);
  const pick = (): "idle" => (
    select(
      editor,
      objectsAt(editor, start.pixel)
        .slice(0, 1)
        .map(({ raw }) => raw.id),
    ),
    "idle"
  );
  if (!outline) return { busy: true, up: pick };
  const { target, points, corners, middles, chosen } = outline;
  const isNear = (pixel: Point): boolean => distance(pixel, start.pixel) <= reachOf(editor);

  const index = corners.findIndex(isNear);
  const corner = points[index];
  if (corner) {
    const toggled = chosen.includes(index) ? chosen.filter((each) => each !== index) : [...chosen, index];
    const click = (): "idle" => choose(editor, outline, start.shift || start.mod ? toggled : [index]);
    return pressing(
      start,
      click,
      () => dragging(editor, target, points, corner, chosen.includes(index) ? chosen : [index]),
      draw,
    );
  }
  const side = middles.findIndex(isNear);
  const ends = sidesOf(points, true)[side];
  if (ends) {
    const added = tidyPoint(midway(...ends));
    const more = points.toSpliced(side + 1, 0, added);
    const click = (): "idle" => (
      reshape(editor, outline, more),
      choose(editor, { target, points: more }, [side + 1])
    );
    return pressing(start, click, () => dragging(editor, target, more, added, [side + 1]), draw);
  }
  const band = (): ToolState =>
    banding(
      start.pixel,
      (area) =>
        choose(
          editor,
          outline,
          corners.flatMap((each, at) => (contains(area, each) ? [at] : [])),
        ),
      draw,
    );
  return pressing(start, () => (choose(editor, outline, []), pick()), band, draw);
}

function key(pressed: string, editor: MapEditor): "idle" | undefined {
  const outline = outlineOf(editor);
  if (!outline?.chosen.length || (pressed !== "Delete" && pressed !== "Backspace")) return undefined;
  const rest = outline.points.filter((_, index) => !outline.chosen.includes(index));
  const fewest = outline.target.object.shape.kind === "polygon" ? 3 : 2;
  if (rest.length < fewest) notify(`This shape needs at least ${fewest} points.`);
  else reshape(editor, outline, rest);
  return "idle";
}

export const editPointsTool = (): ToolState => ({ down, key, draw });
