import { html } from "lit-html";
import { styleMap } from "lit-html/directives/style-map.js";
import type { Hud, Screen } from "../hud";
import { backdrop, button } from "../parts";

export function creditsScreen(hud: Hud): Screen {
  return {
    covers: true,
    view() {
      const { title, screens } = hud.session.content.settings;
      const text = hud.setting(screens.credits, "screens", "credits");
      const name = hud.setting(title, "title");
      const lines = text ? text.split(/\r?\n/) : [];
      // The title stands over the credits anyway.
      if (lines[0]?.replace(/^#+/, "").trim() === name) lines.shift();
      return html`<section class="poster credits" role="dialog" aria-label=${hud.say("credits")}>
        ${backdrop(hud, screens.backdrop)}
        <div class="roll" tabindex="0">
          <div style=${styleMap({ "--lines": lines.length })}>
            <h1 dir="auto">${name}</h1>
            ${lines.map((line) => (line.startsWith("#") ? html`<h2 dir="auto">${line.replace(/^#+\s*/, "")}</h2>` : html`<p dir="auto">${line}</p>`))}
            <p class="dim" dir="auto">${hud.say("madeWith")}</p>
          </div>
        </div>
        ${button(hud.say("back"), hud.close, { first: true })}
      </section>`;
    },
  };
}
