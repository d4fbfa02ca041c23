import type { CutsceneStep } from "@questloom/core";
import type { PointerEvent as ReactPointerEvent } from "react";
import { followPointer } from "../store";
import { cutsceneAt, deskOf, endOfStep, select, showStep } from "./desk";
import { retime, type Retiming } from "./edits";
import { snapped } from "./lanes";

/** A hand that moves less than this is clicking. */
const CLICK_PIXELS = 3;

/** Handles a press on a step: a click selects it, and a drag moves or resizes it as one undo step. */
export function pressStep(
  path: string,
  step: CutsceneStep,
  grip: Retiming["grip"],
  down: ReactPointerEvent,
): void {
  const { selected, pixelsPerSecond } = deskOf(path).getState();
  const wasSelected = selected.includes(step.id);
  if (down.ctrlKey || down.metaKey)
    return select(path, wasSelected ? selected.filter((id) => id !== step.id) : [...selected, step.id]);
  if (!wasSelected) select(path, [step.id]);
  if (down.button !== 0) return;

  const ids = wasSelected && grip === "whole" ? selected : [step.id];
  const drag = { steps: cutsceneAt(path)?.steps ?? [] };
  const edges = { whole: [step.at, endOfStep(step)], start: [step.at], end: [endOfStep(step)] }[grip];

  let isDragging = false;

  function move({ clientX, shiftKey: ripple }: PointerEvent): void {
    isDragging ||= Math.abs(clientX - down.clientX) > CLICK_PIXELS;
    if (!isDragging) return;
    const still = drag.steps.filter(({ id, at }) => !ids.includes(id) && !(ripple && at >= endOfStep(step)));
    const by = snapped((clientX - down.clientX) / pixelsPerSecond, edges, still, pixelsPerSecond);
    retime(path, { ids, grip, by, ripple }, drag);
  }
  followPointer(drag, { move, release: () => isDragging || showStep(path, step) });
}
