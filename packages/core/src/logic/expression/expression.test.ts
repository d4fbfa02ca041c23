import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { testContent, testGame } from "../../testing";
import { checkExpression, checkTemplate } from "./check";
import { completeExpression } from "./complete";
import { parseExpression } from "./parse";
import { printExpression } from "./print";
import { expressionReferences, referenceText, templateReferences } from "./references";
import { PRECEDENCE } from "./syntax";

const formula = (text: string) => ({ value: { kind: "formula", formula: text } });
const content = testContent({
  variables: {
    met: true,
    gold: 7,
    count: 2,
    "odd name": "x",
    rich: formula("$gold > 5"),
    loop: formula("loop"),
  },
  items: { key: { name: "Rusty key" } },
});
const withoutSpans = (tree: unknown) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === "span" ? undefined : value)));

describe("evaluating", () => {
  it.each([
    ["1 + 2 * 3 - -1", 8],
    ["10 - 4 - 3", 3],
    ["7 % 4 / 2", 1.5],
    ["true or false and false", true],
    ["not count > 5", true],
    ["1 lt 2 && 2 is 2 || !met", true],
    ["met ^ met", false],
    ["0.1 + 0.2 == 0.3", true],
    ['$"odd name" + "\\"y"', 'x"y'],
    ["gold + 10 * $gold", 70],
    ['count + count("key")', 2],
    ["rich", true],
    ["max(floor(2.9), round_places(1.26, 1)) + inc(1) + dec(1.5) + int(-1.5) + abs(-1)", 5],
    ['string(true) + string(1 / 4) + string(number("3") + number(bool("TRUE")))', "True0.254"],
    ["false and nobody", false],
  ])("%s is %j", (source, value) => {
    expect(testGame(content).ask(source)).toBe(value);
  });

  it.each([
    "1 / 0",
    "nobody",
    "constructor",
    "loop",
    "1 + true",
    "not 1",
    "min(1)",
    'number("x")',
    "toString()",
    "1 +",
  ])("%s has no value, and warns", (source) => {
    const play = testGame(content).act((step) => expect(step.evaluate(source)).toBeUndefined());
    expect(play.warnings).toEqual([expect.stringContaining(source)]);
  });

  it("holds an empty condition, but not a faulty one or a number", () => {
    expect(["", " ", "1 +", "1"].map((each) => testGame(content).game.test(each))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it("prefers a formula's own names", () => {
    expect(testGame(content).game.evaluate("gold + count + $count", {}, { gold: 100, count: 10 })).toBe(112);
  });

  it("works each formula out once", () => {
    const doubling = Array.from({ length: 50 }, (_, index) => [
      `v${index + 1}`,
      formula(`v${index} + v${index}`),
    ]);
    expect(testGame({ variables: { v0: 1, ...Object.fromEntries(doubling) } }).ask("v50")).toBe(2 ** 50);
  });

  it("rolls every face of a die, from the state's generator", () => {
    const rolls = (seed: number) => {
      const faces: unknown[] = [];
      testGame({}, seed).act((step) =>
        Array.from({ length: 60 }, () => faces.push(step.evaluate("dice(3)"))),
      );
      return faces;
    };
    expect(new Set(rolls(1))).toEqual(new Set([1, 2, 3]));
    expect(rolls(1)).toEqual(rolls(1));
    expect(rolls(1)).not.toEqual(rolls(2));
  });
});

describe("printing", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.record({
        type: fc.constant("literal"),
        value: fc.oneof(fc.boolean(), fc.integer(), fc.string(), fc.constant(1e-9)),
      }),
      fc.record({ type: fc.constant("variable"), name: fc.string({ minLength: 1 }) }),
      fc.record({
        type: fc.constant("call"),
        name: fc.constant("f"),
        args: fc.array(tie("tree"), { maxLength: 2 }),
      }),
      fc.record({ type: fc.constant("unary"), operator: fc.constant("not"), operand: tie("tree") }),
      fc.record({
        type: fc.constant("binary"),
        operator: fc.constantFrom(...Object.keys(PRECEDENCE)),
        left: tie("tree"),
        right: tie("tree"),
      }),
    ),
  }));

  it("gives text that reads back as the same tree, in both dialects", () => {
    const property = fc.property(tree, fc.constantFrom("yarn", undefined), (each, dialect) => {
      expect(withoutSpans(parseExpression(printExpression(each), dialect).expression)).toEqual(each);
    });
    fc.assert(property, { numRuns: 300 });
  });
});

describe("checking", () => {
  const marked = (source: string, rules = {}, siblings = {}) =>
    checkExpression(content, source, rules, siblings).errors.map(
      ({ from, to, message }) => `${source.slice(from, to)}: ${message}`,
    );

  it.each([
    ['met and has("key", 2) and rich', []],
    ["met and count", ["count: count is a number, but this needs true or false."]],
    ["nobody > 1", ["nobody: There is no variable called “nobody”."]],
    ["has", [expect.stringContaining("has: Write this as has(item, ")]],
    ["count = 2", ["=: Write “==” to compare two values."]],
    ['questState("q") == "over"', [expect.stringContaining('"over": "over" is not one of "new"')]],
    ['has("key', ['"key: This text has no closing quote.']],
  ])("%s", (source, errors) => {
    expect(marked(source, { returns: "boolean" })).toEqual(errors);
  });

  it("holds a value to the type of the variable that takes it", () => {
    const assigned = (variable: string, source: string, operation = "set") =>
      marked(source, { assignedTo: "variable" }, { variable, operation });
    expect(assigned("count", "1", "subtract")).toEqual([]);
    expect(assigned("count", "true")).toEqual([expect.stringContaining("needs a number")]);
    expect(assigned("met", "true", "add")).toEqual([expect.stringContaining("can only be set")]);
    expect(assigned("rich", "true")).toEqual([expect.stringContaining("is a formula")]);
  });

  it("marks the place in a text", () => {
    expect(checkTemplate(content, "Hi \\{x} {met} {nobody}")).toMatchObject([{ from: 15, to: 21 }]);
  });
});

describe("references", () => {
  it("are found with their spans", () => {
    const source = 'has("key") and gold > $gold or taskDone("q", "t") or questDone("@own") or met';
    const found = expressionReferences(source).map(({ kind, within, from, to }) => [
      kind,
      source.slice(from, to),
      within,
    ]);
    expect(found).toEqual([
      ["item", '"key"', undefined],
      ["variable", "$gold", undefined],
      ["quest", '"q"', undefined],
      ["task", '"t"', "q"],
      ["variable", "met", undefined],
    ]);
    expect(templateReferences("a {met}")).toEqual([{ kind: "variable", id: "met", from: 3, to: 6 }]);
  });

  it("are renamed to text that means the variable", () => {
    expect(["met", "gold", "and", "a-b"].map((id) => referenceText("variable", id))).toEqual([
      "met",
      "$gold",
      "$and",
      '$"a-b"',
    ]);
  });
});

describe("completing", () => {
  const targets = (kind: string, within?: string) => [
    { id: within ? `${kind} of ${within}` : "key", label: "Rusty key" },
  ];

  it.each([
    ["me|", "met"],
    ["met and $go|", "met and $gold"],
    ['has("rus|', 'has("key"'],
    ['has("k|") and met', 'has("key") and met'],
    ['taskDone("q", |', 'taskDone("q", "task of q"'],
    ['questState("q") == "d|', 'questState("q") == "done"'],
    ["met a|", "met and"],
    ["questR|", "questReady("],
  ])("%s", (typed, completed) => {
    const source = typed.replace("|", "");
    const { from, to, options } = completeExpression(content, source, typed.indexOf("|"), { targets });
    expect(source.slice(0, from) + options[0]?.insert + source.slice(to)).toBe(completed);
  });

  it("copes with any text", () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab$"\\(), .1=!{}') });
    fc.assert(
      fc.property(text, (source) => {
        expect(completeExpression(content, source, source.length).to).toBe(source.length);
        for (const { to } of checkExpression(content, source).errors)
          expect(to).toBeLessThanOrEqual(source.length);
      }),
    );
  });
});
