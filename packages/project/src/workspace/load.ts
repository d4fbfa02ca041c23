import { decodeDoc, docFromBytes } from "../documents/codec";
import type { Doc } from "../documents/doc";
import { findPath, kindOfPath, SETTINGS_PATH } from "../documents/paths";
import { documentsUsedBy } from "../documents/tiled-files";
import type { Mirror } from "./mirror";

/** Reading more than this at once would hold up the page. */
const BATCH = { files: 200, bytes: 1_000_000 };

async function readUnread(mirror: Mirror, wanted: readonly string[]): Promise<void> {
  const before = mirror.project;
  const paths = wanted.filter((path) => before.get(path)?.type === "unread");
  if (paths.length === 0) return;
  const files = await mirror.store.read(paths);
  const loaded = new Map<string, Doc | undefined>();
  for (const [index, path] of paths.entries()) {
    const unread = before.get(path) as Doc;
    const file = files[index];
    if (unread === mirror.disk.get(path)?.doc) {
      const doc = file ? await decodeDoc(path, file) : undefined;
      mirror.record(path, file && doc ? { ...file, doc, size: file.bytes.length } : undefined);
      loaded.set(path, doc);
    } else {
      // It was moved or restored before it was ever read.
      loaded.set(path, await docFromBytes(path, await mirror.bytesOf(path, unread)));
    }
  }
  mirror.change(new Map([...loaded].filter(([path]) => mirror.project.get(path) === before.get(path))));
}

/** Reads the files, then the tilesets and templates that they use, and so on. */
export async function loadWithDependencies(mirror: Mirror, paths: readonly string[]): Promise<void> {
  const met = new Set<string>();
  for (let round = paths; round.length > 0;) {
    const found = new Set(round.flatMap((path) => findPath(mirror.project, path) ?? []));
    const fresh = [...found].filter((path) => !met.has(path) && met.add(path));
    await readUnread(mirror, fresh);
    round = fresh.flatMap((path) => documentsUsedBy(path, mirror.project.get(path)));
  }
}

const isOurs = (path: string): boolean => path === SETTINGS_PATH || kindOfPath(path) !== undefined;

/**
 * The next files to read: the settings, our own files, then the rest, smallest first. `smallOnly` stops at the size of one batch even
 * if that leaves it empty.
 */
export function nextBatch(mirror: Mirror, smallOnly = false): string[] {
  const rank = (path: string): number =>
    path === SETTINGS_PATH ? -1 : (mirror.disk.get(path)?.size ?? 0) + (isOurs(path) ? 0 : BATCH.bytes);
  const unread = [...mirror.project].filter(([, doc]) => doc.type === "unread").map(([path]) => path);
  const sorted = unread.map((path) => ({ path, rank: rank(path) })).sort((a, b) => a.rank - b.rank);
  let bytes = 0;
  return sorted
    .slice(0, BATCH.files)
    .map(({ path }) => path)
    .filter((path, index) => {
      bytes += mirror.disk.get(path)?.size ?? 0;
      return bytes <= BATCH.bytes || (index === 0 && !smallOnly);
    });
}
