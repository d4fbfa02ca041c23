import {
  growRect,
  objectBounds,
  resolveObject,
  type Point,
  type Rect,
  type ResolvedObject,
} from "@questloom/tiled";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import { titleOf } from "../shell";
import { budgetFor } from "./editor/draw-editor";
import type { MapFrame } from "./extension";
import { layerShift } from "./model/layer-shift";
import { useOpenMap, type OpenMap } from "./model/open-map";
import { contains, moved } from "./model/rects";
import { isolated, MARK, strokeWithHalo } from "./render/canvas";
import { MapRenderer } from "./render/map-renderer";
import type { CanvasPointer } from "./viewport/hands";
import type { CanvasFrame } from "./viewport/stage";
import { Viewport } from "./viewport/viewport";
import { ViewportCanvas } from "./viewport/ViewportCanvas";

export interface MapPick {
  readonly pixel: Point;
  readonly cell: Point;
  /** The smallest object there that can be picked. */
  readonly object: ResolvedObject | undefined;
}

interface Props {
  path: string;
  /** The pixels that show at first. By default, the whole map. */
  focus?: Rect;
  /** False leaves out the outlines and names of objects. */
  marks?: boolean;
  /** Which objects a click can pick. They are outlined. */
  pickable?: (object: ResolvedObject) => boolean;
  onPick?: (pick: MapPick) => void;
  /** Draws over the map, in its pixels. */
  overlay?: (frame: MapFrame) => void;
}

/** How near to an object a click must be, in CSS pixels. */
const REACH = 6;

function targetsOf(
  open: OpenMap,
  centre: Point,
  pickable: Props["pickable"],
): { object: ResolvedObject; bounds: Rect }[] {
  if (!pickable) return [];
  return open.layers.flatMap((placed) => {
    const { x, y } = layerShift(open.map, placed, centre);
    return (placed.layer.kind === "object" ? placed.layer.objects : [])
      .map((object) => resolveObject(object, open))
      .filter(pickable)
      .map((object) => ({ object, bounds: moved(objectBounds(object, open.geometry), x, y) }));
  });
}

function ShownMap({
  open,
  focus,
  marks = true,
  pickable,
  onPick,
  overlay,
}: Props & { open: OpenMap }): ReactNode {
  const [renderer] = useState(() => new MapRenderer());
  const [viewport] = useState(() => new Viewport());
  const [hovered, setHovered] = useState<number>();
  const targets = useMemo(() => targetsOf(open, viewport.camera, pickable), [open, viewport, pickable]);
  useEffect(() => () => renderer.dispose(), [renderer]);
  useEffect(() => void (viewport.isPlaced || viewport.fit(focus ?? open.bounds)), [viewport, open, focus]);

  function pickAt({ screen }: CanvasPointer): MapPick {
    const pixel = viewport.toPicture(screen);
    const [smallest] = targets
      .filter(({ bounds }) => contains(growRect(bounds, REACH / viewport.camera.zoom), pixel))
      .sort((a, b) => a.bounds.width * a.bounds.height - b.bounds.width * b.bounds.height);
    return { pixel, cell: open.geometry.pixelToCell(pixel.x, pixel.y), object: smallest?.object };
  }

  function draw(canvas: CanvasFrame): void {
    const frame = { ...canvas, open };
    const { context, zoom } = frame;
    renderer.draw(frame, { budgetMs: budgetFor(viewport.isMoving), marks });
    for (const { object, bounds } of targets) {
      const { x, y, width, height } = growRect(bounds, 3 / zoom);
      context.beginPath();
      context.rect(x, y, width, height);
      context.fillStyle = MARK.fill;
      if (object.id === hovered) context.fill();
      strokeWithHalo(context, zoom, object.id === hovered ? MARK.line : MARK.accent);
    }
    isolated(context, () => overlay?.(frame));
  }

  return (
    <ViewportCanvas
      label={`Map of ${titleOf(open.mapPath)}`}
      viewport={viewport}
      draw={draw}
      style={{ cursor: hovered !== undefined ? "pointer" : onPick && !pickable ? "crosshair" : "grab" }}
      input={{
        move: (pointer) => setHovered(pickAt(pointer).object?.id),
        click: (pointer) => onPick?.(pickAt(pointer)),
      }}
    />
  );
}

/** A map to look at and pick from: dragging pans, the wheel zooms, and a click picks. It fills its parent. */
export function MapView(props: Props): ReactNode {
  const open = useOpenMap(props.path);
  return open ? <ShownMap key={props.path} {...props} open={open} /> : <div className="viewport" />;
}
