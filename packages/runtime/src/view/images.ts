import { packedImageOf } from "@questloom/core";
import { canvasImages, type Rect, type Size } from "@questloom/tiled";
import { ImageSource, Rectangle, Texture } from "pixi.js";
import { unpack } from "../loading/atlas";
import { Downloads, fetchBitmap } from "../loading/downloads";
import type { Session } from "../session/session";

export type Bitmap = CanvasImageSource & Size;

interface Entry {
  readonly url: string;
  readonly done: Promise<void>;
  bitmap?: ImageBitmap;
  settled?: boolean;
}

/** A game's images and their textures. Each is fetched when it is first asked for. */
export class Images {
  /** Goes up whenever an image arrives or is dropped. */
  version = 0;
  /** With colour keys and tints, for Tiled's drawing functions. */
  readonly tinted = canvasImages((path) => this.get(path));
  private readonly entries = new Map<string, Entry>();
  private readonly sheets = new Map<Bitmap, { source: ImageSource; frames: Map<string, Texture> }>();

  constructor(
    private readonly session: Session,
    private readonly downloads = new Downloads(),
  ) {}

  /** Undefined while it loads, and if it cannot be read. */
  get(path: string): Bitmap | undefined {
    return this.entry(path).bitmap;
  }

  isLoading(path: string): boolean {
    return !this.entry(path).settled;
  }

  load(path: string): Promise<void> {
    return this.entry(path).done;
  }

  /** Drops the images whose URLs have changed, as they do when one is edited during a play-test. */
  refresh(): void {
    for (const [path, { url, bitmap }] of this.entries) {
      if (this.urlOf(path) === url) continue;
      this.entries.delete(path);
      if (bitmap) this.sheets.get(bitmap)?.source.unload();
      if (bitmap) this.sheets.delete(bitmap);
      this.version++;
    }
  }

  /** A part of a bitmap, or all of it. Undefined if the part lies outside it. */
  texture(bitmap: Bitmap, part?: Rect): Texture | undefined {
    const { x = 0, y = 0 } = part ?? {};
    const width = Math.min(part?.width || Infinity, bitmap.width - x);
    const height = Math.min(part?.height || Infinity, bitmap.height - y);
    if (width <= 0 || height <= 0) return undefined;
    let sheet = this.sheets.get(bitmap);
    if (!sheet) {
      sheet = {
        source: new ImageSource({ resource: bitmap as ImageBitmap, scaleMode: "nearest" }),
        frames: new Map(),
      };
      this.sheets.set(bitmap, sheet);
    }
    const key = `${x} ${y} ${width} ${height}`;
    if (!sheet.frames.has(key))
      sheet.frames.set(key, new Texture({ source: sheet.source, frame: new Rectangle(x, y, width, height) }));
    return sheet.frames.get(key);
  }

  destroy(): void {
    this.downloads.stop();
    for (const { source } of this.sheets.values()) source.destroy();
    for (const { bitmap } of this.entries.values()) bitmap?.close();
  }

  private entry(path: string): Entry {
    const known = this.entries.get(path);
    if (known) return known;
    const url = this.urlOf(path);
    const load = async () => {
      entry.bitmap = await this.read(path, url);
      entry.settled = true;
      this.version++;
    };
    const entry: Entry = { url, done: url ? Promise.resolve().then(load) : Promise.resolve() };
    this.entries.set(path, entry);
    return entry;
  }

  /** A packed image has no URL of its own, and never changes: its path stands in. */
  private urlOf(path: string): string {
    return packedImageOf(this.session.content, path) ? path : this.session.assetUrl(path);
  }

  private async read(path: string, url: string): Promise<ImageBitmap | undefined> {
    const packed = packedImageOf(this.session.content, path);
    if (packed) return unpack(packed, (page) => this.load(page).then(() => this.get(page)));
    const bitmap = await this.downloads.insist(path, () => fetchBitmap(url));
    if (!bitmap) console.warn(`The image ${path} is missing, or cannot be read.`);
    return bitmap;
  }
}
