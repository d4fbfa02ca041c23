import { intersectRects, type Point } from "@questloom/tiled";
import { centreOf } from "../model/rects";
import { contextOf, newCanvas, strokeWithHalo } from "../render/canvas";
import type { MapRenderer } from "../render/map-renderer";
import { sharedOptions } from "./draw-editor";
import type { MapEditor } from "./map-editor";

/** In CSS pixels. */
const MAX_SIDE = 140;
const BUDGET_MS = 3;

/** The whole map in small, with the view marked. Its pages also stand in while the main view zooms out. */
export class Minimap {
  #picture?: { of: unknown[]; canvas: HTMLCanvasElement; complete: boolean };

  constructor(
    private readonly editor: MapEditor,
    private readonly renderer: MapRenderer,
  ) {}

  /** The map's pixel at a point of the minimap, given as fractions of its width and height. */
  pixelAt({ x, y }: Point): Point {
    const { bounds } = this.editor.open;
    return { x: bounds.x + x * bounds.width, y: bounds.y + y * bounds.height };
  }

  /** It hides itself while the whole map shows anyway. Returns whether it has more to draw. */
  draw(canvas: HTMLCanvasElement): boolean {
    const { open, viewport } = this.editor;
    const { bounds } = open;
    const seen = intersectRects(viewport.visible, bounds);
    canvas.hidden = seen !== undefined && seen.width * seen.height > 0.9 * bounds.width * bounds.height;
    if (canvas.hidden) return false;

    const zoom = MAX_SIDE / Math.max(bounds.width, bounds.height);
    const scale = zoom * viewport.pixelRatio;
    const [width, height] = [Math.ceil(bounds.width * scale), Math.ceil(bounds.height * scale)];
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      canvas.style.width = `${width / viewport.pixelRatio}px`;
    }
    const of = [open, scale, sharedOptions(this.editor).focus];
    if (!this.#picture?.complete || of.some((part, index) => part !== this.#picture?.of[index])) {
      this.#picture = { of, ...this.#render(width, height, scale) };
    }
    const context = contextOf(canvas);
    context.reset();
    context.drawImage(this.#picture.canvas, 0, 0);
    context.setTransform(scale, 0, 0, scale, -bounds.x * scale, -bounds.y * scale);
    if (seen) context.rect(seen.x, seen.y, seen.width, seen.height);
    strokeWithHalo(context, zoom);
    return !this.#picture.complete;
  }

  #render(width: number, height: number, scale: number): { canvas: HTMLCanvasElement; complete: boolean } {
    const { bounds } = this.editor.open;
    const context = newCanvas(width, height);
    context.setTransform(scale, 0, 0, scale, -bounds.x * scale, -bounds.y * scale);
    const view = { zoom: scale, scale, visible: bounds, centre: centreOf(bounds), time: performance.now() };
    const frame = { context, open: this.editor.open, ...view, again: () => {} };
    const complete = this.renderer.draw(frame, { ...sharedOptions(this.editor), budgetMs: BUDGET_MS });
    return { canvas: context.canvas, complete };
  }
}
