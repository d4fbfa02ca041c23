import { describe, expect, it } from "vitest";
import { testContent, type ContentSpec } from "../../testing";
import { choice, line, task } from "../testing/story";
import { checkStory } from ".";

const found = (spec: ContentSpec) =>
  Array.from(checkStory(testContent(spec)), ({ severity, code, part }) =>
    [severity, code, part ?? []].flat().join(" "),
  );
const effects = (id: string, more: object) => ({ kind: "effects", id, ...more });

describe("checking dialogs", () => {
  it.each([
    [[line("a", { choices: [choice("x", { next: "a" }), choice("y", { next: "a", close: true })] })], []],
    [[line("a", { choices: [choice("x", { next: "a", once: true })] })], []],
    [
      [{ kind: "call", id: "a", node: "b" }, line("b"), { kind: "section", id: "s", next: "c" }, line("c")],
      [],
    ],
    [[], ["error no-start"]],
    [[line("a"), line("c"), line("b", { next: "c" })], ["warning unreachable-node b"]],
    [[line("a", { choices: [choice("x")], next: "b" }), line("b")], ["warning unreachable-node b"]],
    [
      [line("a", { choices: [choice("x"), choice("y", { next: "b" })] }), line("b", { next: "b" })],
      ["warning no-way-out b"],
    ],
    [
      [line("a", { next: "b" }), effects("b", { next: "c" }), { kind: "jump", id: "c", node: "b" }],
      ["error silent-loop b"],
    ],
    [[line("a", { next: "gone" })], ["error broken-edge a"]],
    [
      [line("a", { choices: [choice("x"), choice("x", { text: "" })] })],
      ["error duplicate-id a", "warning empty-choice a"],
    ],
  ])("case %#", (nodes, problems) => {
    expect(found({ dialogs: { d: { nodes } } })).toEqual(problems);
  });

  it("follows a chain of any length", () => {
    const nodes = Array.from({ length: 20_000 }, (_, index) =>
      effects(`n${index}`, { next: `n${index + 1}` }),
    );
    expect(found({ dialogs: { d: { nodes } } })).toEqual(["error broken-edge n19999"]);
  });
});

describe("checking quests", () => {
  const tasks = [task("a", "condition")];

  it.each([
    [
      [task("a", "condition", { after: ["b"] }), task("b", "condition", { after: ["a"] })],
      ["error task-cycle a"],
    ],
    [[task("a", "fetch", { after: ["gone"] })], ["error task-without-target a", "error broken-edge a"]],
    [[task("a", "return", { optional: true })], ["warning quest-without-tasks"]],
  ])("case %#", (each, problems) => {
    expect(found({ quests: { q: { automatic: true, tasks: each } } })).toEqual(problems);
  });

  it("knows that a speaker's own quest is started by a dialog that its dialog calls", () => {
    const dialogs = {
      hello: { nodes: [{ kind: "call", id: "a", dialog: "offer" }] },
      offer: { nodes: [effects("a", { effects: [{ kind: "startQuest", quest: "@own" }] })] },
    };
    const giver = (dialog: string) => ({
      dialogs,
      quests: { q: { tasks } },
      actors: { ada: { talk: { quest: "q", dialogs: [{ dialog }] } } },
    });
    expect([found(giver("hello")), found(giver(""))]).toEqual([[], ["warning quest-never-started"]]);
  });

  it("finds quests that require each other", () => {
    const requiring = (other: string) => ({ tasks, automatic: true, requires: [other] });
    expect(found({ quests: { a: requiring("b"), b: requiring("a") } })).toEqual(["error quest-cycle"]);
  });
});

it("checks variables", () => {
  const formula = (text: string) => ({ value: { kind: "formula", formula: text } });
  expect(
    found({ variables: { a: formula("b"), b: formula("a"), c: formula(""), gold: formula("gold + 1") } }),
  ).toEqual(["error formula-cycle", "error empty-formula", "warning variable-name-taken"]);
});
