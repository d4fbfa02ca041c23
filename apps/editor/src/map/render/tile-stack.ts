import {
  growRect,
  alignRect,
  intersectRects,
  unionRects,
  type Color,
  type Point,
  type Rect,
  type ResolvedTile,
  type TileGrid,
} from "@questloom/tiled";
import { changedCells } from "../model/changed-cells";
import type { OpenMap } from "../model/open-map";
import { moved } from "../model/rects";
import { unpremultiply } from "./bitmap";
import { PAGE_SIZE, WHOLE_PAGE, type Page, type PagePool } from "./pages";
import { rasterizeDots, rasterizeTiles, withOverhang } from "./rasterize";
import type { Sprites } from "./sprites";

export interface StackedLayer {
  readonly grid: TileGrid;
  readonly offset: Point;
  readonly opacity: number;
  readonly tint: Color | undefined;
}

/** All that decides what a stack looks like. */
export interface StackContent {
  readonly open: OpenMap;
  readonly sprites: Sprites;
  readonly layers: readonly StackedLayer[];
  readonly animate: boolean;
}

/** A page is drawn this many rows at a time, so that the work can stop when a frame's time is up. */
const STRIP_ROWS = 64;
/** Further out than this, animation is too small to be worth its cost. */
const LAST_ANIMATED_LEVEL = 1;

const scratch = new Int32Array(PAGE_SIZE * PAGE_SIZE);

const looksAlike = (a: StackedLayer, b: StackedLayer | undefined): boolean =>
  a.opacity === b?.opacity && a.tint === b.tint && a.offset.x === b.offset.x && a.offset.y === b.offset.y;

function nextChange(tile: ResolvedTile, time: number): number {
  const frames = tile.data?.animation ?? [];
  const cycle = frames.reduce((sum, { duration }) => sum + duration, 0);
  let end = time - (time % cycle);
  return frames.some(({ duration }) => (end += duration) > time) ? end : Infinity;
}

/** Tile layers that lie one directly on another, cached together as pages at every level of detail. */
export class TileStack {
  readonly #pages = new Map<string, Page>();

  constructor(
    private readonly pool: PagePool,
    private content: StackContent,
  ) {}

  /** Marks as stale whatever differs from the content before. */
  update(content: StackContent): void {
    const before = this.content;
    this.content = content;
    const { open, sprites, layers, animate } = content;
    const alike =
      layers.length === before.layers.length &&
      layers.every((layer, index) => looksAlike(layer, before.layers[index]));
    if (!alike || sprites !== before.sprites || animate !== before.animate) {
      for (const page of this.#pages.values())
        Object.assign(page, { stale: WHOLE_PAGE, animated: undefined });
      return;
    }
    layers.forEach(({ grid, offset }, index) => {
      for (const cells of changedCells(before.layers[index]?.grid ?? grid, grid)) {
        // An oblique tile's box juts out of its cell, so the neighbours' pixels are taken too.
        const around = open.map.orientation === "orthogonal" ? cells : growRect(cells, 1);
        this.#invalidate(moved(withOverhang(open, open.geometry.cellsToPixels(around)), offset.x, offset.y));
      }
    });
  }

  /** The pages of a level that cover these pixels. They may not have been drawn yet. */
  pagesOver(pixels: Rect, level: number): Page[] {
    return this.#over(pixels, level, (key, area) => {
      const page = this.#pages.get(key) ?? { level, area, stale: WHOLE_PAGE, ready: false, usedIn: 0 };
      this.#pages.set(key, page);
      page.usedIn = this.pool.frame;
      return page;
    });
  }

  /** Pages of other levels to show in the place of one that is not ready, the best last. */
  standInsFor({ area, level }: Page): Page[] {
    const readyAt = (other: number): Page[] =>
      other < 0 ? [] : this.#over(area, other, (key) => this.#pages.get(key)).filter((page) => page.ready);
    for (let coarser = level + 1; coarser < level + 10; coarser++) {
      const found = readyAt(coarser);
      if (found.length > 0) return readyAt(level - 1).length === 4 ? readyAt(level - 1) : found;
    }
    return readyAt(level - 1);
  }

  /** Brings a page up to date, or as far as it can before `deadline`. */
  paint(page: Page, time: number, deadline: number): void {
    while (page.stale && performance.now() < deadline) {
      const { stale } = page;
      const height = Math.min(STRIP_ROWS, stale.height);
      this.#paintPart(page, { ...stale, height }, time);
      page.stale =
        height < stale.height ? { ...stale, y: stale.y + height, height: stale.height - height } : undefined;
    }
    page.ready ||= !page.stale;
  }

  /** Moves a page's animated tiles on to their frames for `time`. */
  animate(page: Page, time: number): void {
    const part = page.animated?.part;
    page.animated = undefined;
    if (part && page.ready) this.#paintPart(page, part, time);
  }

  dispose(): void {
    for (const page of this.#pages.values()) this.pool.release(page);
  }

  #over(pixels: Rect, level: number, pageAt: (key: string, area: Rect) => Page | undefined): Page[] {
    const side = PAGE_SIZE * 2 ** level;
    const covered = alignRect(pixels, side);
    const pages: Page[] = [];
    for (let y = covered.y; y < covered.y + covered.height; y += side) {
      for (let x = covered.x; x < covered.x + covered.width; x += side) {
        const page = pageAt(`${level} ${x} ${y}`, { x, y, width: side, height: side });
        if (page) pages.push(page);
      }
    }
    return pages;
  }

  #invalidate(pixels: Rect): void {
    for (const page of this.#pages.values()) {
      const step = 2 ** page.level;
      const hit = intersectRects(growRect(pixels, page.level > 0 ? step : 0), page.area);
      if (!hit) continue;
      const { x, y, width, height } = moved(hit, -page.area.x, -page.area.y);
      const part = alignRect({ x: x / step, y: y / step, width: width / step, height: height / step });
      page.stale = unionRects([part, page.stale ?? part]);
    }
  }

  #paintPart(page: Page, part: Rect, time: number): void {
    const { open, sprites, layers, animate } = this.content;
    const step = 2 ** page.level;
    const dots = step >= Math.min(open.map.tileWidth, open.map.tileHeight) && page.level > 0;
    const { width, height } = part;
    const bitmap = { width, height, pixels: scratch.subarray(0, width * height).fill(0) };
    const target = {
      bitmap,
      step,
      origin: { x: page.area.x + part.x * step, y: page.area.y + part.y * step },
    };
    const tiles = new Set<ResolvedTile>();
    const animation = animate && page.level <= LAST_ANIMATED_LEVEL ? { time, tiles } : undefined;
    const drawn = layers.filter(({ grid, offset, tint, opacity }) => {
      const spriteOf = sprites.styled(dots ? Infinity : page.level, tint, opacity, animation);
      return (dots ? rasterizeDots : rasterizeTiles)(open, { grid, offset, spriteOf }, target);
    });
    if (drawn.length > 0 || page.canvas) {
      if (dots) unpremultiply(bitmap);
      const bytes = new Uint8ClampedArray(scratch.buffer, 0, width * height * 4);
      this.pool.canvasFor(page).putImageData(new ImageData(bytes, width), part.x, part.y);
    }
    if (tiles.size > 0) {
      const changes = [...tiles].map((tile) => nextChange(tile, time));
      page.animated = {
        part: unionRects([part, page.animated?.part ?? part]) ?? part,
        until: Math.min(page.animated?.until ?? Infinity, ...changes),
      };
    }
  }
}
