import { createHash } from "node:crypto";
import fs from "node:fs";
import { basename, join } from "node:path";
import {
  HISTORY_FOLDER,
  refusalOf,
  type ChangeListener,
  type FileEntry,
  type FileStore,
  type StoredFile,
} from "@questloom/project";
import { causeOf, codeOf, UsageError } from "../errors";
import { describeFile, isHiddenName, locate, locateOrThrow } from "./paths";
import { finishInterruptedWrites, writeAtomically } from "./transaction";
import type { FolderWatcher } from "./watch";

const MAX_FILES = 100_000;
const MAX_MEGABYTES = 500;

export interface DiskStore extends FileStore {
  /** The folder's real path. */
  readonly root: string;
  /** `onReady` is called once no later change can be missed. */
  watch(listener: ChangeListener, onReady?: () => void): () => void;
}

/** Names a project by its real path, in addresses and in what a browser remembers of it. */
export const idOfFolder = (root: string): string =>
  createHash("sha256").update(root).digest("hex").slice(0, 16);

/**
 * A folder as a project's store. Its calls to the file system are synchronous, so that no other request can
 * come between checking a version and replacing the file.
 */
export function diskStore(folder: string): DiskStore {
  const stats = fs.existsSync(folder) ? fs.statSync(folder) : undefined;
  if (!stats?.isDirectory()) throw new UsageError(`${folder}: ${stats ? "not a folder" : "no such folder"}.`);
  const root = fs.realpathSync.native(folder);
  finishInterruptedWrites(root);
  const versionOf = (path: string): string | null => describeFile(locateOrThrow(root, path))?.version ?? null;

  let watcher: Promise<FolderWatcher> | undefined;
  return {
    root,
    name: basename(root),
    list: async () => listFiles(root),
    // Where the folder is a link to elsewhere, no file in it can be located.
    listHistory: async () =>
      locate(root, `${HISTORY_FOLDER}/file`) ? listFiles(root, `${HISTORY_FOLDER}/`) : [],
    read: async (paths) => paths.map((path) => readFile(root, path)),
    async write(writes) {
      finishInterruptedWrites(root);
      const refusal = refusalOf(
        writes,
        writes.map(({ path }) => versionOf(path)),
      );
      if (refusal) return refusal;
      writeAtomically(root, writes);
      return { ok: true, versions: writes.map(({ path, bytes }) => bytes && versionOf(path)) };
    },
    watch(listener, onReady) {
      watcher ??= import("./watch").then(({ watchFolder }) => watchFolder(root));
      const subscribed = watcher.then((each) => each.subscribe(listener, onReady));
      return () => void subscribed.then((unsubscribe) => unsubscribe());
    },
  };
}

function readFile(root: string, path: string): StoredFile | null {
  const file = locateOrThrow(root, path);
  // The version is taken first: should the file change in between, it then reads as outdated.
  const { version, size = 0 } = describeFile(file) ?? {};
  if (version === undefined) return null;
  const failed = (failure: string): StoredFile => ({ version, bytes: new Uint8Array(), failure });
  if (size > MAX_MEGABYTES * 2 ** 20) return failed(`the file is larger than ${MAX_MEGABYTES} MB`);
  try {
    return { version, bytes: fs.readFileSync(file) };
  } catch (error) {
    return codeOf(error) === "ENOENT" ? null : failed(causeOf(error) ?? String(error));
  }
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that may not be read, or that has just gone, hides nothing else.
    return [];
  }
}

function listFiles(root: string, under = ""): FileEntry[] {
  const files: FileEntry[] = [];
  const visit = (prefix: string): void => {
    for (const entry of entriesOf(join(root, prefix))) {
      const path = prefix + entry.name;
      if (isHiddenName(entry.name) || entry.name.includes("\\")) continue;
      if (entry.isDirectory()) visit(`${path}/`);
      const file = entry.isSymbolicLink() ? locate(root, path) : entry.isFile() && join(root, path);
      const description = file && describeFile(file);
      if (description && files.push({ path, ...description }) > MAX_FILES) {
        throw new UsageError(`${root} holds more than ${MAX_FILES} files. Open the game's own folder.`);
      }
    }
  };
  visit(under);
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}
