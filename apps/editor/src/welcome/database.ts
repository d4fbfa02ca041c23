import type { StoredFile } from "@questloom/project";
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
}

let opened: Promise<IDBPDatabase<Tables>> | undefined;

export const database = (): Promise<IDBPDatabase<Tables>> =>
  (opened ??= openDB<Tables>("questloom", 1, {
    upgrade(db) {
      db.createObjectStore("projects", { keyPath: "id" });
      db.createObjectStore("files");
    },
  }));

/** The keys of one project's files: in IndexedDB's order, a list comes after every text. */
export const filesOf = (project: string): IDBKeyRange => IDBKeyRange.bound([project], [project, []]);
