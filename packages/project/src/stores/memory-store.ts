import { isInHistory } from "../documents/paths";
import {
  refusalOf,
  type ChangeListener,
  type FileEntry,
  type FileStore,
  type StoredFile,
} from "../file-store";

export interface MemoryStore extends FileStore {
  /** A file's content, read as UTF-8. */
  text(path: string): string | undefined;
  /** Changes or (with null) deletes a file, as another program would. */
  set(path: string, content: string | Uint8Array | null): void;
}

/** A project that lives in memory only. */
export function memoryStore(
  initial: Readonly<Record<string, string | Uint8Array>> = {},
  name = "project",
): MemoryStore {
  const files = new Map<string, StoredFile>();
  const listeners = new Set<ChangeListener>();
  let writeCount = 0;

  function set(path: string, content: string | Uint8Array | null): string | null {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    const version = String(++writeCount);
    if (bytes) files.set(path, { bytes, version });
    else files.delete(path);
    if (!isInHistory(path)) for (const listener of listeners) listener(path, bytes && version);
    return bytes && version;
  }
  for (const [path, content] of Object.entries(initial)) set(path, content);
  const entries = (): FileEntry[] =>
    Array.from(files, ([path, { bytes, version }]) => ({ path, version, size: bytes.length }));

  return {
    name,
    set,
    text: (path) => files.get(path) && new TextDecoder().decode(files.get(path)?.bytes),
    list: async () => entries().filter(({ path }) => !isInHistory(path)),
    listHistory: async () => entries().filter(({ path }) => isInHistory(path)),
    read: async (paths) => paths.map((path) => files.get(path) ?? null),
    async write(writes) {
      const present = writes.map(({ path }) => files.get(path)?.version);
      return (
        refusalOf(writes, present) ?? {
          ok: true,
          versions: writes.map(({ path, bytes }) => set(path, bytes)),
        }
      );
    },
    watch(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
