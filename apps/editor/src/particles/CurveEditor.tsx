import { useRef, type KeyboardEvent, type ReactNode } from "react";
import { followPointer } from "../store";
import { arrowDirections } from "../ui";

export interface CurvePoint {
  readonly at: number;
  /** From 0 at the bottom to 1 at the top. A colour has none. */
  readonly value?: number;
  readonly color?: string;
}

interface CurveEditorProps<Point> {
  label: string;
  points: readonly Point[];
  /** The point to add where the user has pressed. */
  pointAt: (at: number, value: number) => Point;
  /** One drag passes the same `gesture` all along. */
  onChange: (points: readonly Point[], gesture?: object) => void;
  chosen?: number;
  onChoose?: (index: number) => void;
  /** What is drawn under the points. */
  children: ReactNode;
}

const KEY_STEP = 0.05;

const within = (value: number, min = 0, max = 1): number =>
  Math.max(min, Math.min(max, Math.round(value * 100) / 100));
const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** Points over a particle's life, to be dragged, added with a click and removed with a double click. */
export function CurveEditor<Point extends CurvePoint>(props: CurveEditorProps<Point>): ReactNode {
  const { label, points, pointAt, onChange, chosen, onChoose, children } = props;
  const plot = useRef<HTMLDivElement>(null);

  /** A pointer's place on the plot, from 0 to 1 across and up. */
  const spotOf = ({ clientX, clientY }: { clientX: number; clientY: number }): [number, number] => {
    const { left, bottom, width, height } = (plot.current as HTMLElement).getBoundingClientRect();
    return [within((clientX - left) / width), within((bottom - clientY) / height)];
  };
  function move(
    from: readonly Point[],
    index: number,
    [at, value]: [number, number],
    gesture?: object,
  ): readonly Point[] {
    const point = from[index];
    if (!point) return from;
    const between = within(at, from[index - 1]?.at, from[index + 1]?.at);
    const moved = { ...point, at: between, ...("value" in point && { value: within(value) }) };
    if (moved.at === point.at && moved.value === point.value) return from;
    const next = from.with(index, moved);
    onChange(next, gesture);
    return next;
  }
  function drag(from: readonly Point[], index: number, gesture: object): void {
    let latest = from;
    followPointer(gesture, { move: (event) => void (latest = move(latest, index, spotOf(event), gesture)) });
  }
  function remove(index: number): void {
    if (points.length === 1) return;
    onChange(points.toSpliced(index, 1));
    onChoose?.(Math.max(0, index - 1));
  }
  function add(at: number, value: number, gesture?: object): [readonly Point[], number] {
    const index = points.filter((point) => point.at <= at).length;
    const next = points.toSpliced(index, 0, pointAt(at, value));
    onChange(next, gesture);
    onChoose?.(index);
    return [next, index];
  }
  function pressKey(event: KeyboardEvent, { at, value = 0 }: Point, index: number): void {
    const arrow = arrowDirections[event.key];
    if (arrow) move(points, index, [at + arrow.x * KEY_STEP, value - arrow.y * KEY_STEP]);
    else if (event.key === "Delete" || event.key === "Backspace") remove(index);
    else if (event.key === "Enter")
      add(within((at + (points[index + 1]?.at ?? (at < 1 ? 1 : 0))) / 2), value);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div
      ref={plot}
      className="curve"
      role="group"
      aria-label={label}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        const gesture = {};
        drag(...add(...spotOf(event), gesture), gesture);
      }}
    >
      {children}
      {points.map((point, index) => (
        <div
          key={index}
          role="slider"
          tabIndex={0}
          className={index === chosen ? "curve-point chosen" : "curve-point"}
          aria-label={`Point ${index + 1}`}
          aria-valuenow={Math.round(point.at * 100)}
          aria-valuetext={`${point.color ?? percent(point.value ?? 0)} at ${percent(point.at)} of its life`}
          style={{ left: percent(point.at), bottom: percent(point.value ?? 0.5), background: point.color }}
          onFocus={() => onChoose?.(index)}
          onKeyDown={(event) => pressKey(event, point, index)}
          onDoubleClick={() => remove(index)}
          onPointerDown={(event) => {
            event.stopPropagation();
            if (event.button === 0) drag(points, index, {});
          }}
        />
      ))}
    </div>
  );
}
