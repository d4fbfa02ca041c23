import type { Point } from "@questloom/tiled";
import type { PointerEvent } from "react";
import { followPointer } from "../store";

/** A pointer's position in the units of the SVG that it is over. */
export function pointIn(
  svg: SVGSVGElement,
  { clientX, clientY }: { clientX: number; clientY: number },
): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  return { x, y };
}

/** Follows a press in an SVG until it ends. Edits made with `gesture` are one step, which Escape takes back. */
export function followDrag(
  down: PointerEvent<SVGElement>,
  move: (at: Point, from: Point, gesture: object) => void,
): void {
  const svg = down.currentTarget.closest("svg");
  if (!svg || down.button !== 0) return;
  const gesture = {};
  const from = pointIn(svg, down);
  move(from, from, gesture);
  followPointer(gesture, { move: (event) => move(pointIn(svg, event), from, gesture) });
}
