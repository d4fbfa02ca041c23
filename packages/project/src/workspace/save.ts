import type { Project } from "../documents/doc";
import { sameBytes } from "../documents/same-bytes";
import { schemaFile, schemasUsedBy } from "../documents/schemas";
import type { FileWrite } from "../file-store";
import type { Replaced } from "../history/local-history";
import type { Mirror } from "./mirror";
import { takeOutsideChanges } from "./outside";

/** Writes edited documents to their files. */
export class Saver {
  /** Schemas that we made, which go again if what needed them is undone. */
  private readonly madeSchemas = new Set<string>();

  constructor(private readonly mirror: Mirror) {}

  /** Saves all that is not in conflict in one step. Throws if the store does, and then keeps the edits. */
  async save(): Promise<void> {
    const { mirror } = this;
    const { project } = mirror;
    const paths = [...mirror.dirty].filter((path) => !mirror.conflicts.has(path));
    const writes = await this.writesFor(project, paths);
    await mirror.history.keepReplaced(await this.replacedBy(project, writes));
    for (const { path, bytes } of writes) {
      if (!mirror.unanswered.has(path)) mirror.unanswered.set(path, { doc: project.get(path), bytes });
    }
    const result = writes.length > 0 ? await mirror.store.write(writes) : { ok: true as const, versions: [] };
    if (!result.ok) {
      await takeOutsideChanges(
        mirror,
        result.conflicts.filter((path) => paths.includes(path)),
      );
      return;
    }
    writes.forEach(({ path, bytes }, index) => {
      mirror.unanswered.delete(path);
      const [doc, version] = [project.get(path), result.versions[index]];
      mirror.record(path, doc && bytes && version ? { doc, bytes, version, size: bytes.length } : undefined);
      if (doc && bytes && "value" in doc) mirror.history.noteSaved(path, bytes);
    });
    for (const path of paths) if (!mirror.isEdited(path)) mirror.dirty.delete(path);
  }

  private async writesFor(project: Project, paths: readonly string[]): Promise<FileWrite[]> {
    const { mirror } = this;
    const changed = paths.filter((path) => project.get(path) !== mirror.disk.get(path)?.doc);
    for (const path of changed) await mirror.keepBytes(path);
    const writes: FileWrite[] = [];
    for (const path of changed) {
      const [doc, onDisk] = [project.get(path), mirror.disk.get(path)];
      const bytes = doc ? await mirror.bytesOf(path, doc) : null;
      if (doc && onDisk && sameBytes(bytes, onDisk.bytes)) mirror.record(path, { ...onDisk, doc });
      else writes.push({ path, bytes, over: onDisk?.version ?? null });
    }
    return [...writes, ...(await this.schemaWrites(project, writes))];
  }

  /** What the writes would destroy. A file that only moves is not among it. */
  private async replacedBy(project: Project, writes: readonly FileWrite[]): Promise<Replaced[]> {
    const written = new Set(writes.map(({ path }) => project.get(path)));
    const replaced: Replaced[] = [];
    for (const { path, bytes: next } of writes) {
      const moves = written.has(this.mirror.disk.get(path)?.doc);
      const bytes = moves ? undefined : await this.mirror.bytesOnDisk(path).catch(() => undefined);
      if (bytes) replaced.push({ path, bytes, reason: next ? "original" : "deleted" });
    }
    return replaced;
  }

  private async schemaWrites(project: Project, writes: readonly FileWrite[]): Promise<FileWrite[]> {
    const made = writes.filter(({ over }) => over === null).map(({ path }) => project.get(path));
    const needed = schemasUsedBy(made.filter((doc) => doc && !("stored" in doc)));
    const deletes = this.madeSchemas.size > 0 && writes.some(({ bytes }) => !bytes);
    const used = deletes ? schemasUsedBy(project.values()) : undefined;
    const paths = [...needed.keys(), ...[...this.madeSchemas].filter((path) => used && !used.has(path))];
    const files = paths.length > 0 ? await this.mirror.store.read(paths) : [];
    return paths.flatMap((path, index) => {
      const file = files[index];
      const bytes = needed.has(path) ? schemaFile(needed.get(path)) : null;
      if (!file) this.madeSchemas.add(path);
      return sameBytes(bytes, file?.bytes ?? null) ? [] : [{ path, bytes, over: file?.version ?? null }];
    });
  }
}
