import { intersectRects, tileAtTime, unionRects, type Rect } from "@questloom/tiled";
import { CanvasSource, Texture } from "pixi.js";
import { bake, type Baked, type Stack } from "./bake";
import type { Images } from "./images";
import type { SpriteList } from "./sprite-list";

const MEMORY_CAP = 32 * 2 ** 20;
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
  lastFrame: number;
}

/** Squares of the map, each drawn once and kept while there is room. The least recently seen go first. */
export class Chunks {
  private readonly chunks = new Map<string, Chunk>();
  /** Canvases are slow to make and slow to be collected, so those of dropped chunks are used again. */
  private spare: Sheet[] = [];
  private side = 0;
  private frame = 0;

  constructor(private readonly images: Images) {}

  /** Forgets every chunk, for another map or an edited one. */
  reset(): void {
    for (const key of this.chunks.keys()) this.drop(key);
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
    const [left, top] = [view.x - shiftX, view.y - shiftY];
    for (let y = Math.floor(top / side) * side; y < top + view.height; y += side) {
      for (let x = Math.floor(left / side) * side; x < left + view.width; x += side) {
        const key = `${name} ${x} ${y}`;
        const chunk =
          this.chunks.get(key) ?? this.create(key, stack, { x, y, width: side, height: side }, time);
        chunk.lastFrame = this.frame;
        if (!chunk.sheet) continue;
        this.animate(chunk, chunk.sheet, stack, time);
        list.add({ texture: chunk.sheet.texture, x: x + shiftX, y: y + shiftY });
      }
    }
  }

  /** Call after each frame. */
  trim(): void {
    const most = MEMORY_CAP / (this.side * this.side * 4);
    if (this.chunks.size > most) {
      const unseen = [...this.chunks].filter(([, { lastFrame }]) => lastFrame < this.frame);
      unseen.sort(([, a], [, b]) => a.lastFrame - b.lastFrame);
      for (const [key] of unseen.slice(0, this.chunks.size - most * 0.75)) this.drop(key);
    }
    this.frame++;
  }

  destroy(): void {
    this.resize(0);
  }

  private drop(key: string) {
    const sheet = this.chunks.get(key)?.sheet;
    if (sheet) this.spare.push(sheet);
    this.chunks.delete(key);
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

  private create(key: string, stack: Stack, area: Rect, time: number): Chunk {
    const sheet = this.spare.pop() ?? this.newSheet();
    sheet.context.setTransform(1, 0, 0, 1, -area.x, -area.y);
    const baked = bake(sheet.context, stack, area, this.images, time);
    if (baked.isEmpty) this.spare.push(sheet);
    else sheet.texture.source.update();
    const chunk = { ...baked, area, sheet: baked.isEmpty ? undefined : sheet, time, lastFrame: this.frame };
    this.chunks.set(key, chunk);
    return chunk;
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
