import { html, nothing, type TemplateResult } from "lit-html";
import type { Hud } from "../hud";

export interface LoadingState {
  /** Play stands still until the map's art has come. */
  readonly isWaiting: boolean;
  /** The path of a file that could not be fetched, and is being asked for again. */
  readonly failing?: string;
}

/** Says why the game stands still, or why a picture is missing. */
export function loadingNote(
  { say }: Hud,
  { isWaiting, failing }: LoadingState,
): TemplateResult | typeof nothing {
  if (failing)
    return html`<p class="plate loading-note" role="alert" dir="auto">
      ${say("loadFailed", { name: failing })}
    </p>`;
  return isWaiting ? html`<p class="plate loading-note patient" dir="auto">${say("loading")}</p>` : nothing;
}
