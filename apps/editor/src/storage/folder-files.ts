import type { FileEntry, StoredFile } from "@questloom/project";
import { isProjectPath, MAX_FILES } from "./paths";

export type Folder = FileSystemDirectoryHandle;

/** What Chromium calls a file while it is being written. */
const SWAP_SUFFIX = ".crswap";

const versionOf = ({ lastModified, size }: File): string => `${lastModified}-${size}`;

function unlessMissing(error: unknown): null {
  if (error instanceof DOMException && ["NotFoundError", "TypeMismatchError"].includes(error.name))
    return null;
  throw error;
}

/** The folders on the way to `names`, starting with `root`. */
async function foldersAlong(root: Folder, names: readonly string[], create: boolean): Promise<Folder[]> {
  const folders = [root];
  for (const name of names) folders.push(await (folders.at(-1) ?? root).getDirectoryHandle(name, { create }));
  return folders;
}

async function fileHandle(root: Folder, path: string, create: boolean): Promise<FileSystemFileHandle> {
  const names = path.split("/");
  const folders = await foldersAlong(root, names.slice(0, -1), create);
  return (folders.at(-1) ?? root).getFileHandle(names.at(-1) ?? "", { create });
}

async function gather(folder: Folder, prefix: string, entries: FileEntry[]): Promise<void> {
  for await (const [name, handle] of folder.entries()) {
    if (!isProjectPath(name) || name.endsWith(SWAP_SUFFIX)) continue;
    if (handle.kind === "directory") await gather(handle, `${prefix}${name}/`, entries).catch(unlessMissing);
    else {
      const file = await handle.getFile().catch(unlessMissing);
      if (file) entries.push({ path: prefix + name, version: versionOf(file), size: file.size });
    }
    if (entries.length > MAX_FILES) throw new Error(`A project can have ${MAX_FILES} files at most.`);
  }
}

/** The project's files, or those `under` a folder of the tool's own. */
export async function listFiles(root: Folder, under?: string): Promise<FileEntry[]> {
  const folders = await foldersAlong(root, under?.split("/") ?? [], false).catch(unlessMissing);
  const [folder, entries] = [folders?.at(-1), [] as FileEntry[]];
  if (folder) await gather(folder, under ? `${under}/` : "", entries);
  return entries;
}

export async function readFile(root: Folder, path: string): Promise<StoredFile | null> {
  const file = await fileHandle(root, path, false)
    .then((handle) => handle.getFile())
    .catch(unlessMissing);
  return file && { bytes: new Uint8Array(await file.arrayBuffer()), version: versionOf(file) };
}

/** Deletes a file, and the folders that this leaves empty. */
async function deleteFile(root: Folder, path: string): Promise<void> {
  const names = path.split("/");
  const folders = await foldersAlong(root, names.slice(0, -1), false);
  await folders.pop()?.removeEntry(names.pop() ?? "");
  try {
    while (names.length > 0) await folders.pop()?.removeEntry(names.pop() ?? "");
  } catch {
    // The first folder that still holds something ends the climb.
  }
}

/**
 * Writes or (with null) deletes a file, and gives its version. The browser writes beside the file and then swaps
 * the two, so it is never half written; but a new file is there, empty, from the start.
 */
export async function putFile(root: Folder, path: string, bytes: Uint8Array | null): Promise<string | null> {
  if (!bytes) return deleteFile(root, path).then(() => null, unlessMissing);
  const handle = await fileHandle(root, path, true);
  const stream = await handle.createWritable();
  await stream.write(bytes as Uint8Array<ArrayBuffer>);
  await stream.close();
  return versionOf(await handle.getFile());
}
