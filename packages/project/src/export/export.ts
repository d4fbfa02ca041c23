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
import { ATLAS_FOLDER, atlasFiles } from "./atlas/atlas";
import { SCHEMA_FOLDER, schemaFiles } from "./bundle-schemas";
import { creditsFile, IDS_FILE, idsFile, stringTables } from "./bundle-texts";
import { MANIFEST_FILE, withManifest, type ExportFiles } from "./manifest";
import { savedProject, shippedContent } from "./shipped-content";
import { textBytes } from "./text";
import { siteFiles } from "./web/site";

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

function purposeOf(path: string): string {
  if (path.startsWith(ATLAS_FOLDER)) return "Texture atlases";
  if (path.startsWith(SCHEMA_FOLDER) || path === IDS_FILE) return "Schemas and ids";
  if (/\.(json|md)$/.test(path)) return "Maps, story and data";
  if (/\.(ogg|mp3|wav|m4a|flac)$/i.test(path)) return "Sounds";
  return /\.(ttf|otf|woff2?)$/i.test(path) ? "Fonts" : "Images";
}

/** Throws if one of the project's own files lies where the export writes one, in any letter case. */
function refuseClashes(assets: ExportFiles, made: ExportFiles): void {
  const taken = new Set([MANIFEST_FILE, ...made.keys()].map((path) => path.toLowerCase()));
  const clash = [...assets.keys()].find((path) => taken.has(path.toLowerCase()));
  if (clash) throw new Error(`${clash}: an export writes a file of this name. Rename yours, or move it.`);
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
  const made = new Map([
    [BUNDLE_FILE, textBytes(encodeContent(content))],
    ["credits.md", await creditsFile(content, source)],
  ]);
  // Only a sound can be missing by now, and the game plays without it.
  const paths = assetsOf(content).filter((path) => findPath(project, path) !== undefined);
  const assets = new Map<string, Uint8Array>();
  for (const [index, path] of paths.entries()) {
    await onProgress?.("Copying images and sounds", 0.4 + (0.3 * index) / paths.length);
    assets.set(path, await source.readAsset(path));
  }
  // The player reads none of these, so a web game is spared their weight.
  if (!player) {
    await onProgress?.("Packing texture atlases", 0.7);
    made.set(IDS_FILE, idsFile(content));
    for (const [path, bytes] of [...atlasFiles(content, assets), ...stringTables(content), ...schemaFiles()])
      made.set(path, bytes);
  }
  refuseClashes(assets, made);

  await onProgress?.("Listing the files", 0.9);
  const bundle = await withManifest("bundle", content.settings.title, new Map([...assets, ...made]));
  const files = player ? await siteFiles(content, bundle, player) : bundle;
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
