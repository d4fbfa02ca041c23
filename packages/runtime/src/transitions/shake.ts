import type { Spot } from "@questloom/core";
import { noise } from "../atmosphere/blending";
import { wantsLessMotion } from "./motion";

export const HURT_SHAKE_SECONDS = 0.3;
const JOLTS_PER_SECOND = 30;

export interface Shake {
  readonly pixels: number;
  readonly seconds: number;
  readonly since: number;
}

/** In whole pixels. It dies away evenly. */
export function shakeOffset({ pixels, seconds, since }: Shake, now: number): Spot {
  const passed = now - since;
  if (passed < 0 || passed >= seconds) return { x: 0, y: 0 };
  const jolt = Math.floor(passed * JOLTS_PER_SECOND);
  // Each jolt goes roughly back across the last, or some would look like a drift.
  const bearing = (jolt + noise(jolt, 0) * 0.7) * Math.PI;
  const reach = pixels * (1 - passed / seconds);
  return { x: Math.round(Math.cos(bearing) * reach), y: Math.round(Math.sin(bearing) * reach) };
}

/** Shakes a part of the page. `pixels` are CSS pixels. */
export function shakeElement(element: Element, pixels: number, seconds: number): void {
  if (wantsLessMotion() || pixels === 0) return;
  const frames = Array.from({ length: Math.ceil(seconds * JOLTS_PER_SECOND) + 1 }, (_, jolt) => {
    const { x, y } = shakeOffset({ pixels, seconds, since: 0 }, (jolt + 0.5) / JOLTS_PER_SECOND);
    return { translate: `${x}px ${y}px` };
  });
  element.animate(frames, seconds * 1000);
}
