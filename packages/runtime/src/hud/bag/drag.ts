/** How far, in CSS pixels, a press must travel to be a drag rather than a click. */
const THRESHOLD = 5;

export interface DragHandlers {
  move(event: PointerEvent): void;
  /** With the element under the pointer; with none if the drag was called off. */
  end(target: Element | null): void;
}

/** Follows a press of the mouse, a pen or a finger. The handlers hear of it only if it becomes a drag. */
export function followDrag(press: PointerEvent, handlers: DragHandlers): void {
  if (press.button !== 0 || !press.isPrimary) return;
  const source = press.currentTarget as HTMLElement;
  const listening = new AbortController();
  const { signal } = listening;
  let dragging = false;

  const move = (event: PointerEvent): void => {
    dragging ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > THRESHOLD;
    if (dragging) handlers.move(event);
  };
  const end = (event: PointerEvent): void => {
    listening.abort();
    const root = source.getRootNode() as ShadowRoot;
    if (dragging)
      handlers.end(event.type === "pointerup" ? root.elementFromPoint(event.clientX, event.clientY) : null);
  };
  source.setPointerCapture(press.pointerId);
  source.addEventListener("pointermove", move, { signal });
  // Or a quick drag ends as an unseen fling, and Chromium spends the next tap on stopping it.
  source.addEventListener("touchmove", (event) => dragging && event.preventDefault(), {
    signal,
    passive: false,
  });
  source.addEventListener("pointerup", end, { signal });
  source.addEventListener("pointercancel", end, { signal });
}
