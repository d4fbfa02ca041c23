import type { Picture } from "@questloom/core";
import { html, nothing, type TemplateResult } from "lit-html";
import { styleMap } from "lit-html/directives/style-map.js";
import { placeOf } from "../loading/atlas";
import type { Hud } from "./hud";
import type { icons } from "./skin/icons";

export type IconName = keyof typeof icons;

export const icon = (name: IconName, size: "small" | "large" = "small"): TemplateResult =>
  html`<span class="icon ${size}" style=${styleMap({ backgroundImage: `var(--icon-${name})` })}></span>`;

/** Lets styles enlarge a picture by a whole number. */
function measure({ target }: Event): void {
  const { style, naturalWidth, naturalHeight } = target as HTMLImageElement;
  style.setProperty("--natural", `${Math.max(naturalWidth, naturalHeight)}px`);
}

/** A picture that fills its box, or a built-in one where the project has none. */
export function picture({ session }: Hud, source: Picture | undefined, fallback: IconName): TemplateResult {
  if (!source?.image) return html`<span class="picture stand-in">${icon(fallback, "large")}</span>`;
  const { image, x, y, width, height } = placeOf(session.content, source);
  const url = session.assetUrl(image);
  if (!url) return html`<span class="picture"></span>`;
  if (!width || !height)
    return html`<img class="picture" src=${url} alt="" draggable="false" @load=${measure} />`;
  const natural = styleMap({ "--natural": `${Math.max(width, height)}px` });
  return html`<svg class="picture" style=${natural} viewBox="0 0 ${width} ${height}" aria-hidden="true">
    <svg width=${width} height=${height}><image href=${url} x=${-x} y=${-y}></image></svg>
  </svg>`;
}

export const itemPicture = (hud: Hud, item: string): TemplateResult =>
  picture(hud, hud.session.content.items.get(item)?.icon, "thing");

export const backdrop = ({ session }: Hud, image: string): TemplateResult | typeof nothing =>
  image && session.assetUrl(image)
    ? html`<img class="backdrop" src=${session.assetUrl(image)} alt="" draggable="false" />`
    : nothing;

interface ButtonOptions {
  /** It can still be pointed at and read. */
  readonly disabled?: boolean;
  /** The cursor starts here. */
  readonly first?: boolean;
  /** "entry" is a line of a menu; "button" has a frame. */
  readonly look?: string;
  readonly label?: string;
}

export const button = (
  content: unknown,
  action: (event: MouseEvent) => void,
  { disabled = false, first = false, look = "button", label }: ButtonOptions = {},
): TemplateResult =>
  html`<button
    type="button"
    class=${look}
    dir="auto"
    aria-label=${label ?? nothing}
    aria-disabled=${disabled ? "true" : nothing}
    ?data-first=${first}
    @click=${disabled ? nothing : action}
  >
    ${content}
  </button>`;

export const entry = (content: unknown, action: () => void, options: ButtonOptions = {}): TemplateResult =>
  button(content, action, { look: "entry", ...options });

/** Whether a click came from a key or a gamepad, whose user needs the cursor carried along. */
export const byCursor = (event: MouseEvent): boolean => event.detail === 0;

export const gold = (hud: Hud, amount: number): TemplateResult =>
  html`<span class="gold" role="img" aria-label=${hud.say("gold", { amount })}
    >${icon("coin")}${amount}</span
  >`;

export const meter = (kind: "hp" | "mp" | "xp", label: string, now: number, most: number): TemplateResult =>
  html`<span
    class="meter ${kind}"
    role="meter"
    aria-label=${label}
    aria-valuemin="0"
    aria-valuenow=${now}
    aria-valuemax=${most}
  >
    <span style=${styleMap({ width: `${(100 * now) / (most || 1)}%` })}></span>
  </span>`;

interface WindowParts {
  readonly title: string;
  /** Its class. */
  readonly look: string;
  readonly aside?: unknown;
  readonly close?: () => void;
}

/** A titled panel in the middle, over a dimmed game. */
export const windowed = (
  hud: Hud,
  { title, look, aside, close = hud.close }: WindowParts,
  body: unknown,
): TemplateResult =>
  html`<div class="scrim">
    <section class="panel window ${look}" role="dialog" aria-label=${title}>
      <header>
        <h2 dir="auto">${title}</h2>
        ${aside} ${button(icon("close"), () => close(), { look: "button square", label: hud.say("close") })}
      </header>
      ${body}
    </section>
  </div>`;

/** Text whose line breaks are kept. A span, so that the spaces of the template around it are not. */
export const prose = (text: string): TemplateResult => html`<span class="prose">${text}</span>`;
