import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";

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
const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const within = (value: number, min = 0, max = 1): number =>
  Math.max(min, Math.min(max, Math.round(value * 100) / 100));
const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** Points over a particle's life, to be dragged, added with a click and removed with a double click. */
export function CurveEditor<Point extends CurvePoint>(props: CurveEditorProps<Point>): ReactNode {
  const { label, points, pointAt, onChange, chosen, onChoose, children } = props;
  const plot = useRef<HTMLDivElement>(null);
  const drag = useRef<{ index: number }>(undefined);

  const spotOf = ({ clientX, clientY }: PointerEvent): [number, number] => {
    const { left, bottom, width, height } = (plot.current as HTMLElement).getBoundingClientRect();
    return [within((clientX - left) / width), within((bottom - clientY) / height)];
  };
  function move(index: number, at: number, value: number, gesture?: object): void {
    const point = points[index];
    if (!point) return;
    const between = within(at, points[index - 1]?.at, points[index + 1]?.at);
    const moved = { ...point, at: between, ...("value" in point && { value: within(value) }) };
    if (moved.at !== point.at || moved.value !== point.value) onChange(points.with(index, moved), gesture);
  }
  function remove(index: number): void {
    if (points.length === 1) return;
    onChange(points.toSpliced(index, 1));
    onChoose?.(Math.max(0, index - 1));
  }
  function add(at: number, value: number, gesture = { index: 0 }): void {
    gesture.index = points.filter((point) => point.at <= at).length;
    onChange(points.toSpliced(gesture.index, 0, pointAt(at, value)), gesture);
    onChoose?.(gesture.index);
  }
  function pressKey(event: KeyboardEvent, { at, value = 0 }: Point, index: number): void {
    const arrow = ARROWS[event.key];
    if (arrow) move(index, at + arrow[0] * KEY_STEP, value + arrow[1] * KEY_STEP);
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
        if (event.button !== 0 || drag.current) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        add(...spotOf(event), (drag.current = { index: 0 }));
      }}
      onPointerMove={(event) => drag.current && move(drag.current.index, ...spotOf(event), drag.current)}
      onLostPointerCapture={() => (drag.current = undefined)}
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
            if (event.button !== 0) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            drag.current = { index };
          }}
        />
      ))}
    </div>
  );
}
