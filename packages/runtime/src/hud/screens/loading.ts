import { html, render } from "lit-html";
import { icon, meter } from "../parts";
import { Surface } from "../skin/skin";

export interface LoadingScreen {
  /** From 0 to 1. */
  progress(fraction: number): void;
  fail(message: string): void;
  remove(): void;
}

/** Shown before there is any content, and so with the built-in skin and words. */
export function showLoading(element: HTMLElement): LoadingScreen {
  const surface = new Surface(element);
  surface.dress();
  const draw = (body: unknown): void =>
    void render(html`<section class="poster loading">${body}</section>`, surface.root);
  const progress = (fraction: number): void =>
    draw(
      html`${icon("bag", "large")}${meter("xp", "Loading", Math.round(fraction * 100), 100)}
        <p>Loading…</p>`,
    );
  progress(0);
  return {
    progress,
    fail: (message) => draw(html`<p class="panel question" role="alert" dir="auto">${message}</p>`),
    remove: () => surface.remove(),
  };
}
