import type { Draft, DraftStore } from "@questloom/project";
import { database, keysOf } from "./database";

/** Under this key a tab keeps the name of its page, for the page that follows it after a reload. */
const PAGE_KEY = "questloom.page";

let named: { page: string; before: string | null } | undefined;

/** Names this page, and holds a lock of that name for life: the browser frees it even if the tab is killed. */
function thisPage(): NonNullable<typeof named> {
  if (named) return named;
  named = { page: `questloom page ${crypto.randomUUID()}`, before: sessionStorage.getItem(PAGE_KEY) };
  sessionStorage.setItem(PAGE_KEY, named.page);
  void navigator.locks.request(named.page, () => new Promise(() => {}));
  return named;
}

/** Storing a view would store the whole buffer behind it. */
const ownBuffer = <Bytes extends Uint8Array | null>(bytes: Bytes): Bytes =>
  bytes && bytes.length < bytes.buffer.byteLength ? (bytes.slice() as Bytes) : bytes;

const storable = ({ edit, overBytes, ...draft }: Draft): Draft => ({
  ...draft,
  edit: edit.type === "bytes" ? { ...edit, bytes: ownBuffer(edit.bytes) } : edit,
  overBytes: overBytes.map(ownBuffer),
});

/** A project's drafts in the browser's storage. Each page has its own, and never touches those of one that is open. */
export function browserDrafts(project: string): DraftStore {
  let takenOver: [string, string][] = [];
  return {
    async abandoned() {
      const { before } = thisPage();
      const { held = [] } = await navigator.locks.query();
      // After a reload, the page before this one may not have let go yet.
      const isGone = (page: string): boolean => page === before || !held.some(({ name }) => name === page);
      const left = [];
      for await (const { key, value } of (await database())
        .transaction("drafts")
        .store.iterate(keysOf(project)))
        if (isGone(key[1])) left.push({ key, ...value });

      const byPath = new Map<string, Draft>();
      for (const { key, drafts } of left.sort((a, b) => b.keptAt - a.keptAt)) {
        // A second page's edits of the same file wait for the next opening, where they are a conflict.
        if (drafts.some(({ path }) => byPath.has(path))) continue;
        for (const draft of drafts) byPath.set(draft.path, draft);
        takenOver.push(key);
      }
      return [...byPath.values()];
    },

    async keep(drafts) {
      const key: [string, string] = [project, thisPage().page];
      const change = (await database()).transaction("drafts", "readwrite");
      const { store } = change;
      const requests = [
        ...takenOver.map((old) => store.delete(old)),
        drafts.length > 0
          ? store.put({ keptAt: Date.now(), drafts: drafts.map(storable) }, key)
          : store.delete(key),
      ];
      // Left to itself, it would commit only after a reply that a closing page never hears.
      change.commit();
      await Promise.all([...requests, change.done]);
      takenOver = [];
    },
  };
}
