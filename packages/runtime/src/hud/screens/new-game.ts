import { html } from "lit-html";
import type { Hud, Screen } from "../hud";
import { button, windowed } from "../parts";
import { beginNewGame } from "./begin";
import { questionScreen } from "./question";

export function newGameScreen(hud: Hud): Screen {
  const { say, saves } = hud;
  const suggestion = saves.freeName(hud.heroName());
  let typed = "";

  function start(): void {
    const name = typed.trim() || suggestion;
    const begin = (): void => {
      saves.delete(name);
      beginNewGame(hud, name);
    };
    if (saves.names().includes(name))
      hud.open(questionScreen(hud, say("overwriteQuestion", { name }), begin));
    else begin();
  }

  /** Letters are letters here, not the game's buttons. Only the keys that leave the field go on to it. */
  function keyDown(event: KeyboardEvent): void {
    if (!event.isComposing && ["ArrowUp", "ArrowDown", "Escape"].includes(event.key)) return;
    event.stopPropagation();
    if (event.key === "Enter" && !event.isComposing && !event.repeat) {
      event.preventDefault();
      start();
    }
  }

  return {
    view: () =>
      windowed(
        hud,
        { title: say("newGame"), look: "new-game" },
        html`<label>
            <span dir="auto">${say("profileName")}</span>
            <input
              class="well"
              dir="auto"
              autocomplete="off"
              spellcheck="false"
              placeholder=${suggestion}
              ?data-first=${matchMedia("(pointer: fine)").matches}
              maxlength=${hud.session.content.settings.saving.nameLength}
              @input=${(event: Event) => (typed = (event.target as HTMLInputElement).value)}
              @click=${(event: MouseEvent) => event.detail === 0 && hud.pointAt(".actions button")}
              @keydown=${keyDown}
            />
          </label>
          <div class="actions">${button(say("start"), start, { first: true })}</div>`,
      ),
  };
}
