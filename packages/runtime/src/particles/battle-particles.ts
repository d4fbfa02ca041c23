import type { Emitter } from "@questloom/core";
import { canvasPainter, createSheet, type Sheet } from "../atmosphere/painter";
import type { Session } from "../session/session";
import { Images } from "../view/images";
import { secondsOf, type Firing } from "./flight";
import { Particles } from "./particles";

/** A battle is laid out by the page, so its particles get pixels of their own: about this many down. */
const ROWS = 180;

/** Particles over the battle screen, on a canvas that is there only while they are. */
export class BattleParticles {
  private readonly images: Images;
  private readonly particles: Particles;
  private firings: Firing[] = [];
  private sheet: Sheet | undefined;
  private request = 0;

  constructor(
    private readonly game: HTMLElement,
    session: Session,
  ) {
    this.images = new Images(session);
    this.particles = new Particles((path) => this.images.get(path));
  }

  fire(emitter: Emitter, target: Element): void {
    const [outer, inner] = [this.game.getBoundingClientRect(), target.getBoundingClientRect()];
    if (outer.width < 1 || outer.height < 1) return;
    const { width, height } = (this.sheet ??= this.open(outer)).context.canvas;
    const x = ((inner.x + inner.width / 2 - outer.x) / outer.width) * width;
    const y = ((inner.y + inner.height / 2 - outer.y) / outer.height) * height;
    this.firings.push({ emitter, x, y, scale: 1, since: performance.now() / 1000 });
  }

  clear(): void {
    cancelAnimationFrame(this.request);
    this.sheet?.context.canvas.remove();
    [this.firings, this.sheet] = [[], undefined];
  }

  destroy(): void {
    this.clear();
    this.images.destroy();
  }

  private open({ width, height }: DOMRect): Sheet {
    const zoom = Math.max(1, Math.round(Math.min(width, height) / ROWS));
    const sheet = createSheet(Math.ceil(width / zoom), Math.ceil(height / zoom));
    const { context } = sheet;
    const painter = canvasPainter(context);
    context.imageSmoothingEnabled = false;
    context.canvas.className = "ql-particles";
    context.canvas.style.cssText =
      "position:absolute;inset:0;z-index:9;width:100%;height:100%;image-rendering:pixelated;pointer-events:none";
    this.game.append(context.canvas);
    const frame = () => {
      const seconds = performance.now() / 1000;
      this.firings = this.firings.filter(({ emitter, since }) => seconds - since < secondsOf(emitter));
      if (this.firings.length === 0) return this.clear();
      this.images.refresh();
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      for (const glowing of [false, true])
        for (const firing of this.firings) this.particles.paintFired(painter, firing, seconds, glowing);
      this.request = requestAnimationFrame(frame);
    };
    this.request = requestAnimationFrame(frame);
    return sheet;
  }
}
