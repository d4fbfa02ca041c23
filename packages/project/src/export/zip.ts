import { unzipSync, zipSync, type Zippable } from "fflate";
import { exportedPaths, MANIFEST_FILE, type ExportFiles } from "./manifest";

const ALREADY_PACKED = /\.(png|jpe?g|gif|webp|ogg|mp3|m4a|flac|woff2?)$/i;

/** The same files always give the same zip. */
export function zipFiles(files: ExportFiles): Uint8Array {
  const entries: Zippable = Object.fromEntries(
    [...files].map(([path, bytes]) => [path, [bytes, { level: ALREADY_PACKED.test(path) ? 0 : 6 }]]),
  );
  // A zip stores local time, so this reads the same in every time zone.
  return zipSync(entries, { mtime: new Date(2000, 0, 1, 12) });
}

export function isExportedZip(zip: Uint8Array): boolean {
  try {
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean =>
      name === MANIFEST_FILE && originalSize < 2 ** 26;
    const manifest = unzipSync(zip, { filter })[MANIFEST_FILE];
    return manifest !== undefined && exportedPaths(manifest) !== undefined;
  } catch {
    return false;
  }
}
