import type { Rect } from "@questloom/tiled";
import { newCanvas } from "./canvas";

/** Pixels along each side of a page. */
export const PAGE_SIZE = 256;
const MAX_BYTES = 128 * 2 ** 20;
const MAX_CANVASES = MAX_BYTES / (PAGE_SIZE * PAGE_SIZE * 4);

/** A cached square of some tile layers, drawn at 1 / 2^level of their size. */
export interface Page {
  readonly level: number;
  /** What it covers, in the map's pixels. */
  readonly area: Rect;
  /** None while there is nothing on it. */
  canvas?: CanvasRenderingContext2D;
  /** The part that is out of date, in the page's own pixels. */
  stale?: Rect;
  /** Whether all of it has been drawn at least once. */
  ready: boolean;
  /** The frame in which it was last wanted. */
  usedIn: number;
  /** The part that holds animated tiles, and when the next of them changes. */
  animated?: { readonly part: Rect; readonly until: number };
}

/** Hands out the pages' canvases, and past the memory cap takes them from the pages that were wanted longest ago. */
export class PagePool {
  frame = 0;
  readonly #holders = new Set<Page>();

  canvasFor(page: Page): CanvasRenderingContext2D {
    this.#holders.add(page);
    return (page.canvas ??= this.#reclaimed() ?? newCanvas(PAGE_SIZE, PAGE_SIZE));
  }

  release(page: Page): void {
    this.#holders.delete(page);
    // A canvas's memory is otherwise held until the collector gets to it.
    if (page.canvas) page.canvas.canvas.width = 0;
  }

  #reclaimed(): CanvasRenderingContext2D | undefined {
    if (this.#holders.size <= MAX_CANVASES) return undefined;
    const oldest = [...this.#holders].reduce((a, b) => (b.usedIn < a.usedIn ? b : a));
    // What is on screen is kept whatever the cap, or the view could never be finished.
    if (oldest.usedIn >= this.frame - 1) return undefined;
    const { canvas } = oldest;
    this.#holders.delete(oldest);
    Object.assign(oldest, { canvas: undefined, ready: false, stale: WHOLE_PAGE });
    canvas?.clearRect(0, 0, PAGE_SIZE, PAGE_SIZE);
    return canvas;
  }
}

export const WHOLE_PAGE: Rect = { x: 0, y: 0, width: PAGE_SIZE, height: PAGE_SIZE };
