import { HISTORY_FOLDER } from "../documents/paths";
import { sameBytes } from "../documents/same-bytes";
import type { FileStore, FileWrite } from "../file-store";
import { taskQueue } from "../task-queue";
import {
  copyPath,
  HISTORY_LIMITS,
  pastLimits,
  versionIn,
  type FileVersion,
  type VersionReason,
} from "./versions";

/** Saves of a file within this long are one version, as are another program's. */
const ONE_VERSION_MS = 60_000;
const GIT_IGNORE = `${HISTORY_FOLDER}/.gitignore`;

/** Earlier versions of a project's files. */
export interface FileHistory {
  /** Newest first. */
  list(): Promise<readonly FileVersion[]>;
  read(version: FileVersion): Promise<Uint8Array>;
}

/** A file's bytes that have just left the project's folder, or are about to. */
export interface Replaced {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly reason: VersionReason;
}

/** Keeps versions as plain copies in the project's own store. */
export class LocalHistory implements FileHistory {
  private readonly inTurn = taskQueue();
  /** Newest first. Listed when first needed. */
  private known?: FileVersion[];
  /** Bytes that we saved. The next save need not keep them: it is more of the same work. */
  private readonly ownSaves = new WeakSet<Uint8Array>();
  /** The latest save of each file, until it is kept. */
  private readonly waiting = new Map<string, Uint8Array>();
  /** The version that a file's next save may take the place of, and when the first in that place was kept. */
  private readonly growing = new Map<string, { version: FileVersion; since: number }>();

  constructor(private readonly store: FileStore) {}

  async list(): Promise<readonly FileVersion[]> {
    await this.keepSaved();
    return this.inTurn(() => {
      // What someone has been shown stays, and another tab may have added to it.
      this.growing.clear();
      this.known = undefined;
      return this.versions();
    });
  }

  async read({ path, copy }: FileVersion): Promise<Uint8Array> {
    const [file] = await this.store.read([copy.path]);
    if (!file || file.failure) throw new Error(`That version of ${path} is no longer in the history.`);
    return file.bytes;
  }

  noteSaved(path: string, bytes: Uint8Array): void {
    this.ownSaves.add(bytes);
    this.waiting.set(path, bytes);
  }

  /** Keeps the latest saves. Like `keepReplaced` it never rejects, since a history must not stand in a save's way. */
  keepSaved(): Promise<void> {
    return this.inTurn(async () => {
      const saves = Array.from(this.waiting, ([path, bytes]): Replaced => ({
        path,
        bytes,
        reason: "edited",
      }));
      await this.add(await this.worthKeeping(saves));
      for (const { path, bytes } of saves) if (this.waiting.get(path) === bytes) this.waiting.delete(path);
    }).catch(() => undefined);
  }

  async keepReplaced(replaced: readonly Replaced[]): Promise<void> {
    const files = replaced.filter(({ bytes, reason }) => reason !== "original" || !this.ownSaves.has(bytes));
    if (files.length === 0) return;
    await this.inTurn(async () => {
      for (const { path } of files) this.growing.delete(path);
      await this.add(await this.worthKeeping(files));
      for (const { path, bytes } of files) if (this.waiting.get(path) === bytes) this.waiting.delete(path);
    }).catch(() => undefined);
  }

  /** Keeps the side of a conflict that was not chosen, whatever its size, or rejects. */
  keepLoser(path: string, bytes: Uint8Array): Promise<void> {
    return this.inTurn(() => this.add([{ path, bytes, reason: "conflict" }]));
  }

  private async versions(): Promise<FileVersion[]> {
    this.known ??= (await this.store.listHistory())
      .flatMap((copy) => versionIn(copy) ?? [])
      .sort((a, b) => b.time - a.time);
    return this.known;
  }

  /** Leaves out what is too large, what the history already ends with, and another program's many small saves. */
  private async worthKeeping(files: readonly Replaced[]): Promise<Replaced[]> {
    if (files.length === 0) return [];
    const newest = new Map((await this.versions()).toReversed().map((version) => [version.path, version]));
    const wanted = files.filter(({ path, bytes, reason }) => {
      const last = newest.get(path);
      const isRecent = last?.reason === "outside" && Date.now() - last.time < ONE_VERSION_MS;
      const isOneOfMany = reason === "outside" && isRecent && !this.ownSaves.has(bytes);
      return bytes.length <= HISTORY_LIMITS.versionBytes && !isOneOfMany;
    });
    const alike = wanted.flatMap((file) => {
      const copy = newest.get(file.path)?.copy;
      return copy?.size === file.bytes.length ? { file, copy } : [];
    });
    const copies = alike.length > 0 ? await this.store.read(alike.map(({ copy }) => copy.path)) : [];
    const same = alike.filter(({ file }, index) => sameBytes(file.bytes, copies[index]?.bytes));
    const repeats = new Set(same.map(({ file }) => file));
    return wanted.filter((file) => !repeats.has(file));
  }

  private async add(files: readonly Replaced[]): Promise<void> {
    if (files.length === 0) return;
    const before = await this.versions();
    const time = Math.max(Date.now(), (before[0]?.time ?? 0) + 1);
    const writes = files.map(({ path, bytes, reason }) => ({
      path: copyPath(path, time, reason),
      bytes,
      over: null,
    }));
    const versions = await this.write([...writes, ...(await this.gitIgnoreIfMissing())]);
    const added = writes.flatMap(
      ({ path, bytes }, index) =>
        versionIn({ path, version: versions[index] ?? "", size: bytes.length }) ?? [],
    );
    const superseded = new Set(added.flatMap((version) => this.grow(version) ?? []));
    const all = [...added, ...before.filter((version) => !superseded.has(version))];
    const dropped = new Set([...superseded, ...pastLimits(all)]);
    this.known = all.filter((version) => !dropped.has(version));
    const deletions = Array.from(dropped, ({ copy }) => ({
      path: copy.path,
      bytes: null,
      over: copy.version,
    }));
    if (deletions.length > 0) await this.write(deletions).catch(() => undefined);
  }

  /** Gives the version that this one takes the place of, if any. */
  private grow(version: FileVersion): FileVersion | undefined {
    const { path, time, reason } = version;
    const last = this.growing.get(path);
    const joined = reason === "edited" && last && time - last.since < ONE_VERSION_MS ? last : undefined;
    if (reason === "edited") this.growing.set(path, { version, since: joined?.since ?? time });
    else this.growing.delete(path);
    return joined?.version;
  }

  /** Looked for each time, since people may delete the folder whenever they like. */
  private async gitIgnoreIfMissing(): Promise<FileWrite[]> {
    const [file] = await this.store.read([GIT_IGNORE]);
    return file ? [] : [{ path: GIT_IGNORE, bytes: new TextEncoder().encode("*\n"), over: null }];
  }

  private async write(writes: readonly FileWrite[]): Promise<readonly (string | null)[]> {
    const result = await this.store.write(writes);
    if (result.ok) return result.versions;
    this.known = undefined;
    this.growing.clear();
    throw new Error("Another tab was adding to the file history just then. Try again.");
  }
}
