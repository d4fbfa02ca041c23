import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { expect } from "vitest";

/** How many times its usual number of cases each parser gets. */
const SCALE = Number(process.env.MUTATIONS ?? 1);
/** Only a guard against hangs, which a test's own time limit cannot interrupt. */
const HANG_MS = 60_000;

const NUMBERS =
  "0 -1 1 0.5 -0.5 255 65536 1e9 2147483648 4294967296 9007199254740991 1e308 -1e308 1e999 1e-320 NaN".split(
    " ",
  );
const WORDS = [
  "",
  " ",
  "__proto__",
  "constructor",
  "toString",
  "length",
  "@own",
  "../../up",
  "/",
  "{",
  "{a}",
  "[a",
  "%",
  "\\",
  "\u00f0\u009f\u0097\u009d",
];
const VALUES = [
  "null",
  "true",
  "7",
  '"text"',
  "[]",
  "{}",
  "[null]",
  "[[]]",
  "[{}]",
  '{"__proto__":{"kind":"if"}}',
];
const MARKS = [
  ..."{}[]()<>\"'`,;:=\\/*#$&%|-+. \t\r\n\0\u00ff",
  "<<",
  ">>",
  "<!--",
  "]]>",
  "/*",
  "//",
  "->",
  "===",
  "&#0;",
  "<<<<<<< ours\n",
];

const NUMBER = /-?\d+(\.\d+)?/g;
const WORD = /[A-Za-z_][\w./-]*/g;
const QUOTED = /(?<=[:=] ?")[^"\n]*(?=")/g;
/** A JSON member's value, if it holds no more than one level of others. */
const JSON_VALUE = /(?<=": ?)("[^"\n]*"|[\w.-]+|\{[^{}]*\}|\[[^[\]]*\])/g;
const LINE = /^.*\n/gm;

/** A number below its argument. Each call of one edit gives another. */
type Dice = (sides: number) => number;
const pick = <Item>(items: readonly Item[], dice: Dice) => items[dice(items.length)];

/** Changes one match of the pattern. `others` holds all of them, since a file's own words fit it best. */
const replacing =
  (pattern: RegExp, change: (found: string, dice: Dice, others: string[]) => string) =>
  (text: string, dice: Dice) => {
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0) return text;
    const { 0: found, index } = pick(matches, dice);
    const others = matches.map(([each]) => each);
    return text.slice(0, index) + change(found, dice, others) + text.slice(index + found.length);
  };

const splicing = (change: (piece: string, dice: Dice) => string) => (text: string, dice: Dice) => {
  const from = dice(text.length + 1);
  const to = from + 1 + dice(12);
  return text.slice(0, from) + change(text.slice(from, to), dice) + text.slice(to);
};

const another = (_: string, dice: Dice, others: string[]) => pick(others, dice);

/** They work on a character for each byte, so they can break an encoding too. Most leave the syntax whole. */
const EDITS = [
  replacing(NUMBER, (_, dice) => pick(NUMBERS, dice)),
  replacing(NUMBER, (_, dice) => pick(NUMBERS, dice)),
  replacing(WORD, (_, dice) => pick(WORDS, dice)),
  replacing(WORD, another),
  replacing(QUOTED, (_, dice) => pick(WORDS, dice)),
  replacing(QUOTED, another),
  replacing(JSON_VALUE, (_, dice) => pick(VALUES, dice)),
  replacing(JSON_VALUE, another),
  replacing(LINE, (line, dice, others) => pick(["", line + line, pick(others, dice)], dice)),
  splicing((piece, dice) =>
    pick(["", pick(MARKS, dice) + piece, String.fromCharCode(dice(256)) + piece.slice(1)], dice),
  ),
  // Deep nesting, long lines, and patterns that take a regular expression for ever.
  splicing((piece, dice) => pick([piece, pick(MARKS, dice)], dice).repeat(10_000) + piece),
  (text: string, dice: Dice) => text.slice(0, dice(text.length)),
];

const rolls = fc.noBias(fc.array(fc.nat(), { minLength: 6, maxLength: 6 }));

function mutated(valid: Uint8Array | string, edits: number[][]) {
  const text = edits.reduce((before, numbers) => {
    let used = 0;
    const dice: Dice = (sides) => numbers[used++] % Math.max(1, sides);
    return pick(EDITS, dice)(before, dice);
  }, Buffer.from(valid).toString("latin1"));
  return Buffer.from(text, "latin1");
}

const [caller, context] = [new Script("call()"), createContext()];

/** Calls a function that must not hang. What it does after its first `await` is not watched. */
export const watched = <Result>(call: () => Result): Result =>
  caller.runInContext(Object.assign(context, { call }), { timeout: HANG_MS });

const INTERNALS = /\b(Type|Range|Reference|Syntax|Zod)Error\b|Cannot read prop|is not a function|call stack/;

/** Whether an error is one that a reader meant to give: it names a file, and tells nothing of the program's insides. */
const isClear = (error: unknown, file: string) =>
  error instanceof Error && error.name === "FileError"
    ? !INTERNALS.test(error.message)
    : error instanceof Error && error.name === "Error" && error.message.includes(file);

/** The place of the first difference, for a failure's message. */
function difference(valid: Uint8Array | string, bytes: Buffer) {
  const before = Buffer.from(valid);
  const at = Math.max(
    0,
    bytes.findIndex((byte, index) => byte !== before[index]),
  );
  return JSON.stringify(bytes.toString("utf8", Math.max(0, at - 60), at + 80));
}

/**
 * Gives `read` seeded mutations of valid files, by name. Each must end in a result or a clear error. `read` should
 * go on to use what it has read, since a wrong value that a parser lets through only fails there.
 */
export async function expectToSurviveMutation(
  files: Record<string, Uint8Array | string>,
  cases: number,
  read: (bytes: Buffer, file: string) => unknown,
) {
  for (const [file, valid] of Object.entries(files)) await read(Buffer.from(valid), file);
  const anyCase = fc.tuple(
    fc.noBias(fc.constantFrom(...Object.keys(files))),
    fc.oneof(fc.tuple(rolls), fc.tuple(rolls), fc.array(rolls, { minLength: 2, maxLength: 3 })),
  );
  const faults = new Map<string, string>();
  const counts = { read: 0, refused: 0, allMs: 0, longestMs: 0, longest: "" };
  for (const [file, edits] of fc.sample(anyCase, cases * SCALE)) {
    const bytes = mutated(files[file], edits);
    const began = process.cpuUsage();
    try {
      await watched(() => read(bytes, file));
      counts.read++;
    } catch (error) {
      if (isClear(error, file)) counts.refused++;
      else {
        const where = String((error as Error).stack).split("\n    at ", 3);
        faults.set(
          where[1] ?? where[0],
          `${file} near ${difference(files[file], bytes)}: ${where.join(" at ").slice(0, 600)}`,
        );
      }
    }
    const ms = Math.round(process.cpuUsage(began).user / 1000);
    counts.allMs += ms;
    if (ms > counts.longestMs)
      Object.assign(counts, { longestMs: ms, longest: difference(files[file], bytes) });
  }
  if (process.env.MUTATIONS) console.info(expect.getState().currentTestName, JSON.stringify(counts));
  expect([...faults.values()]).toEqual([]);
  // Mutations that were all refused at the first step would have tested nothing behind it.
  expect(counts.read).toBeGreaterThan(0);
}
