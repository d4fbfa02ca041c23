import { findDialogNode, type Dialog, type DialogNodeOf } from "@questloom/core";
import { expect, test } from "vitest";
import { boxesOf, select, selectionOf, storedIn } from "../graph";
import { movedLayout, tidyLayout } from "../graph/boxes";
import { clip, paste } from "../graph/clipboard";
import { overlaps } from "../graph/geometry";
import { openFiles } from "../graph/testing/laws";
import { currentContent } from "../store";
import { addWay, changeNode, connect, dialogEdits, moveWay, nodeIn, remove, removeWay } from "./edits";
import { dialogGraph, nodeKinds } from "./nodes";
import { play } from "./preview/play";
import { giveDialog } from "./talkers";
import { backspaceInLine, enterInChoice, enterInLine, join, pasteLines } from "./typing";
import { exitsOf, ONWARD } from "./ways";

const FILE = "dialogs/talk.json";
const line = (id: string, next = "", more = {}) => ({ kind: "line", id, text: id, next, ...more });
const question = (id: string, ...targets: string[]) =>
  line(id, "", { choices: targets.map((next, index) => ({ id: `c${index}`, text: `c${index}`, next })) });
const open = (...nodes: object[]) =>
  openFiles({ [FILE]: { nodes }, "dialogs/other.json": { nodes: [line("a")] } });

const dialog = (file = FILE) => storedIn<Dialog>(file);
const lineOf = (id: string) => nodeIn(FILE, id) as DialogNodeOf<"line">;
const selected = () => selectionOf(FILE).nodes[0]!;

/** "a>b b>c,d": each node's words, and those of what it leads to. A blank line is "_". */
function shape(file = FILE) {
  const name = (id: string) => (findDialogNode(dialog(file), id) as DialogNodeOf<"line">).text || "_";
  const targets = (node) => exitsOf(node).flatMap(({ to }) => (to ? [name(to)] : []));
  return dialog(file)
    .nodes.map((node) => [name(node.id), targets(node).join()].filter(Boolean).join(">"))
    .join(" ");
}

function expectNoOverlap() {
  const boxes = [...boxesOf(dialogGraph(FILE)).values()];
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
}

test.each(nodeKinds.map(({ kind }) => kind))("a new %s is saved as a file that reads back", async (kind) => {
  const { step, saved } = await open(line("a"));
  await step(() => dialogEdits(FILE).add!(kind, { x: 400.4, y: 0 }, { from: "a", port: ONWARD }));
  const made = dialog();
  expect([...made.nodes, ...made.notes].at(-1)).toMatchObject({ kind, id: selected() });
  expect(Object.keys(made.layout)).toEqual(["a", selected()].sort());
  await openFiles({ [FILE]: JSON.parse((await saved(FILE))!) });
  expect(dialog()).toEqual(made);
});

test("Enter between two lines makes room for a third, with the same speaker", async () => {
  const { step } = await open(line("a", "b", { speaker: "", name: "Guard" }), line("b"));
  await step(() => enterInLine(FILE, lineOf("a")));
  expect(shape()).toBe("a>_ _>b b");
  expect(lineOf(selected())).toMatchObject({ speaker: "", name: "Guard" });
  const { layout } = dialog();
  expect(layout.b!.x).toBeGreaterThan(layout[selected()]!.x);
  expectNoOverlap();
  await step(() => backspaceInLine(FILE, lineOf(selected())));
  expect([shape(), selected()]).toEqual(["a>b b", "a"]);
});

test("a first choice takes over a line's link, and gives it back", async () => {
  const { step } = await open(line("a", "b"), line("b"));
  await step(() => addWay(FILE, lineOf("a")));
  expect(lineOf("a")).toMatchObject({ next: "", choices: [{ next: "b" }] });
  await step(() => removeWay(FILE, lineOf("a"), lineOf("a").choices[0]!));
  expect(lineOf("a")).toMatchObject({ next: "b", choices: [] });
});

test("choices keep their links when they are moved", async () => {
  const { step } = await open(question("q", "a", "b"), line("a"), line("b"));
  await step(() => moveWay(FILE, lineOf("q"), lineOf("q").choices[1]!, -1));
  expect(shape()).toBe("q>b,a a b");
});

test("a blank line gives way to a link, and the caret goes to the choice that is still open", async () => {
  const { step } = await open(question("q", "", "inner"), question("inner", ""));
  await step(() => enterInChoice(FILE, lineOf("inner"), lineOf("inner").choices[0]!));
  await step(() => join(FILE, { from: selected(), port: ONWARD }, "inner"));
  expect([shape(), selected()]).toEqual(["q>inner inner>inner", "q"]);
});

test("pasted text becomes a line for each of its lines", async () => {
  const { step } = await open(line("a", "z", { text: "" }), line("z"));
  expect(pasteLines(FILE, lineOf("a"), "only one\n")).toBe(false);
  await step(() => pasteLines(FILE, lineOf("a"), "a: b\r\n\r\n  two\nthree"));
  expect(shape()).toBe("a: b>two two>three three>z z");
  expectNoOverlap();
});

test.each([
  [["b", "c"], "a>q q>a,d d", "a"],
  [["q"], "a>b b>c c d", "a"],
  [["a"], "b>c c>q q>b,d d", "b"],
  [["a", "b", "c", "q", "d"], "", undefined],
])("deleting %j leaves no link dangling", async (ids, left, start) => {
  const { step } = await open(
    line("a", "b"),
    line("b", "c"),
    line("c", "q"),
    question("q", "a", "d"),
    line("d"),
  );
  await step(() => remove(FILE, ids));
  expect([shape(), findDialogNode(dialog())?.id]).toEqual([left, start]);
  expect(Object.keys(dialog().layout).filter((id) => ids.includes(id))).toEqual([]);
});

test("a link is made and cut", async () => {
  const { step } = await open(question("q", "", ""), line("a"));
  const link = { from: "q", port: "c1", to: "a" };
  await step(() => connect(FILE, link));
  expect(lineOf("q").choices.map(({ next }) => next)).toEqual(["", "a"]);
  await step(() => remove(FILE, [], [link]));
  expect(shape()).toBe("q a");
});

test("pasted nodes keep the links among them, and their ids where those are free", async () => {
  const { step } = await open(line("a", "b"), line("b", "c"), line("c"));
  const other = "dialogs/other.json";
  await step(() => paste(dialogGraph(other), dialogEdits(other), clip(dialogGraph(FILE), ["a", "b"])));
  expect(shape(other)).toBe("a a>b b");
  expect(dialog(other).nodes.map(({ id }) => id)).toEqual(["a", expect.stringMatching(/^[a-z]\w{6}$/), "b"]);
});

test("a group takes its nodes along, and a move changes nothing but the layout", async () => {
  const { step } = await open(line("a", "b"), line("b", "c"), line("c"));
  const edits = dialogEdits(FILE);
  select(FILE, ["a", "b"]);
  await step(() => edits.add!("group", { x: 0, y: 0 }));
  const { layout, nodes } = dialog();
  await step(() => edits.place(movedLayout(dialogGraph(FILE), [selected()], { x: 0, y: 500 }), "Move"));
  expect(["a", "b", "c"].map((id) => dialog().layout[id]!.y - layout[id]!.y)).toEqual([500, 500, 0]);
  await step(() => edits.place(tidyLayout(dialogGraph(FILE), [selected(), "c"]), "Tidy"));
  expect(dialog().layout.c!.x).toBeGreaterThan(dialog().layout.b!.x);
  expect(dialog().nodes).toBe(nodes);
});

test("a dialog given to an actor comes before the one that would hide it", async () => {
  const dialogs = [
    { dialog: "night", when: "false" },
    { dialog: "other", when: "" },
  ];
  const { step } = await openFiles({ "actors/hob.json": { talk: { dialogs } } });
  await step(() => giveDialog("hob", "talk"));
  expect(
    currentContent()
      .actors.get("hob")!
      .talk!.dialogs.map((each) => each.dialog),
  ).toEqual(["night", "talk", "other"]);
});

test("the preview follows calls, and drops answers that an edit has made impossible", async () => {
  await open(question("q", "call"), { kind: "call", id: "call", dialog: "other", next: "z" }, line("z"));
  const played = () =>
    play(
      currentContent(),
      { file: FILE, node: "", seed: 1, answers: ["c0"] },
      { variables: new Map(), effects: [] },
    );
  expect(played().view?.text).toBe("a");
  expect([...played().trails].map(([file, { current }]) => [file, current])).toEqual([
    [FILE, ["call"]],
    ["dialogs/other.json", ["a"]],
  ]);
  changeNode(FILE, { ...lineOf("q"), choices: [{ ...lineOf("q").choices[0]!, when: "false" }] });
  expect(played()).toMatchObject({ answers: [], view: { text: "q" } });
});
