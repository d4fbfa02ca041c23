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

/** Where a project's files live: the local server, a folder on disk, or memory. */
export interface FileStore {
  /** The folder's name, for titles. */
  readonly name: string;
  list(): Promise<FileEntry[]>;
  /** In the order asked; null for a file that is not there. */
  read(paths: readonly string[]): Promise<(StoredFile | null)[]>;
  /** All of the writes, or none. */
  write(writes: readonly FileWrite[]): Promise<WriteResult>;
  /** Tells of changes made by others; a null version means deleted. Returns a function that stops it. */
  watch(listener: (path: string, version: string | null) => void): () => void;
}
