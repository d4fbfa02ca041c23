import type { Content } from "@questloom/core";
import { MANIFEST_FILE, sha256, withManifest, type ExportFiles } from "../manifest";
import { jsonBytes, textBytes } from "../text";
import { iconFile } from "./icon";
import { serviceWorker } from "./offline";
import { APP_MANIFEST, gamePage, iconPath, PAGE, singlePage } from "./page";

/** Where a web game keeps its bundle. */
const GAME_FOLDER = "game/";
/** The sizes that browsers ask of a page before they offer to install it. */
const ICON_SIDES = [192, 512];
const BACKGROUND = "#0d0c14";

const appManifest = ({ settings }: Content): object => ({
  name: settings.title,
  description: settings.screens.tagline,
  lang: settings.language.code,
  start_url: "./",
  scope: "./",
  display: "fullscreen",
  background_color: BACKGROUND,
  theme_color: BACKGROUND,
  icons: ICON_SIDES.map((side) => ({ src: iconPath(side), sizes: `${side}x${side}`, type: "image/png" })),
});

interface SiteParts {
  readonly player: ExportFiles;
  readonly bundle: ExportFiles;
  /** The project's own files, from which the icon is cut. */
  readonly assets: ExportFiles;
}

/** The player and a bundle, as a site that can be installed and played offline. */
export async function siteFiles(
  content: Content,
  { player, bundle, assets }: SiteParts,
): Promise<ExportFiles> {
  const files = new Map(player)
    .set(PAGE, gamePage(player, content.settings))
    .set(APP_MANIFEST, jsonBytes(appManifest(content)));
  for (const side of ICON_SIDES) files.set(iconPath(side), iconFile(content, assets, side));
  for (const [path, bytes] of bundle) files.set(GAME_FOLDER + path, bytes);

  const { title } = content.settings;
  const listing = (await withManifest("web", title, files)).get(MANIFEST_FILE) ?? new Uint8Array();
  files.set("offline.js", textBytes(serviceWorker(await sha256(listing), [...files.keys()].sort())));
  return withManifest("web", title, files);
}

/** A web export as one HTML file, which runs from a double-click. */
export const singleFileOf = (site: ExportFiles): Uint8Array => singlePage(site, GAME_FOLDER);
