import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { contentDoc, isInHistory, memoryStore, openWorkspace } from "..";
import { mapXml } from "../testing/small-game";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const text = (value) => ({ type: "text", value });
const wait = (ms = 1500) => vi.advanceTimersByTimeAsync(ms);
const gone = () => Promise.reject(new Error("The server is gone."));

/** A page whose store can be cut off, and which can be killed and opened again. */
async function openPage(files = { "a.txt": "old" }) {
  const store = memoryStore(files);
  const link = { read: store.read, write: store.write };
  const browser = { drafts: [] };
  const drafts = {
    abandoned: async () => browser.drafts,
    keep: async (kept) => void (browser.drafts = structuredClone(kept)),
  };
  const linked = { ...store, read: (paths) => link.read(paths), write: (writes) => link.write(writes) };
  const page = {
    store,
    link,
    browser,
    drafts,
    workspace: await openWorkspace(linked, drafts),
    set: (path, doc) => page.workspace.apply(new Map([[path, doc]])),
    cutOff: () => Object.assign(link, { read: gone, write: gone }),
    async killAndReopen(meanwhile = () => {}) {
      page.workspace.close();
      meanwhile();
      page.workspace = await openWorkspace(store, drafts);
      await wait();
    },
  };
  return page;
}

test("changed, new, moved and deleted files come back and are saved, and their drafts go", async () => {
  const page = await openPage({ "a.txt": "old", "b.png": "pixels", "c.txt": "c" });
  page.cutOff();
  page.set("a.txt", text("new"));
  page.set("items/key.json", contentDoc("item", { name: "Key" }));
  page.set("moved.png", page.workspace.project.get("b.png"));
  page.set("added.png", { type: "asset", version: "", bytes: new TextEncoder().encode("added") });
  for (const path of ["b.png", "c.txt"]) page.set(path, undefined);
  await wait();
  expect(page.workspace.status).toEqual({ state: "failed", message: "The server is gone.", conflicts: [] });

  await page.killAndReopen();
  expect(page.workspace.recovered).toHaveLength(6);
  const texts = ["a.txt", "moved.png", "added.png", "b.png", "c.txt"].map(page.store.text);
  expect(texts).toEqual(["new", "pixels", "added", undefined, undefined]);
  expect(page.store.text("items/key.json")).toContain('"Key"');
  expect(page.store.text(".questloom/schemas/item.schema.json")).toBeDefined();
  expect([page.workspace.status.state, page.browser.drafts]).toEqual(["saved", []]);
});

test("a file that changed meanwhile is a conflict, through any number of reloads", async () => {
  const page = await openPage();
  page.cutOff();
  page.set("a.txt", text("mine"));
  await wait();
  await page.killAndReopen(() => page.store.set("a.txt", "theirs"));
  await page.killAndReopen();
  expect([page.workspace.status.conflicts, page.store.text("a.txt")]).toEqual([["a.txt"], "theirs"]);
  await page.workspace.resolveConflict("a.txt", "mine");
  await wait();
  expect([page.store.text("a.txt"), page.browser.drafts]).toEqual(["mine", []]);
});

test("a file that was only touched meanwhile is no conflict", async () => {
  const page = await openPage();
  page.set("a.txt", text("mine"));
  await page.workspace.keepDrafts();
  await page.killAndReopen(() => page.store.set("a.txt", "old"));
  expect(page.store.text("a.txt")).toBe("mine");
});

test.each([
  ["sent", []],
  ["later", ["a.txt"]],
])("a save that landed unanswered is no conflict with the %s edit", async (last, recovered) => {
  const page = await openPage();
  let sent;
  page.link.write = (writes) => (isInHistory(writes[0].path) ? gone() : new Promise(() => (sent = writes)));
  page.set("a.txt", text("sent"));
  await wait();
  page.set("a.txt", text(last));
  await wait();
  await page.killAndReopen(() => page.store.write(sent));
  expect([page.workspace.recovered, page.store.text("a.txt")]).toEqual([recovered, last]);
});

test("an edit that is undone leaves no draft", async () => {
  const page = await openPage();
  const original = page.workspace.project.get("a.txt");
  page.cutOff();
  page.set("a.txt", text("new"));
  await wait();
  page.set("a.txt", original);
  await wait();
  expect(page.browser.drafts).toEqual([]);
});

test("strokes on a large map are kept while its save is put off", async () => {
  const large = mapXml().replace("<tileset", `<!--${" ".repeat(1_100_000)}--><tileset`);
  const page = await openPage({ "large.tmx": large });
  await page.workspace.load(["large.tmx"]);
  for (const x of [0, 1, 2, 3]) {
    const doc = page.workspace.project.get("large.tmx");
    const [ground, ...others] = doc.value.layers;
    const grid = ground.grid.edit().set(x, 1, 0).done();
    page.set("large.tmx", { ...doc, value: { ...doc.value, layers: [{ ...ground, grid }, ...others] } });
    await wait(300);
  }
  expect([page.store.text("large.tmx") === large, page.browser.drafts[0].edit.type]).toEqual([
    true,
    "painted",
  ]);
  await page.killAndReopen();
  expect(page.store.text("large.tmx")).toContain("1,1,1,1,\n0,0,0,0,\n1,1,1,1,");
});

test("says so if the drafts cannot be kept either", async () => {
  const page = await openPage();
  page.cutOff();
  page.drafts.keep = gone;
  page.set("a.txt", text("new"));
  await wait();
  expect(page.workspace.status).toMatchObject({ state: "failed", onlyInMemory: true });
});
