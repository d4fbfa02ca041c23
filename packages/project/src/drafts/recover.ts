import { docFromBytes } from "../documents/codec";
import type { Doc } from "../documents/doc";
import { sameBytes } from "../documents/same-bytes";
import { loadWithDependencies } from "../workspace/load";
import type { Mirror } from "../workspace/mirror";
import type { Draft } from "./draft";
import { withPainted } from "./painted-tiles";

/** Where the file that an edit builds on has gone, that is the file as it is now. */
async function docOf(mirror: Mirror, { path, edit }: Draft): Promise<Doc | undefined> {
  const present = mirror.project.get(path);
  switch (edit.type) {
    case "deleted":
      return undefined;
    case "moved":
      return mirror.project.get(edit.from) ?? present;
    case "painted":
      return present?.type === "map"
        ? { ...present, value: withPainted(present.value, edit.tiles) }
        : present;
    case "bytes": {
      const doc = await docFromBytes(path, edit.bytes);
      if (!edit.isNew || !("value" in doc)) return doc;
      // Still new, so that its schema is written with it.
      const { stored, ...fresh } = doc;
      return fresh;
    }
  }
}

/** Makes the drafts edits again, and gives their paths. One whose file has changed since is a conflict. */
export async function recoverDrafts(mirror: Mirror, drafts: readonly Draft[]): Promise<string[]> {
  await loadWithDependencies(
    mirror,
    drafts.map(({ path }) => path),
  );
  const changes = new Map<string, Doc | undefined>();
  for (const draft of drafts) {
    const { path, over, overBytes } = draft;
    const [doc, onDisk] = [await docOf(mirror, draft), mirror.disk.get(path)];
    if (doc === onDisk?.doc) continue;
    const present = onDisk ? await mirror.bytesOnDisk(path) : null;
    if (doc && sameBytes(present, await mirror.bytesOf(path, doc))) continue;
    const isUnchanged =
      over === (onDisk?.version ?? null) || overBytes.some((bytes) => sameBytes(bytes, present));
    if (!isUnchanged) mirror.conflicts.add(path);
    mirror.dirty.add(path);
    changes.set(path, doc);
  }
  mirror.change(changes);
  return [...changes.keys()];
}
