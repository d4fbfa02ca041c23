import {
  checkContent,
  dialogView,
  gameOf,
  newGame,
  runStep,
  startDialog,
  taskKinds,
  tick,
  type Input,
  type Quest,
  type Task,
} from "@questloom/core";
import { expect, test } from "vitest";
import { linksOf, storedIn } from "../graph";
import { clip, paste } from "../graph/clipboard";
import { openFiles } from "../graph/testing/laws";
import { currentContent } from "../store";
import { addTask, asKind, connect, newTask, questEdits, remove } from "./edits";
import { FINISH, questGraph, START } from "./nodes";
import { createQuest } from "./scaffold";
import { valuesFrom } from "./targets";
import { dropRequirements, requireQuest, unlocksOf } from "./unlocks";

const FILE = "quests/errand.json";
const task = (id: string, ...after: string[]) => ({ kind: "talk", id, text: id, after });
const open = (...tasks: object[]) => openFiles({ [FILE]: { tasks } });
const tasks = () => storedIn<Quest>(FILE).tasks;
const arrows = (links = linksOf(questGraph(FILE))) => links.map(({ from, to }) => `${from}>${to}`).sort();

test.each(Object.keys(taskKinds) as Task["kind"][])(
  "a new %s task is saved as a file that reads back",
  async (kind) => {
    const { step, saved } = await open(task("a"));
    await step(() => addTask(FILE, kind, { x: 300, y: 0 }, "a"));
    const made = tasks();
    expect(made[1]).toMatchObject({ kind, after: ["a"] });
    await openFiles({ [FILE]: JSON.parse((await saved(FILE))!) });
    expect(tasks()).toEqual(made);
  },
);

test("Finish follows the last tasks that must be done", async () => {
  await open(task("a"), { ...task("bonus", "a"), optional: true });
  expect(arrows()).toEqual([`${START}>a`, `a>${FINISH}`, "a>bonus"]);
});

test("a loop is refused with its reason, and nothing changes", async () => {
  const { step } = await open(task("a"), task("b", "a"), task("c"));
  await step(() => connect(FILE, { from: "b", to: "c" }));
  const before = tasks();
  expect(() => connect(FILE, { from: "c", to: "a" })).toThrow(
    "“a” waits for “c”, which waits for “b”, which waits for “a”.",
  );
  expect(tasks()).toBe(before);
  await step(() => connect(FILE, { from: START, to: "c" }));
  expect(tasks()[2]!.after).toEqual([]);
});

test("what waited for a deleted task waits for what that waited for", async () => {
  const { step } = await open(task("a"), task("b"), task("c", "a", "b"), task("d", "c"), task("e", "d", "a"));
  await step(() => remove(FILE, ["c", "d", START]));
  expect(tasks().at(-1)!.after).toEqual(["a", "b"]);
  await step(() => remove(FILE, [], [{ from: "a", port: "done", to: "e" }]));
  expect(tasks().at(-1)!.after).toEqual(["b"]);
});

test("copies wait for each other, and not for the originals", async () => {
  const { step } = await open(task("a"), task("b", "a"), task("c", "b"));
  await step(() => paste(questGraph(FILE), questEdits(FILE), clip(questGraph(FILE), ["b", "c", FINISH])));
  expect(
    tasks()
      .slice(3)
      .map(({ text, after }) => [text, after]),
  ).toEqual([
    ["b", []],
    ["c", [tasks()[3]!.id]],
  ]);
});

test("a task changed to another kind keeps what both have", () => {
  const fetch = { ...newTask("fetch", ["a"]), item: "herb", count: 3, text: "Herbs", mine: 1 } as Task;
  const deliver = asKind(fetch, "deliver");
  expect(deliver).toMatchObject({
    kind: "deliver",
    id: fetch.id,
    item: "herb",
    count: 3,
    text: "Herbs",
    after: ["a"],
    mine: 1,
  });
  expect(deliver).not.toHaveProperty("handOver");
});

test("a map's object sets only what the task can use", async () => {
  await openFiles({ "actors/hen.json": { pickup: { item: "egg" } } });
  const hen = { id: 1, name: "", role: "actor", fields: { actor: "hen" } };
  const picked = (kind: Task["kind"]) =>
    valuesFrom(currentContent(), newTask(kind), { objects: [hen] } as never, hen as never);
  expect([picked("fetch"), picked("kill"), picked("discover")]).toEqual([
    { item: "egg" },
    { actor: "hen", monster: "" },
    undefined,
  ]);
});

test("a scaffolded quest is one undo step, has no problems, and plays through its giver's dialogs", async () => {
  const { step } = await openFiles({
    "actors/marta.json": { name: "Marta", talk: { dialogs: [{ dialog: "chat" }] } },
    "dialogs/chat.json": { nodes: [{ kind: "line", id: "a", text: "Fine day." }] },
    "items/herb.json": { name: "Herb" },
  });
  const fetch = { ...newTask("fetch"), item: "herb", count: 2 } as Task;
  await step(() =>
    createQuest({ title: "Herbs ".repeat(20), giver: "marta", task: fetch, gold: 30, dialogs: true }),
  );
  const content = currentContent();
  expect(checkContent(content).filter(({ file }) => /^(dialogs|actors)\//.test(file))).toEqual([]);

  let state = newGame(content, 1);
  const { gold } = state;
  const send = (input: Input) => void (state = tick(content, state, [input]).state);
  /** Talks to Marta, taking each first choice, and gives her first line. */
  const talk = () => {
    const { dialog } = content.actors
      .get("marta")!
      .talk!.dialogs.find(({ when }) => gameOf(content, state).test(when, { actor: "marta" }))!;
    state = runStep(content, state, (running) => {
      running.emit({ type: "talked", actor: "marta" });
      startDialog(running, dialog, { actor: "marta" });
    }).state;
    const view = () => dialogView(gameOf(content, state));
    const first = view()!.text;
    while (view())
      send(
        view()!.canAdvance ? { type: "advanceDialog" } : { type: "choose", choice: view()!.choices[0]!.id },
      );
    return first;
  };
  expect([talk(), talk()]).toEqual(["I need your help. Find 2 × Herb.", "Don't forget. Find 2 × Herb."]);
  send({ type: "runEffects", effects: [{ kind: "giveItem", item: "herb", count: 2 }] });
  expect([talk(), talk()]).toEqual(["You did it! Thank you.", "Fine day."]);
  expect(state.gold).toBe(gold + 30);
});

test("the overview links quests by prerequisite, condition and effect", async () => {
  const { step } = await openFiles({
    "quests/a.json": { title: "A", onComplete: [{ kind: "startQuest", quest: "c" }] },
    "quests/b.json": { title: "B", requires: ["a", "gone"] },
    "quests/c.json": { title: "C" },
    "quests/d.json": { title: "D", when: 'questDone("c")' },
  });
  const links = () => unlocksOf(currentContent());
  expect(arrows(links().filter(({ implied }) => implied))).toEqual(["a>c", "c>d"]);
  await step(() => requireQuest({ from: "b", to: "d" }));
  expect(() => requireQuest({ from: "d", to: "a" })).toThrow(
    "“A” needs “D”, which needs “B”, which needs “A”.",
  );
  await step(() => dropRequirements(links().filter(({ implied }) => !implied)));
  expect(arrows(links())).toEqual(["a>c", "c>d"]);
});
