import { NO_CUTSCENE, playerIsHeld, stageOf, type StageLine } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { styleMap } from "lit-html/directives/style-map.js";
import type { Hud, PlayLayer } from "../hud/hud";
import { button } from "../hud/parts";
import { speechParts } from "../hud/play/dialog-box";
import { splitAfter } from "../hud/play/typewriter";

/** However slowly the player likes text to come, a line is whole for the rest of its time. */
const TYPING_SHARE = 0.4;

/** What a cutscene lays over the map: its fade, bars and line, and the way to skip it. */
export function cutsceneLayer(hud: Hud): PlayLayer {
  const { session } = hud;
  const stillness = matchMedia("(prefers-reduced-motion: reduce)");
  /** On the title screen there is no game yet, so nothing can be missed. */
  const canSkip = (): boolean =>
    hud.saves.playing === undefined ||
    session.content.cutscenes.get(session.state.cutscene?.id ?? "")?.skippable === true;
  const skip = (): void => void (canSkip() && hud.send({ type: "skipCutscene" }));

  function speech(line: StageLine): TemplateResult {
    const { text, shownFor, seconds } = line;
    const wanted =
      stillness.matches || session.paused ? 0 : hud.preferences.lettersPerSecond(session.content);
    const speed = Math.max(wanted, text.length / (seconds * TYPING_SHARE));
    const [typed, rest] = splitAfter(text, wanted > 0 ? Math.floor(shownFor * speed) : Infinity);
    return html`<div class="panel speech">${speechParts(hud, line, typed, rest)}</div>`;
  }

  return {
    covers: true,
    isOpen: () => session.state.cutscene !== null,
    // The key that goes on in a dialog is pressed by habit, and must not throw the scene away.
    press: (action) => action === "confirm",
    back: skip,

    view() {
      const stage = stageOf(session.game);
      if (!stage) return html``;
      const { cutscene, fade, line } = stage;
      const isWaiting = playerIsHeld({ ...session.state, ...NO_CUTSCENE });
      const key = session.bindings.cancel[0]?.replace(/^Key|^Digit/, "").replace("Escape", "Esc");
      const label = hud.say("skip");
      return html`<section
        class="cutscene ${cutscene.bars ? "barred" : ""}"
        aria-label=${hud.say("cutscene")}
      >
        <div class="veil" style=${styleMap({ background: fade.color, opacity: fade.amount })}></div>
        <div class="conversation" aria-live="polite">
          ${line?.text && !isWaiting ? keyed(line.step, speech(line)) : nothing}
        </div>
        ${canSkip() && !isWaiting ? button(html`${label} <kbd>${key}</kbd>`, skip, { look: "skip", label }) : nothing}
      </section>`;
    },
  };
}
