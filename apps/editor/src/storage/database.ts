import type { Draft, FileWrite, StoredFile } from "@questloom/project";
import { openDB, type DBSchema, type IDBPDatabase } from "idb";

/** A project that this browser has opened. */
export interface KnownProject {
  readonly id: string;
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly openedAt: number;
  /** Its folder on disk. Without one, its files are in the database. */
  readonly folder?: FileSystemDirectoryHandle;
}

interface Tables extends DBSchema {
  projects: { key: string; value: KnownProject };
  files: { key: [project: string, path: string]; value: StoredFile };
  /** The unsaved edits of each page, for projects of any kind. */
  drafts: { key: [project: string, page: string]; value: { keptAt: number; drafts: readonly Draft[] } };
  /** By project, a save to its folder that has begun and is not known to have ended. */
  journals: { key: string; value: readonly FileWrite[] };
}

let opened: Promise<IDBPDatabase<Tables>> | undefined;

export const database = (): Promise<IDBPDatabase<Tables>> =>
  (opened ??= openDB<Tables>("questloom", 1, {
    upgrade(db) {
      db.createObjectStore("projects", { keyPath: "id" });
      for (const table of ["files", "drafts", "journals"] as const) db.createObjectStore(table);
    },
  }));

/** The keys of one project's files or drafts: in IndexedDB's order, a list comes after every text. */
export const keysOf = (project: string): IDBKeyRange => IDBKeyRange.bound([project], [project, []]);
