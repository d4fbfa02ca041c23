import { useEffect, useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { scrubTo, useDesk } from "./desk";
import { GRID_SECONDS } from "./lanes";

const MARK_SECONDS = [0.5, 1, 2, 5, 10, 30, 60];
const LEAST_MARK_PIXELS = 46;

/** The time between the ruler's numbers. */
export const markSeconds = (pixelsPerSecond: number): number =>
  MARK_SECONDS.find((seconds) => seconds * pixelsPerSecond >= LEAST_MARK_PIXELS) ?? 60;

/** The time under the pointer, on the grid, in an element that starts at time 0. */
export function timeUnder(
  { clientX, currentTarget }: { clientX: number; currentTarget: Element },
  pixelsPerSecond: number,
): number {
  const seconds = (clientX - currentTarget.getBoundingClientRect().left) / pixelsPerSecond;
  return Math.round(seconds / GRID_SECONDS) * GRID_SECONDS;
}

const usePlayheadPixels = (path: string): number =>
  useDesk(path, ({ time, pixelsPerSecond }) => Math.round(time * pixelsPerSecond));

function Knob({ path }: { path: string }): ReactNode {
  return <i className="playhead-knob" style={{ translate: `${usePlayheadPixels(path)}px` }} />;
}

interface RulerProps {
  path: string;
  /** The cutscene's, in seconds. */
  length: number;
}

/** The numbers over the tracks, which are also the scrubber. */
export function Ruler({ path, length }: RulerProps): ReactNode {
  const time = useDesk(path, (desk) => Math.round(desk.time * 10) / 10);
  const pixelsPerSecond = useDesk(path, (desk) => desk.pixelsPerSecond);
  const every = markSeconds(pixelsPerSecond);

  function scrub(event: PointerEvent): void {
    if (event.type === "pointerdown") event.currentTarget.setPointerCapture(event.pointerId);
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      scrubTo(path, timeUnder(event, pixelsPerSecond));
  }
  function press(event: KeyboardEvent): void {
    const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    scrubTo(path, time + way * (event.shiftKey ? 1 : GRID_SECONDS));
  }

  return (
    <div
      className="ruler"
      role="slider"
      tabIndex={0}
      aria-label="Playhead"
      aria-valuemin={0}
      aria-valuemax={Math.max(length, time)}
      aria-valuenow={time}
      aria-valuetext={`${time} seconds`}
      onPointerDown={scrub}
      onPointerMove={scrub}
      onKeyDown={press}
    >
      {Array.from({ length: Math.ceil((length + innerWidth / pixelsPerSecond) / every) }, (_, index) => (
        <span key={index} style={{ left: index * every * pixelsPerSecond }}>
          {index * every} s
        </span>
      ))}
      <Knob path={path} />
    </div>
  );
}

export function Playhead({ path }: { path: string }): ReactNode {
  const left = usePlayheadPixels(path);
  const head = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const scroller = head.current?.closest(".timeline");
    const room = scroller && head.current ? scroller.clientWidth - head.current.offsetLeft : 0;
    if (scroller && (left < scroller.scrollLeft || left > scroller.scrollLeft + room))
      scroller.scrollLeft = left - room / 4;
  }, [left]);
  return <span ref={head} className="playhead" style={{ translate: `${left}px` }} />;
}
