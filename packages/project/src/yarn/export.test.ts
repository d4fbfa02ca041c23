import { testContent, testGame } from "@questloom/core/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { exportYarn } from "./export";
import { exportedAndImported, imported, playOnce, transcript } from "./testing/play";

const SIZE = 9;
const target = fc.nat(SIZE).map((index) => (index === SIZE ? "" : `n${index}`));
const someNode = fc.nat(SIZE - 1).map((index) => `n${index}`);
const when = fc.oneof(
  fc.constantFrom("", "", "n < 2", "n % 2 == 1 or gold > 1 and n > 4"),
  someNode.map((node) => `visited("story", "${node}")`),
);
const once = fc.constantFrom(false, false, true);
const effects = fc.subarray([
  { kind: "setVariable", variable: "n", operation: "add", value: "1" },
  { kind: "giveGold", amount: 1 },
  { kind: "if", condition: "n > 1", then: [], else: [{ kind: "sendEvent", text: "set {n} >>" }] },
]);
const listOf = <T>(member: fc.Arbitrary<T>) =>
  fc
    .array(member, { maxLength: 3 })
    .map((all) => all.map((each, index) => ({ ...each, id: `c${index}`, text: `Way ${index}` })));
const kind = (name: string, fields: object) => fc.record({ kind: fc.constant(name), ...fields });
const cases = listOf(fc.record({ when, once, next: target }));
const choices = listOf(
  fc.record({
    when,
    once,
    effects,
    close: once,
    unavailable: fc.constantFrom("hide", "disable"),
    next: target,
  }),
);
const text = fc.constantFrom("{n} {gold}", "Hi", "");
const node = fc.oneof(
  kind("line", { text, choices, next: target }),
  kind("line", { text, when, once, choices, next: target }),
  kind("line", { text, next: target }),
  kind("branch", { cases, next: target }),
  kind("random", { pick: fc.constant("fresh"), cases, next: target }),
  kind("effects", { effects, next: target }),
  fc.oneof(
    kind("jump", { node: someNode, leavesCalls: once }),
    kind("call", { node: someNode, next: target }),
    kind("end", {}),
  ),
);

/** Gives a node its id. Only choices may lead back, since a loop with no choice in it would never end. */
function placed(each: Record<string, unknown>, index: number) {
  const onward = (id: unknown) => (Number(String(id).slice(1)) > index ? id : "");
  return {
    ...each,
    id: `n${index}`,
    text: each.text && `${index} ${each.text}`,
    next: onward(each.next),
    cases: (each.cases as { next: string }[] | undefined)?.map((way) => ({ ...way, next: onward(way.next) })),
    ...("node" in each && !onward(each.node) && { kind: "end" }),
  };
}

describe("exporting Yarn", () => {
  it("writes a script as a writer would", () => {
    const script = `title: Start
tags: inn
---
/// Nights paid for
<<declare $nights = 0>>
// Warmly.
Ada: A bed? #line:bed
-> Yes <<if $nights < 3>>
    <<set $nights += 1>>
    <<fade {$nights}>>
-> No
<<if visited("Bye")>>
    => Again?
    => Still here? <<once>>
<<elseif $nights > 1>>
    <<jump Bye>>
<<else>>
    Welcome.
<<endif>>
Good night.
===

title: Bye
---
Ada: Farewell.
===
`;
    expect(exportYarn(imported(script), "story")).toEqual({ text: script, warnings: [] });
  });

  it("plays any graph the same after an import", () => {
    const property = fc.property(
      fc.array(node, { minLength: SIZE, maxLength: SIZE }),
      fc.array(fc.nat(5), { minLength: 8 }),
      (nodes, picks) => {
        const named = nodes.map(placed);
        const content = testContent({ variables: { n: 0 }, dialogs: { story: { nodes: named } } });
        const twice = (each: typeof content) => {
          const [play, left] = [testGame(each), [...picks]];
          return [1, 2].flatMap(() => playOnce(play, (enabled) => enabled[left.shift()! % enabled.length]));
        };
        const before = twice(content);
        expect(twice(exportedAndImported(content))).toEqual(before);
      },
    );
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60) });
  });

  it.each([
    "<b>bold</b> a: b ? 😀 你好 مرحبا",
    "-> [sighs] #1 <<x>> http://a \\[ \\{brace} {nobody} {1 +",
    "=== two\nlines ",
    "[[a|b]]\\",
  ])("keeps the text %j", (text) => {
    const nodes = [
      { kind: "line", id: "a", text, next: "b" },
      { kind: "line", id: "b", name: "Dr: No", text, choices: [{ id: "c", text }] },
    ];
    const content = testContent({ dialogs: { story: { nodes } } });
    const shown = (each: typeof content) => transcript(each).filter((step) => !step.startsWith("warning"));
    expect(shown(exportedAndImported(content))).toEqual(shown(content));
  });

  it("takes along the dialogs that it calls, and keeps actors, weights and effects", () => {
    const battle = { kind: "startBattle", onWin: [{ kind: "giveGold", amount: 5 }] };
    const content = testContent({
      actors: { ada: { name: "Ada" } },
      dialogs: {
        story: { canLeave: false, nodes: [{ kind: "call", id: "a", dialog: "small talk" }] },
        "small talk": {
          nodes: [
            { kind: "random", id: "r", cases: [{ id: "c", weight: 3, next: "l" }] },
            { kind: "line", id: "l", speaker: "ada", text: "Rain.", next: "e" },
            { kind: "effects", id: "e", effects: [battle] },
          ],
        },
      },
    });
    expect(exportedAndImported(content).dialogs.get("story")).toMatchObject({
      canLeave: false,
      nodes: [
        { kind: "call" },
        { pick: "chance", cases: [{ weight: 3 }] },
        { speaker: "ada", text: "Rain." },
        { effects: [battle] },
      ],
    });
    expect(transcript(imported(exportYarn(content, "story").text))).toEqual([
      "line: Ada: Rain.",
      expect.stringMatching(/^warning/),
    ]);
  });

  it("reports what it leaves out", () => {
    const nodes = [
      { kind: "line", id: "a", text: "Hi", portrait: { image: "a.png" }, when: "1 +", next: "gone" },
    ];
    expect(exportYarn(testContent({ dialogs: { story: { nodes } } }), "story").warnings).toEqual([
      expect.stringContaining("“1 +”"),
      expect.stringContaining("portraits"),
      expect.stringContaining("“gone”"),
    ]);
  });
});
