/** Paths are from the project's root, with forward slashes. A version changes whenever a file's bytes do. */
export interface FileEntry {
  readonly path: string;
  readonly version: string;
  readonly size: number;
}

export interface StoredFile {
  readonly bytes: Uint8Array;
  readonly version: string;
  /** Why the file could not be read, in which case `bytes` is empty. The files asked for with it still come. */
  readonly failure?: string;
}

export interface FileWrite {
  readonly path: string;
  /** Null deletes the file. */
  readonly bytes: Uint8Array | null;
  /** The version being replaced; null if the file must not exist yet. */
  readonly over: string | null;
}

export type WriteResult =
  | { readonly ok: true; readonly versions: readonly (string | null)[] }
  /** Nothing was written, because these files are not at the expected version. */
  | { readonly ok: false; readonly conflicts: readonly string[] };

/** Hears of a change to a file. A null version means deleted. */
export type ChangeListener = (path: string, version: string | null) => void;

/** Where a project's files live: the local server, a folder on disk, or memory. */
export interface FileStore {
  /** The folder's name, for titles. */
  readonly name: string;
  list(): Promise<FileEntry[]>;
  /** The files under `HISTORY_FOLDER`, which `list` leaves out. */
  listHistory(): Promise<FileEntry[]>;
  /** In the order asked; null for a file that is not there. */
  read(paths: readonly string[]): Promise<(StoredFile | null)[]>;
  /** All of the writes, or none. */
  write(writes: readonly FileWrite[]): Promise<WriteResult>;
  /** Tells of changes made by others. Returns a function that stops it. */
  watch(listener: ChangeListener): () => void;
}

/** A store's answer to writes that expect other versions than the `present` ones, given in the same order. */
export function refusalOf(
  writes: readonly FileWrite[],
  present: readonly (string | null | undefined)[],
): WriteResult | undefined {
  // Where letter case is ignored, a file's new name finds the old file that the same write deletes.
  const isRenamedInCase = (path: string, version: string | null): boolean =>
    writes.some((old) => !old.bytes && old.over === version && old.path.toLowerCase() === path.toLowerCase());
  const stale = writes.filter(({ path, over }, index) => {
    const version = present[index] ?? null;
    return version !== over && !(over === null && isRenamedInCase(path, version));
  });
  return stale.length > 0 ? { ok: false, conflicts: stale.map(({ path }) => path) } : undefined;
}
