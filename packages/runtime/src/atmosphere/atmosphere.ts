import {
  middleOf,
  TICKS_PER_SECOND,
  type GameEvent,
  type GameMap,
  type GameState,
  type Spot,
  type StagedGame,
} from "@questloom/core";
import type { Rect } from "@questloom/tiled";

import { secondsOf, type Firing } from "../particles/flight";
import type { Session } from "../session/session";
import { DamageNumbers } from "../transitions/damage-numbers";
import { wantsLessMotion } from "../transitions/motion";
import { HURT_SHAKE_SECONDS, shakeOffset, type Shake } from "../transitions/shake";
import type { Images } from "../view/images";
import type { Renderer } from "../view/sprite-list";
import { MapAtmosphere } from "./map-atmosphere";
import { SpritePainter } from "./sprite-painter";

const MOST_FIRINGS = 64;

/** What the view draws that is only for show. It goes by the game's ticks, so a pause holds it still. */
export class Atmosphere {
  private readonly painter: SpritePainter;
  private readonly ofMap: MapAtmosphere;
  private readonly numbers = new DamageNumbers();
  private readonly stopHearing: () => void;
  private firings: Firing[] = [];
  private shake: Shake | undefined;
  private lastState: GameState;
  private lastMoment = 0;

  constructor(
    private readonly session: Session,
    images: Images,

    renderer: Renderer,
  ) {
    this.painter = new SpritePainter(renderer);
    this.ofMap = new MapAtmosphere((path) => images.get(path));
    this.lastState = session.state;
    this.stopHearing = session.subscribe((events) => {
      if (session.moment < this.lastMoment) this.forget();
      for (const event of events) this.hear(event);
      [this.lastState, this.lastMoment] = [session.state, session.moment];
    });
  }

  private get seconds() {
    return this.session.moment / TICKS_PER_SECOND;
  }

  shaken(camera: Rect): Rect {
    if (!this.shake) return camera;
    const { x, y } = shakeOffset(this.shake, this.seconds);
    return { ...camera, x: camera.x + x, y: camera.y + y };
  }

  /** Call after the map's topmost layer. */
  draw(map: GameMap, view: Rect, { game, showsPlayer }: StagedGame): void {
    const { content, state } = game;
    const { painter, ofMap, seconds } = this;
    const moment = {
      content,
      map,
      view,
      seconds: state.tick / TICKS_PER_SECOND,
      hour: (state.clock / 3600) % 24,
      absent: state.world.absent,
      shownLayers: state.world.maps[map.path]?.layers,
      player: showsPlayer ? middleOf(game) : undefined,
      steady: wantsLessMotion(),
    };
    if (this.firings.length > 0)
      this.firings = this.firings.filter(({ emitter, since }) => seconds - since < secondsOf(emitter));
    ofMap.paint(painter, moment, (glowing) => {
      for (const firing of this.firings) ofMap.particles.paintFired(painter, firing, seconds, glowing);
    });
    this.numbers.paint(painter, seconds, Math.max(1, Math.round(map.tileWidth / 16)));
  }

  /** Call once the frame has been rendered. */
  finish(): void {
    this.painter.finish();
  }

  destroy(): void {
    this.stopHearing();
    this.painter.destroy();
  }

  private forget() {
    [this.firings, this.shake] = [[], undefined];
    this.numbers.clear();
  }

  private hear(event: GameEvent) {
    const { session } = this;
    const { battleParticles, transitions } = session.content.settings;
    if (event.type === "mapEntered") this.forget();
    // The battle's own screen covers the map.
    if (session.state.battle) return;
    switch (event.type) {
      case "particlesFired":
        return this.fire(event.emitter, event, event.scale);
      case "screenShaken":
        return this.startShake(event.pixels, event.seconds);
      case "actorHurt":
        return this.strike(this.lastSeen(event.entity), event.damage, "dealt");
      case "actorDefeated":
        return this.fire(battleParticles.defeated, this.lastSeen(event.entity));
      case "hurt":
        if (event.amount > 0) this.startShake(transitions.shake, HURT_SHAKE_SECONDS);
        return this.strike(middleOf(session), event.amount, "taken");
      case "healed":
        return this.strike(middleOf(session), event.amount, "healed");
    }
  }

  /** An actor that has just been defeated is no longer in the state. */
  private lastSeen(entity: string) {
    return middleOf({ content: this.session.content, state: this.lastState }, entity);
  }

  private strike(at: Spot | undefined, amount: number, kind: "dealt" | "taken" | "healed") {
    const { battleParticles, transitions } = this.session.content.settings;
    this.fire(kind === "healed" ? battleParticles.healed : battleParticles.hit, at);
    if (at && transitions.damageNumbers) this.numbers.add(amount, kind, at, this.seconds);
  }

  private fire(id: string, at: Spot | undefined, scale = 1) {
    const emitter = this.session.content.emitters.get(id);
    if (!emitter || !at) return;
    const firing = { emitter, x: at.x, y: at.y, scale, since: this.seconds };
    this.firings = [...this.firings.slice(1 - MOST_FIRINGS), firing];
  }

  private startShake(pixels: number, seconds: number) {
    if (!wantsLessMotion()) this.shake = { pixels, seconds, since: this.seconds };
  }
}
