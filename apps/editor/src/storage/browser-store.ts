import {
  isInHistory,
  refusalOf,
  type FileEntry,
  type FileStore,
  type FileWrite,
  type StoredFile,
  type WriteResult,
} from "@questloom/project";
import { database, keysOf, type KnownProject } from "./database";
import { isProjectPath } from "./paths";

type Change = [path: string, version: string | null];

async function write(project: string, writes: readonly FileWrite[]): Promise<WriteResult> {
  const { store, done } = (await database()).transaction("files", "readwrite");
  const present = await Promise.all(writes.map(({ path }) => store.get([project, path])));
  const refusal = refusalOf(
    writes,
    present.map((file) => file?.version),
  );
  if (refusal) return refusal;
  const version = crypto.randomUUID();
  // A copy, since storing a view would store the whole buffer behind it.
  const requests = writes.map(({ path, bytes }) =>
    bytes ? store.put({ bytes: bytes.slice(), version }, [project, path]) : store.delete([project, path]),
  );
  await Promise.all([...requests, done]).catch((cause: unknown) => {
    throw new Error("The browser's storage is full, or switched off.", { cause });
  });
  return { ok: true, versions: writes.map(({ bytes }) => bytes && version) };
}

/** The wanted files by path. Keys are read first, so that the other files' bytes are not. */
async function readWhere(
  project: string,
  isWanted: (path: string) => boolean,
): Promise<[string, StoredFile][]> {
  const { store } = (await database()).transaction("files");
  const keys = (await store.getAllKeys(keysOf(project))).filter(([, path]) => isWanted(path));
  return Promise.all(keys.map(async (key) => [key[1], (await store.get(key)) as StoredFile]));
}

const list = async (project: string, isWanted: (path: string) => boolean): Promise<FileEntry[]> =>
  (await readWhere(project, isWanted)).map(([path, { version, bytes }]) => ({
    path,
    version,
    size: bytes.length,
  }));

/** A project in the browser's own storage. Other tabs that have it open hear of each save. */
export function browserStore({ id, name }: KnownProject): FileStore {
  const channel = new BroadcastChannel(`questloom ${id}`);
  return {
    name,
    list: () => list(id, isProjectPath),
    listHistory: () => list(id, isInHistory),
    async read(paths) {
      const { store } = (await database()).transaction("files");
      return Promise.all(paths.map(async (path) => (await store.get([id, path])) ?? null));
    },
    async write(writes) {
      const result = await write(id, writes);
      if (result.ok)
        channel.postMessage(writes.map(({ path }, index): Change => [path, result.versions[index] ?? null]));
      return result;
    },
    watch(listener) {
      const hear = ({ data }: MessageEvent<Change[]>): void =>
        data.filter(([path]) => isProjectPath(path)).forEach((change) => listener(...change));
      channel.addEventListener("message", hear);
      return () => channel.removeEventListener("message", hear);
    },
  };
}

/** Every file of a project in the browser's storage, with its schemas but not its history. */
export async function storedFiles(id: string): Promise<Map<string, Uint8Array>> {
  const files = await readWhere(id, (path) => !isInHistory(path));
  return new Map(files.map(([path, { bytes }]) => [path, bytes]));
}
