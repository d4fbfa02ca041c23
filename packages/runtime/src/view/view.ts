import { mapImages, sceneOf, stagedGame, type Scene, type Spot } from "@questloom/core";
import { cssColor, type Rect, type Size } from "@questloom/tiled";
import { Atmosphere } from "../atmosphere/atmosphere";
import { Downloads } from "../loading/downloads";
import { MapTiles } from "../loading/map-tiles";
import { TICK_MS } from "../session/pacer";
import type { Session } from "../session/session";
import { liftCurtain } from "../transitions/curtain";
import { stacksOf, type Stack } from "./bake";
import { cameraOn, fitView, type Fit } from "./camera";
import { Chunks } from "./chunks";
import { Figures } from "./figures";
import { Images } from "./images";
import { Looks } from "./looks";
import type { Renderer } from "./sprite-list";

export const BACKDROP = "#0d0c14";

/** A scene's layers, ready to be baked. */
interface Prepared extends Pick<Scene, "map" | "layers"> {
  readonly background: string;
  readonly below: readonly Stack[];
  readonly above: readonly Stack[];
  /** The map's images as they were when its chunks were baked. */
  readonly bitmaps: readonly unknown[];
}

/** Draws a session on a canvas, at the game's own resolution, scaled up by a whole number. */
export class View {
  readonly canvas: HTMLCanvasElement;
  readonly downloads = new Downloads();
  readonly images: Images;
  readonly tiles: MapTiles;
  /** Whether the map that should be on the screen is still on its way from a bundle. */
  isWaiting = false;
  /** The map's pixels that were last drawn. */
  camera: Rect = { x: 0, y: 0, width: 1, height: 1 };
  private readonly chunks: Chunks;
  private readonly looks: Looks;
  private readonly atmosphere: Atmosphere;
  private screen: Size = { width: 1, height: 1 };
  private fit: Fit | undefined;
  private prepared: Prepared | undefined;
  private imageVersion = -1;
  private wantsFade = true;

  constructor(
    private readonly session: Session,
    private readonly renderer: Renderer,
  ) {
    this.images = new Images(session, this.downloads);
    this.tiles = new MapTiles(session, this.downloads);
    this.looks = new Looks(this.images);
    this.chunks = new Chunks(this.images);
    this.atmosphere = new Atmosphere(session, this.images, renderer);
    this.canvas = renderer.canvas;
    this.canvas.style.cssText =
      "position:absolute;image-rendering:pixelated;touch-action:none;visibility:hidden";
  }

  /** Whether an image has come or gone since the last frame. */
  get isStale(): boolean {
    return this.imageVersion !== this.images.version;
  }

  /** `screen` is the room that there is, in device pixels. */
  resize(screen: Size): void {
    [this.screen, this.fit] = [screen, undefined];
  }

  /** The map's pixel under a point of the page. */
  mapPoint(clientX: number, clientY: number): Spot {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { camera } = this;
    return {
      x: Math.round(camera.x + ((clientX - left) / width) * camera.width),
      y: Math.round(camera.y + ((clientY - top) / height) * camera.height),
    };
  }

  draw(): void {
    const staged = stagedGame(this.session.game);
    const { game } = staged;
    const scene = sceneOf(game);
    const prepared = scene && this.prepare(scene);
    this.imageVersion = this.images.version;
    if (!scene || this.wantsFade) this.canvas.style.visibility = "hidden";
    this.isWaiting = !prepared && scene?.map.tilesFile !== undefined;
    if (!prepared) return;

    const { map, below, above } = prepared;
    const { view, transitions } = game.content.settings;
    const { player } = game.state.world;
    const fit = this.layOut(fitView(this.screen, { width: map.tileWidth, height: map.tileHeight }, view));
    const aimed = cameraOn(
      staged.stage?.camera ?? { x: player.x, y: player.y - map.tileHeight / 2 },
      fit,
      view.clampCamera ? map.bounds : undefined,
    );
    const camera = this.atmosphere.shaken(aimed);
    const time = game.state.tick * TICK_MS;
    const figures = new Figures(game, map, this.looks, camera, time);
    this.renderer.begin(camera.x, camera.y, prepared.background);
    below.forEach((stack, index) => this.chunks.draw(this.renderer, stack, index, camera, time));
    for (const figure of figures.standing(staged)) this.renderer.add(figure);
    above.forEach((stack, index) =>
      this.chunks.draw(this.renderer, stack, below.length + index, camera, time),
    );
    this.atmosphere.draw(map, camera, staged);
    for (const marker of figures.overlay()) this.renderer.add(marker);
    this.renderer.finish();
    this.atmosphere.finish();
    this.camera = aimed;
    if (!this.wantsFade) return;
    this.wantsFade = false;
    this.canvas.style.visibility = "";
    // A cutscene has fades of its own.
    if (!staged.stage) liftCurtain(this.canvas, transitions.maps, transitions.seconds);
  }

  destroy(): void {
    this.atmosphere.destroy();
    this.chunks.destroy();
    this.images.destroy();
    this.renderer.destroy();
  }

  /** Undefined until the map's images and tiles have arrived. */
  private prepare(scene: Scene): Prepared | undefined {
    const { map, layers } = scene;
    const last = this.prepared;
    const isSame = last?.map === map && last.layers === layers;
    if (isSame && !this.isStale) return last;
    this.wantsFade ||= last?.map.path !== map.path;
    const paths = mapImages(map);
    const drawn = this.tiles.layersOf(scene);
    if (paths.filter((path) => this.images.isLoading(path)).length > 0 || !drawn) return undefined;
    const bitmaps = paths.map((path) => this.images.get(path));
    if (isSame && bitmaps.every((bitmap, index) => bitmap === last.bitmaps[index])) return last;
    this.chunks.reset();
    this.prepared = {
      map,
      layers,
      bitmaps,
      background: map.background ? cssColor(map.background).slice(0, 7) : BACKDROP,
      below: stacksOf(map, drawn, false),
      above: stacksOf(map, drawn, true),
    };
    return this.prepared;
  }

  private layOut(fit: Fit): Fit {
    const { width, height, scale } = fit;
    if (this.fit?.width === width && this.fit.height === height && this.fit.scale === scale) return fit;
    this.renderer.resize(width, height);
    const css = (pixels: number) => `${Math.floor(pixels) / devicePixelRatio}px`;
    Object.assign(this.canvas.style, {
      width: css(width * scale),
      height: css(height * scale),
      left: css((this.screen.width - width * scale) / 2),
      top: css((this.screen.height - height * scale) / 2),
    });
    return (this.fit = fit);
  }
}
