import { readReplay } from "@questloom/core";
import { decodeText } from "@questloom/tiled";
import { html, type TemplateResult } from "lit-html";
import type { Hud, PlayLayer } from "../hud";
import { button } from "../parts";
import { quitToTitle } from "./title";

/** Plays the game's demo recording from the title screen, until it ends or the player does anything. */
export class Demo implements PlayLayer {
  private isPlaying = false;
  private isAtTitle = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly hud: Hud) {
    const { session, lifetime } = hud;
    const unsubscribe = session.subscribe(() => this.isPlaying && session.playback?.done && this.stop());
    lifetime.addEventListener("abort", () => {
      unsubscribe();
      this.wait(false);
    });
  }

  /** Starts the wait for an idle player again. Call when the screens change, and whenever the player acts. */
  wait(isAtTitle = this.isAtTitle): void {
    this.isAtTitle = isAtTitle;
    clearTimeout(this.timer);
    const { demo, demoSeconds } = this.hud.session.content.settings.replays;
    if (isAtTitle && demo && demoSeconds > 0)
      this.timer = setTimeout(() => void this.play(), demoSeconds * 1000);
  }

  async play(): Promise<void> {
    const { session, notices, say } = this.hud;
    const { demo } = session.content.settings.replays;
    try {
      const bytes = await (await fetch(session.assetUrl(demo))).arrayBuffer();
      const replay = readReplay(decodeText(new Uint8Array(bytes), demo).text, demo);
      if (!this.isAtTitle) return;
      session.watch({ ...replay, start: { ...replay.start, language: session.state.language } });
      this.isPlaying = true;
      this.hud.show();
    } catch {
      notices.add({ text: say("demoFailed"), tone: "bad" });
    }
  }

  isOpen(): boolean {
    return this.isPlaying;
  }

  press(): boolean {
    this.stop();
    return true;
  }

  view(): TemplateResult {
    return button(html`<span class="plate">${this.hud.say("demoHint")}</span>`, () => this.stop(), {
      look: "demo",
    });
  }

  private stop(): void {
    this.isPlaying = false;
    quitToTitle(this.hud);
    this.hud.session.stopWatching();
  }
}
