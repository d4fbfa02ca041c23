import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { devNull, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { checkProject, contentOf, kindOf, repairObjectIds } from "@questloom/project";
import { createObject, readMap, writeMap } from "@questloom/tiled";
import { afterEach, expect, test } from "vitest";
import { createThing, currentProject, edit, editFile } from ".";
import { addNode, changeNode, dialogEdits, nodeIn } from "../dialog/edits";
import { TILESET, tmx } from "../map/testing/test-editor";
import { openTestProject } from "../testing/editor";

const dir = join(tmpdir(), `questloom-merging-${process.pid}`);
afterEach(() => fs.rmSync(dir, { recursive: true, force: true }));

// No setting of the person who runs the tests, and no repository of theirs, may have a say.
const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1" };
const git = (...args) =>
  execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.com", ...args], {
    cwd: dir,
    env,
    encoding: "utf8",
    stdio: "pipe",
  });
const read = (path) => fs.readFileSync(join(dir, path), "utf8");

function write(path, content) {
  fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
  fs.writeFileSync(join(dir, path), content);
}

function openCheckout() {
  const paths = git("ls-files", "--cached", "--others").split("\n").filter(Boolean);
  return openTestProject(Object.fromEntries(paths.map((path) => [path, read(path)])));
}

/** Makes the edits through the editor's store, and commits what it saves. */
async function commit(edits) {
  const { workspace, store } = await openCheckout();
  edits();
  await workspace.flush();
  workspace.close();
  for (const { path } of await store.list()) write(path, store.text(path));
  git("add", ".");
  git("commit", "--allow-empty", "-m", "Edit");
}

/** Throws if git finds a conflict. The merged project is left open. */
async function merge({ files = {}, base = () => {}, ours, theirs }) {
  fs.mkdirSync(dir);
  git("init", "-b", "main");
  for (const [path, content] of Object.entries(files)) write(path, content);
  await commit(base);
  git("checkout", "-b", "other");
  await commit(theirs);
  git("checkout", "main");
  await commit(ours);
  git("merge", "other", "--no-edit");
  await openCheckout();
  return contentOf(currentProject());
}

const newDialog = (name) => createThing(kindOf("dialog"), name).path;

test("two branches that each add a dialog merge", async () => {
  const adding = (name) => () => addNode(newDialog(name), "line", { x: 0, y: 0 });
  const { dialogs } = await merge({ ours: adding("Ann"), theirs: adding("Bob") });
  expect([...dialogs.keys()]).toEqual(["ann", "bob"]);
});

const TALK = "dialogs/talk.json";
const rewording = (id, text, x) => () => {
  changeNode(TALK, { ...nodeIn(TALK, id), text, once: true });
  dialogEdits(TALK).place({ [id]: { x, y: 7 } }, "Move");
};

test("two branches that reword and move neighbouring nodes of one dialog merge", async () => {
  const nodes = ["b", "a"].map((id) => ({ kind: "line", id, text: id }));
  const layout = { b: { x: 0, y: 0 }, a: { x: 300, y: 0 } };
  const { dialogs } = await merge({
    base: () => createThing(kindOf("dialog"), "Talk", { nodes, layout }),
    ours: rewording("a", "Ours", 10),
    theirs: rewording("b", "Theirs", 20),
  });
  expect(dialogs.get("talk")).toMatchObject({
    nodes: [{ text: "Theirs" }, { text: "Ours" }],
    layout: { a: { x: 10 }, b: { x: 20 } },
  });
});

const objectLayers = [2, 3].map(
  (id) =>
    `\n <objectgroup id="${id}" name="things ${id}">\n  <object id="${id}" x="0" y="0"/>\n </objectgroup>`,
);
async function mapFiles(path) {
  const map = await readMap(Buffer.from(tmx({ layers: objectLayers.join("") })), "a.tmx");
  return { [path]: await writeMap(map, path), "letters.tsx": TILESET, "letters.png": "" };
}

test.each(["a.tmx", "a.tmj"])("two branches that paint rows of %s with one between merge", async (path) => {
  const painting = (row, gid) => () =>
    editFile(path, "Paint", ({ layers: [ground] }) => {
      ground.grid = ground.grid.edit().fill({ x: 0, y: row, width: 8, height: 1 }, gid).done();
    });
  await merge({ files: await mapFiles(path), ours: painting(5, 3), theirs: painting(7, 12) });
  const { grid } = currentProject().get(path).value.layers[0];
  expect([...grid.read({ x: 2, y: 4, width: 1, height: 4 })]).toEqual([0, 3, 0, 12]);
});

test.each(["a.tmx", "a.tmj"])("ids that a merge of %s repeats are found, and repaired", async (path) => {
  const adding = (layer, name) => () =>
    editFile(path, "Add", (map) => {
      map.layers[layer].objects.push(createObject({ id: map.nextObjectId++, name }));
    });
  await merge({ files: await mapFiles(path), ours: adding(1, "Well"), theirs: adding(2, "Tree") });
  const repeats = () => checkProject(currentProject()).filter(({ code }) => code === "duplicate-object-id");
  expect(repeats()).toMatchObject([
    { file: path, message: expect.stringContaining("The object “Tree” has the id 100, as another does.") },
  ]);

  await commit(() => edit("Repair", repairObjectIds(currentProject())));
  expect(repeats()).toEqual([]);
  expect(git("diff", "--numstat", "HEAD~")).toBe(`2\t2\t${path}\n`);
  expect(read(path)).toMatch(/nextobjectid\W+103/);
  await openCheckout();
  expect(repeats()).toEqual([]);
});
