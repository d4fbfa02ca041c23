import { CanvasSource, Rectangle, Texture } from "pixi.js";
import type { Renderer } from "../view/sprite-list";
import type { Blend, Cutout, Painter, Sheet } from "./painter";

const FRAMES_BETWEEN_SWEEPS = 600;
/** Past this, whatever the last frame did not use goes at once. */
const MEMORY_CAP = 48 * 2 ** 20;

interface Uploaded {
  readonly source: CanvasSource;
  readonly textures: Map<Cutout, Texture>;
  version: number;
  lastFrame: number;
}

const bytesOf = ({ width, height }: CanvasSource) => 4 * width * height;

/** Paints with the view's pooled sprites, and keeps textures only of the sheets that are in use. */
export class SpritePainter implements Painter {
  readonly takesLightmaps: boolean;
  private readonly uploaded = new Map<Sheet, Uploaded>();
  private bytes = 0;
  private frame = 0;
  private lastSweep = 0;

  constructor(private readonly list: Renderer) {
    this.takesLightmaps = list.name === "webgl";
  }

  paint(cutout: Cutout, x: number, y: number, blend: Blend, alpha: number, scale = 1, turn = 0): void {
    const texture = this.textureOf(cutout);
    if (turn === 0) return this.list.add({ texture, x, y, scale, alpha, blend });
    const [cos, sin] = [Math.cos(turn) * scale, Math.sin(turn) * scale];
    const [across, down] = [cutout.width / 2, cutout.height / 2];
    const left = x + across * (scale - cos) + down * sin;
    const top = y + down * (scale - cos) - across * sin;
    this.list.add({ texture, x, y, alpha, blend, matrix: [cos, sin, -sin, cos, left, top] });
  }

  /** Call after each frame has been rendered. */
  finish(): void {
    if (this.bytes > MEMORY_CAP) this.dropUnusedSince(this.frame);
    else if (this.frame - this.lastSweep >= FRAMES_BETWEEN_SWEEPS) this.dropUnusedSince(this.lastSweep);
    this.frame++;
  }

  destroy(): void {
    this.dropUnusedSince(Infinity);
  }

  private dropUnusedSince(frame: number) {
    this.lastSweep = this.frame;
    for (const [sheet, { source, textures, lastFrame }] of this.uploaded) {
      if (lastFrame >= frame) continue;
      for (const texture of textures.values()) texture.destroy();
      this.bytes -= bytesOf(source);
      source.destroy();
      this.uploaded.delete(sheet);
    }
  }

  private textureOf(cutout: Cutout): Texture {
    const { sheet } = cutout;
    let entry = this.uploaded.get(sheet);
    if (!entry) {
      const source = new CanvasSource({ resource: sheet.context.canvas, scaleMode: "nearest" });
      if (sheet.isLightmap) source.alphaMode = "premultiplied-alpha";
      entry = { source, textures: new Map(), version: sheet.version, lastFrame: 0 };
      this.uploaded.set(sheet, entry);
      this.bytes += bytesOf(source);
    }
    entry.lastFrame = this.frame;
    if (entry.version !== sheet.version) entry.source.update();
    entry.version = sheet.version;
    let texture = entry.textures.get(cutout);
    if (!texture) {
      const frame = new Rectangle(cutout.x, cutout.y, cutout.width, cutout.height);
      entry.textures.set(cutout, (texture = new Texture({ source: entry.source, frame })));
    }
    return texture;
  }
}
