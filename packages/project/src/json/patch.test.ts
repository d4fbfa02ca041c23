import fc from "fast-check";
import { parseJson } from "@questloom/core";
import { expect, test } from "vitest";
import { patchJson } from "./patch";
import { printJson } from "./print";

const edit = (text, change) => {
  const before = parseJson(text, "a.json");
  const after = structuredClone(before);
  change(after);
  return patchJson(text, before, after);
};

const commented = `// The smith's sword
{
\t"name":   "Sword", // as on the sign
\t/* in gold, not silver */
\t"price": 1e2,
\t"tags": [
\t\t// first
\t\t{ "id": "a", "n": 1 },
\t\t{ "id": "b", "n": 2 }, // second
\t],
}
`;

test("changes one value and nothing else", () => {
  expect(edit(commented, (item) => (item.name = "Axe"))).toBe(commented.replace("Sword", "Axe"));
  expect(edit(commented, (item) => (item.tags[1].n = 3))).toBe(commented.replace("2 }", "3 }"));
});

test("comments follow the items that move", () => {
  expect(edit(commented, (item) => (item.tags.reverse()[0].n = 5))).toContain(
    `[\n\t\t{ "id": "b", "n": 5 }, // second\n\t\t// first\n\t\t{ "id": "a", "n": 1 },\n\t],`,
  );
});

test("adds keys in the file's own indentation and line endings", () => {
  const text = '{\r\n    "a": 1 // one\r\n}\r\n';
  expect(edit(text, (value) => (value.b = [{ c: 2 }]))).toBe(
    '{\r\n    "a": 1, // one\r\n    "b": [\r\n        {\r\n            "c": 2\r\n        }\r\n    ]\r\n}\r\n',
  );
});

test("keeps keys that neither value has", () => {
  expect(patchJson('{ "mine": 0, "a": 1, "b": 2 }', { a: 1, b: 2 }, { b: 3 })).toBe('{ "mine": 0, "b": 3 }');
});

test("the patched text holds the new value, wherever comments stand", () => {
  const key = fc.constantFrom("a", "b", "id", "kind", "//", "__proto__");
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(0, 1, "x", "/*", null), tie("object"), tie("list")),
    list: fc.array(tie("value"), { maxLength: 3 }),
    object: fc.array(fc.tuple(key, tie("value")), { maxLength: 4 }).map(Object.fromEntries),
  }));
  const gaps = fc.infiniteStream(fc.constantFrom("", "", " ", "\n", " // a, b\n", "/* , \n */", "\r\n  "));
  fc.assert(
    fc.property(object, object, gaps, (before, after, gap) => {
      const spaced = JSON.stringify(before).replace(/"[^"]*"|\w+|./g, (token) => token + gap.next().value);
      for (const text of [spaced, printJson(before)]) {
        expect(JSON.stringify(parseJson(patchJson(text, before, after), "a.json"))).toBe(
          JSON.stringify(after),
        );
      }
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['{\n"a": 1\n"b": 2}', "a.json:3: a comma is missing"],
  [
    '{\n<<<<<<< HEAD\n"a": 1\n=======\n"a": 2\n>>>>>>> other\n}',
    "a.json:2: the file has git conflict markers",
  ],
  ["", "a.json:1: the file is empty"],
  ["[".repeat(100_000), "a.json:1: values are nested more than 100 deep"],
])("names the line and the cause (%#)", (text, message) => {
  expect(() => parseJson(text, "a.json")).toThrow(message);
});
