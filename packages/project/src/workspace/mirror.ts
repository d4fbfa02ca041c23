import { applyChanges, type Changes, type Doc, type Project } from "../documents/doc";
import { encodeDoc, isPlaceholder, placeholderFor } from "../documents/codec";
import { findPath } from "../documents/paths";
import type { FileEntry, FileStore } from "../file-store";
import { LocalHistory } from "../history/local-history";
import { withUsualPaths } from "../stores/usual-paths";
import { taskQueue } from "../task-queue";
import type { WorkspaceEvent } from "./workspace";

/** A file as we last saw or left it. */
export interface DiskFile {
  readonly version: string;
  readonly doc: Doc;
  readonly size: number;
  /** Absent for a file that has not been read. */
  readonly bytes?: Uint8Array;
}

/** Past either of these, writing a file costs the page a frame. */
const SLOW = { ms: 25, bytes: 1_000_000 };

/** The project in memory beside what is known of its files: the state that loading, saving and watching share. */
export class Mirror {
  project: Project;
  readonly disk = new Map<string, DiskFile>();
  /** Paths whose document may differ from the disk's. */
  readonly dirty = new Set<string>();
  readonly conflicts = new Set<string>();
  /** Writes that were sent but never answered, and so may or may not have reached the disk. */
  readonly unanswered = new Map<string, { doc: Doc | undefined; bytes: Uint8Array | null }>();
  /** Runs one task at a time, so that each finds `disk` as the last one left it. */
  readonly exclusive = taskQueue();
  readonly history: LocalHistory;
  readonly listeners = new Set<(event: WorkspaceEvent) => void>();
  /** For a document that holds no bytes: the file that has them, or the bytes once that file is to go. */
  private readonly origins = new WeakMap<Doc, string | Uint8Array>();
  /** Unsaved documents as last encoded, since a draft, a save and each retry all want the same bytes. */
  private readonly encoded = new Map<string, { doc: Doc; bytes: Uint8Array }>();
  /** Files that were seen to take long to encode, though small: compressed maps. */
  private readonly slow = new Set<string>();

  /** Lists the files, and reads none. */
  static async open(files: FileStore): Promise<Mirror> {
    const store = withUsualPaths(files);
    return new Mirror(store, await store.list());
  }

  private constructor(
    readonly store: FileStore,
    entries: readonly FileEntry[],
  ) {
    this.history = new LocalHistory(store);
    for (const { path, version, size } of entries) {
      this.record(path, { version, size, doc: placeholderFor(path, version) });
    }
    this.project = new Map([...this.disk].map(([path, { doc }]) => [path, doc]));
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
    this.encoded.delete(path);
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

  /** Whether saving this file would cost the page a frame. */
  isSlow(path: string): boolean {
    return this.slow.has(path) || (this.disk.get(path)?.size ?? 0) > SLOW.bytes;
  }

  /** The file that has the bytes of a document which holds none, unless they have been taken into memory. */
  fileBehind(doc: Doc): string | undefined {
    const origin = this.origins.get(doc);
    return typeof origin === "string" ? origin : undefined;
  }

  /** The file as we last saw or left it. Undefined if there is none, or it could not be read. */
  async bytesOnDisk(path: string): Promise<Uint8Array | undefined> {
    const file = this.disk.get(path);
    if (file?.doc.type === "broken") return file.doc.bytes;
    return file && (file.bytes ?? this.bytesOf(path, file.doc));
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
    if (!isPlaceholder(doc)) return this.encode(path, doc);
    const origin = this.origins.get(doc) ?? path;
    const read = typeof origin === "string" ? await this.readBytes(origin) : origin;
    const bytes = read ?? this.origins.get(doc);
    if (typeof bytes !== "object") throw new Error(`${path}: the file is no longer there.`);
    return bytes;
  }

  private async encode(path: string, doc: Doc): Promise<Uint8Array> {
    const known = this.encoded.get(path);
    if (known?.doc === doc) return known.bytes;
    const started = performance.now();
    const bytes = await encodeDoc(path, doc);
    if (doc.type === "map" && performance.now() - started > SLOW.ms) this.slow.add(path);
    if (this.isEdited(path)) this.encoded.set(path, { doc, bytes });
    return bytes;
  }
}
