import type { Project } from "../documents/doc";

import { schemaFile, schemasUsedBy } from "../documents/schemas";
import type { FileWrite } from "../file-store";
import { sameBytes, type Mirror } from "./mirror";
import { takeOutsideChanges } from "./outside";

const SLOW = { ms: 25, bytes: 1_000_000 };

/** Writes edited documents to their files. */
export class Saver {
  /** Files that were seen to take long to write, though small: compressed maps. */
  private readonly slow = new Set<string>();
  /** Schemas that we made, which go again if what needed them is undone. */
  private readonly madeSchemas = new Set<string>();

  constructor(private readonly mirror: Mirror) {}

  /** Whether saving this file would cost the page a frame. */
  isSlow(path: string): boolean {
    return this.slow.has(path) || (this.mirror.disk.get(path)?.size ?? 0) > SLOW.bytes;
  }

  /** Saves all that is not in conflict in one step. Throws if the store does, and then keeps the edits. */
  async save(): Promise<void> {
    const { mirror } = this;
    const { project } = mirror;
    const paths = [...mirror.dirty].filter((path) => !mirror.conflicts.has(path));
    const writes = await this.writesFor(project, paths);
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
      const started = performance.now();
      const bytes = doc ? await mirror.bytesOf(path, doc) : null;
      if (doc?.type === "map" && performance.now() - started > SLOW.ms) this.slow.add(path);
      if (doc && onDisk && sameBytes(bytes, onDisk.bytes)) mirror.record(path, { ...onDisk, doc });
      else writes.push({ path, bytes, over: onDisk?.version ?? null });
    }
    return [...writes, ...(await this.schemaWrites(project, writes))];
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
