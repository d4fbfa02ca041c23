import { isYarnName } from "../marks";
import { readExpression, readGuard, type Scanned } from "./scan";
import type { Clause, EnumCase, Reporter, Statement, Words } from "./script";

export type Item = Scanned & {
  readonly line: number;
  readonly indent: number;
  readonly note: string;
  /** The width of the blank line straight after it, if there is one. */
  readonly blankAfter: number | undefined;
};
type Keyword = Item & { type: "keyword" };

const MAX_DEPTH = 100;
const CLOSERS = ["elseif", "else", "endif", "endonce", "case", "endenum"];

/** Nests the statements of a node's body by their keywords and indentation. */
export class BodyParser {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly items: readonly Item[],
    private readonly report: Reporter,
  ) {}

  whole(): Statement[] {
    const body = this.block(0);
    const stray = this.items[this.index] as Keyword | undefined;
    if (stray) this.report.fail(stray.line, `This <<${stray.keyword}>> belongs to no open block.`);
    return body;
  }

  private peek(indent: number): Item | undefined {
    const item = this.items[this.index];
    return item && item.indent >= indent ? item : undefined;
  }

  private take(keyword: string, indent: number): Keyword | undefined {
    const item = this.peek(indent);
    if (item?.type !== "keyword" || item.keyword !== keyword) return undefined;
    if (/^e(lse|nd.*)$/.test(keyword)) this.expectNothing(item);
    this.index++;
    return item;
  }

  private expectNothing({ line, keyword, rest }: Keyword): void {
    if (rest.trim()) this.report.fail(line, `Nothing can follow “${keyword}”.`);
  }

  private close(opening: Keyword, indent: number): void {
    const end = `end${opening.keyword}`;
    if (!this.take(end, indent))
      this.report.fail(opening.line, `This <<${opening.keyword}>> has no <<${end}>>.`);
  }

  private block(indent: number): Statement[] {
    const body: Statement[] = [];
    this.depth++;
    for (let item = this.peek(indent); item; item = this.peek(indent)) {
      if (item.type === "keyword" && CLOSERS.includes(item.keyword)) break;
      if (this.depth > MAX_DEPTH)
        this.report.fail(item.line, `Blocks can be nested ${MAX_DEPTH} deep at most.`);
      body.push(this.statement(item, indent));
    }
    this.depth--;
    return body;
  }

  private statement(item: Item, indent: number): Statement {
    const { line, note } = item;
    if (item.type === "options" || item.type === "lineGroup") {
      return { kind: item.type, line, items: this.group(item.type, indent) };
    }
    this.index++;
    if (item.type === "keyword") return { note, ...this.keyword(item, indent) };
    if (item.type !== "command") return { kind: "line", ...item.words, note };
    const isStop = item.text.length === 1 && item.text[0] === "stop";
    return isStop
      ? { kind: "stop", line, note }
      : { kind: "command", line, note, text: item.text, tags: item.tags };
  }

  /** A blank line ends a group, unless it is indented as part of an option's body. */
  private group(type: "options" | "lineGroup", indent: number): (Words & Clause)[] {
    const members: (Words & Clause)[] = [];
    for (let item = this.peek(indent); item?.type === type; item = this.peek(indent)) {
      this.index++;
      const body = this.block(item.indent + 1);
      members.push({ ...item.words, note: item.note, body });
      const blank = this.items[this.index - 1]?.blankAfter;
      if (blank === undefined) continue;
      if (blank <= item.indent) break;
      if (body.length === 0)
        this.report.fail(item.line + 1, "An indented line after an option cannot be empty.");
    }
    return members;
  }

  private conditional(opening: Keyword, indent: number): Statement {
    const clauses: Clause[] = [];
    let item: Keyword | undefined = opening;
    for (; item; item = opening.keyword === "if" ? this.take("elseif", indent) : undefined) {
      const guard = readGuard(item.keyword, item.rest, item.line, this.report);
      clauses.push({ line: item.line, ...guard, body: this.block(indent) });
    }
    const otherwise = this.take("else", indent) ? this.block(indent) : [];
    this.close(opening, indent);
    return { kind: "if", line: opening.line, clauses, otherwise };
  }

  private enumeration(opening: Keyword, indent: number): Statement {
    const cases: EnumCase[] = [];
    for (let item = this.take("case", indent); item; item = this.take("case", indent)) {
      const { line } = item;
      const [, name = "", value] = /^\s*([^\s=]*)\s*(?:(?:=|to\b)(.*))?$/s.exec(item.rest) ?? [];
      cases.push({
        line,
        name: this.name(name, line),
        value: value === undefined ? value : readExpression(value, line, this.report),
      });
    }
    this.close(opening, indent);
    return { kind: "enum", line: opening.line, name: this.name(opening.rest.trim(), opening.line), cases };
  }

  private name(text: string, line: number): string {
    return isYarnName(text)
      ? text
      : this.report.fail(line, `“${text}” is not a name: use letters, digits and _.`);
  }

  private assignment({ keyword, rest, line }: Keyword): Statement {
    const [, name = "", operator = "", value = ""] =
      /^\s*\$([^\s=+\-*/%]+)(?:\s*([-+*/%]?)=|\s+to\b)(.*)$/s.exec(rest) ??
      this.report.fail(line, `Write this as <<${keyword} $name = value>>.`);
    const variable = this.name(name, line);
    if (keyword === "set")
      return { kind: "set", line, variable, operator, value: readExpression(value, line, this.report) };
    if (operator) this.report.fail(line, "Write this as <<declare $name = value>>.");
    const typed = /\bas\s+([^\s"]+)$/.exec(value.trimEnd());
    const expression = readExpression(value.slice(0, typed?.index), line, this.report);
    return { kind: "declare", line, variable, value: expression, as: typed?.[1] };
  }

  private keyword(item: Keyword, indent: number): Statement {
    const { keyword, line } = item;
    const rest = item.rest.trim();
    switch (keyword) {
      case "if":
      case "once":
        return this.conditional(item, indent);
      case "enum":
        return this.enumeration(item, indent);
      case "set":
      case "declare":
        return this.assignment(item);
      case "jump":
      case "detour": {
        const computed = /^\{(.*)\}$/s.exec(rest)?.[1];
        const target =
          computed === undefined ? this.name(rest, line) : readExpression(computed, line, this.report);
        return { kind: keyword, line, target };
      }
      case "call": {
        const call = readExpression(rest, line, this.report);
        return call.type === "call"
          ? { kind: "call", line, call }
          : this.report.fail(line, "Write this as <<call name(…)>>.");
      }
      case "return":
        this.expectNothing(item);
        return { kind: "return", line };
      default:
        return this.report.fail(line, `Yarn reserves the word “${keyword}”.`);
    }
  }
}
