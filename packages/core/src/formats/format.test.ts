import { expect, test } from "vitest";
import { headOf, parseJson, readFormat } from ".";

const migrations = ["a", "b", "c"].map((step) => (stored) => ({ ...stored, steps: stored.steps + step }));
const diary = { name: "diary", noun: "diary", migrations, maxMegabytes: 1 };
const read = (stored, format = diary) => readFormat(format, JSON.stringify(stored), "d.json");

test("an older file passes through each later migration in turn", () => {
  const steps = [1, 2, 3, 4].map((formatVersion) => read({ format: "diary", formatVersion, steps: "" }));
  expect(steps).toEqual(["abc", "bc", "c", ""].map((each) => ({ ...headOf(diary), steps: each })));
});

test("only a format without a name may leave its version out, which is then 1", () => {
  expect(read({ steps: "" }, { ...diary, name: undefined })).toEqual({ formatVersion: 4, steps: "abc" });
  expect(() => read({ format: "diary" })).toThrow("d.json:1: formatVersion must be a whole number");
});

test.each([
  [
    { format: "diary", formatVersion: 5 },
    "d.json: a newer Questloom made this diary (format 5; this one reads up to 4)",
  ],
  [{ format: "diary", formatVersion: "2" }, "formatVersion must be a whole number"],
  [{ format: "letter", about: "a diary" }, "d.json: it is not a Questloom diary"],
  [["diary"], "must hold one object"],
  [{ format: "diary", pad: " ".repeat(2 ** 20) }, "d.json: the file is larger than 1 MB"],
])("file %# is refused", (stored, message) => expect(() => read(stored)).toThrow(message));

test.each([
  ["plain", "[".repeat(50_000) + "]".repeat(50_000), "nested more than 100 deep"],
  ["behind a comment with a quote", `/* " */${"[".repeat(50_000)}`, "nested more than 100 deep"],
  ["with brackets in comments", "[/*]*/".repeat(50_000), "nested more than 100 deep"],
  ["with wrong closing brackets", "[},".repeat(50_000), "a value is expected"],
])("deep nesting is refused: %s", (_, text, cause) => expect(() => parseJson(text, "a.json")).toThrow(cause));

test("`__proto__` is a key like any other, with or without comments", () => {
  for (const text of ['{"__proto__": {"a": 1}}', '{"__proto__": {"a": 1}, /* b */}']) {
    const value = parseJson(text, "a.json");
    expect([Object.keys(value), value.a]).toEqual([["__proto__"], undefined]);
  }
});
