import {
  BUNDLE_FILE,
  encodeContent,
  filesNamedIn,
  mapImages,
  type Content,
  type Problem,
} from "@questloom/core";
import { normalizePath } from "@questloom/tiled";
import { contentOf } from "../content/content-of";
import { findPath } from "../documents/paths";
import { checkProject } from "../references/check-project";
import type { ProjectFiles } from "../workspace/workspace";
import { MANIFEST_FILE, withManifest, type ExportFiles } from "./manifest";
import { savedProject, shippedContent } from "./shipped-content";

/** Where a web export keeps its bundle. */
const GAME_FOLDER = "game/";
const PAGE = "index.html";

export interface ExportOptions {
  /** The built player's files. With them the export is a web game, and without them a bundle. */
  readonly player?: ExportFiles;
  /** `fraction` goes from 0 to 1. The work waits for what this returns. */
  readonly onProgress?: (step: string, fraction: number) => unknown;
}

export interface ExportResult {
  readonly files: ExportFiles;
  /** Bytes by what they are for, largest first. */
  readonly sizes: readonly { readonly label: string; readonly bytes: number }[];
  /** Maps that nothing leads to. */
  readonly leftOut: readonly string[];
}

/** The project has errors, so nothing was exported. */
export class ExportRefused extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(
      `The game has ${problems.length === 1 ? "an error" : `${problems.length} errors`}, so it was not exported.`,
    );
  }
}

function assetsOf(content: Content): string[] {
  const named = [
    ...filesNamedIn(content).map(({ id }) => id),
    ...[...content.maps.values()].flatMap(mapImages),
  ];
  return [...new Set(named.filter((path) => !path.startsWith("data:")).map(normalizePath))];
}

function titledPage(page: Uint8Array | undefined, title: string): Uint8Array {
  if (!page) throw new Error(`The player's ${PAGE} is missing.`);
  const escaped = title.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  const html = new TextDecoder()
    .decode(page)
    .replace(/<title>.*?<\/title>/s, () => `<title>${escaped}</title>`);
  return new TextEncoder().encode(html);
}

function purposeOf(path: string): string {
  if (path === BUNDLE_FILE || path === MANIFEST_FILE) return "Maps, story and data";
  if (/\.(ogg|mp3|wav|m4a|flac)$/i.test(path)) return "Sounds";
  return /\.(ttf|otf|woff2?)$/i.test(path) ? "Fonts" : "Images";
}

function sizesOf(bundle: ExportFiles, all: ExportFiles): ExportResult["sizes"] {
  const total = (files: ExportFiles): number =>
    [...files.values()].reduce((sum, { length }) => sum + length, 0);
  const sizes = new Map([["Game engine", total(all) - total(bundle)]]);
  for (const [path, { length }] of bundle)
    sizes.set(purposeOf(path), (sizes.get(purposeOf(path)) ?? 0) + length);
  return [...sizes]
    .map(([label, bytes]) => ({ label, bytes }))
    .filter(({ bytes }) => bytes > 0)
    .sort((a, b) => b.bytes - a.bytes);
}

/** Makes an export in memory. The same project always gives the same bytes. Throws `ExportRefused`. */
export async function exportProject(
  source: ProjectFiles,
  { player, onProgress }: ExportOptions = {},
): Promise<ExportResult> {
  await onProgress?.("Checking the game", 0);
  const project = await savedProject(source.project);
  const errors = checkProject(project).filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new ExportRefused(errors);
  const everyMap = [...contentOf(project).maps.keys()];
  if (player && everyMap.length === 0) throw new Error("A web game needs a map, and this project has none.");

  await onProgress?.("Compiling maps and story", 0.2);
  const content = shippedContent(project);
  const { title } = content.settings;
  const own = new Map<string, Uint8Array>([[BUNDLE_FILE, new TextEncoder().encode(encodeContent(content))]]);
  // Only a sound can be missing by now, and the game plays without it.
  const assets = assetsOf(content).filter((path) => findPath(project, path) !== undefined);
  for (const [index, path] of assets.entries()) {
    if (path === BUNDLE_FILE || path === MANIFEST_FILE)
      throw new Error(`${path}: this is not a picture or a sound.`);
    await onProgress?.("Copying images and sounds", 0.4 + (0.5 * index) / assets.length);
    own.set(path, await source.readAsset(path));
  }

  await onProgress?.("Listing the files", 0.9);
  const bundle = await withManifest("bundle", title, own);
  let files = bundle;
  if (player) {
    const game = [...bundle].map(([path, bytes]) => [GAME_FOLDER + path, bytes] as const);
    files = await withManifest(
      "web",
      title,
      new Map([...player, ...game, [PAGE, titledPage(player.get(PAGE), title)]]),
    );
  }
  return {
    files,
    sizes: sizesOf(bundle, files),
    leftOut: everyMap.filter((path) => !content.maps.has(path)),
  };
}

/** "1.2 MB". */
export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
