import {
  growRect,
  compositeOperation,
  cssColor,
  drawImageLayer,
  drawTileObject,
  inDrawOrder,
  intersectRects,
  resolveObject,
  type ObjectLayer,
  type PlacedLayer,
  type Rect,
  type Size,
} from "@questloom/tiled";
import { mapExtensions, type MapFrame } from "../extension";
import { imagesAreLoading } from "../model/images";
import { layerShift } from "../model/layer-shift";
import { moved } from "../model/rects";
import { isolated } from "./canvas";
import { traceMapArea } from "./grid";
import { PAGE_SIZE, PagePool, type Page } from "./pages";
import { withOverhang } from "./rasterize";
import { Sprites } from "./sprites";
import { TileStack, type StackedLayer } from "./tile-stack";

export interface RenderOptions {
  /** How long it may spend on pages that are missing. What is left over waits for the next frame. */
  readonly budgetMs: number;
  readonly animate?: boolean;
  /** Whether to draw every object with its marks and labels, or only those that are pictures. */
  readonly marks?: boolean;
  /** Every layer but this one, and those inside it, is dimmed. */
  readonly focus?: number;
}

const DIMMED = 0.35;
/** Time for the pages just outside the view, which panning is about to need. */
const AHEAD_MS = 3;
const ANIMATION_MS = 8;
/** About what redrawing one page takes, which must still fit before the deadline. */
const PAGE_MS = 3;

/** A page is rather stretched a little than drawn with four times the pixels. */
const levelFor = (scale: number): number => Math.max(0, Math.floor(Math.log2(1 / scale) + 0.3));

const stacksOn = (below: PlacedLayer, above: PlacedLayer): boolean =>
  [below, above].every(({ layer, blendMode }) => layer.kind === "tile" && blendMode === "normal") &&
  below.parallaxX === above.parallaxX &&
  below.parallaxY === above.parallaxY;

type Run = [PlacedLayer, ...PlacedLayer[]];

/** The layers that draw anything, with those that can share pages put together. */
function runsOf(layers: readonly PlacedLayer[]): Run[] {
  const runs: Run[] = [];
  for (const placed of layers) {
    const { layer } = placed;
    if (!placed.visible || layer.kind === "group" || (layer.kind === "object" && layer.objects.length === 0))
      continue;
    const last = runs.at(-1);
    if (last && stacksOn(last[0], placed)) last.push(placed);
    else runs.push([placed]);
  }
  return runs;
}

/** Draws the part of a page that lies in `area`, with its edges on the screen's pixels so that no seam shows. */
function drawPage(context: CanvasRenderingContext2D, { a, e, f }: DOMMatrix, page: Page, area: Rect): void {
  const part = page.canvas && intersectRects(page.area, area);
  if (!page.canvas || !part) return;
  const step = 2 ** page.level;
  const [left, top] = [Math.round(part.x * a + e), Math.round(part.y * a + f)];
  const [right, bottom] = [
    Math.round((part.x + part.width) * a + e),
    Math.round((part.y + part.height) * a + f),
  ];
  const [x, y] = [(part.x - page.area.x) / step, (part.y - page.area.y) / step];
  context.drawImage(
    page.canvas.canvas,
    x,
    y,
    part.width / step,
    part.height / step,
    left,
    top,
    right - left,
    bottom - top,
  );
}

function drawPictureObjects(
  { context, open }: MapFrame,
  layer: ObjectLayer,
  { tintColor }: PlacedLayer,
): void {
  for (const object of inDrawOrder(layer.objects, layer.drawOrder)) {
    const resolved = resolveObject(object, open);
    if (resolved.visible)
      drawTileObject(context, resolved, { geometry: open.geometry, images: open.images, tint: tintColor });
  }
}

/** Draws one map's layers, again and again, from a cache. Several views of the map can share it. */
export class MapRenderer {
  readonly #pool = new PagePool();
  readonly #stacks: TileStack[] = [];
  #sprites?: Sprites;

  /** Returns whether the picture is complete. If not, it has asked for another frame. */
  draw(frame: MapFrame, options: RenderOptions): boolean {
    const { context, open, centre } = frame;
    const deadline = performance.now() + options.budgetMs;
    const opacityOf = ({ layer, parents, opacity }: PlacedLayer): number =>
      options.focus === undefined || [layer, ...parents].some(({ id }) => id === options.focus)
        ? opacity
        : opacity * DIMMED;
    if (!this.#sprites?.serves(open)) this.#sprites = new Sprites(open);
    const sprites = this.#sprites;
    this.#pool.frame++;
    this.#drawBackground(frame);

    const shown: { stack: TileStack; frame: MapFrame; pages: Page[] }[] = [];
    for (const run of runsOf(open.layers)) {
      const [placed] = run;
      const shift = layerShift(open.map, placed, centre);
      const shifted = { ...frame, visible: moved(frame.visible, -shift.x, -shift.y) };
      isolated(context, () => {
        context.translate(shift.x, shift.y);
        context.globalCompositeOperation = compositeOperation(placed.blendMode);
        if (placed.layer.kind !== "tile") {
          context.globalAlpha *= opacityOf(placed);
          return this.#drawUncached(shifted, placed, options);
        }
        const layers = run.flatMap((each): StackedLayer[] => {
          const offset = { x: each.offsetX - placed.offsetX, y: each.offsetY - placed.offsetY };
          const { layer, tintColor: tint } = each;
          return layer.kind === "tile" ? [{ grid: layer.grid, offset, tint, opacity: opacityOf(each) }] : [];
        });
        const content = { open, sprites, layers, animate: options.animate ?? false };
        const stack = (this.#stacks[shown.length] ??= new TileStack(this.#pool, content));
        stack.update(content);
        shown.push({ stack, frame: shifted, pages: this.#drawStack(shifted, stack, layers, deadline) });
      });
    }
    for (const stack of this.#stacks.splice(shown.length)) stack.dispose();

    const complete = shown.every(({ pages }) => pages.every((page) => !page.stale));
    if (!complete) frame.again();
    else if (options.budgetMs < Infinity)
      this.#paintAhead(shown, Math.min(deadline, performance.now() + AHEAD_MS));
    return complete && !imagesAreLoading();
  }

  dispose(): void {
    for (const stack of this.#stacks.splice(0)) stack.dispose();
  }

  #drawBackground({ context, open, visible }: MapFrame): void {
    const { backgroundColor, infinite } = open.map;
    if (infinite && !backgroundColor) return;
    context.fillStyle = backgroundColor ? cssColor(backgroundColor) : "#80808030";
    traceMapArea(context, open, visible);
    context.fill();
  }

  #drawUncached(frame: MapFrame, placed: PlacedLayer, { marks }: RenderOptions): void {
    const { context, open, visible, scale } = frame;
    const { layer, tintColor: tint } = placed;
    context.imageSmoothingEnabled = scale < 1;
    if (layer.kind === "image") {
      const { images, mapPath } = open;
      drawImageLayer<CanvasImageSource & Size>(context, layer, visible, {
        images,
        mapPath,
        tint,
        placeholders: !imagesAreLoading(),
      });
    } else if (layer.kind === "object") {
      const drawObjects = marks ? mapExtensions("drawObjectLayer")[0] : undefined;
      (drawObjects ?? drawPictureObjects)(frame, layer, placed);
    }
  }

  #drawStack(frame: MapFrame, stack: TileStack, layers: readonly StackedLayer[], deadline: number): Page[] {
    const { context, open, scale, time } = frame;
    const spread = Math.max(...layers.map(({ offset }) => Math.max(Math.abs(offset.x), Math.abs(offset.y))));
    const slant = Math.abs(open.map.skewX);
    const wanted = open.map.infinite
      ? frame.visible
      : intersectRects(frame.visible, growRect(withOverhang(open, open.bounds), spread + slant));
    const pages = wanted ? stack.pagesOver(wanted, levelFor(scale)) : [];
    // Edits come before pages that are new to the view: a stroke must not wait for them.
    for (const page of pages.toSorted((a, b) => Number(b.ready) - Number(a.ready)))
      stack.paint(page, time, deadline);

    // Animation has only the time that is left. On a map with too much of it, pages take turns.
    const due = pages.filter(({ animated }) => animated && animated.until <= time);
    const until = Math.min(deadline - PAGE_MS, performance.now() + ANIMATION_MS);
    for (const page of due.sort((a, b) => (a.animated?.until ?? 0) - (b.animated?.until ?? 0))) {
      if (performance.now() < until) stack.animate(page, time);
    }

    const transform = context.getTransform();
    context.resetTransform();
    context.imageSmoothingEnabled = scale < 1;
    for (const page of pages) {
      for (const source of page.ready ? [page] : stack.standInsFor(page))
        drawPage(context, transform, source, page.area);
      if (page.animated) frame.again(Math.max(0, page.animated.until - time));
    }
    return pages;
  }

  #paintAhead(
    shown: readonly { stack: TileStack; frame: MapFrame; pages: Page[] }[],
    deadline: number,
  ): void {
    for (const { stack, frame, pages } of shown) {
      const level = levelFor(frame.scale);
      if (pages.length === 0) continue;
      for (const page of stack.pagesOver(growRect(frame.visible, (PAGE_SIZE / 2) * 2 ** level), level)) {
        if (!page.ready) stack.paint(page, frame.time, deadline);
      }
    }
  }
}
