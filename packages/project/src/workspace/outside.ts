import { decodeDoc } from "../documents/codec";
import type { Doc } from "../documents/doc";
import { OWN_FOLDER } from "../documents/paths";
import type { FileWrite } from "../file-store";
import { sameBytes, type Mirror } from "./mirror";

/** Takes in what other programs did to these files. Where we have edited one too, that is a conflict. */
export async function takeOutsideChanges(mirror: Mirror, paths: readonly string[]): Promise<void> {
  const files = await mirror.store.read(paths);
  const theirs = new Map<string, { doc: Doc | undefined; replaces: Doc | undefined }>();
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
    }
  }
  // Decided only now, since the user may have gone on editing during the waits above.
  const taken = new Map<string, Doc | undefined>();
  for (const [path, { doc, replaces }] of theirs) {
    if (mirror.project.get(path) === replaces && !mirror.conflicts.has(path)) taken.set(path, doc);
    else mirror.conflicts.add(path);
  }
  showOutside(mirror, taken);
}

function showOutside(mirror: Mirror, taken: ReadonlyMap<string, Doc | undefined>): void {
  mirror.change(taken);
  if (taken.size > 0) mirror.emit({ type: "outside", paths: [...taken.keys()] });
}

async function setAside(mirror: Mirror, path: string, bytes: Uint8Array): Promise<void> {
  const folder = `${OWN_FOLDER}/conflicts`;
  const time = new Date().toISOString().replace(/[:.]/g, "-");
  const ignore: FileWrite = {
    path: `${folder}/.gitignore`,
    bytes: new TextEncoder().encode("*\n"),
    over: null,
  };
  const { ok } = await mirror.store.write([{ path: `${folder}/${time}/${path}`, bytes, over: null }]);
  if (!ok) throw new Error(`${path}: the other version could not be set aside. Try again.`);
  // Refused, and rightly so, if it is there already.
  await mirror.store.write([ignore]);
}

export async function settleConflict(mirror: Mirror, path: string, keep: "mine" | "theirs"): Promise<void> {
  if (!mirror.conflicts.has(path)) return;
  const onDisk = mirror.disk.get(path);
  const loser = keep === "mine" ? onDisk?.doc : mirror.project.get(path);
  if (loser) await setAside(mirror, path, await mirror.bytesOf(path, loser));
  mirror.conflicts.delete(path);
  mirror.dirty.add(path);
  if (keep === "theirs") showOutside(mirror, new Map([[path, onDisk?.doc]]));
}
