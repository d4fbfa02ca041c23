import type { Point, Rect } from "@questloom/tiled";
import Konva from "konva/lib/Core";
import type { Viewport } from "./viewport";

/** One drawing of a view. */
export interface CanvasFrame {
  /** It is set to the picture's own pixels, with smoothing off. */
  readonly context: CanvasRenderingContext2D;
  /** CSS pixels for each of the picture's: a line `1 / zoom` wide is one CSS pixel wide. */
  readonly zoom: number;
  /** The screen's own pixels for each of the picture's. */
  readonly scale: number;
  readonly visible: Rect;
  readonly centre: Point;
  /** Milliseconds, for animations. */
  readonly time: number;
  /** Asks for another frame: the next, or one after so many milliseconds. */
  again(afterMs?: number): void;
}

/** The element's size in the screen's own pixels, which at a fractional ratio only the browser knows exactly. */
function deviceSize({ contentRect, devicePixelContentBoxSize }: ResizeObserverEntry): [number, number] {
  const [exact] = devicePixelContentBoxSize ?? [];
  const [width, height] = [contentRect.width * devicePixelRatio, contentRect.height * devicePixelRatio];
  return exact && Math.abs(exact.inlineSize - width) < 2
    ? [exact.inlineSize, exact.blockSize]
    : [Math.round(width), Math.round(height)];
}

/** Fills `container` with a Konva stage that `draw` paints whenever the viewport asks. Returns how to remove it. */
export function mountStage(
  container: HTMLDivElement,
  viewport: Viewport,
  draw: (frame: CanvasFrame) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stage = new Konva.Stage({ container, width: 1, height: 1, listening: false });
  const layer = new Konva.Layer({ listening: false });
  const redraw = (): void => void layer.batchDraw();

  function paint(context: CanvasRenderingContext2D): void {
    const { camera, visible, pixelRatio, size } = viewport;
    if (size.width === 0 || !context.canvas.isConnected) return;
    const scale = camera.zoom * pixelRatio;
    let wait = Infinity;
    const again = (afterMs = 0): void => void (wait = Math.min(wait, afterMs));
    // A whole number of the screen's pixels, or tiles would shimmer as the view moves.
    context.setTransform(scale, 0, 0, scale, Math.round(-visible.x * scale), Math.round(-visible.y * scale));
    context.imageSmoothingEnabled = false;
    draw({ context, zoom: camera.zoom, scale, visible, centre: camera, time: performance.now(), again });
    clearTimeout(timer);
    // Konva ignores a request that is made while it draws.
    if (wait === 0) queueMicrotask(redraw);
    else if (wait < Infinity) timer = setTimeout(redraw, wait);
  }

  layer.add(new Konva.Shape({ sceneFunc: (context) => paint(context._context) }));
  // The stage is measured in the screen's own pixels, and the style sheet fits it to its container.
  layer.getCanvas().setPixelRatio(1);
  stage.add(layer);

  const observer = new ResizeObserver(([entry]) => {
    if (!entry) return;
    const [width, height] = deviceSize(entry);
    viewport.resize({ width: width / devicePixelRatio, height: height / devicePixelRatio }, devicePixelRatio);
    stage.size({ width: Math.max(1, width), height: Math.max(1, height) });
    layer.draw();
  });
  // Safari has no such box.
  const exact = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
  observer.observe(container, exact ? { box: "device-pixel-content-box" } : {});
  const unsubscribe = viewport.subscribe(redraw);
  return () => {
    unsubscribe();
    observer.disconnect();
    clearTimeout(timer);
    stage.destroy();
  };
}
