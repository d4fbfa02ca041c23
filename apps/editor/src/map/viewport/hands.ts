import type { Point } from "@questloom/tiled";
import { takesKeys } from "../../store";
import type { Viewport } from "./viewport";
import { wheelHandler } from "./wheel";

export interface Modifiers {
  readonly shift: boolean;
  /** Ctrl, or ⌘. */
  readonly mod: boolean;
  readonly alt: boolean;
}

export interface CanvasPointer extends Modifiers {
  /** In CSS pixels from the canvas's top left. */
  readonly screen: Point;
}

/** What is left of the user's input once panning and zooming have had theirs. */
export interface CanvasInput {
  /** Without it, dragging pans, and a press that does not move is a `click`. */
  down?(pointer: CanvasPointer, button: "left" | "right"): void;
  /** Also called when a modifier key or the camera changes under a pointer that is still. */
  move?(pointer: CanvasPointer): void;
  up?(pointer: CanvasPointer): void;
  click?(pointer: CanvasPointer): void;
  doubleClick?(pointer: CanvasPointer): void;
  leave?(): void;
  /** The press turned out not to be one: a second finger came down, or the window lost the pointer. */
  cancel?(): void;
}

const CLICK_SLOP = 4;
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const modifiersOf = (event: MouseEvent | KeyboardEvent): Modifiers => ({
  shift: event.shiftKey,
  mod: event.ctrlKey || event.metaKey,
  alt: event.altKey,
});

export function pointerOf(element: Element, event: MouseEvent): CanvasPointer {
  const { left, top } = element.getBoundingClientRect();
  return { screen: { x: event.clientX - left, y: event.clientY - top }, ...modifiersOf(event) };
}

/** Pans and zooms `viewport` by wheel, touchpad, fingers, the middle button and Space, and passes on the rest. */
export function listenToHands(
  element: HTMLElement,
  viewport: Viewport,
  input: () => CanvasInput,
): () => void {
  const controller = new AbortController();
  const options = { signal: controller.signal, passive: false };
  const pressed = new Map<number, Point>();
  const turnWheel = wheelHandler(viewport);
  let mode: "idle" | "tool" | "pan" = "idle";
  let clickFrom: Point | undefined;
  let latest: CanvasPointer | undefined;
  let space = false;

  const showGrip = (): void =>
    void (element.dataset.grip = mode === "pan" && !clickFrom ? "held" : space ? "open" : "");

  function down(event: PointerEvent): void {
    if (event.button > 2) return;
    latest = pointerOf(element, event);
    pressed.set(event.pointerId, latest.screen);
    element.setPointerCapture(event.pointerId);
    element.focus({ preventScroll: true });
    const grabs = space || event.button === 1 || pressed.size > 1;
    if (mode === "tool") input().cancel?.();
    mode = grabs || !input().down ? "pan" : "tool";
    clickFrom = mode === "pan" && !grabs && event.button === 0 ? latest.screen : undefined;
    if (mode === "tool") input().down?.(latest, event.button === 2 ? "right" : "left");
    showGrip();
  }

  function drag(id: number, from: Point, to: Point): void {
    if (clickFrom && distance(clickFrom, to) < CLICK_SLOP) return;
    clickFrom = undefined;
    const other = [...pressed].find(([each]) => each !== id)?.[1];
    pressed.set(id, to);
    viewport.panBy((to.x - from.x) / pressed.size, (to.y - from.y) / pressed.size);
    if (other && distance(from, other) > 0) {
      const between = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
      viewport.zoomTo((viewport.camera.zoom * distance(to, other)) / distance(from, other), between);
    }
    showGrip();
  }

  function move(event: PointerEvent): void {
    latest = pointerOf(element, event);
    const from = pressed.get(event.pointerId);
    if (mode === "pan") return from && drag(event.pointerId, from, latest.screen);
    if (from) pressed.set(event.pointerId, latest.screen);
    // A browser sends one event a frame; those it merged hold the curve of a fast stroke.
    const merged = mode === "tool" ? (event.getCoalescedEvents?.() ?? []).slice(0, -1) : [];
    for (const each of merged) input().move?.(pointerOf(element, each));
    input().move?.(latest);
  }

  function up(event: PointerEvent): void {
    if (!pressed.delete(event.pointerId) || pressed.size > 0) return;
    const ended = mode;
    mode = "idle";
    showGrip();
    if (event.type !== "pointerup") input().cancel?.();
    else if (ended === "tool") input().up?.(pointerOf(element, event));
    else if (clickFrom) input().click?.(pointerOf(element, event));
  }

  function key(event: KeyboardEvent): void {
    if (event.key === " " && (event.type === "keyup" || (latest && !takesKeys(document.activeElement)))) {
      // Or Space would also press whichever button was clicked last.
      if (space || event.type === "keydown") event.preventDefault();
      space = event.type === "keydown";
      showGrip();
    } else if (latest && mode !== "pan" && /^(Shift|Control|Meta|Alt)$/.test(event.key) && !event.repeat) {
      latest = { ...latest, ...modifiersOf(event) };
      input().move?.(latest);
    }
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const pointer = pointerOf(element, event);
    turnWheel(event, pointer.screen);
    if (latest && mode !== "pan") input().move?.({ ...latest, screen: pointer.screen });
  }

  function leave(): void {
    latest = undefined;
    input().leave?.();
  }

  element.addEventListener("pointerdown", down, options);
  element.addEventListener("pointermove", move, options);
  element.addEventListener("pointerup", up, options);
  element.addEventListener("pointercancel", up, options);
  element.addEventListener("lostpointercapture", up, options);
  element.addEventListener("pointerleave", leave, options);
  element.addEventListener("wheel", wheel, options);
  element.addEventListener("dblclick", (event) => input().doubleClick?.(pointerOf(element, event)), options);
  // The middle button would start the browser's own scrolling.
  element.addEventListener("mousedown", (event) => event.button === 1 && event.preventDefault(), options);
  addEventListener("keydown", key, { ...options, capture: true });
  addEventListener("keyup", key, { ...options, capture: true });
  addEventListener("blur", () => ((space = false), showGrip()), options);
  return () => controller.abort();
}
