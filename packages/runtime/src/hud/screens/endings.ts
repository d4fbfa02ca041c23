import { textOf } from "@questloom/core";
import { html, nothing } from "lit-html";
import type { Hud, PlayLayer } from "../hud";
import { backdrop, entry, prose } from "../parts";
import { beginNewGame, resumeSave } from "./begin";
import { creditsScreen } from "./credits";
import { loadScreen } from "./load";
import { quitToTitle } from "./title";

export function gameOverScreen(hud: Hud): PlayLayer {
  const { say, saves, session } = hud;
  const tryAgain = (): void => {
    const name = saves.playing ?? hud.heroName();
    // A save made in battle may be of a fight that can't be won any more.
    const slots = saves.profile(name).slots.filter(({ save }) => save);
    const slot = slots.find(({ save }) => !save?.state.battle) ?? slots[0];
    if (slot) resumeSave(hud, slot);
    else beginNewGame(hud, name);
  };
  return {
    covers: true,
    isOpen: () => session.state.gameOver,
    view: () =>
      html`<section class="poster game-over" role="dialog" aria-label=${say("gameOver")}>
        <h1 dir="auto">${say("gameOver")}</h1>
        <div class="panel menu">
          ${entry(say("tryAgain"), tryAgain)} ${entry(say("loadGame"), () => hud.open(loadScreen(hud)))}
          ${entry(say("quitToTitle"), () => quitToTitle(hud))}
        </div>
      </section>`,
  };
}

export function endingScreen(hud: Hud): PlayLayer {
  const { say, session } = hud;
  return {
    covers: true,
    // The last words of a dialog come first.
    isOpen: () => session.state.ending !== null && session.state.dialog === null,
    view() {
      const text = textOf(session.game, session.state.ending?.text ?? "");
      return html`<section class="poster ending" role="dialog" aria-label=${say("theEnd")}>
        ${backdrop(hud, session.content.settings.screens.backdrop)}
        <h1 dir="auto">${say("theEnd")}</h1>
        ${text ? html`<p class="plate epilogue" tabindex="0" dir="auto">${prose(text)}</p>` : nothing}
        <div class="panel menu">
          ${entry(say("credits"), () => hud.open(creditsScreen(hud)), { first: true })}
          ${entry(say("quitToTitle"), () => quitToTitle(hud))}
        </div>
      </section>`;
    },
  };
}
