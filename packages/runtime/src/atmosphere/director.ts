import type { FighterId, GameEvent, SoundCue } from "@questloom/core";
import { soundsFor } from "../audio/cues";
import { Mixer } from "../audio/mixer";
import { musicFor, stageOf, type Stage } from "../audio/music";
import type { Hud } from "../hud/hud";
import { BattleParticles } from "../particles/battle-particles";
import { liftCurtain } from "../transitions/curtain";
import { HURT_SHAKE_SECONDS, shakeElement } from "../transitions/shake";

/** A shake's strength is in the map's pixels, of which about this many fit down the screen. */
const ROWS = 200;

/** Plays the music and sounds, the changes of screen, and a battle's particles and shakes. It only listens. */
export class Director {
  private readonly mixer: Mixer;
  private readonly particles: BattleParticles;
  private stage: Stage | undefined;
  private chosenMusic: string | null = null;
  /** The emitter of the spell or wand whose blow is landing. */
  private blowParticles = "";
  private lastStruck: FighterId | undefined;
  private lastMoment = 0;
  private wasDecided = false;

  /** `game` holds both the view and the HUD, whose layers are drawn in `layers`. */
  constructor(
    private readonly hud: Hud,
    private readonly game: HTMLElement,
    private readonly layers: HTMLElement,
  ) {
    const { session, lifetime: signal } = hud;
    this.mixer = new Mixer((path) => session.assetUrl(path));
    this.particles = new BattleParticles(game, session);
    const early = { capture: true, signal };
    for (const type of ["keydown", "pointerdown", "pointerup"])
      addEventListener(type, () => this.wake(), early);
    document.addEventListener("visibilitychange", () => this.mixer.setSuspended(document.hidden), { signal });
    layers.addEventListener("cursor", () => this.cue("menuMove"), early);
    layers.addEventListener(
      "click",
      ({ target }) => (target as Element).closest("button") && this.cue("menuChoose"),
      { signal },
    );
    const stops = [
      session.subscribe((events) => this.hear(events)),
      // A gamepad fires no events of its own.
      session.onAction(() => (this.wake(), false)),
      () => this.mixer.destroy(),
      () => this.particles.destroy(),
    ];
    signal.addEventListener("abort", () => stops.forEach((stop) => stop()));
  }

  /** Call after the HUD has been drawn. */
  follow(): void {
    const { session, saves } = this.hud;
    const { transitions } = session.content.settings;
    const [before, stage] = [
      this.stage,
      stageOf(session.state, saves.playing !== undefined || session.playback !== undefined),
    ];
    this.stage = stage;
    if (before && stage !== before) {
      const isBattle = [before, stage].includes("battle") && [before, stage].includes("map");
      const { host } = this.layers.getRootNode() as ShadowRoot;
      liftCurtain(host, isBattle ? transitions.battles : transitions.screens, transitions.seconds);
      this.particles.clear();
      if (stage === "title") this.chosenMusic = null;
    }
    this.tune();
  }

  private wake(isNeeded = false) {
    if (navigator.userActivation?.hasBeenActive === false || document.hidden) return;
    const { mixer } = this;
    const wasStarted = mixer.isStarted;
    // Opening a sound device takes a while, and a game with no sound never needs it.
    if (wasStarted || isNeeded || this.hasSound()) mixer.start();
    if (wasStarted || !mixer.isStarted) return;
    this.tune();
    const { volume, ...sounds } = this.hud.session.content.settings.sounds;
    for (const path of Object.values(sounds)) mixer.preload(path);
  }

  private hasSound() {
    const { volume, ...sounds } = this.hud.session.content.settings.sounds;
    return Boolean(this.music) || Object.values(sounds).some(Boolean);
  }

  private get music() {
    const { content, state } = this.hud.session;
    return this.stage ? musicFor(content, state, this.stage, this.chosenMusic) : "";
  }

  private tune() {
    const { mixer, music: path } = this;
    const { music, sounds } = this.hud.session.content.settings;
    const { musicVolume, soundVolume } = this.hud.preferences.options;
    if (path && !mixer.isStarted) return this.wake();
    // Squared, since equal steps of gain do not sound equal.
    mixer.setVolume("music", (music.volume / 100) * musicVolume ** 2);
    mixer.setVolume("sounds", (sounds.volume / 100) * soundVolume ** 2);
    mixer.playMusic(path, music.fadeSeconds);
    if (mixer.isStarted && this.game.dataset.music !== path) this.game.dataset.music = path;
  }

  private cue(cue: SoundCue) {
    this.tune();
    this.mixer.playSound(this.hud.session.content.settings.sounds[cue]);
  }

  private play(path: string, volume = 1) {
    if (!path) return;
    if (!this.mixer.isStarted) this.wake(true);
    this.tune();
    this.mixer.playSound(path, volume);
  }

  private hear(events: readonly GameEvent[]) {
    const { content, state, moment } = this.hud.session;
    const passed = moment - this.lastMoment;
    const outcome = this.wasDecided ? undefined : state.battle?.result?.outcome;
    [this.lastMoment, this.wasDecided] = [moment, Boolean(state.battle?.result)];
    if (passed < 0 || passed > 1) this.chosenMusic = null;
    // Starting or loading a game reports much that the player did not just do.
    if ((events.length > 0 || outcome) && passed === 1 && moment > 1)
      for (const path of soundsFor(events, content.settings.sounds, outcome)) this.play(path);
    for (const event of events) {
      if (event.type === "mapEntered") this.chosenMusic = null;
      else if (event.type === "musicChanged") this.chosenMusic = event.music;
      else if (event.type === "soundPlayed") this.play(event.sound, event.volume / 100);
      else if (state.battle) this.showInBattle(event);
    }
  }

  private showInBattle(event: GameEvent) {
    const { content, state } = this.hud.session;
    const { battleParticles, sounds, transitions } = content.settings;
    switch (event.type) {
      case "fighterActed": {
        const { action, fighter } = event;
        const spell = action.kind === "spell" ? content.spells.get(action.spell) : undefined;
        const gear = Object.values((fighter.side === "party" && state.party[fighter.index]?.equipment) || {});
        const hasWand =
          action.kind === "attack" && gear.some((id) => content.items.get(id)?.equipment?.mpCost);
        this.blowParticles = spell?.particles ?? (hasWand ? battleParticles.wand : "");
        return this.play(spell ? spell.sound || sounds.spell : hasWand ? sounds.wand : "");
      }
      case "hurt":
        this.lastStruck = event.fighter;
        if (event.fighter.side === "party" && event.amount > 0)
          this.shake(transitions.shake, HURT_SHAKE_SECONDS);
        return this.fire(this.blowParticles || battleParticles.hit, event.fighter);
      case "healed":
        return this.fire(this.blowParticles || battleParticles.healed, event.fighter);
      case "monsterDefeated":
        return this.fire(battleParticles.defeated, this.lastStruck);
      case "particlesFired":
        return this.fire(event.emitter, { side: "party", index: 0 });
      case "screenShaken":
        return this.shake(event.pixels, event.seconds);
    }
  }

  private fire(id: string, fighter: FighterId | undefined) {
    const emitter = this.hud.session.content.emitters.get(id);
    const selector = fighter?.side === "party" ? ".battle .fighter" : ".battle .figure-box";
    const target = fighter && this.layers.querySelectorAll(selector)[fighter.index];
    if (emitter && target) this.particles.fire(emitter, target);
  }

  private shake(pixels: number, seconds: number) {
    for (const part of this.layers.querySelectorAll(".battle > :is(.field, .ranks)"))
      shakeElement(part, (pixels * this.game.clientHeight) / ROWS, seconds);
  }
}
