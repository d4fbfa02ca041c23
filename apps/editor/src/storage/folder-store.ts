import { HISTORY_FOLDER, type ChangeListener, type FileStore, type StoredFile } from "@questloom/project";
import { listFiles, readFile, type Folder } from "./folder-files";
import { finishInterruptedSave, saveToFolder } from "./folder-saves";

/** A browser tells a page nothing of changes on disk, so the folder is listed again after this long. */
const POLL_MS = 500;

/** Each file's version, by path. */
type Versions = ReadonlyMap<string, string>;

function poll(root: Folder, known: Versions, listener: ChangeListener): () => void {
  let isLooking = false;
  async function look(): Promise<void> {
    const now = new Map((await listFiles(root)).map(({ path, version }) => [path, version]));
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

const unreadable = (error: Error): StoredFile => ({
  bytes: new Uint8Array(),
  version: "",
  failure: error.message,
});

/** A real folder that the user has let the page use. `project` is its id in this browser. */
export function folderStore(project: string, root: Folder): FileStore {
  let listed: Versions = new Map();
  return {
    name: root.name,
    async list() {
      await finishInterruptedSave(project, root);
      const entries = await listFiles(root);
      listed = new Map(entries.map(({ path, version }) => [path, version]));
      return entries;
    },
    listHistory: () => listFiles(root, HISTORY_FOLDER),
    read: (paths) => Promise.all(paths.map((path) => readFile(root, path).catch(unreadable))),
    write: (writes) => saveToFolder(project, root, writes),
    watch: (listener) => poll(root, listed, listener),
  };
}
