import { languagesOf, type HudWord } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import { defaultBindings, isCombatAction, type Action, type KeyBindings } from "../../input/actions";
import type { Hud, Screen } from "../hud";
import { button, entry, windowed } from "../parts";
import { actions, rebind, textSpeeds, type TextSpeed } from "../saves/preferences";
import { applyLanguage } from "./begin";

const actionWords: Record<Action, HudWord> = {
  up: "keyUp",
  down: "keyDown",
  left: "keyLeft",
  right: "keyRight",
  confirm: "keyConfirm",
  cancel: "keyCancel",
  bag: "bag",
  quests: "questLog",
  pause: "keyPause",
  attack: "keyAttack",
  reload: "keyReload",
  swap: "keySwap",
};

const keyNames: Partial<Record<string, string>> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
};

const VOLUMES = [0, 0.25, 0.5, 0.75, 1];

type KeyLayout = Pick<ReadonlyMap<string, string>, "get">;

/** What is printed on each physical key, where the browser tells: W is Z on a French keyboard. */
async function keyLayout(): Promise<KeyLayout | undefined> {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<KeyLayout> } };
  return keyboard?.getLayoutMap().catch(() => undefined);
}

const pick = (label: string, chosen: boolean, choose: () => void): TemplateResult =>
  html`<button
    type="button"
    class="button"
    role="radio"
    dir="auto"
    aria-checked=${chosen ? "true" : "false"}
    ?data-first=${chosen}
    @click=${choose}
  >
    ${label}
  </button>`;

const choiceOf = (label: string, picks: TemplateResult[]): TemplateResult =>
  html`<div class="choice">
    <h3 dir="auto">${label}</h3>
    <div class="actions" role="radiogroup" aria-label=${label}>${picks}</div>
  </div>`;

export function optionsScreen(hud: Hud): Screen {
  const { say, session, preferences } = hud;
  let layout: KeyLayout | undefined;
  let awaited: { readonly action: Action; stop(): void } | undefined;
  void keyLayout().then((found) => {
    layout = found;
    hud.redraw();
  });

  function change(patch: Parameters<typeof preferences.change>[0]): void {
    preferences.change(patch);
    session.bindings = preferences.options.bindings;
    if ("language" in patch) applyLanguage(hud);
    hud.redraw();
  }

  function awaitKey(action: Action): void {
    const listening = new AbortController();
    const options = { capture: true, signal: AbortSignal.any([listening.signal, hud.lifetime]) };
    const stop = (bindings: KeyBindings = session.bindings): void => {
      listening.abort();
      awaited = undefined;
      change({ bindings });
    };
    const take = (event: KeyboardEvent): void => {
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.repeat) return;
      stop(
        event.code === "Escape" && action !== "cancel"
          ? undefined
          : rebind(session.bindings, action, event.code),
      );
    };
    addEventListener("keydown", take, options);
    addEventListener("pointerdown", () => stop(), options);
    awaited = { action, stop };
    hud.redraw();
  }

  const keyName = (code: string): string =>
    keyNames[code] ?? layout?.get(code)?.toUpperCase() ?? code.replace(/^(Key|Digit)/, "");

  function keyLine(action: Action): TemplateResult {
    const keys =
      awaited?.action === action
        ? html`<span class="accent">${say("pressAKey")}</span>`
        : session.bindings[action].map((code) => html`<kbd>${keyName(code)}</kbd>`);
    return entry(html`<span class="grow">${say(actionWords[action])}</span> ${keys}`, () => awaitKey(action));
  }

  return {
    // Only a gamepad gets here while a key is awaited, and it has no key to give.
    press() {
      if (!awaited) return false;
      awaited.stop();
      return true;
    },

    view() {
      const languages = languagesOf(session.content).map(({ id, name }) =>
        pick(name, id === session.state.language, () => change({ language: id })),
      );
      const speeds = (Object.keys(textSpeeds) as TextSpeed[]).map((textSpeed) =>
        pick(say(textSpeed), textSpeed === preferences.options.textSpeed, () => change({ textSpeed })),
      );
      const volumes = (["musicVolume", "soundVolume"] as const).map((option) =>
        choiceOf(
          say(option),
          VOLUMES.map((volume) =>
            pick(volume ? `${volume * 100}%` : say("volumeOff"), volume === preferences.options[option], () =>
              change({ [option]: volume }),
            ),
          ),
        ),
      );
      const used = actions.filter((action) => !isCombatAction(action) || session.content.weapons.size > 0);
      const body = html`<div class="list">
        ${languages.length > 1 ? choiceOf(say("language"), languages) : nothing}
        ${choiceOf(say("textSpeed"), speeds)} ${volumes}
        <div class="keys-heading">
          <h3 dir="auto">${say("keys")}</h3>
          ${button(say("resetKeys"), () => change({ bindings: defaultBindings }))}
        </div>
        <div class="keys" role="group" aria-label=${say("keys")}>${used.map(keyLine)}</div>
      </div>`;
      return windowed(hud, { title: say("options"), look: "options" }, body);
    },
  };
}
