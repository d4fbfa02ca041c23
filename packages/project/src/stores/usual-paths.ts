import { kindOfPath, SETTINGS_PATH } from "../documents/paths";
import type { FileStore } from "../file-store";

/** `Items/Sword.JSON` gives `items/Sword.json`. Paths that are not ours stay as they are. */
function usualPath(path: string): string {
  if (path.toLowerCase() === SETTINGS_PATH) return SETTINGS_PATH;
  const usual = path.replace(/^[^/]+\/|\.json$/gi, (part) => part.toLowerCase());
  return kindOfPath(usual) ? usual : path;
}

/** Shows our own files under their usual paths, whatever letter case their folder and extension have on disk. */
export function withUsualPaths(store: FileStore): FileStore {
  const onDisk = new Map<string, string>();
  const real = (path: string): string => onDisk.get(path) ?? path;
  function shown(path: string): string {
    const usual = usualPath(path);
    if (!onDisk.has(usual)) onDisk.set(usual, path);
    return onDisk.get(usual) === path ? usual : path;
  }
  return {
    get name() {
      return store.name;
    },
    listHistory: () => store.listHistory(),
    async list() {
      const entries = await store.list();
      for (const { path } of entries) if (usualPath(path) === path) onDisk.set(path, path);
      return entries.map((entry) => ({ ...entry, path: shown(entry.path) }));
    },
    read: (paths) => store.read(paths.map(real)),
    async write(writes) {
      const result = await store.write(writes.map((write) => ({ ...write, path: real(write.path) })));
      return result.ok ? result : { ok: false, conflicts: result.conflicts.map(shown) };
    },
    watch: (listener) => store.watch((path, version) => listener(shown(path), version)),
  };
}
