import type { Point } from "@questloom/tiled";
import { useMapOptions } from "../model/options";
import type { Viewport } from "./viewport";

type Wheel = Pick<
  WheelEvent,
  "deltaX" | "deltaY" | "deltaMode" | "ctrlKey" | "metaKey" | "shiftKey" | "timeStamp"
>;

const LINE_PIXELS = 32;
/** What one slow notch of a wheel measures on macOS. */
const MAC_NOTCH = 4.000244140625;
/** A fast swipe can send what looks like a notch, so events this close to a swipe's belong to it. */
const SWIPE_MS = 200;

/** Browsers report a wheel and a touchpad alike; but a wheel moves in lines, or in large steps straight up or down. */
const isNotch = ({ deltaMode, deltaX, deltaY }: Wheel): boolean =>
  deltaMode !== 0 || (deltaX === 0 && (Math.abs(deltaY) >= 50 || (deltaY !== 0 && deltaY % MAC_NOTCH === 0)));

/** Two fingers pan, a pinch zooms smoothly, and a mouse wheel zooms in steps. */
export function wheelHandler(viewport: Viewport): (event: Wheel, at: Point) => void {
  let swipedAt = -Infinity;
  return (event, at) => {
    const notch = event.timeStamp - swipedAt > SWIPE_MS && isNotch(event);
    if (!notch) swipedAt = event.timeStamp;
    // A pinch arrives as a wheel event with Ctrl held.
    const modified = event.ctrlKey || event.metaKey;
    const unit = event.deltaMode === 0 ? 1 : LINE_PIXELS;
    if (notch && !event.shiftKey && (modified || useMapOptions.getState().wheelZooms)) {
      viewport.zoomStep(event.deltaY < 0 ? "in" : "out", at);
    } else if (modified) {
      viewport.zoomTo(viewport.camera.zoom * Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 100), at);
    } else if (event.shiftKey && event.deltaX === 0) {
      viewport.panBy(-event.deltaY * unit, 0);
    } else {
      viewport.panBy(-event.deltaX * unit, -event.deltaY * unit);
    }
  };
}
