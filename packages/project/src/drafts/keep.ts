import type { Doc } from "../documents/doc";
import { taskQueue } from "../task-queue";
import type { Mirror } from "../workspace/mirror";
import type { Draft, DraftEdit, DraftStore } from "./draft";
import { paintedSince } from "./painted-tiles";

/** By path, each with the document that it was made from. */
type KeptDrafts = Map<string, { doc: Doc | undefined; draft: Draft }>;

/** Copies the unsaved edits to a draft store. It never waits for the project's store, which may be what has failed. */
export class DraftKeeper {
  /** Whether the last attempt worked. */
  works = true;
  private readonly inTurn = taskQueue();
  /** What the store holds. Unknown at first, when it may hold an earlier page's drafts. */
  private kept?: KeptDrafts;

  constructor(
    private readonly mirror: Mirror,
    private readonly store: DraftStore,
  ) {}

  /** Unless `atAnyCost`, a file that is slow to encode has only its painted tiles kept. It never rejects. */
  async keep(atAnyCost: boolean): Promise<void> {
    try {
      // Only the gathering takes turns: a page that is closing cannot wait for the last write to be confirmed.
      const { written } = await this.inTurn(async () => ({
        written: this.write(await this.gather(atAnyCost)),
      }));
      await written;
      this.works = true;
    } catch {
      this.kept = undefined;
      this.works = false;
    }
  }

  private async write(now: KeptDrafts): Promise<void> {
    const { kept } = this;
    const isSame = kept?.size === now.size && [...now].every(([path, each]) => kept.get(path) === each);
    this.kept = now;
    const drafts = Array.from(now.values(), ({ draft }) => draft);
    if (!isSame) await this.store.keep(drafts);
  }

  private async gather(atAnyCost: boolean): Promise<KeptDrafts> {
    const { mirror } = this;
    const { project } = mirror;
    const gathered: KeptDrafts = new Map();
    for (const path of [...mirror.dirty].filter((each) => mirror.isEdited(each))) {
      const [doc, onDisk, sent] = [project.get(path), mirror.disk.get(path), mirror.unanswered.get(path)];
      const over = mirror.conflicts.has(path) ? undefined : (onDisk?.version ?? null);
      const last = this.kept?.get(path);
      const earlier = last?.draft.over === over ? last : undefined;
      const isCurrent =
        earlier && earlier.doc === doc && !(atAnyCost && earlier.draft.edit.type === "painted");
      const edit = isCurrent ? undefined : await this.editOf(path, doc, atAnyCost);
      const replaceable = over === undefined || mirror.isSlow(path) ? [] : [onDisk?.bytes, sent?.bytes];
      const overBytes = replaceable.filter((bytes) => bytes !== undefined);
      const entry = edit ? { doc, draft: { path, edit, over, overBytes } } : earlier;
      if (entry) gathered.set(path, entry);
    }
    return gathered;
  }

  /** Undefined if it cannot be had cheaply enough. */
  private async editOf(
    path: string,
    doc: Doc | undefined,
    atAnyCost: boolean,
  ): Promise<DraftEdit | undefined> {
    const { mirror } = this;
    if (!doc) return { type: "deleted" };
    const from = mirror.fileBehind(doc);
    if (from !== undefined) return { type: "moved", from };
    if (atAnyCost || doc.type !== "map" || !mirror.isSlow(path))
      return { type: "bytes", bytes: await mirror.bytesOf(path, doc), isNew: !("stored" in doc) };
    const saved = mirror.conflicts.has(path) ? undefined : mirror.disk.get(path)?.doc;
    const tiles = saved?.type === "map" ? paintedSince(saved.value, doc.value) : undefined;
    return tiles && { type: "painted", tiles };
  }
}
