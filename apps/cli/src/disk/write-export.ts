import fs from "node:fs";
import { join } from "node:path";
import {
  exportedPaths,
  isExportedPage,
  isExportedZip,
  MANIFEST_FILE,
  singleFileOf,
  zipFiles,
  type ExportFiles,
} from "@questloom/project";
import { UsageError } from "../errors";
import { diskStore } from "./disk-store";
import { writeOutput } from "./named-files";
import { locate } from "./paths";
import { writeAtomically } from "./transaction";

const notOurs = (path: string): UsageError =>
  new UsageError(
    `${path} exists and is not an earlier export, so it was left as it is. Choose another --out.`,
  );

function fileWriter(
  path: string,
  pack: (files: ExportFiles) => Uint8Array,
  isOurs: (bytes: Uint8Array) => boolean,
): (files: ExportFiles) => void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing && (!existing.isFile() || (existing.size > 0 && !isOurs(fs.readFileSync(path))))) {
    throw notOurs(path);
  }
  return (files) => writeOutput(path, [pack(files)]);
}

/** What an earlier export put in the folder. Throws if the folder holds something else. */
function earlierFiles(path: string): string[] {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (!existing) return [];
  if (!existing.isDirectory()) throw notOurs(path);
  // Opening it completes an export that was cut short.
  if (fs.readdirSync(diskStore(path).root).length === 0) return [];
  const manifest = join(path, MANIFEST_FILE);
  const listed =
    fs.statSync(manifest, { throwIfNoEntry: false })?.isFile() && exportedPaths(fs.readFileSync(manifest));
  if (!listed) throw notOurs(path);
  return listed;
}

/** Files that people have put beside an earlier export, such as `.git` or `CNAME`, stay. */
function folderWriter(path: string): (files: ExportFiles) => void {
  const earlier = earlierFiles(path);
  return (files) => {
    fs.mkdirSync(path, { recursive: true });
    const { root } = diskStore(path);
    const outdated = earlier.filter((each) => !files.has(each) && locate(root, each));
    writeAtomically(root, [
      ...outdated.map((each) => ({ path: each, bytes: null })),
      ...[...files].map(([each, bytes]) => ({ path: each, bytes })),
    ]);
  };
}

export const isPagePath = (path: string): boolean => /\.html?$/i.test(path);

/** Refuses at once a place that holds anything but an earlier export. The writer replaces that whole or not at all. */
export function exportWriter(path: string): (files: ExportFiles) => void {
  if (isPagePath(path)) return fileWriter(path, singleFileOf, isExportedPage);
  return /\.zip$/i.test(path) ? fileWriter(path, zipFiles, isExportedZip) : folderWriter(path);
}
