import { createContent } from "@questloom/core";
import { decodeText, encodeText } from "@questloom/tiled";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { contentDoc, contentOf, isInHistory, memoryStore, openWorkspace, settingsDoc } from "..";

const KEY = "items/key.json";
const key = '{\n  // Opens the cellar\n  "name": "Key",\n  "price": 5,\n  "mine": [1, 2]\n}\n';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function open(files = { [KEY]: key }) {
  const store = memoryStore(files);
  /** Sees the saves alone, and not what goes into the history. */
  const write = vi.fn(store.write);
  const workspace = await openWorkspace({
    ...store,
    write: (writes) => (isInHistory(writes[0].path) ? store.write(writes) : write(writes)),
  });
  const set = (path, doc) => workspace.apply(new Map([[path, doc]]));
  const change = (path, values) => {
    const doc = workspace.project.get(path);
    set(path, { ...doc, value: { ...doc.value, ...values } });
  };
  const paths = async () => (await store.list()).map(({ path }) => path).sort();
  const settle = () => vi.advanceTimersByTimeAsync(1000);
  return { store, write, workspace, set, change, paths, settle };
}

test("an edit is patched in within a second, and undoing it gives the original bytes", async () => {
  const { store, workspace, set, change, settle } = await open();
  const original = workspace.project.get(KEY);
  change(KEY, { price: 7 });
  expect(workspace.status.state).toBe("saving");
  await settle();
  expect([store.text(KEY), workspace.status.state]).toEqual([key.replace("5", "7"), "saved"]);
  set(KEY, original);
  await settle();
  expect(store.text(KEY)).toBe(key);
});

test("a file whose value is as it was is not written", async () => {
  const { write, change, settle } = await open();
  change(KEY, { price: 5 });
  await settle();
  expect(write).not.toHaveBeenCalled();
});

test.each(["utf-8", "utf-16le", "utf-16be"])("keeps %s, its mark and CRLF", async (name) => {
  const [text, encoding] = [key.replaceAll("\n", "\r\n"), { name, bom: true }];
  const { store, change, settle } = await open({ [KEY]: encodeText(text, encoding) });
  change(KEY, { name: "Clé 🔑" });
  await settle();
  const [file] = await store.read([KEY]);
  expect(decodeText(file.bytes)).toEqual({ text: text.replace('"Key"', '"Clé 🔑"'), encoding });
});

test("a new file has no defaults, and a schema for as long as it is needed", async () => {
  const { store, set, paths, settle } = await open({});
  set(KEY, contentDoc("item", { price: 3, name: "Key" }));
  set("questloom.json", settingsDoc(createContent().settings));
  await settle();
  expect(store.text(KEY)).toBe(
    '{\n  "$schema": "../.questloom/schemas/item.schema.json",\n  "formatVersion": 1,\n  "name": "Key",\n  "price": 3\n}\n',
  );
  expect(JSON.parse(store.text(".questloom/schemas/item.schema.json")).properties.price.type).toBe("integer");
  set(KEY, undefined);
  await settle();
  expect(await paths()).toEqual([".questloom/schemas/questloom.schema.json", "questloom.json"]);
});

test("broken, newer and foreign files are left alone, and the rest opens", async () => {
  const { workspace } = await open({
    [KEY]: key,
    "items/torn.json": '{\n"name": "Torn"\n"price": 1}',
    "items/typo.json": '{\n"name": "Typo",\n"price": "free"}',
    "items/new.json": '{ "formatVersion": 99 }',
    "items/gdx.json": "{\nitemTypeID : SHIELD\n}",
    "items/other.json": '{ "itemTypeID": 1, "value": 2, "name": "x" }',
  });
  const docOf = (id) => workspace.project.get(`items/${id}.json`);
  expect(docOf("torn").error.message).toBe("items/torn.json:3: a comma is missing");
  expect(docOf("typo").error.message).toBe("items/typo.json:3: price: expected number, received string");
  expect(docOf("new").error.message).toContain("a newer Questloom made this file (format 99");
  expect([docOf("gdx").type, docOf("other").type]).toEqual(["asset", "asset"]);
  expect([...contentOf(workspace.project).items.keys()]).toEqual(["key"]);
});

test("our folders may be in another letter case", async () => {
  const { store, change, paths, settle } = await open({ "Items/key.JSON": key });
  change(KEY, { price: 7 });
  await settle();
  expect([await paths(), store.text("Items/key.JSON")]).toEqual([["Items/key.JSON"], key.replace("5", "7")]);
});

test("a picture can be moved, deleted and brought back", async () => {
  const { store, workspace, set, paths, settle } = await open({ "a.png": "pixels" });
  const picture = workspace.project.get("a.png");
  set("a.png", undefined);
  set("b.png", picture);
  await settle();
  expect(await paths()).toEqual(["b.png"]);
  set("b.png", undefined);
  await settle();
  set("a.png", picture);
  await settle();
  expect([await paths(), store.text("a.png")]).toEqual([["a.png"], "pixels"]);
});

test("outside changes show, and our own saves are not taken for them", async () => {
  const { store, workspace, change, settle } = await open();
  const outside = [];
  workspace.subscribe((event) => event.type === "outside" && outside.push(...event.paths));
  change(KEY, { price: 7 });
  await settle();
  store.set("items/rope.json", '{ "name": "Rope" }');
  store.set(KEY, null);
  await settle();
  expect(outside).toEqual(["items/rope.json", KEY]);
  expect([...contentOf(workspace.project).items.keys()]).toEqual(["rope"]);
});

test.each([
  ["mine", "7", "9"],
  ["theirs", "9", "7"],
])("a conflict resolved as %s loses neither version", async (keep, kept, setAside) => {
  const { store, workspace, set, change, settle } = await open();
  change(KEY, { price: 7 });
  set("notes.txt", { type: "text", value: "unaffected" });
  store.set(KEY, key.replace("5", "9"));
  await settle();
  expect(workspace.status).toEqual({ state: "conflict", conflicts: [KEY] });
  expect([store.text(KEY), store.text("notes.txt")]).toEqual([key.replace("5", "9"), "unaffected"]);
  await workspace.resolveConflict(KEY, keep);
  const copy = (await workspace.history.list()).find(({ reason }) => reason === "conflict").copy.path;
  expect([store.text(KEY), store.text(copy)]).toEqual([key.replace("5", kept), key.replace("5", setAside)]);
  expect([workspace.status.state, contentOf(workspace.project).items.get("key").price]).toEqual([
    "saved",
    +kept,
  ]);
});

test("a failed save says why, keeps the edit and tries again", async () => {
  const { store, write, workspace, change, settle } = await open();
  write.mockRejectedValueOnce(new Error("the disk is full"));
  change(KEY, { price: 7 });
  await settle();
  expect(workspace.status).toMatchObject({ state: "failed", message: "the disk is full" });
  await settle();
  expect([workspace.status.state, store.text(KEY)]).toEqual(["saved", key.replace("5", "7")]);
});

test("a save whose answer was lost is no conflict, even after further edits", async () => {
  const { store, write, workspace, change, settle } = await open();
  write.mockImplementationOnce(async ([{ path, bytes }]) => {
    store.set(path, bytes);
    change(KEY, { price: 8 });
    throw new Error("the server is gone");
  });
  change(KEY, { price: 7 });
  await settle();
  await settle();
  expect([workspace.status.state, store.text(KEY)]).toEqual(["saved", key.replace("5", "8")]);
});

test("a large file is saved in a pause, not between the edits of a stroke", async () => {
  const { write, workspace, set, settle } = await open({ "big.txt": "x".repeat(2_000_000) });
  await workspace.load(["big.txt"]);
  for (let edit = 0; edit < 20; edit++) {
    set("big.txt", { type: "text", value: `${edit}` });
    await vi.advanceTimersByTimeAsync(100);
  }
  expect(write).not.toHaveBeenCalled();
  await settle();
  expect(write).toHaveBeenCalledOnce();
});

test("a large project opens before all of it is read", async () => {
  const files = Array.from({ length: 500 }, (_, index) => [`items/${index}.json`, key]);
  const { workspace, settle } = await open(Object.fromEntries(files));
  expect(workspace.project.get("items/499.json").type).toBe("unread");
  await Promise.all([workspace.whenLoaded(), settle()]);
  expect(contentOf(workspace.project).items.size).toBe(500);
});

test("content that an edit did not touch keeps its identity", async () => {
  const { workspace, change } = await open({ [KEY]: key, "variables/met.json": "{}", "notes.txt": "" });
  const before = contentOf(workspace.project);
  change(KEY, { price: 7 });
  const after = contentOf(workspace.project);
  expect([after.variables === before.variables, after.items === before.items]).toEqual([true, false]);
});
