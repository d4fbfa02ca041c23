import { mapImages, playerIsHeld, sceneOf } from "@questloom/core";
import type { Rect } from "@questloom/tiled";
import { listenToPointer } from "./combat/pointer";
import { createHud } from "./hud";
import { wordingOf } from "./hud/wording";
import { Controls } from "./input/controls";
import { connectedPads, gamepadReader } from "./input/gamepad";
import { listenToKeys } from "./input/keyboard";
import { createTouchControls } from "./input/touch";
import { createSession } from "./session/create-session";
import { createPacer } from "./session/pacer";
import type { Session, SessionOptions } from "./session/session";
import { describer } from "./view/describe";
import { createRenderer, type RendererChoice } from "./view/renderer";
import { BACKDROP, View } from "./view/view";

export interface MountOptions extends SessionOptions {
  /** By default, WebGL where a graphics card draws it, and a 2D canvas elsewhere. */
  readonly renderer?: RendererChoice;
  /** Hears how much of the first map's art has arrived, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
  /** Hears of an exception in a frame. It is thrown as well, and the game goes on unless it is destroyed. */
  readonly onCrash?: (error: unknown) => void;
}

/** Gets the game's canvas, and the map's pixels that it shows. */
type PaintListener = (canvas: HTMLCanvasElement, camera: Rect) => void;

export interface MountedGame {
  readonly session: Session;
  /** Gives the game the keyboard. */
  focus(): void;
  /** Hears the picture as it is now and each time that it is drawn, until the returned function is called. */
  onPaint(listener: PaintListener): () => void;
  destroy(): void;
}

async function loadFirstArt(
  { content, state, game }: Session,
  { images, tiles, downloads }: View,
  onProgress?: (fraction: number) => void,
) {
  const map = sceneOf(game)?.map;
  const actors = [content.settings.player.actor, ...state.world.entities.map(({ actor }) => actor)];
  const looks = actors.map((actor) => content.actors.get(actor)?.look?.image ?? "").filter(Boolean);
  const paths = [...new Set([...(map ? mapImages(map) : []), ...looks])];
  const loads = [...paths.map((path) => images.load(path)), ...(map ? [tiles.load(map)] : [])];
  let [arrived, hasStarted] = [0, false];
  const report = () => hasStarted || onProgress?.(++arrived / loads.length);
  // After a failure the game starts without the rest, so that it can say what it is waiting for.
  await Promise.race([Promise.all(loads.map((load) => load.then(report))), downloads.firstFailure]);
  hasStarted = true;
}

/** Starts a game that fills `element`, which must have a size of its own. */
export async function mountGame(element: HTMLElement, options: MountOptions): Promise<MountedGame> {
  const session = createSession(options);
  const renderer = await createRenderer(options.renderer);
  const view = new View(session, renderer);
  await loadFirstArt(session, view, options.onProgress);

  const root = Object.assign(document.createElement("div"), {
    className: "ql-game",
    tabIndex: 0,
    role: "application",
  });
  root.ariaLabel = session.content.settings.title;
  root.dataset.renderer = renderer.name;
  root.style.cssText = `position:relative;width:100%;height:100%;overflow:hidden;outline:none;background:${BACKDROP};-webkit-tap-highlight-color:transparent`;
  root.append(view.canvas);
  element.append(root);

  const stopper = new AbortController();
  const { signal } = stopper;
  const controls = new Controls(session);
  const isActive = listenToKeys(root, session, controls, signal);
  const readPads = gamepadReader(controls);
  const offerTouchControls = createTouchControls(root, controls, wordingOf(session).say, signal);
  listenToPointer(view, session, controls.aiming, signal);
  const hud = createHud(root, session);

  const pauseIfHidden = () => session.setPaused("hidden", document.hidden);
  document.addEventListener("visibilitychange", pauseIfHidden, { signal });
  pauseIfHidden();

  function measure() {
    const { width, height } = root.getBoundingClientRect();
    view.resize({
      width: Math.round(width * devicePixelRatio),
      height: Math.round(height * devicePixelRatio),
    });
    paint();
  }
  const describe = describer(root, session);
  const paintListeners = new Set<PaintListener>();
  let isDirty = true;
  function paint() {
    isDirty = false;
    view.draw();
    offerTouchControls(!session.paused && !playerIsHeld(session.state));
    describe(view.camera);
    for (const listener of paintListeners) listener(view.canvas, view.camera);
  }
  const observer = new ResizeObserver(measure);
  observer.observe(root);
  measure();

  let isTicking = false;
  session.subscribe(() => {
    isDirty = true;
    if (!isTicking) view.images.refresh();
  });
  const ticksDue = createPacer();
  let request = requestAnimationFrame(function frame(now) {
    request = requestAnimationFrame(frame);
    try {
      advance(now);
    } catch (error) {
      options.onCrash?.(error);
      throw error;
    }
  });
  function advance(now: number) {
    readPads(isActive() ? connectedPads() : [], now);
    isTicking = true;
    for (let due = ticksDue(now, session.speed); due > 0 && !session.paused && !view.isWaiting; due--) {
      controls.steer();
      session.step();
    }
    isTicking = false;
    if (!signal.aborted && (isDirty || view.isStale || view.isWaiting)) paint();
    hud.showLoading(view.isWaiting, view.downloads.failing);
  }

  return {
    session,
    focus: () => root.focus({ preventScroll: true }),
    onPaint(listener) {
      paintListeners.add(listener);
      listener(view.canvas, view.camera);
      return () => void paintListeners.delete(listener);
    },
    destroy() {
      cancelAnimationFrame(request);
      stopper.abort();
      observer.disconnect();
      hud.destroy();
      view.destroy();
      root.remove();
    },
  };
}
