import type { Rect } from "@questloom/tiled";
import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { useImage } from "../../store";
import { arrowDirections } from "../../ui";

interface SheetGridProps {
  image: string;
  cellWidth: number;
  cellHeight: number;
  /** Rectangles to outline, in the image's pixels. */
  marks: readonly (Rect & { label?: string })[];
  /** The cells that were clicked or dragged over. */
  onPick: (cells: Rect) => void;
}

const FIT_WIDTH = 256;

/** An image under a grid, to pick cells from by mouse or keys. */
export function SheetGrid({ image: path, cellWidth, cellHeight, marks, onPick }: SheetGridProps): ReactNode {
  const image = useImage(path);
  const [anchor, setAnchor] = useState<{ x: number; y: number }>();
  const [cursor, setCursor] = useState({ x: 0, y: 0 });
  if (!image) return null;

  const zoom = Math.min(3, Math.max(cellWidth < 24 ? 2 : 1, Math.floor(FIT_WIDTH / image.width)));
  const clamped = (x: number, y: number): typeof cursor => ({
    x: Math.max(0, Math.min(Math.ceil(image.width / cellWidth) - 1, Math.floor(x))),
    y: Math.max(0, Math.min(Math.ceil(image.height / cellHeight) - 1, Math.floor(y))),
  });
  const cellAt = ({ currentTarget, clientX, clientY }: PointerEvent): typeof cursor => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return clamped((clientX - left) / zoom / cellWidth, (clientY - top) / zoom / cellHeight);
  };
  const from = anchor ?? cursor;
  const span = {
    x: Math.min(from.x, cursor.x),
    y: Math.min(from.y, cursor.y),
    width: Math.abs(from.x - cursor.x) + 1,
    height: Math.abs(from.y - cursor.y) + 1,
  };
  const box = ({ x, y, width, height }: Rect, scaleX = zoom, scaleY = zoom): object => ({
    left: x * scaleX,
    top: y * scaleY,
    width: width * scaleX,
    height: height * scaleY,
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = arrowDirections[event.key];
    if (arrow) setCursor(clamped(cursor.x + arrow.x, cursor.y + arrow.y));
    else if (event.key === "Enter" || event.key === " ") onPick(span);
    else return;
    event.preventDefault();
  };
  return (
    <div className="sheet checker">
      <div
        role="application"
        aria-label="Sheet"
        tabIndex={0}
        style={
          {
            width: image.width * zoom,
            height: image.height * zoom,
            "--cell": `${cellWidth * zoom}px ${cellHeight * zoom}px`,
          } as object
        }
        onKeyDown={onKeyDown}
        onPointerMove={(event) => setCursor(cellAt(event))}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setAnchor(cellAt(event));
          setCursor(cellAt(event));
        }}
        onPointerUp={() => {
          if (anchor) onPick(span);
          setAnchor(undefined);
        }}
      >
        <img className="pixels" src={image.src} alt="" draggable={false} />
        {marks.map((mark, index) => (
          <span key={index} className="mark" style={box(mark)}>
            {mark.label && <i>{mark.label}</i>}
          </span>
        ))}
        <span className="cursor" style={box(span, cellWidth * zoom, cellHeight * zoom)} />
      </div>
    </div>
  );
}
