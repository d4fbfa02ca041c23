import {
  BUNDLE_FILE,
  encodeContent,
  filesNamedIn,
  mapImages,
  splitTiles,
  type Content,
  type Problem,
} from "@questloom/core";
import { normalizePath } from "@questloom/tiled";
import { contentOf } from "../content/content-of";
import { findPath } from "../documents/paths";
import { checkProject } from "../references/check-project";
import type { ProjectFiles } from "../workspace/workspace";
import { packAtlases } from "./atlas/atlas";
import { schemaFiles } from "./bundle-schemas";
import { CREDITS_FILE, creditsFile, IDS_FILE, idsFile, stringTables } from "./bundle-texts";
import { MANIFEST_FILE, withManifest, type ExportFiles } from "./manifest";
import { savedProject, shippedContent } from "./shipped-content";
import { sizesOf, type ExportSize } from "./sizes";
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
  readonly sizes: readonly ExportSize[];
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

/** The content that loads before play, and each map's tiles, which need not. */
function contentFiles(whole: Content): [string, Uint8Array][] {
  const { content, files } = splitTiles(whole);
  return Array.from(files.set(BUNDLE_FILE, encodeContent(content)), ([path, text]) => [
    path,
    textBytes(text),
  ]);
}

/** What a bundle holds for the sake of other engines and their programmers. */
const programmersFiles = (content: Content): [string, Uint8Array][] => [
  [IDS_FILE, idsFile(content)],
  ...stringTables(content),
  ...schemaFiles(),
];

/** Throws if one of the project's own files lies where the export writes one, in any letter case. */
function refuseClashes(assets: ExportFiles, made: ExportFiles): void {
  const taken = new Set([MANIFEST_FILE, ...made.keys()].map((path) => path.toLowerCase()));
  const clash = [...assets.keys()].find((path) => taken.has(path.toLowerCase()));
  if (clash) throw new Error(`${clash}: an export writes a file of this name. Rename yours, or move it.`);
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
  // Only a sound can be missing by now, and the game plays without it.
  const paths = assetsOf(content).filter((path) => findPath(project, path) !== undefined);
  const assets = new Map<string, Uint8Array>();
  for (const [index, path] of paths.entries()) {
    await onProgress?.("Reading images and sounds", 0.4 + (0.3 * index) / paths.length);
    assets.set(path, await source.readAsset(path));
  }

  await onProgress?.("Packing texture atlases", 0.7);
  const { packedImages, pages, descriptions } = packAtlases(content, assets);
  const made = new Map([
    ...contentFiles({ ...content, packedImages }),
    ...pages,
    [CREDITS_FILE, await creditsFile(content, source)],
    // The player reads none of these, so a web game is spared their weight.
    ...(player ? [] : [...descriptions, ...programmersFiles(content)]),
  ]);
  const copied = new Map([...assets].filter(([path]) => !packedImages.has(path)));
  refuseClashes(copied, made);

  await onProgress?.("Listing the files", 0.9);
  const bundle = await withManifest("bundle", content.settings.title, new Map([...copied, ...made]));
  const files = player ? await siteFiles(content, { bundle, player, assets }) : bundle;
  return {
    files,
    sizes: sizesOf(bundle, files),
    leftOut: everyMap.filter((path) => !content.maps.has(path)),
  };
}
