import { refusalOf, sameBytes, type FileWrite, type WriteResult } from "@questloom/project";
import { database } from "./database";
import { putFile, readFile, type Folder } from "./folder-files";

/*
 * A browser cannot change several files in one step. So the whole save first goes into its storage, as a journal,
 * and is taken out once the last file is written. A journal that is found there belongs to a page that was killed.
 */

/** One save at a time among all tabs, so that none comes between another's checking and writing. */
const alone = <T>(project: string, task: () => Promise<T>): Promise<T> =>
  navigator.locks.request(`questloom folder ${project}`, task) as Promise<T>;

/** Deletions first: where letter case is ignored, a renamed file has both names. */
const inOrder = (writes: readonly FileWrite[]): FileWrite[] =>
  writes.toSorted((a, b) => Number(!!a.bytes) - Number(!!b.bytes));

/** A file that has changed since is someone's later work: it stays, and ours goes beside it. */
async function finishJournal(project: string, root: Folder): Promise<void> {
  const journal = await (await database()).get("journals", project);
  if (!journal) return;
  for (const { path, bytes, over } of inOrder(journal)) {
    const file = await readFile(root, path);
    if (sameBytes(file?.bytes ?? null, bytes)) continue;
    const isUntouched = (file?.version ?? null) === over || (over === null && file?.bytes.length === 0);
    if (isUntouched) await putFile(root, path, bytes);
    else if (bytes) await putFile(root, `${path}.recovered`, bytes);
  }
  await (await database()).delete("journals", project);
}

/** Completes the save of a page that was killed in the middle of it. */
export const finishInterruptedSave = (project: string, root: Folder): Promise<void> =>
  alone(project, () => finishJournal(project, root));

function explain(cause: unknown): never {
  const isFull = cause instanceof DOMException && cause.name === "QuotaExceededError";
  throw isFull ? new Error("The disk is full.", { cause }) : cause;
}

async function save(project: string, root: Folder, writes: readonly FileWrite[]): Promise<WriteResult> {
  await finishJournal(project, root);
  const before = await Promise.all(writes.map(({ path }) => readFile(root, path)));
  const refusal = refusalOf(
    writes,
    before.map((file) => file?.version),
  );
  if (refusal) return refusal;

  const journals = writes.length > 1 || writes[0]?.over === null ? await database() : undefined;
  // Copies, since storing a view would store the whole buffer behind it.
  await journals?.put(
    "journals",
    writes.map((write) => ({ ...write, bytes: write.bytes?.slice() ?? null })),
    project,
  );
  const versions = new Map<FileWrite, string | null>();
  try {
    for (const write of inOrder(writes)) versions.set(write, await putFile(root, write.path, write.bytes));
  } catch (error) {
    // Should taking it back fail too, the journal stays, and the save is completed instead.
    for (const write of inOrder(writes).toReversed()) {
      if (write.over === null) await putFile(root, write.path, null);
      else if (versions.has(write))
        await putFile(root, write.path, before[writes.indexOf(write)]?.bytes ?? null);
    }
    await journals?.delete("journals", project);
    throw error;
  }
  await journals?.delete("journals", project);
  return { ok: true, versions: writes.map((write) => versions.get(write) ?? null) };
}

/** Writes all of the files or none. If the page is killed on the way, the next one completes it. */
export const saveToFolder = (
  project: string,
  root: Folder,
  writes: readonly FileWrite[],
): Promise<WriteResult> => alone(project, () => save(project, root, writes)).catch(explain);
