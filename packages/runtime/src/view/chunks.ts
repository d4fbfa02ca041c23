import { intersectRects, tileAtTime, unionRects, type Rect } from "@questloom/tiled";
import { CanvasSource, Texture } from "pixi.js";
import { bake, type Baked, type Stack } from "./bake";
import type { Images } from "./images";
import type { SpriteList } from "./sprite-list";

/** A chunk is kept while it is within this share of its side from the view, for a player who turns back. */
const KEPT_SHARE = 0.25;
/** Each chunk in view costs a call to draw, and each new one a pause to bake: a view is at least this many across. */
const CHUNKS_ACROSS = 2;
const [SMALL_SIDE, LARGE_SIDE] = [256, 512];

interface Sheet {
  readonly context: CanvasRenderingContext2D;
  readonly texture: Texture;
}

interface Chunk extends Baked {
  readonly area: Rect;
  /** An empty chunk has none. */
  readonly sheet: Sheet | undefined;
  time: number;
}

/** One stack's chunks. `seen` is the part of the map that those in `shown` cover. */
interface Plane {
  readonly seen: Rect;
  readonly shown: readonly Chunk[];
  readonly kept: readonly Chunk[];
}

/** Squares of the map, each drawn once and kept while it is in or near the view. */
export class Chunks {
  private planes: Plane[] = [];
  /** Canvases are slow to make and slow to be collected, so those of dropped chunks are used again. */
  private spare: Sheet[] = [];
  private side = 0;

  constructor(private readonly images: Images) {}

  /** Forgets every chunk, for another map or an edited one. */
  reset(): void {
    this.planes.forEach(({ kept }) => this.drop(kept));
    this.planes = [];
  }

  private resize(side: number) {
    this.reset();
    for (const { texture } of this.spare) texture.destroy(true);
    [this.side, this.spare] = [side, []];
  }

  /** Adds the chunks of a stack that are in view. `name` tells it from the other stacks. */
  draw(list: SpriteList, stack: Stack, name: number, view: Rect, time: number): void {
    const side = view.width >= LARGE_SIDE * CHUNKS_ACROSS ? LARGE_SIDE : SMALL_SIDE;
    if (side !== this.side) this.resize(side);
    const { parallaxOrigin: origin } = stack.map;
    const { x: rateX = 1, y: rateY = 1 } = stack.layers[0]?.parallax ?? {};
    const shiftX = Math.round((view.x + view.width / 2 - origin.x) * (1 - rateX));
    const shiftY = Math.round((view.y + view.height / 2 - origin.y) * (1 - rateY));
    const wanted = { x: view.x - shiftX, y: view.y - shiftY, width: view.width, height: view.height };
    for (const chunk of this.cover(stack, name, wanted, time)) {
      if (!chunk.sheet) continue;
      this.animate(chunk, chunk.sheet, stack, time);
      list.add({ texture: chunk.sheet.texture, x: chunk.area.x + shiftX, y: chunk.area.y + shiftY });
    }
  }

  destroy(): void {
    this.resize(0);
  }

  /** The chunks that cover a part of a stack. On most frames they are those of the frame before. */
  private cover(stack: Stack, name: number, wanted: Rect, time: number) {
    const { side } = this;
    const x = Math.floor(wanted.x / side) * side;
    const y = Math.floor(wanted.y / side) * side;
    const width = Math.ceil((wanted.x + wanted.width) / side) * side - x;
    const height = Math.ceil((wanted.y + wanted.height) / side) * side - y;
    const last = this.planes[name];
    if (last?.seen.x === x && last.seen.y === y && last.seen.width === width && last.seen.height === height)
      return last.shown;

    const by = side * KEPT_SHARE;
    const near = {
      x: wanted.x - by,
      y: wanted.y - by,
      width: wanted.width + 2 * by,
      height: wanted.height + 2 * by,
    };
    const kept = last?.kept.filter(({ area }) => intersectRects(area, near)) ?? [];
    this.drop(last?.kept.filter((chunk) => !kept.includes(chunk)) ?? []);
    const shown: Chunk[] = [];
    for (let top = y; top < y + height; top += side) {
      for (let left = x; left < x + width; left += side) {
        const known = kept.find(({ area }) => area.x === left && area.y === top);
        shown.push(known ?? this.create(stack, { x: left, y: top, width: side, height: side }, time));
      }
    }
    this.planes[name] = { seen: { x, y, width, height }, shown, kept: [...new Set([...kept, ...shown])] };
    return shown;
  }

  private drop(chunks: readonly Chunk[]) {
    for (const { sheet } of chunks) if (sheet) this.spare.push(sheet);
  }

  private newSheet(): Sheet {
    const canvas = Object.assign(document.createElement("canvas"), { width: this.side, height: this.side });
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.imageSmoothingEnabled = false;
    return {
      context,
      texture: new Texture({ source: new CanvasSource({ resource: canvas, scaleMode: "nearest" }) }),
    };
  }

  private create(stack: Stack, area: Rect, time: number): Chunk {
    const sheet = this.spare.pop() ?? this.newSheet();
    sheet.context.setTransform(1, 0, 0, 1, -area.x, -area.y);
    const baked = bake(sheet.context, stack, area, this.images, time);
    if (baked.isEmpty) this.spare.push(sheet);
    else sheet.texture.source.update();
    return { ...baked, area, sheet: baked.isEmpty ? undefined : sheet, time };
  }

  /** Draws again only the part whose tiles have moved on to another frame. */
  private animate(chunk: Chunk, sheet: Sheet, stack: Stack, time: number) {
    if (chunk.animated.size === 0) return;
    const changed = [...chunk.animated].filter(
      ([tile]) => tileAtTime(tile, time) !== tileAtTime(tile, chunk.time),
    );
    const covered = unionRects(changed.map(([, pixels]) => pixels));
    const stale = covered && intersectRects(covered, chunk.area);
    chunk.time = time;
    if (!stale) return;
    bake(sheet.context, stack, stale, this.images, time);
    sheet.texture.source.update();
  }
}
