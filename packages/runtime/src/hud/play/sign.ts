import type { GameEvent } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import type { Hud } from "../hud";
import { prose } from "../parts";

/** How far, in map pixels, the player walks before the words go away. */
const READING_DISTANCE = 20;

/** The words of a sign or a lock. They don't hold the player, and stay until the player moves on. */
export class Sign {
  private shown:
    { readonly text: string; readonly map: string; readonly x: number; readonly y: number } | undefined;

  constructor(private readonly hud: Hud) {}

  hear(events: readonly GameEvent[]): void {
    const { map, player } = this.hud.session.state.world;
    const { shown } = this;
    const texts = events.flatMap((event) => (event.type === "message" ? [event.text] : []));
    const walkedOff =
      shown && (shown.map !== map || Math.hypot(player.x - shown.x, player.y - shown.y) > READING_DISTANCE);
    const interrupted =
      shown && events.some(({ type }) => type === "dialogStarted" || type === "battleStarted");
    if (texts.length > 0) this.set({ text: texts.join("\n"), map, x: player.x, y: player.y });
    else if (walkedOff || interrupted) this.set();
  }

  view(): TemplateResult | typeof nothing {
    if (!this.shown) return nothing;
    return html`<p class="panel sign" role="alert" dir="auto" @click=${() => this.set()}>
      ${prose(this.shown.text)}
    </p>`;
  }

  private set(shown?: Sign["shown"]): void {
    this.shown = shown;
    this.hud.redraw();
  }
}
