import { encodeText, FileError } from "@questloom/tiled";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readLenientJson } from "./lenient-json";

const read = (text: string) => readLenientJson(encodeText(text), "a.json");
const SAMPLE = `{
  // A comment
  dialog : It's 5 o'clock: time to go!  
  id: 1.10, speed: .5, done: FALSE, code: 007, none: null /* another */
  list: [
    {x: 1} {x: -2},
    你好，世界
  ]
  "quoted": "a, \\"b\\"\\n\\u4e16",
}`;
const VALUE = {
  dialog: "It's 5 o'clock: time to go!",
  id: "1.10",
  speed: 0.5,
  done: "FALSE",
  code: "007",
  none: null,
  list: [{ x: 1 }, { x: -2 }, "你好，世界"],
  quoted: 'a, "b"\n世',
};

describe("libGDX's JSON", () => {
  it.each([
    ["utf-8", false, "\n"],
    ["utf-8", true, "\r\n"],
    ["utf-16le", true, "\r\n"],
    ["utf-16be", false, "\r"],
  ])("is read in %s (mark: %s, line end: %j)", (name, bom, end) => {
    expect(readLenientJson(encodeText(SAMPLE.replaceAll("\n", end), { name, bom }), "a.json")).toEqual(VALUE);
  });

  it("reads strict JSON as JSON.parse does", () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.string({ unit: "grapheme" }),
        fc.integer().map((number) => number / 8),
        fc.constantFrom(true, false, null),
        fc.array(tie("value"), { maxLength: 4 }),
        fc.dictionary(fc.string(), tie("value"), { maxKeys: 4 }),
      ),
    }));
    fc.assert(
      fc.property(value, (each) => {
        const text = JSON.stringify([each], null, 1);
        expect(JSON.stringify(read(text))).toBe(JSON.stringify(JSON.parse(text)));
      }),
    );
  });

  it.each([
    [
      "{\na: 1\ndialog: Yes, of course\n}",
      "a.json:3: expected “:” after “of course”; a text with a comma needs quotation marks",
    ],
    ['{\na: "open\n}', "a.json:2: this quotation mark is never closed"],
    ["{\na: [\n1\n", "a.json:2: this “[” is never closed"],
    ["{\na: [1\n}", "a.json:3: expected “]”, but found “}”"],
    ["{a: 1}\n}", "a.json:2: there is more after the end"],
    ["{a: }", "a.json:1: expected a value, but found “}”"],
    ["/* {}", "a.json:1: this comment is never closed"],
    ["", "a.json:1: the file ends before a value"],
    ["[".repeat(100_000), "nested more than 100 deep"],
  ])("names the line and the cause of fault %#", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it("reads a damaged file, or names a line of it", () => {
    const damage = fc.tuple(fc.nat(SAMPLE.length), fc.nat(6), fc.constantFrom("", ...'{}[]",:\\/*\n'));
    fc.assert(
      fc.property(fc.array(damage, { minLength: 1, maxLength: 4 }), (edits) => {
        const text = edits.reduce(
          (each, [at, cut, put]) => each.slice(0, at) + put + each.slice(at + cut),
          SAMPLE,
        );
        let value;
        try {
          value = read(text);
        } catch (error) {
          expect(error).toBeInstanceOf(FileError);
          expect((error as FileError).line).toBeLessThanOrEqual(text.split("\n").length);
          return;
        }
        expect(read(JSON.stringify(value))).toEqual(value);
      }),
      { numRuns: 2000 },
    );
  });
});
