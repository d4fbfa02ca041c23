import { isObject } from "../json/values";
import { jsonBytes } from "./text";

/** An export's files, by path. */
export type ExportFiles = ReadonlyMap<string, Uint8Array>;
export type ExportTarget = "bundle" | "web";

export const MANIFEST_FILE = "manifest.json";
const MANIFEST_VERSION = 1;
const FORMATS = { bundle: "questloom-bundle", web: "questloom-web", libgdx: "questloom-libgdx" };

export async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The files in the order of their paths, with a manifest that lists them. */
export async function withManifest(
  target: keyof typeof FORMATS,
  title: string,
  files: ExportFiles,
): Promise<ExportFiles> {
  const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
  const listed = await Promise.all(
    sorted.map(async ([path, bytes]) => ({ path, size: bytes.length, sha256: await sha256(bytes) })),
  );
  const manifest = { format: FORMATS[target], formatVersion: MANIFEST_VERSION, title, files: listed };
  return new Map([...sorted, [MANIFEST_FILE, jsonBytes(manifest)]]);
}

/** The paths of an earlier export, given its manifest. Undefined if this is not a manifest of ours. */
export function exportedPaths(manifest: Uint8Array): string[] | undefined {
  let parsed: unknown;
  try {
    parsed = JSON.parse(new TextDecoder().decode(manifest));
  } catch {
    return undefined;
  }
  if (!isObject(parsed) || !Object.values(FORMATS).includes(String(parsed.format))) return undefined;
  const files: unknown[] = Array.isArray(parsed.files) ? parsed.files : [];
  return [MANIFEST_FILE, ...files.filter(isObject).map(({ path }) => String(path))];
}
