import { decodeText, FileError, refuseConflictMarkers } from "@questloom/tiled";

const MAX_MEGABYTES = 32;
const MAX_DEPTH = 100;

const SPACE = /(?:\s+|\/\/[^\r\n]*)/y;
const KEY_END = /[:\r\n{}[\],]|\/[/*]/g;
const VALUE_END = /[\r\n}\],]|\/[/*]/g;
const QUOTE_OR_ESCAPE = /["\\]/g;
const NUMBER = /^-?(0|[1-9]\d*|\d*\.\d+)(e[+-]?\d+)?$/i;
/** Under these keys `1.10` is a name or a text, and not the number 1.1. */
const TEXT_KEY = /(id|dialog|phrase|title|description)$/i;
const LITERALS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);
const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

function bareValue(text: string, key: string): unknown {
  if (LITERALS.has(text)) return LITERALS.get(text);
  const number = Number(text);
  if (!NUMBER.test(text) || Math.abs(number) > Number.MAX_SAFE_INTEGER) return text;
  return String(number) === text || !TEXT_KEY.test(key) ? number : text;
}

class Parser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {}

  document(): unknown {
    const value = this.value("", 0);
    if (this.peekPastCommas()) this.fail("there is more after the end; a bracket may close too early");
    return value;
  }

  private fail(cause: string, at = this.at): never {
    throw new FileError(this.file, this.text.slice(0, at).split(/\r\n?|\n/).length, cause);
  }

  /** The next character that is no space and no comment; empty at the end. */
  private peek(): string {
    for (;;) {
      SPACE.lastIndex = this.at;
      if (SPACE.test(this.text)) this.at = SPACE.lastIndex;
      else if (this.text.startsWith("/*", this.at)) {
        const end = this.text.indexOf("*/", this.at + 2);
        if (end < 0) this.fail("this comment is never closed");
        this.at = end + 2;
      } else return this.text.charAt(this.at);
    }
  }

  private peekPastCommas(): string {
    while (this.peek() === ",") this.at++;
    return this.peek();
  }

  private upTo(end: RegExp): string {
    const from = (end.lastIndex = this.at);
    this.at = end.exec(this.text)?.index ?? this.text.length;
    return this.text.slice(from, this.at);
  }

  private quoted(): string {
    const start = this.at++;
    let result = "";
    for (;;) {
      result += this.upTo(QUOTE_OR_ESCAPE);
      if (this.at >= this.text.length) this.fail("this quotation mark is never closed", start);
      if (this.text[this.at++] === '"') return result;
      const letter = this.text.charAt(this.at++);
      const code = letter === "u" && /^[\da-f]{4}/i.exec(this.text.slice(this.at, this.at + 4))?.[0];
      result += code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter);
      if (code) this.at += code.length;
    }
  }

  private members<T>(close: string, member: () => T): T[] {
    const start = this.at++;
    const members: T[] = [];
    for (let next = this.peekPastCommas(); next !== close; next = this.peekPastCommas()) {
      if (!next) this.fail(`this “${this.text[start]}” is never closed`, start);
      if (next === "}" || next === "]") this.fail(`expected “${close}”, but found “${next}”`);
      members.push(member());
    }
    this.at++;
    return members;
  }

  private entry(depth: number): [string, unknown] {
    const start = this.at;
    const key = this.peek() === '"' ? this.quoted() : this.upTo(KEY_END).trim();
    if (this.at === start) this.fail(`expected a name, but found “${this.peek()}”`);
    if (this.peek() !== ":")
      this.fail(`expected “:” after “${key.slice(0, 40)}”; a text with a comma needs quotation marks`, start);
    this.at++;
    return [key, this.value(key, depth)];
  }

  private value(key: string, depth: number): unknown {
    if (depth > MAX_DEPTH) this.fail(`values are nested more than ${MAX_DEPTH} deep`);
    const next = this.peek();
    if (next === "{") return Object.fromEntries(this.members("}", () => this.entry(depth + 1)));
    if (next === "[") return this.members("]", () => this.value(key, depth + 1));
    if (next === '"') return this.quoted();
    const text = this.upTo(VALUE_END).trim();
    if (!text) this.fail(next ? `expected a value, but found “${next}”` : "the file ends before a value");
    return bareValue(text, key);
  }
}

/**
 * Reads strict JSON, or libGDX's dialect of it: quotes are optional, a line end can stand for a comma, and
 * there may be comments. Throws a `FileError`.
 */
export function readLenientJson(bytes: Uint8Array, file: string): unknown {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20)
    throw new FileError(file, undefined, `the file is larger than ${MAX_MEGABYTES} MB`);
  const { text } = decodeText(bytes, file);
  refuseConflictMarkers(text, file);
  return new Parser(text, file).document();
}
