import { languagesOf, type GameEvent, type GameState, type Input } from "@questloom/core";
import { html, nothing, render } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { Director } from "../atmosphere/director";
import { armsLookTheSame } from "../combat/arms-panel";
import { cutsceneLayer } from "../cutscene/layer";
import { isCombatAction, type ActionPress } from "../input/actions";
import type { Session } from "../session/session";
import { shopCounter } from "./bag/shop";
import { battleScene } from "./battle/battle";
import { Cursor } from "./cursor";
import type { Hud, Layer, PlayLayer, Screen } from "./hud";
import { dialogBox } from "./play/dialog-box";
import { loadingNote, type LoadingState } from "./play/loading-note";
import { announce, Notices } from "./play/notices";
import { overlay, shortcuts } from "./play/overlay";
import { Sign } from "./play/sign";
import { Autosave, saveGame } from "./saves/autosave";
import { Preferences } from "./saves/preferences";
import { Saves } from "./saves/saves";
import { shelfOf } from "./saves/shelf";
import { applyLanguage } from "./screens/begin";
import { Demo } from "./screens/demo";
import { endingScreen, gameOverScreen } from "./screens/endings";
import { quitToTitle } from "./screens/title";
import { Surface } from "./skin/skin";
import { wordingOf } from "./wording";

/** What changes on most ticks, and what the HUD does not draw. */
const UNSEEN = new Set<string>([
  "tick",
  "random",
  "combat",
  "world",
  "clock",
  "dangerTicks",
] satisfies (keyof GameState)[]);

function looksTheSame(before: GameState, after: GameState): boolean {
  for (const key in after)
    if (!UNSEEN.has(key) && before[key as keyof GameState] !== after[key as keyof GameState]) return false;
  return armsLookTheSame(before, after) && Math.floor(before.clock / 60) === Math.floor(after.clock / 60);
}

/** Stacks the layers, draws them when what they show has changed, and hands each press to the top one. */
export class HudController {
  private readonly life = new AbortController();
  private readonly surface: Surface;
  private readonly cursor: Cursor;
  private readonly hud: Hud;
  private readonly sign: Sign;
  private readonly director: Director;
  private readonly autosave: Autosave;
  private readonly demo: Demo;
  private readonly playLayers: readonly PlayLayer[];
  private screens: readonly Screen[] = [];
  private drawn: GameState | undefined;
  private drawQueued = false;
  private loading: LoadingState = { isWaiting: false };
  private lastTick = 0;
  /** The layer in which the key that is now held went down. */
  private pressedIn: Layer | undefined;

  constructor(
    element: HTMLElement,
    private readonly session: Session,
  ) {
    this.surface = new Surface(element);
    this.cursor = new Cursor(element);
    const hud = (this.hud = this.makeHud());
    this.sign = new Sign(hud);
    this.demo = new Demo(hud);
    this.autosave = new Autosave(session, (state) => saveGame(hud, "auto", state));
    this.playLayers = [cutsceneLayer, dialogBox, shopCounter, battleScene, endingScreen, gameOverScreen].map(
      (make) => make(hud),
    );
    this.listen();
    this.director = new Director(hud, element, this.surface.root);

    session.bindings = hud.preferences.options.bindings;
    if (session.options.skipTitle) hud.saves.playing = hud.heroName();
    else {
      quitToTitle(hud);
      applyLanguage(hud);
    }
    this.draw();
  }

  /** `failures` are the paths of the files that could not be fetched. */
  showLoading(isWaiting: boolean, failures: ReadonlySet<string>): void {
    const [failing] = failures;
    if (isWaiting === this.loading.isWaiting && failing === this.loading.failing) return;
    this.loading = { isWaiting, failing };
    this.redraw();
  }

  destroy(): void {
    this.life.abort();
    this.hud.notices.clear();
    this.surface.remove();
  }

  private makeHud(): Hud {
    const { session } = this;
    const shelf = shelfOf(session.options);
    const redraw = (): void => this.redraw();
    return {
      ...wordingOf(session),
      session,
      lifetime: this.life.signal,
      notices: new Notices(() => session.content.settings.screens.noticeSeconds, redraw),
      preferences: new Preferences(shelf),
      saves: new Saves(shelf, () => session.content),
      redraw,
      playDemo: () => void this.demo.play(),
      send: (input) => this.send(input),
      open: (screen) => this.show([...this.screens, screen]),
      close: () => this.show(this.screens.slice(0, -1)),
      show: (...screens) => this.show(screens),
      pointAt: (selector) => {
        this.draw();
        this.cursor.pointAt(selector);
      },
    };
  }

  private listen(): void {
    const { session, cursor, autosave } = this;
    const { root } = this.surface;
    const { signal } = this.life;

    const stops = [
      session.onAction((press) => this.press(press)),
      session.subscribe((events) => this.hear(events)),
    ];
    signal.addEventListener("abort", () => stops.forEach((stop) => stop()));
    document.addEventListener("visibilitychange", () => document.hidden && autosave.leave(), { signal });
    addEventListener("pagehide", () => autosave.leave(), { signal });
    root.addEventListener("pointermove", (event) => cursor.follow(event.target));
    root.addEventListener("pointermove", () => this.demo.wait());
    root.addEventListener("focusin", (event) => cursor.follow(event.target));
  }

  private send(input: Input): void {
    this.session.send(input);
    if (this.screens.length > 0) this.session.step();
  }

  private show(screens: readonly Screen[]): void {
    this.screens = screens;
    this.demo.wait(screens.length === 1 && this.hud.saves.playing === undefined);
    this.session.setPaused("menu", screens.length > 0);
    this.redraw();
  }

  private get layers(): Layer[] {
    return [...[...this.playLayers, this.demo].filter((layer) => layer.isOpen()), ...this.screens];
  }

  private hear(events: readonly GameEvent[]): void {
    const { drawn, session } = this;
    const passed = session.state.tick - this.lastTick;
    this.lastTick = session.state.tick;
    if (passed < 0 || passed > 1) for (const part of [this.autosave, ...this.playLayers]) part.forget?.();
    if (passed !== 0 || events.length > 0) this.autosave.hear(events);
    this.sign.hear(events);
    if (events.length > 0) {
      for (const layer of this.playLayers) layer.hear?.(events);
      if (this.hud.saves.playing !== undefined || session.playback) announce(this.hud, events);
    }
    // With no time passed, something else has changed: the content, or a picture that has arrived.
    const noteworthy = passed === 0 || events.some(({ type }) => type !== "walkedInZone");
    if (noteworthy || !drawn || !looksTheSame(drawn, session.state)) this.redraw();
  }

  private press({ action, repeat: held }: ActionPress): boolean {
    const { hud, cursor } = this;
    this.demo.wait();
    if (this.drawQueued) this.draw();
    const top = this.layers.at(-1);
    if (isCombatAction(action)) return top !== undefined;
    const isDirection = action === "up" || action === "down" || action === "left" || action === "right";
    if (!top && (isDirection || action === "confirm")) {
      this.pressedIn = undefined;
      return false;
    }
    // A key still held from walking must not run through a menu that has just opened.
    if (held && (!isDirection || this.pressedIn !== top)) return true;
    this.pressedIn = top;
    const screen = this.screens.at(-1);

    if (top?.press?.(action)) return true;
    if (isDirection) cursor.step(action);
    else if (action === "confirm") cursor.activate();
    else if (action === "cancel") {
      if (top?.back) top.back();
      else if (screen) hud.close();
      else if (!top) hud.open(shortcuts.pause(hud));
    } else if (screen?.toggle === action) hud.close();
    else if (!screen && !this.session.state.gameOver && !this.session.state.ending)
      hud.open(shortcuts[action](hud));
    else if (screen?.toggle && this.screens.length === 1) hud.show(shortcuts[action](hud));
    return true;
  }

  private redraw(): void {
    if (this.drawQueued) return;
    this.drawQueued = true;
    queueMicrotask(() => this.drawQueued && this.draw());
  }

  private draw(): void {
    this.drawQueued = false;
    if (this.life.signal.aborted) return;
    const { hud, session, surface, layers } = this;
    const { content, state } = session;
    surface.dress(content.settings.skin, (path) => session.assetUrl(path));
    this.drawn = state;
    surface.root.lang = languagesOf(content).find(({ id }) => id === state.language)?.code ?? "";

    const covering = layers.findLastIndex(({ covers }) => covers);
    const shown = layers.slice(Math.max(0, covering));
    const top = shown.at(-1);
    const front = shown.findLast((layer) => layer !== this.demo);
    const blocked = front !== undefined && front !== this.playLayers[1];
    this.cursor.noteFocus();
    render(
      html`${covering < 0 ? html`<div class="layer base" ?inert=${blocked}>${overlay(hud, top !== undefined)}${top ? nothing : this.sign.view()}</div>` : nothing}
      ${repeat(
        shown,
        (layer) => layer,
        (layer) =>
          html`<div class="layer ${layer === top ? "top" : "under"}" ?inert=${layer !== top}>
            ${layer.view()}
          </div>`,
      )}
      ${hud.notices.view()}${loadingNote(hud, this.loading)}`,
      surface.root,
    );
    this.cursor.settle(surface.root.querySelector<HTMLElement>(".layer.top") ?? undefined);
    this.director.follow();
  }
}
