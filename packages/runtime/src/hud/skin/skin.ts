import { defaultsOf, settingsFields, type Settings } from "@questloom/core";
import cutscene from "../../cutscene/cutscene.css?inline";
import base from "../styles/base.css?inline";
import bag from "../styles/bag.css?inline";
import battle from "../styles/battle.css?inline";
import controls from "../styles/controls.css?inline";
import play from "../styles/play.css?inline";
import screens from "../styles/screens.css?inline";
import { frames } from "./frames";
import { icons } from "./icons";
import { pixelImage, type Palette } from "./pixel-art";
import pixelFont from "./questloom-pixel.otf?inline";

type Skin = Settings["skin"];

const BUILT_IN_CORNER = 4;

const brightnessOf = (color: string): number =>
  [0.3, 0.59, 0.11].reduce(
    (sum, weight, index) => sum + weight * parseInt(color.slice(1 + index * 2, 3 + index * 2), 16),
    0,
  );

const isLight = ({ panel, text }: Pick<Skin, "panel" | "text">): boolean =>
  brightnessOf(panel) > brightnessOf(text);

const paletteOf = ({ panel, border, text, accent, mp }: Skin): Palette => ({
  p: [panel],
  o: [panel, "#000000b8"],
  s: [panel, isLight({ panel, text }) ? "#0000001c" : "#00000055"],
  l: [panel, "#ffffff22"],
  h: [panel, "#ffffff44"],
  b: [border],
  d: [border, "#40200066"],
  t: [text],
  a: [accent],
  m: [mp],
  w: ["#fff6e0"],
  W: ["#d9bf8c"],
  y: ["#ffd24a"],
  Y: ["#d48a22"],
  n: ["#b9773f"],
  N: ["#7d4a2b"],
  r: ["#e8505b"],
  g: ["#7bd05c"],
  v: ["#9a6bd6"],
  V: ["#68459e"],
});

const fontFamilies = new Map<string, string>();

/** A shadow root can't declare fonts, so they are added to the page, each under a name of its own. */
function fontFamily(url: string): string {
  let family = fontFamilies.get(url);
  if (!family) {
    family = `Questloom${fontFamilies.size}`;
    fontFamilies.set(url, family);
    document.fonts.add(new FontFace(family, `url(${JSON.stringify(url)})`));
  }
  return family;
}

/**
 * How many CSS pixels one pixel of the HUD's art covers: a whole number of the screen's, so that it is sharp,
 * unless that would be too small to read.
 */
function pixelSize(width: number, height: number, density: number, scale: number): number {
  const fitting = width > height ? Math.min(width / 400, height / 215) : Math.min(width / 190, height / 290);
  return Math.max(1.5 * Math.min(1, scale), Math.floor(fitting * scale * density) / density);
}

/** What lies over the map all through play is drawn smaller than the menus, where it can still be read. */
const overlayPixelSize = (size: number, density: number): number =>
  Math.min(size, Math.max(2, Math.ceil(((size * 2) / 3) * density) / density));

/** The HUD's place in the page: a shadow root, so that the page's styles and its own leave each other alone. */
export class Surface {
  readonly root = Object.assign(document.createElement("div"), { className: "hud" });
  private readonly host = Object.assign(document.createElement("div"), { className: "ql-hud" });
  private readonly resizing = new ResizeObserver(() => this.fit());
  private skin: Skin = defaultsOf(settingsFields).skin;
  private dressed = "";

  constructor(element: HTMLElement) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync([base, controls, play, bag, battle, cutscene, screens].join("\n"));
    const shadow = this.host.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.root);
    element.append(this.host);
    this.resizing.observe(this.host);
  }

  dress(skin = this.skin, assetUrl = (path: string) => path): void {
    const [font, frame, buttonFrame] = [skin.font, skin.frame, skin.buttonFrame].map(
      (path) => path && assetUrl(path),
    );
    const look = JSON.stringify([skin, font, frame, buttonFrame]);
    if (look === this.dressed) return;
    [this.skin, this.dressed] = [skin, look];

    const set = (name: string, value: string | number): void =>
      this.root.style.setProperty(`--${name}`, String(value));
    const palette = paletteOf(skin);
    for (const name of ["panel", "border", "text", "accent", "hp", "mp", "xp"] as const)
      set(name, skin[name]);
    for (const [name, drawing] of Object.entries(icons)) set(`icon-${name}`, pixelImage(drawing, palette));
    for (const [name, drawing] of Object.entries(frames)) {
      const own = name === "panel" ? frame : buttonFrame;
      const corner = own ? skin.frameCorner : BUILT_IN_CORNER;
      const image = own ? `url(${JSON.stringify(own)})` : pixelImage(drawing, palette);
      set(`frame-${name}`, `${image} ${corner} fill / ${corner / 10}em ${own ? "repeat" : "stretch"}`);
      if (name === "panel") set("corner", corner);
    }
    this.root.classList.toggle("light", isLight(skin));
    this.root.classList.toggle("own-buttons", Boolean(buttonFrame));
    set("font", `${font ? `${fontFamily(font)}, ` : ""}${fontFamily(pixelFont)}`);
    this.fit();
  }

  remove(): void {
    this.resizing.disconnect();
    this.host.remove();
  }

  private fit(): void {
    const size = pixelSize(
      this.host.clientWidth,
      this.host.clientHeight,
      devicePixelRatio,
      this.skin.textScale,
    );
    this.root.style.setProperty("--px", `${size}px`);
    this.root.style.setProperty("--overlay-px", `${overlayPixelSize(size, devicePixelRatio)}px`);
  }
}
