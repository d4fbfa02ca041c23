import { ATLAS_FOLDER } from "./atlas/atlas";
import { SCHEMA_FOLDER } from "./bundle-schemas";
import { IDS_FILE } from "./bundle-texts";
import type { ExportFiles } from "./manifest";

export interface ExportSize {
  readonly label: string;
  readonly bytes: number;
}

function purposeOf(path: string): string {
  if (path.startsWith(ATLAS_FOLDER)) return "Texture atlases";
  if (path.startsWith(SCHEMA_FOLDER) || path === IDS_FILE) return "Schemas and ids";
  if (/\.(json|md)$/.test(path)) return "Maps, story and data";
  if (/\.(ogg|mp3|wav|m4a|flac)$/i.test(path)) return "Sounds";
  return /\.(ttf|otf|woff2?)$/i.test(path) ? "Fonts" : "Images";
}

const totalOf = (files: ExportFiles): number =>
  [...files.values()].reduce((sum, { length }) => sum + length, 0);

/** Bytes by what they are for, largest first. What `all` has beyond the bundle is the player. */
export function sizesOf(bundle: ExportFiles, all: ExportFiles): ExportSize[] {
  const sizes = new Map([["Game engine", totalOf(all) - totalOf(bundle)]]);
  for (const [path, { length }] of bundle) {
    const purpose = purposeOf(path);
    sizes.set(purpose, (sizes.get(purpose) ?? 0) + length);
  }
  return Array.from(sizes, ([label, bytes]) => ({ label, bytes }))
    .filter(({ bytes }) => bytes > 0)
    .sort((a, b) => b.bytes - a.bytes);
}

/** "1.2 MB". */
export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
