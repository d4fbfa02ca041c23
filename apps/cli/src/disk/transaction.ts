import fs from "node:fs";
import { dirname, join } from "node:path";
import { OWN_FOLDER } from "@questloom/project";
import { codeOf } from "../errors";
import { ForbiddenPath, locate, locateOrThrow, realPath } from "./paths";

/*
 * New contents are first staged in a folder of their own. The journal, which appears there in one step, then
 * says where each belongs. Before it exists nothing has changed; once it does, anyone can finish the job.
 */
const JOURNAL = "journal.json";
const STAGE_NAME = /^saving-(\d+)-/;

interface JournalEntry {
  readonly path: string;
  readonly deleted: boolean;
}

/** Writes or deletes all of the files or none, even if the process is killed on the way. */
export function writeAtomically(
  root: string,
  writes: readonly { path: string; bytes: Uint8Array | null }[],
): void {
  const own = join(root, OWN_FOLDER);
  if (realPath(own) !== own) throw new ForbiddenPath(OWN_FOLDER);
  fs.mkdirSync(own, { recursive: true });
  const stage = fs.mkdtempSync(join(own, `saving-${process.pid}-`));
  const journal = writes.map(({ path, bytes }) => ({ path, deleted: !bytes }));
  try {
    writes.forEach(({ path, bytes }, index) =>
      stageFile(locateOrThrow(root, path), bytes, join(stage, `${index}`)),
    );
    if (writes.length > 1) {
      writeDurably(join(stage, "draft"), JSON.stringify(journal));
      fs.renameSync(join(stage, "draft"), join(stage, JOURNAL));
    }
  } catch (error) {
    removeStage(root, stage);
    throw error;
  }
  carryOut(root, stage, journal, Infinity);
}

/** Completes the writes of a process that was stopped in the middle of them. */
export function finishInterruptedWrites(root: string): void {
  const own = join(root, OWN_FOLDER);
  if (!fs.lstatSync(own, { throwIfNoEntry: false })?.isDirectory()) return;
  for (const entry of fs.readdirSync(own, { withFileTypes: true })) {
    const owner = STAGE_NAME.exec(entry.name)?.[1];
    if (!owner || !entry.isDirectory() || isRunning(Number(owner))) continue;
    const stage = join(own, entry.name);
    const stats = fs.lstatSync(join(stage, JOURNAL), { throwIfNoEntry: false });
    carryOut(root, stage, stats?.isFile() ? readJournal(join(stage, JOURNAL)) : [], stats?.mtimeMs ?? 0);
  }
  removeEmptyFolders(root, own);
}

function readJournal(file: string): JournalEntry[] {
  try {
    const entries = JSON.parse(fs.readFileSync(file, "utf8")) as JournalEntry[];
    return entries.map(({ path, deleted }) => ({ path: String(path), deleted }));
  } catch {
    return [];
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

function writeDurably(file: string, content: Uint8Array | string): void {
  const handle = fs.openSync(file, "wx");
  try {
    fs.writeFileSync(handle, content);
    fs.fsyncSync(handle);
  } finally {
    fs.closeSync(handle);
  }
}

/** Meets every failure that can be foreseen while nothing has changed yet. */
function stageFile(target: string, bytes: Uint8Array | null, staged: string): void {
  const existing = fs.statSync(target, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw new Error(`${target} is not a file.`);
  if (existing) fs.accessSync(target, fs.constants.W_OK);
  if (bytes) fs.mkdirSync(dirname(target), { recursive: true });
  if (bytes || existing) fs.accessSync(dirname(target), fs.constants.W_OK);
  if (bytes) writeDurably(staged, bytes);
  if (bytes && existing) fs.chmodSync(staged, existing.mode);
}

/** A file changed after `decidedAt` is someone's later work: it stays, and ours goes beside it. */
function carryOut(root: string, stage: string, journal: readonly JournalEntry[], decidedAt: number): void {
  const isLater = (file: string): boolean =>
    (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > decidedAt;
  const done = join(stage, "deleted");
  // Deletions come first, and only once: where letter case is ignored, a renamed file has both names.
  if (journal.some(({ deleted }) => deleted) && !fs.lstatSync(done, { throwIfNoEntry: false })) {
    for (const { path, deleted } of journal) {
      const file = deleted ? locate(root, path) : undefined;
      if (file && !isLater(file)) fs.rmSync(join(root, path), { force: true });
    }
    fs.mkdirSync(done);
  }
  journal.forEach(({ path, deleted }, index) => {
    const staged = join(stage, `${index}`);
    const file = locate(root, path);
    if (deleted || !file || !fs.lstatSync(staged, { throwIfNoEntry: false })?.isFile()) return;
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.renameSync(staged, isLater(file) ? `${file}.recovered` : file);
  });
  for (const { path, deleted } of journal) {
    if (deleted && locate(root, path)) removeEmptyFolders(root, dirname(join(root, path)));
  }
  removeStage(root, stage);
}

function removeStage(root: string, stage: string): void {
  fs.rmSync(join(stage, JOURNAL), { force: true });
  fs.rmSync(stage, { recursive: true, force: true });
  removeEmptyFolders(root, dirname(stage));
}

function removeEmptyFolders(root: string, deepest: string): void {
  try {
    for (let folder = deepest; folder !== root; folder = dirname(folder)) fs.rmdirSync(folder);
  } catch {
    // The first folder that still holds something ends the climb.
  }
}
