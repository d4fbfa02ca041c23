import { testGame } from "@questloom/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeClause, parseClauses, printClause } from "./clauses";

test.each([
  "",
  "met",
  'has("key") and gold >= 10',
  'not has("key", 2) or (met and tries < -1)',
  "not (met or gold > 3)",
  "gold + 1 > level * 2 and met",
  "has( oops",
])("the form gives back %j as it was", (text) => {
  expect(printClause(parseClauses(text))).toBe(text);
});

test("a condition is described with the names of things", () => {
  const words = describeClause(parseClauses('has("key") and (gold >= 10 or not met)'), (_, id) =>
    id.toUpperCase(),
  );
  expect(words).toMatch(/KEY and \(gold ≥ 10 or not: met\)$/i);
  expect(words).toContain("KEY");
});

test("going through the form never changes what a condition means", () => {
  const { condition } = fc.letrec<{ condition: string }>((tie) => ({
    condition: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a", "b", "c", "gold > 3", "gold + 1 == 1", "a == false"),
      tie("condition").map((inner) => `not (${inner})`),
      fc
        .tuple(tie("condition"), fc.constantFrom("and", "or", "xor"), tie("condition"))
        .map(([left, operator, right]) => `(${left}) ${operator} (${right})`),
    ),
  }));
  fc.assert(
    fc.property(
      condition,
      fc.record({ a: fc.boolean(), b: fc.boolean(), c: fc.boolean() }),
      (text, variables) => {
        const play = testGame({ variables: { ...variables } });
        expect(play.ask(printClause(parseClauses(text)))).toBe(play.ask(text));
      },
    ),
    { numRuns: 400 },
  );
});
