import type { FileEntry, FileStore, StoredFile } from "@questloom/project";
import { isProjectPath, MAX_FILES } from "./paths";

/** A browser tells a page nothing of changes on disk, so the folder is listed again after this long. */
const POLL_MS = 1000;

type Folder = FileSystemDirectoryHandle;

const versionOf = ({ lastModified, size }: File): string => `${lastModified}-${size}`;

function unlessMissing(error: unknown): null {
  if (error instanceof DOMException && ["NotFoundError", "TypeMismatchError"].includes(error.name))
    return null;
  throw error;
}

async function list(folder: Folder, prefix = "", entries: FileEntry[] = []): Promise<FileEntry[]> {
  for await (const [name, handle] of folder.entries()) {
    if (!isProjectPath(name)) continue;
    if (handle.kind === "directory") await list(handle, `${prefix}${name}/`, entries);
    else {
      const file = await handle.getFile().catch(unlessMissing);
      if (file) entries.push({ path: prefix + name, version: versionOf(file), size: file.size });
    }
    if (entries.length > MAX_FILES) throw new Error(`A project can have ${MAX_FILES} files at most.`);
  }
  return entries;
}

async function locate(root: Folder, path: string, create: boolean): Promise<[Folder, string]> {
  const names = path.split("/");
  let folder = root;
  for (const name of names.slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create });
  return [folder, names.at(-1) ?? ""];
}

async function read(root: Folder, path: string): Promise<StoredFile> {
  const [folder, name] = await locate(root, path, false);
  const file = await (await folder.getFileHandle(name)).getFile();
  return { bytes: new Uint8Array(await file.arrayBuffer()), version: versionOf(file) };
}

/** The browser writes beside the file and then swaps the two, so a file is never half written. */
async function put(root: Folder, path: string, bytes: Uint8Array | null): Promise<string | null> {
  const [folder, name] = await locate(root, path, true);
  if (!bytes) return folder.removeEntry(name).then(() => null, unlessMissing);
  const handle = await folder.getFileHandle(name, { create: true });
  const stream = await handle.createWritable();
  await stream.write(bytes as Uint8Array<ArrayBuffer>);
  await stream.close();
  return versionOf(await handle.getFile());
}

function poll(
  root: Folder,
  known: Map<string, string>,
  listener: Parameters<FileStore["watch"]>[0],
): () => void {
  let isLooking = false;
  async function look(): Promise<void> {
    const now = new Map((await list(root)).map(({ path, version }) => [path, version]));
    for (const path of new Set([...known.keys(), ...now.keys()]))
      if (known.get(path) !== now.get(path)) listener(path, now.get(path) ?? null);
    known = now;
  }
  const timer = setInterval(() => {
    if (isLooking || document.hidden) return;
    isLooking = true;
    // A folder that is out of reach shows itself at the next save.
    void look()
      .catch(() => undefined)
      .finally(() => (isLooking = false));
  }, POLL_MS);
  return () => clearInterval(timer);
}

/** A real folder that the user has let the page use. */
export function folderStore(root: Folder): FileStore {
  const listed = new Map<string, string>();
  const readIfThere = (path: string): Promise<StoredFile | null> => read(root, path).catch(unlessMissing);
  const failed = (error: Error): StoredFile => ({
    bytes: new Uint8Array(),
    version: "",
    failure: error.message,
  });
  return {
    name: root.name,
    async list() {
      const entries = await list(root);
      for (const { path, version } of entries) listed.set(path, version);
      return entries;
    },
    read: (paths) => Promise.all(paths.map((path) => readIfThere(path).catch(failed))),
    async write(writes) {
      const before = await Promise.all(writes.map(({ path }) => readIfThere(path)));
      const stale = writes.filter(({ over }, index) => (before[index]?.version ?? null) !== over);
      if (stale.length > 0) return { ok: false, conflicts: stale.map(({ path }) => path) };
      const versions: (string | null)[] = [];
      try {
        for (const { path, bytes } of writes) versions.push(await put(root, path, bytes));
      } catch (error) {
        for (const [index, { path }] of writes.slice(0, versions.length).entries())
          await put(root, path, before[index]?.bytes ?? null);
        throw error;
      }
      return { ok: true, versions };
    },
    watch: (listener) => poll(root, listed, listener),
  };
}
