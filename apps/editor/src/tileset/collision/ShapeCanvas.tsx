import type { MapObject, Point, ResolvedTile } from "@questloom/tiled";
import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { withEntry } from "../../store";
import { followDrag, pointIn } from "../drag";
import { TilePicture } from "../TilePicture";
import { handlesOf, newShape, rectBetween, shapeOutline, withHandleAt } from "./shapes";

export type ShapeTool = "select" | "rectangle" | "ellipse" | "polygon";

interface ShapeCanvasProps {
  tile: ResolvedTile;
  tool: ShapeTool;
  onChange: (shapes: readonly MapObject[], gesture?: object) => void;
}

const SIZE = 208;
const snapped = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });
const listed = (points: readonly Point[]): string => points.map(({ x, y }) => `${x},${y}`).join(" ");

/** One tile, enlarged, to draw and drag its collision shapes on, a pixel at a time. */
export function ShapeCanvas({ tile, tool, onChange }: ShapeCanvasProps): ReactNode {
  const shapes = tile.data?.collision?.objects ?? [];
  const [picked, setPicked] = useState<number>();
  const [corners, setCorners] = useState<readonly Point[]>([]);
  const { width, height } = tile.rect;
  const scale = SIZE / Math.max(width, height);
  const selected = shapes.find(({ id }) => id === picked);
  const replace = (shape: MapObject, gesture: object): void => onChange(withEntry(shapes, shape), gesture);
  const add = (fields: Partial<MapObject>, gesture?: object): void => {
    const shape = newShape(shapes, fields);
    onChange([...shapes, shape], gesture);
    setPicked(shape.id);
  };
  const closePolygon = (): void => {
    const [origin] = corners;
    if (origin && corners.length > 2)
      add({
        ...origin,
        shape: { kind: "polygon", points: corners.map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y })) },
      });
    setCorners([]);
  };

  const onBackground = (event: PointerEvent<SVGSVGElement>): void => {
    if (tool === "select") return setPicked(undefined);
    if (tool === "polygon") {
      const at = snapped(pointIn(event.currentTarget, event));
      return corners.some(({ x, y }) => x === at.x && y === at.y)
        ? closePolygon()
        : setCorners([...corners, at]);
    }
    followDrag(event, (at, from, gesture) => {
      const box = rectBetween(snapped(at), snapped(from));
      if (box.width > 0 && box.height > 0)
        add({ ...box, ...(tool === "ellipse" && { shape: { kind: tool } }) }, gesture);
    });
  };
  const onShape = (event: PointerEvent<SVGElement>, shape: MapObject): void => {
    if (tool !== "select") return;
    event.stopPropagation();
    setPicked(shape.id);
    followDrag(event, (at, from, gesture) => {
      if (at !== from)
        replace(
          { ...shape, ...snapped({ x: shape.x + at.x - from.x, y: shape.y + at.y - from.y }) },
          gesture,
        );
    });
  };
  const onHandle = (event: PointerEvent<SVGElement>, shape: MapObject, index: number): void => {
    event.stopPropagation();
    followDrag(
      event,
      (at, from, gesture) => at !== from && replace(withHandleAt(shape, index, snapped(at)), gesture),
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter") closePolygon();
    else if (event.key === "Escape" && corners.length > 0) setCorners([]);
    else if (/^(Delete|Backspace)$/.test(event.key) && selected)
      onChange(shapes.filter((each) => each !== selected));
    else return;
    event.preventDefault();
  };

  return (
    <div className="shape-canvas">
      <TilePicture tile={tile} width={Math.round(width * scale)} height={Math.round(height * scale)} />
      <svg
        role="application"
        aria-label="Collision shapes"
        tabIndex={0}
        viewBox={`0 0 ${width} ${height}`}
        onPointerDown={onBackground}
        onKeyDown={onKeyDown}
      >
        {shapes.map((shape) => (
          <polygon
            key={shape.id}
            className="solid"
            points={listed(shapeOutline(shape))}
            onPointerDown={(event) => onShape(event, shape)}
          />
        ))}
        <polyline className="solid" points={listed(corners)} />
        {corners.map(({ x, y }, index) => (
          <circle key={index} className="handle" cx={x} cy={y} r={4 / scale} />
        ))}
        {selected &&
          corners.length === 0 &&
          handlesOf(selected).map(({ x, y }, index) => (
            <circle
              key={index}
              className="handle"
              cx={x}
              cy={y}
              r={5 / scale}
              onPointerDown={(event) => onHandle(event, selected, index)}
            />
          ))}
      </svg>
    </div>
  );
}
