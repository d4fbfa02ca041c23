import { html } from "lit-html";
import type { Hud, Screen } from "../hud";
import { button } from "../parts";

/** Asks before something is lost. The cursor starts on No. */
export function questionScreen(hud: Hud, question: string, onYes: () => void): Screen {
  const yes = (): void => {
    hud.close();
    onYes();
  };
  return {
    view: () =>
      html`<div class="scrim">
        <section class="panel question" role="alertdialog" aria-label=${question}>
          <p dir="auto">${question}</p>
          <div class="actions">
            ${button(hud.say("yes"), yes)}${button(hud.say("no"), hud.close, { first: true })}
          </div>
        </section>
      </div>`,
  };
}
