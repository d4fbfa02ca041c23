import type { Settings } from "@questloom/core";
import { extensionOf } from "@questloom/tiled";
import type { ExportFiles } from "../manifest";
import { textBytes } from "../text";

export const PAGE = "index.html";
const SCRIPT = "player.js";
/** What the built player consists of. */
export const PLAYER_FILES = [PAGE, SCRIPT, "licenses.md"];
export const APP_MANIFEST = "app.webmanifest";
export const iconPath = (side: number): string => `icon-${side}.png`;

/** Marks a page that holds a whole game, which a later export may therefore replace. */
const SINGLE_FILE_MARK = '<meta name="generator" content="Questloom single-file game" />';

const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function textIn(files: ExportFiles, path: string): string {
  if (!files.has(path)) throw new Error(`The player's ${path} is missing.`);
  return new TextDecoder().decode(files.get(path));
}

/** The player's page, with a game's title, language and icon. */
export function gamePage(player: ExportFiles, { title, language }: Settings): Uint8Array {
  const head = [
    `<title>${escaped(title)}</title>`,
    `<link rel="icon" href="${iconPath(192)}" />`,
    `<link rel="apple-touch-icon" href="${iconPath(192)}" />`,
    `<link rel="manifest" href="${APP_MANIFEST}" />`,
  ];
  const html = textIn(player, PAGE)
    .replace('lang="en"', () => `lang="${escaped(language.code)}"`)
    .replace(/<title>.*?<\/title>/s, () => head.join("\n    "));
  return textBytes(html);
}

function dataUrl(path: string, bytes: Uint8Array = new Uint8Array()): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192)
    pieces.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  // Browsers know bitmaps, sounds and fonts by their bytes, but SVG only by its type.
  const extension = extensionOf(path);
  const type =
    extension === ".svg" ? "image/svg+xml" : extension === ".png" ? "image/png" : "application/octet-stream";
  return `data:${type};base64,${btoa(pieces.join(""))}`;
}

/** A web game as one page, which needs no server. `gameFolder` is where its bundle lies among `site`. */
export function singlePage(site: ExportFiles, gameFolder: string): Uint8Array {
  const bundle = [...site].filter(([path]) => path.startsWith(gameFolder));
  const urls = bundle.map(([path, bytes]) => [path.slice(gameFolder.length), dataUrl(path, bytes)]);
  // Inside a script element, these would end it early or keep it from ending.
  const script = (attributes: string, text: string): string =>
    `<script${attributes}>${text.replace(/<(?=!--|\/?script)/gi, "\\u003c")}</script>\n`;
  const scripts = [
    script(' type="text/markdown" id="licenses"', textIn(site, "licenses.md")),
    script(' type="application/json" id="bundle"', JSON.stringify(Object.fromEntries(urls))),
    script("", textIn(site, SCRIPT)),
  ];
  const icon = `<link rel="icon" href="${dataUrl(iconPath(192), site.get(iconPath(192)))}" />`;
  const html = textIn(site, PAGE)
    .replace(/<link rel="icon".*<link rel="manifest"[^>]*>/s, () => icon)
    .replace("<title>", `${SINGLE_FILE_MARK}\n    <title>`)
    .replace(/<script[^>]* src=[^>]*><\/script>/, "")
    .replace("</body>", () => `${scripts.join("")}</body>`);
  return textBytes(html);
}

export const isExportedPage = (bytes: Uint8Array): boolean =>
  new TextDecoder().decode(bytes.subarray(0, 4096)).includes(SINGLE_FILE_MARK);
