import { html, nothing } from "lit-html";
import { watchIntro } from "../../cutscene/intro";
import type { Hud, Screen } from "../hud";
import { backdrop, entry } from "../parts";
import { resumeSave } from "./begin";
import { creditsScreen } from "./credits";
import { loadScreen } from "./load";
import { newGameScreen } from "./new-game";
import { optionsScreen } from "./options";

function titleScreen(hud: Hud): Screen {
  const { say, session, saves } = hud;
  const opens = (screen: (hud: Hud) => Screen) => (): void => hud.open(screen(hud));
  const resume = (): void => {
    const slots = saves.profiles()[0]?.slots ?? [];
    const [newest] = slots;
    // The list of saves tells what is wrong, which going straight on would hide.
    if (newest && !slots.some(({ fault }) => fault)) resumeSave(hud, newest);
    else hud.open(loadScreen(hud));
  };
  return {
    covers: true,
    back: () => undefined,
    view() {
      const { title, screens, intro, replays } = session.content.settings;
      const name = hud.setting(title, "title");
      return html`<section class="poster title" role="dialog" aria-label=${name}>
        ${backdrop(hud, screens.backdrop)}
        <hgroup>
          <h1 dir="auto">
            ${screens.logo ? html`<img src=${session.assetUrl(screens.logo)} alt=${name} />` : name}
          </h1>
          ${screens.tagline ? html`<p dir="auto">${hud.setting(screens.tagline, "screens", "tagline")}</p>` : nothing}
        </hgroup>
        <div class="panel menu">
          ${saves.names().length > 0 ? entry(say("continue"), resume) : nothing}
          ${entry(say("newGame"), opens(newGameScreen))} ${entry(say("loadGame"), opens(loadScreen))}
          ${session.content.cutscenes.has(intro) ? entry(say("watchIntro"), () => watchIntro(hud, () => quitToTitle(hud))) : nothing}
          ${replays.demo && session.assetUrl(replays.demo) ? entry(say("watchDemo"), hud.playDemo) : nothing}
          ${entry(say("options"), opens(optionsScreen))} ${entry(say("credits"), opens(creditsScreen))}
        </div>
      </section>`;
    },
  };
}

export function quitToTitle(hud: Hud): void {
  hud.saves.playing = undefined;
  hud.notices.clear();
  hud.show(titleScreen(hud));
}
