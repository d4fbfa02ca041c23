import { applyChanges, type Changes, type Doc, type Project } from "../documents/doc";
import { encodeDoc, isPlaceholder, placeholderFor } from "../documents/codec";
import { findPath } from "../documents/paths";
import type { FileEntry, FileStore } from "../file-store";
import type { WorkspaceEvent } from "./workspace";

/** A file as we last saw or left it. */
export interface DiskFile {
  readonly version: string;
  readonly doc: Doc;
  readonly size: number;
  /** Absent for a file that has not been read. */
  readonly bytes?: Uint8Array;
}

export function sameBytes(a: Uint8Array | null | undefined, b: Uint8Array | null | undefined): boolean {
  if (a === b || !a || a.length !== b?.length) return a === b;
  // A plain loop: a callback for each byte of a large map would cost several frames.
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** The project in memory beside what is known of its files: the state that loading, saving and watching share. */
export class Mirror {
  project: Project;
  readonly disk = new Map<string, DiskFile>();
  /** Paths whose document may differ from the disk's. */
  readonly dirty = new Set<string>();
  readonly conflicts = new Set<string>();
  /** Writes that were sent but never answered, and so may or may not have reached the disk. */
  readonly unanswered = new Map<string, { doc: Doc | undefined; bytes: Uint8Array | null }>();
  readonly listeners = new Set<(event: WorkspaceEvent) => void>();
  /** For a document that holds no bytes: the file that has them, or the bytes once that file is to go. */
  private readonly origins = new WeakMap<Doc, string | Uint8Array>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly store: FileStore,
    entries: readonly FileEntry[],
  ) {
    for (const { path, version, size } of entries) {
      this.record(path, { version, size, doc: placeholderFor(path, version) });
    }
    this.project = new Map([...this.disk].map(([path, { doc }]) => [path, doc]));
  }

  /** Runs one task at a time, so that each finds `disk` as the last one left it. */
  exclusive<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  emit(event: WorkspaceEvent): void {
    for (const listener of [...this.listeners]) listener(event);
  }

  change(changes: Changes): void {
    if (changes.size === 0) return;
    this.project = applyChanges(this.project, changes);
    this.emit({ type: "project" });
  }

  record(path: string, file: DiskFile | undefined): void {
    if (!file) return void this.disk.delete(path);
    this.disk.set(
      path,
      file.doc.type === "asset" || file.doc.type === "broken" ? { ...file, bytes: undefined } : file,
    );
    if (isPlaceholder(file.doc) && !this.origins.has(file.doc)) this.origins.set(file.doc, path);
  }

  isEdited(path: string): boolean {
    return this.project.get(path) !== this.disk.get(path)?.doc;
  }

  /** Holds on to a file's bytes before it is deleted or replaced, so that this can be undone. */
  async keepBytes(path: string): Promise<void> {
    const doc = this.disk.get(path)?.doc;
    if (!doc || this.origins.get(doc) !== path) return;
    const bytes = await this.readBytes(path);
    if (bytes) this.origins.set(doc, bytes);
  }

  private async readBytes(path: string): Promise<Uint8Array | undefined> {
    const [file] = await this.store.read([path]);
    if (file?.failure !== undefined) throw new Error(`${path}: ${file.failure}.`);
    return file?.bytes;
  }

  async readAsset(path: string): Promise<Uint8Array> {
    const found = findPath(this.project, path) ?? path;
    const doc = this.project.get(found);
    if (!doc) throw new Error(`${path}: there is no such file in the project.`);
    return this.bytesOf(found, doc);
  }

  async bytesOf(path: string, doc: Doc): Promise<Uint8Array> {
    if (!isPlaceholder(doc)) return encodeDoc(path, doc);
    const origin = this.origins.get(doc) ?? path;
    const read = typeof origin === "string" ? await this.readBytes(origin) : origin;
    const bytes = read ?? this.origins.get(doc);
    if (typeof bytes !== "object") throw new Error(`${path}: the file is no longer there.`);
    return bytes;
  }
}
