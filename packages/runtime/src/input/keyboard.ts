import type { Session } from "../session/session";
import type { Action } from "./actions";
import type { Controls } from "./controls";

/** Listens to the keys while the game is what the user last turned to. Gives a function that tells if it is. */
export function listenToKeys(
  root: HTMLElement,
  session: Session,
  controls: Controls,
  signal: AbortSignal,
): () => boolean {
  // Not simply "has the focus": that falls to the body whenever the HUD removes a focused button.
  let isActive = root.contains(document.activeElement);
  function turnTo({ target }: Event) {
    isActive = target instanceof Node && root.contains(target);
    if (!isActive) controls.releaseAll();
  }

  function keyDown(event: KeyboardEvent) {
    const { code, repeat, target } = event;
    const element = target instanceof Element ? target : document.body;
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (
      !isActive ||
      isShortcut ||
      event.defaultPrevented ||
      element.closest("textarea, input:not([type=range], [type=checkbox])")
    )
      return;
    const { bindings } = session;
    const action = (Object.keys(bindings) as Action[]).find((each) => bindings[each].includes(code));
    if (!action) return;
    const isOnControl = element.closest("button, a, select, input") !== null;
    const wasTaken = controls.press(code, { action, device: "keyboard", repeat }, !isOnControl);
    if (wasTaken || !isOnControl) event.preventDefault();
  }

  document.addEventListener("focusin", turnTo, { signal });
  document.addEventListener("pointerdown", turnTo, { signal, capture: true });
  document.addEventListener("keydown", keyDown, { signal });
  document.addEventListener("keyup", ({ code }) => controls.release(code), { signal, capture: true });
  window.addEventListener("blur", () => controls.releaseAll(), { signal });
  return () => isActive;
}
