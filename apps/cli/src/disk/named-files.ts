import fs from "node:fs";
import { dirname, join } from "node:path";
import { FileError } from "@questloom/tiled";
import { UsageError } from "../errors";

/* Single files that are named on the command line, and may lie anywhere. */

/** Node reads no more at once. */
const MAX_MEGABYTES = 2047;

/** Naming what is no file is a wrong call. One that is too large is refused unread. */
export function readInput(path: string, maxMegabytes = MAX_MEGABYTES): Buffer {
  const stats = fs.existsSync(path) ? fs.statSync(path) : undefined;
  if (!stats) throw new UsageError(`${path}: there is no such file.`);
  if (stats.isDirectory()) throw new UsageError(`${path}: this is a folder, not a file.`);
  if (stats.size > maxMegabytes * 2 ** 20)
    throw new FileError(path, undefined, `the file is larger than ${maxMegabytes} MB`);
  return fs.readFileSync(path);
}

/** The whole file appears at once or not at all, so that a failure never spoils the one that was there. */
export function writeOutput(path: string, parts: readonly Uint8Array[]): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile())
    throw new FileError(path, undefined, "this is not a file that can be written");
  const target = existing ? fs.realpathSync(path) : path;
  const draft = join(dirname(target), `.questloom-${process.pid}.tmp`);
  fs.mkdirSync(dirname(target), { recursive: true });
  fs.accessSync(existing ? target : dirname(target), fs.constants.W_OK);
  try {
    fs.writeFileSync(draft, "", { flag: "wx", mode: existing?.mode });
    for (const part of parts) fs.appendFileSync(draft, part);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
