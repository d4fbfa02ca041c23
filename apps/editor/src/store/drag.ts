import { cancelGesture } from "./edit";
import { useProject } from "./project";
import { useView } from "./view";

interface DragHandlers {
  readonly move: (event: PointerEvent) => void;
  readonly release?: () => void;
}

/**
 * Follows a press whose moves make edits under `gesture`, until the button is let go. Escape takes them back.
 * A drag works from the document as it was at the press, so it also ends at any change that is not its own,
 * such as an undo, which its next move would otherwise write over.
 */
export function followPointer(gesture: object, { move, release }: DragHandlers): void {
  const stopper = new AbortController();
  const options = { signal: stopper.signal, capture: true };
  let isMoving = false;
  const stop = (): void => stopper.abort();
  const subscriptions = [
    useProject.subscribe((now, before) => now.history !== before.history && !isMoving && stop()),
    useView.subscribe((now, before) => now.active !== before.active && stop()),
  ];
  stopper.signal.addEventListener("abort", () => subscriptions.forEach((unsubscribe) => unsubscribe()));

  function follow(event: PointerEvent): void {
    isMoving = true;
    try {
      move(event);
    } finally {
      isMoving = false;
    }
  }
  function cancel(event: Event): void {
    event.preventDefault();
    stop();
    cancelGesture(gesture);
  }
  // On the window, since what was pressed may be drawn anew or elsewhere as it moves.
  addEventListener("pointermove", follow, options);
  addEventListener("pointerup", () => (stop(), release?.()), options);
  addEventListener("pointercancel", cancel, options);
  addEventListener("keydown", (event) => event.key === "Escape" && cancel(event), options);
}
