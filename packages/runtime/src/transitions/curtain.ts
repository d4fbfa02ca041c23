import type { TransitionStyle } from "@questloom/core";
import { wantsLessMotion } from "./motion";

const CIRCLE_CORNERS = 48;
const SLATS = 8;

/** The whole curtain but for a round hole. */
function holed(radius: number) {
  const corners = Array.from({ length: CIRCLE_CORNERS + 1 }, (_, corner) => {
    const bearing = (corner / CIRCLE_CORNERS) * 2 * Math.PI;
    const offset = (share: number) => `calc(50% + ${(share * radius).toFixed(1)}px)`;
    return `${offset(Math.cos(bearing))} ${offset(Math.sin(bearing))}`;
  });
  return `polygon(evenodd, 0 0, 100% 0, 100% 100%, 0 100%, 0 0, ${corners.join()})`;
}

/** The curtain to the right of a stepped edge, whose top is `percent` of the way across. */
function wiped(percent: number) {
  const edge = Array.from({ length: SLATS }, (_, slat) =>
    [slat, slat + 1].map((row) => `${percent - slat * 4}% ${(row / SLATS) * 100}%`).join(),
  );
  return `polygon(${edge.join()}, 200% 100%, 200% 0)`;
}

const lifted = new WeakMap<Element, HTMLElement>();

/**
 * Covers `under` with a dark curtain, and takes that away. The game runs and can be used all the while. A player
 * who wants less motion gets a fade, whatever the style.
 */
export function liftCurtain(under: Element, style: TransitionStyle, seconds: number): void {
  lifted.get(under)?.remove();
  if (style === "none" || seconds === 0) return;
  const shown = wantsLessMotion() ? "fade" : style;
  const curtain = Object.assign(document.createElement("div"), { className: "ql-curtain" });
  curtain.dataset.style = shown;
  curtain.style.cssText = "position:absolute;inset:0;background:#0d0c14;pointer-events:none";
  curtain.style.zIndex = getComputedStyle(under).zIndex;
  under.after(curtain);
  lifted.set(under, curtain);
  const keyframes = {
    fade: () => ({ opacity: [1, 0] }),
    wipe: () => ({ clipPath: [wiped(0), wiped(100 + SLATS * 4)] }),
    circle: () => ({
      clipPath: [holed(0), holed(Math.hypot(curtain.offsetWidth, curtain.offsetHeight) / 2)],
    }),
  }[shown]();
  curtain.animate(keyframes, { duration: seconds * 1000, fill: "forwards" }).onfinish = () =>
    curtain.remove();
}
