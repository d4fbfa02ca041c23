import { decodeDoc } from "../documents/codec";
import type { Doc } from "../documents/doc";
import { sameBytes } from "../documents/same-bytes";
import type { Replaced } from "../history/local-history";
import type { Mirror } from "./mirror";

/** Takes in what other programs did to these files. Where we have edited one too, that is a conflict. */
export async function takeOutsideChanges(mirror: Mirror, paths: readonly string[]): Promise<void> {
  const files = await mirror.store.read(paths);
  const theirs = new Map<string, { doc: Doc | undefined; replaces: Doc | undefined }>();
  const replaced: Replaced[] = [];
  for (const [index, path] of paths.entries()) {
    const file = files[index] ?? undefined;
    const known = mirror.disk.get(path);
    if (file?.version === known?.version) continue;
    const record = (doc: Doc | undefined): void =>
      mirror.record(path, file && doc && { ...file, doc, size: file.bytes.length });
    const mine = mirror.project.get(path);
    const sent = mirror.unanswered.get(path);
    mirror.unanswered.delete(path);
    if (file && sameBytes(file.bytes, known?.bytes)) record(known?.doc);
    else if (sent && sameBytes(file?.bytes ?? null, sent.bytes)) {
      record(sent.doc);
      mirror.dirty.add(path);
    } else if (mirror.isEdited(path) && sameBytes(file?.bytes, mine && (await mirror.bytesOf(path, mine)))) {
      // The same edit on both sides.
      record(mine);
      mirror.conflicts.delete(path);
    } else {
      const doc = file && (await decodeDoc(path, file));
      record(doc);
      theirs.set(path, { doc, replaces: known?.doc });
      if (known?.bytes) replaced.push({ path, bytes: known.bytes, reason: file ? "outside" : "deleted" });
    }
  }
  // Decided only now, since the user may have gone on editing during the waits above.
  const taken = new Map<string, Doc | undefined>();
  for (const [path, { doc, replaces }] of theirs) {
    if (mirror.project.get(path) === replaces && !mirror.conflicts.has(path)) taken.set(path, doc);
    else mirror.conflicts.add(path);
  }
  showOutside(mirror, taken);
  void mirror.history.keepReplaced(replaced);
}

function showOutside(mirror: Mirror, taken: ReadonlyMap<string, Doc | undefined>): void {
  mirror.change(taken);
  if (taken.size > 0) mirror.emit({ type: "outside", paths: [...taken.keys()] });
}

export async function settleConflict(mirror: Mirror, path: string, keep: "mine" | "theirs"): Promise<void> {
  if (!mirror.conflicts.has(path)) return;
  const onDisk = mirror.disk.get(path);
  const mine = mirror.project.get(path);
  const loser = await (keep === "mine" ? mirror.bytesOnDisk(path) : mine && mirror.bytesOf(path, mine));
  if (loser) await mirror.history.keepLoser(path, loser);
  mirror.conflicts.delete(path);
  mirror.dirty.add(path);
  if (keep === "theirs") showOutside(mirror, new Map([[path, onDisk?.doc]]));
}
