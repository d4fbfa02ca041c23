import { intersectRects, type Point, type Rect, type Size } from "@questloom/tiled";
import { centreOf } from "../model/rects";

/** The point in the middle of the view, and the CSS pixels that one of the picture's pixels takes. */
export interface Camera extends Point {
  readonly zoom: number;
}

const MIN_ZOOM = 1 / 512;
const MAX_ZOOM = 48;
const FIT_MARGIN = 24;
/** In the screen's own pixels, so that from 2 upwards every pixel of a tile is the same size on any screen. */
const SCALES = [
  ...Array.from({ length: 18 }, (_, step) => (step % 2 ? 1.5 : 1) * 2 ** (Math.floor(step / 2) - 9)),
  ...[1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 48],
];

/** A window onto a picture that can be panned and zoomed. It needs no DOM. */
export class Viewport {
  camera: Camera = { x: 0, y: 0, zoom: 1 };
  /** In CSS pixels. It is empty until the view is on screen. */
  size: Size = { width: 0, height: 0 };
  pixelRatio = 1;
  /** Whether the camera has been put anywhere yet. */
  isPlaced = false;
  #movedAt = -Infinity;
  #whenSized: (() => void)[] = [];
  readonly #listeners = new Set<() => void>();

  /** Hears of each move, and of each call of `redraw`. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly redraw = (): void => this.#listeners.forEach((listener) => listener());

  /** Whether the user is panning or zooming, so that a frame has no time to spare. */
  get isMoving(): boolean {
    return performance.now() - this.#movedAt < 250;
  }

  get visible(): Rect {
    const { zoom } = this.camera;
    return {
      ...this.toPicture({ x: 0, y: 0 }),
      width: this.size.width / zoom,
      height: this.size.height / zoom,
    };
  }

  toPicture({ x, y }: Point): Point {
    const { camera, size } = this;
    return {
      x: camera.x + (x - size.width / 2) / camera.zoom,
      y: camera.y + (y - size.height / 2) / camera.zoom,
    };
  }

  toScreen({ x, y }: Point): Point {
    const { camera, size } = this;
    return {
      x: (x - camera.x) * camera.zoom + size.width / 2,
      y: (y - camera.y) * camera.zoom + size.height / 2,
    };
  }

  resize(size: Size, pixelRatio: number): void {
    this.size = size;
    this.pixelRatio = pixelRatio;
    if (size.width > 0) this.#whenSized.splice(0).forEach((place) => place());
  }

  /** Jumps to a place. */
  lookAt(camera: Partial<Camera>): void {
    this.camera = { ...this.camera, ...camera };
    this.isPlaced = true;
    this.redraw();
  }

  /** Drags the picture by this many CSS pixels. */
  panBy(dx: number, dy: number): void {
    const { x, y, zoom } = this.camera;
    this.#movedAt = performance.now();
    this.lookAt({ x: x - dx / zoom, y: y - dy / zoom });
  }

  /** Holds still the point that is at `screen`, by default the middle. */
  zoomTo(wanted: number, screen = centreOf({ x: 0, y: 0, ...this.size })): void {
    const zoom = Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, wanted));
    const held = this.toPicture(screen);
    const kept = this.camera.zoom / zoom;
    this.#movedAt = performance.now();
    this.lookAt({
      x: held.x + (this.camera.x - held.x) * kept,
      y: held.y + (this.camera.y - held.y) * kept,
      zoom,
    });
  }

  zoomStep(direction: "in" | "out", screen?: Point): void {
    const scale = this.camera.zoom * this.pixelRatio;
    const next =
      direction === "in"
        ? SCALES.find((each) => each > scale * 1.01)
        : SCALES.findLast((each) => each < scale / 1.01);
    if (next) this.zoomTo(next / this.pixelRatio, screen);
  }

  /** Shows all of `area`, as large as it will go up to `maxZoom`. */
  fit(area: Rect, maxZoom = 4): void {
    this.#onceSized(() => {
      const room = (length: number): number => Math.max(length / 2, length - 2 * FIT_MARGIN);
      const zoom = Math.min(
        maxZoom,
        room(this.size.width) / area.width,
        room(this.size.height) / area.height,
      );
      const scale = zoom * this.pixelRatio;
      const even = scale < 1 ? scale : (SCALES.findLast((each) => each <= scale) ?? scale);
      this.lookAt({ ...centreOf(area), zoom: Math.max(MIN_ZOOM, even / this.pixelRatio) });
    });
  }

  /** Moves to `area`, unless some of it shows already. */
  bringIntoView(area: Rect): void {
    this.#onceSized(() => {
      const solid = { ...area, width: area.width || 1, height: area.height || 1 };
      if (!intersectRects(this.visible, solid)) this.lookAt(centreOf(area));
    });
  }

  #onceSized(place: () => void): void {
    this.isPlaced = true;
    if (this.size.width > 0) place();
    else this.#whenSized.push(place);
  }
}
