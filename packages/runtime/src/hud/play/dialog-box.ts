import { dialogView, type DialogView, type Input } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import type { Hud, PlayLayer } from "../hud";
import { button, entry, icon, picture, prose } from "../parts";
import { Typewriter } from "./typewriter";

/** What a speech panel holds: who speaks, and their words so far. */
export const speechParts = (
  hud: Hud,
  view: Pick<DialogView, "speaker" | "portrait">,
  typed: string,
  rest: string,
): TemplateResult =>
  html`${view.speaker ? html`<h2 class="panel speaker" dir="auto">${view.speaker}</h2>` : nothing}
    ${view.portrait ? html`<div class="portrait">${picture(hud, view.portrait, "head")}</div>` : nothing}
    <p dir="auto" id="line">${prose(typed)}<span class="prose untyped">${rest}</span></p>`;

export function dialogBox(hud: Hud): PlayLayer {
  const { session } = hud;
  const stillness = matchMedia("(prefers-reduced-motion: reduce)");
  const typewriter = new Typewriter(
    () => (stillness.matches ? 0 : hud.preferences.lettersPerSecond(session.content)),
    hud.redraw,
  );
  let typing = false;
  let linesShown = 0;
  let answered: unknown;

  /** At most one answer a tick, or a quick second press would answer a line that nobody has seen. */
  function answer(input: Input): void {
    if (answered === session.state) return;
    answered = session.state;
    hud.send(input);
  }

  function goOn(): void {
    if (typing) typewriter.finish();
    else if (dialogView(session.game)?.canAdvance) answer({ type: "advanceDialog" });
  }

  function choices({ choices }: DialogView): TemplateResult {
    const entries = choices.map(({ id, text, enabled, chosen }) =>
      entry(text, () => answer({ type: "choose", choice: id }), {
        disabled: !enabled,
        look: chosen ? "entry chosen" : "entry",
      }),
    );
    return html`<div class="panel choices">${keyed(linesShown, entries)}</div>`;
  }

  function speech(view: DialogView, typed: string, rest: string): TemplateResult {
    const next = (event: Event): void => {
      event.stopPropagation();
      goOn();
    };
    return html`<div class="panel speech" @click=${goOn}>
      ${speechParts(hud, view, typed, rest)}
      ${!typing && view.canAdvance ? button(icon("more"), next, { look: "next", label: hud.say("next"), first: true }) : nothing}
    </div>`;
  }

  return {
    isOpen: () => session.state.dialog !== null,

    hear(events) {
      if (!events.some(({ type }) => type === "lineShown")) return;
      linesShown++;
      typewriter.restart();
    },

    press(action) {
      if (action !== "confirm" || !typing) return false;
      typewriter.finish();
      return true;
    },

    back() {
      if (dialogView(session.game)?.canLeave) answer({ type: "closeDialog" });
      else goOn();
    },

    view() {
      const view = dialogView(session.game);
      if (!view) return html``;
      const [typed, rest] = typewriter.split(view.text);
      typing = rest !== "";
      return html`<section
        class="conversation"
        role="dialog"
        aria-label=${hud.say("dialog")}
        aria-describedby="line"
        aria-live="polite"
        aria-busy=${typing ? "true" : "false"}
      >
        <div class="elsewhere" @click=${goOn}></div>
        ${!typing && view.choices.length > 0 ? choices(view) : nothing}
        ${view.text || view.canAdvance ? speech(view, typed, rest) : nothing}
      </section>`;
    },
  };
}
