import { entryOf, textId, type HudWord } from "@questloom/core";
import { html, nothing, render } from "lit-html";
import type { SessionOptions } from "../../session/session";
import { button, icon, meter } from "../parts";
import { Preferences } from "../saves/preferences";
import { shelfOf } from "../saves/shelf";
import { Surface } from "../skin/skin";

interface LoadingScreen {
  /** From 0 to 1. */
  progress(fraction: number): void;
  /** From now on, speaks in this game's words and its player's language. */
  translate(game: SessionOptions): void;
  /** Says what went wrong, over a button that tries again. */
  fail(message: string, retry: () => void): void;
  remove(): void;
}

/** Shown before there is any content: so with the built-in skin, and at first with no words. */
export function showLoading(element: HTMLElement): LoadingScreen {
  const surface = new Surface(element);
  surface.dress();
  let say: ((word: HudWord) => string) | undefined;
  const draw = (body: unknown): void =>
    void render(html`<section class="poster loading">${body}</section>`, surface.root);
  const progress = (fraction: number): void =>
    draw(
      html`${icon("bag", "large")}${meter("xp", say?.("loading") ?? "Loading", Math.round(fraction * 100), 100)}
        <p dir="auto">${say?.("loading") ?? nothing}</p>`,
    );
  progress(0);
  return {
    progress,
    translate(game) {
      const { settings, languages } = game.content;
      const language = new Preferences(shelfOf(game)).languageIn(game.content);
      const { texts = {} } = languages.get(language ?? "") ?? {};
      say = (word) => entryOf(texts, textId("settings", "words", word))?.text || settings.words[word];
    },
    fail: (message, retry) =>
      draw(
        html`<div class="layer top">
          <div class="scrim">
            <section class="panel question">
              <p role="alert" dir="auto">${message}</p>
              <div class="actions">${button(say?.("tryAgain") ?? "Try again", retry)}</div>
            </section>
          </div>
        </div>`,
      ),
    remove: () => surface.remove(),
  };
}
