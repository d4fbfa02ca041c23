import type { FileEntry, FileStore, FileWrite, WriteResult } from "@questloom/project";
import { database, filesOf, type KnownProject } from "./database";
import { isProjectPath } from "./paths";

type Change = [path: string, version: string | null];

async function write(project: string, writes: readonly FileWrite[]): Promise<WriteResult> {
  const { store, done } = (await database()).transaction("files", "readwrite");
  const present = await Promise.all(writes.map(({ path }) => store.get([project, path])));
  const stale = writes.filter(({ over }, index) => (present[index]?.version ?? null) !== over);
  if (stale.length > 0) return { ok: false, conflicts: stale.map(({ path }) => path) };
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

/** A project in the browser's own storage. Other tabs that have it open hear of each save. */
export function browserStore({ id, name }: KnownProject): FileStore {
  const channel = new BroadcastChannel(`questloom ${id}`);
  return {
    name,
    async list() {
      const entries: FileEntry[] = [];
      for await (const { key, value } of (await database()).transaction("files").store.iterate(filesOf(id))) {
        if (isProjectPath(key[1]))
          entries.push({ path: key[1], version: value.version, size: value.bytes.length });
      }
      return entries;
    },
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

/** Every file of a project in the browser's storage, the tool's own included. */
export async function storedFiles(id: string): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  for await (const { key, value } of (await database()).transaction("files").store.iterate(filesOf(id)))
    files.set(key[1], value.bytes);
  return files;
}
