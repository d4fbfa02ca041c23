import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { changeProject, isInHistory, memoryStore, openWorkspace } from "..";
import { pastLimits } from "./versions";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const text = (value) => ({ type: "text", value });
const wait = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);

/** Oldest first, straight from the files, since listing through a workspace ends the version being written. */
const kept = async (store) =>
  (await store.listHistory())
    .map(({ path }) => path)
    .filter((path) => !path.endsWith(".gitignore"))
    .sort()
    .map((path) => `${path.replace(/.*Z-/, "")}: ${store.text(path)}`);

async function open(store = memoryStore({ "a.txt": "0", "b.png": "pixels" })) {
  const workspace = await openWorkspace(store);
  const set = (path, doc, seconds = 5) => (workspace.apply(new Map([[path, doc]])), wait(seconds));
  return { store, workspace, set };
}

test("keeps a file as it was found, and its last save of each minute, out of git", async () => {
  const { store, set } = await open();
  await set("a.txt", text("1"));
  await set("a.txt", text("2"), 60);
  await set("a.txt", text("3"));
  expect(await kept(store)).toEqual(["original/a.txt: 0", "edited/a.txt: 2", "edited/a.txt: 3"]);
  expect(store.text(".questloom/history/.gitignore")).toBe("*\n");
});

test("a version is not kept twice, and one that was listed stays", async () => {
  const first = await open();
  await first.set("a.txt", text("1"));
  first.workspace.close();
  const { store, workspace, set } = await open(first.store);
  await set("a.txt", text("2"), 0.5);
  const [newest] = await workspace.history.list();
  expect(new TextDecoder().decode(await workspace.history.read(newest))).toBe("2");
  await set("a.txt", text("3"));
  expect((await kept(store)).map((line) => line.at(-1))).toEqual(["0", "1", "2", "3"]);
});

test("keeps a deleted file before it goes, but not one that only moves", async () => {
  const { store, workspace, set } = await open();
  void set("c.png", workspace.project.get("b.png"), 0);
  await set("b.png", undefined);
  expect(await kept(store)).toEqual([]);
  await set("c.png", undefined, 0.3);
  expect(await kept(store)).toEqual(["deleted/c.png: pixels"]);
});

test("keeps what another program overwrites or deletes, though not each of its saves", async () => {
  const { store, set } = await open();
  await set("a.txt", text("mine"), 0.5);
  for (const theirs of ["x", "y", "z", null]) {
    store.set("a.txt", theirs);
    await wait(1);
  }
  expect(await kept(store)).toEqual(["original/a.txt: 0", "outside/a.txt: mine", "deleted/a.txt: z"]);
});

test("keeps what a command replaces", async () => {
  const store = memoryStore({ "a.txt": "0" });
  await changeProject(store, () => new Map([["a.txt", text("1")]]));
  expect(await kept(store)).toEqual(["original/a.txt: 0"]);
});

test("a history that cannot be written holds up no save, but no side of a conflict is dropped", async () => {
  const files = memoryStore({ "a.txt": "0" });
  const write = async (writes) =>
    isInHistory(writes[0].path) ? Promise.reject(new Error("full")) : files.write(writes);
  const { workspace, set } = await open({ ...files, write });
  await set("a.txt", text("1"));
  expect([workspace.status.state, files.text("a.txt")]).toEqual(["saved", "1"]);
  workspace.apply(new Map([["a.txt", text("mine")]]));
  files.set("a.txt", "theirs");
  await wait(1);
  await expect(workspace.resolveConflict("a.txt", "mine")).rejects.toThrow("full");
  expect([workspace.status.state, files.text("a.txt")]).toEqual(["conflict", "theirs"]);
});

test("the oldest versions of a busy file are deleted", async () => {
  const { store, set } = await open();
  for (let edit = 1; edit <= 52; edit++) await set("a.txt", text(`${edit}`), 61);
  const versions = await kept(store);
  expect([versions.length, versions[0]]).toEqual([50, "edited/a.txt: 3"]);
});

test("the limits count bytes for each file and for all, and spare a conflict's loser until all is full", () => {
  const limits = { file: { versions: 9, bytes: 10 }, all: { versions: 9, bytes: 30 } };
  const versions = ["a 20", "a 1", "a 4 conflict", "b 6", "c 1", "b 1 conflict"].map((label) => {
    const [path, size, reason = "edited"] = label.split(" ");
    return { label, path, reason, copy: { size: Number(size) } };
  });
  expect(pastLimits(versions, limits).map(({ label }) => label)).toEqual(["a 1", "c 1", "b 1 conflict"]);
});
