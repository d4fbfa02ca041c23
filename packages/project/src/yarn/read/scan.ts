import { parseExpression, type Expression } from "@questloom/core";
import type { Guard, Reporter, Text, Words } from "./script";

export const KEYWORD =
  /\s*(if|elseif|else|endif|set|declare|call|jump|detour|return|enum|case|endenum|once|endonce|local)(?=[\s>(!$]|$)/y;

/** One statement, before indentation has given it a place. */
export type Scanned =
  | { readonly type: "line" | "options" | "lineGroup"; readonly words: Words }
  | { readonly type: "keyword"; readonly keyword: string; readonly rest: string }
  | { readonly type: "command"; readonly text: Text; readonly tags: readonly string[] };

export function readExpression(source: string, line: number, report: Reporter): Expression {
  const { expression, error } = parseExpression(source, "yarn");
  return (
    expression ??
    report.fail(line, source.trim() ? `In “${source.trim()}”: ${error.message}` : "An expression is missing.")
  );
}

/** Reads `if …`, `once` or `once if …`. */
export function readGuard(keyword: string, rest: string, line: number, report: Reporter): Guard {
  if (keyword !== "once") return { when: readExpression(rest, line, report) };
  if (!rest.trim()) return { once: true };
  const condition = /^\s*if\b(.*)$/s.exec(rest)?.[1] ?? report.fail(line, "Only “if …” can follow “once”.");
  return { once: true, when: readExpression(condition, line, report) };
}

/** Where `end` is next found outside quotes, or -1. */
export function findUnquoted(source: string, end: string, from = 0): number {
  let quoted = false;
  for (let index = from; index < source.length; index++) {
    if (!quoted && source.startsWith(end, index)) return index;
    if (source[index] === '"') quoted = !quoted;
    else if (quoted && source[index] === "\\") index++;
  }
  return -1;
}

function trimmed(parts: Text): Text {
  const trim = (part: string, index: number): string => {
    const start = index === 0 ? part.trimStart() : part;
    return index === parts.length - 1 ? start.trimEnd() : start;
  };
  return parts.map((part, index) => (typeof part === "string" ? trim(part, index) : part)).filter(Boolean);
}

/** Reads the statements on one line of a node's body. */
export class LineScanner {
  private index = 0;
  /** What follows `//`, once the line has been read. */
  comment = "";

  constructor(
    private readonly source: string,
    private readonly line: number,
    private readonly report: Reporter,
  ) {}

  *statements(): Generator<Scanned> {
    while (this.more()) {
      if (this.take("<<")) yield this.command();
      else if (this.take("->")) yield { type: "options", words: this.words() };
      else yield { type: this.take("=>") ? "lineGroup" : "line", words: this.words() };
    }
  }

  private take(text: string): boolean {
    const found = this.source.startsWith(text, this.index);
    if (found) this.index += text.length;
    return found;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.source);
    if (match) this.index = pattern.lastIndex;
    return match;
  }

  /** Skips spaces and a comment, and tells whether anything is left. */
  private more(): boolean {
    this.match(/\s*/y);
    if (this.take("//")) this.comment = this.match(/\/?(.*)/sy)?.[1]?.trim() ?? "";
    return this.index < this.source.length;
  }

  private upTo(end: string, opening: string): string {
    const found = findUnquoted(this.source, end, this.index);
    if (found < 0)
      this.report.fail(
        this.line,
        `This ${opening} has no ${end} on its line, or a quote in it is not closed.`,
      );
    const inside = this.source.slice(this.index, found);
    this.index = found + end.length;
    return inside;
  }

  private hole(): Expression {
    return readExpression(this.upTo("}", "{"), this.line, this.report);
  }

  private tags(): string[] {
    const tags: string[] = [];
    while (this.more() && this.take("#")) {
      const tag = this.match(/[\s#]*([^\s#$<]+)/y)?.[1];
      tags.push(tag ?? this.report.fail(this.line, "A hashtag needs a word. Write \\# for a plain #."));
    }
    return tags;
  }

  private command(): Scanned {
    const keyword = this.match(KEYWORD)?.[1];
    if (keyword) return { type: "keyword", keyword, rest: this.upTo(">>", "<<") };
    const parts: (string | Expression)[] = [];
    while (!this.take(">>")) {
      if (this.index >= this.source.length) this.report.fail(this.line, "This << has no >> on its line.");
      parts.push(this.take("{") ? this.hole() : (this.match(/(?:[^{>]|>(?!>))+/y)?.[0] ?? ""));
    }
    const text = trimmed(parts);
    if (text.length === 0) this.report.fail(this.line, "This command is empty.");
    return { type: "command", text, tags: this.tags() };
  }

  private escaped(): string {
    const character = this.match(/[\\<>{}#/:[\]]/y)?.[0];
    if (!character)
      this.report.fail(
        this.line,
        "Only \\ < > { } # / : [ ] can follow a backslash. Write \\\\ for a plain one.",
      );
    // Markup is read later, as the line is shown.
    return "[]".includes(character) ? `\\${character}` : character;
  }

  private text(): Pick<Words, "text" | "spoken"> {
    const parts: (string | Expression)[] = [];
    let colon: number | undefined;
    for (;;) {
      const plain = this.match(/(?:[^\\{#</:]|<(?!<)|\/(?!\/))+/y)?.[0];
      if (plain) parts.push(plain);
      else if (this.take("\\")) parts.push(this.escaped());
      else if (this.take("{")) parts.push(this.hole());
      else if (this.match(/: ?/y)) {
        colon ??= parts.length;
        parts.push(this.source[this.index - 1] === " " ? ": " : ":");
      } else break;
    }
    const text = trimmed(parts);
    const [speaker, said] = [parts.slice(0, colon ?? 0), parts.slice((colon ?? 0) + 1)];
    // A name is not read for markup, and is shown with ": ", so only such a name can be parted from its line.
    const plainName = speaker.every((part) => typeof part !== "string" || !/[[\]]/.test(part));
    const parted = colon && parts[colon] === ": " && plainName && trimmed(said).length > 0;
    return { text, spoken: parted ? { speaker, text: trimmed(["", ...said]) } : undefined };
  }

  private words(): Words {
    const { line, report } = this;
    this.match(/\s*/y);
    const text = this.text();
    if (text.text.length === 0) report.fail(line, "This line has no text. Write \\# to begin one with a #.");
    const tags = this.tags();
    let guard: Guard = {};
    if (this.take("<<")) {
      const keyword = this.match(KEYWORD)?.[1] ?? "";
      if (keyword !== "if" && keyword !== "once") {
        report.fail(
          line,
          "Only <<if>> or <<once>> can follow text. Put a command on its own line, or write \\<\\<.",
        );
      }
      guard = readGuard(keyword, this.upTo(">>", "<<"), line, report);
      tags.push(...this.tags());
    }
    if (this.more())
      report.fail(line, "Text cannot follow a hashtag or a condition. Write \\# for a plain #.");
    return { line, ...text, ...guard, tags };
  }
}
