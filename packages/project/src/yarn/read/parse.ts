import { isYarnName } from "../marks";
import { findUnquoted, LineScanner, readGuard } from "./scan";
import type { Guard, Reporter, Script, YarnNode } from "./script";
import { BodyParser, type Item } from "./statements";

const MAX_LINES = 200_000;
const MAX_LINE_LENGTH = 20_000;
const TAB_WIDTH = 8;

function indentOf(line: string): number {
  const spaces = /^[ \t]*/.exec(line)?.[0] ?? "";
  return spaces.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}

/** A node's several `when` headers must all hold. */
function addGuard(guard: Guard = {}, header: string, line: number, report: Reporter): Guard {
  if (header === "always") return guard;
  const once = /^once\b(.*)$/s.exec(header)?.[1];
  const more = readGuard(once === undefined ? "if" : "once", once ?? header, line, report);
  const [left, right] = [guard.when, more.when];
  const when = left && right ? ({ type: "binary", operator: "and", left, right } as const) : (left ?? right);
  return { once: guard.once || more.once, when };
}

class ScriptParser {
  /** Also the number of the line that was read last. */
  private index = 0;
  private comments: string[] = [];
  private readonly tags: string[] = [];

  constructor(
    private readonly lines: readonly string[],
    private readonly report: Reporter,
  ) {}

  whole(): Script {
    const nodes: YarnNode[] = [];
    for (let line = this.next(); line !== undefined; line = this.next()) {
      if (line.startsWith("#") && nodes.length === 0) this.tags.push(...line.split(/[\s#]+/).filter(Boolean));
      else nodes.push(this.node(line));
    }
    if (nodes.length === 0)
      this.report.fail(1, "There is no node. One has “title: Name”, “---”, its lines, and “===”.");
    return { tags: this.tags, nodes };
  }

  /** The next line that is neither blank nor a comment, trimmed. */
  private next(): string | undefined {
    while (this.index < this.lines.length) {
      const line = this.lines[this.index++]?.trim();
      if (line?.startsWith("//")) this.comments.push(line.replace(/^\/+\s*/, ""));
      else if (line) return line;
    }
    return undefined;
  }

  private takeNote(): string {
    return this.comments.splice(0).filter(Boolean).join("\n");
  }

  private node(first: string): YarnNode {
    const { report } = this;
    const start = this.index;
    const headers = new Map<string, string>();
    let guard: Guard | undefined;
    for (let line: string | undefined = first; !line?.startsWith("---"); line = this.next()) {
      if (line === undefined) return report.fail(start, "This node has no body: “---” is missing.");
      const [, key = "", rest = ""] = /^([^\s:]+)\s*:(.*)$/s.exec(line) ?? [];
      if (!isYarnName(key)) report.fail(this.index, "Expected a header such as “title: Start”, or “---”.");
      const comment = key === "when" ? findUnquoted(rest, "//") : rest.indexOf("//");
      const value = (comment < 0 ? rest : rest.slice(0, comment)).trim();
      if (comment >= 0) this.comments.push(rest.slice(comment + 2).trim());
      if ((key === "title" || key === "subtitle") && (headers.has(key) || !isYarnName(value))) {
        report.fail(
          this.index,
          `A node has one ${key}, made of letters, digits and _, that does not start with a digit.`,
        );
      }
      if (key === "when") guard = addGuard(guard, value, this.index, report);
      else headers.set(key, headers.has(key) ? `${headers.get(key)} ${value}` : value);
    }
    const title = headers.get("title") ?? report.fail(start, "This node has no title.");
    headers.delete("title");
    const above = this.takeNote();
    const body = new BodyParser(this.items(start), report).whole();
    return {
      line: start,
      title,
      headers,
      guard,
      body,
      note: [above, this.takeNote()].filter(Boolean).join("\n"),
    };
  }

  private items(start: number): Item[] {
    const items: Item[] = [];
    let text: string | undefined = this.lines[this.index - 1]?.trim().slice("---".length);
    for (; !text?.startsWith("==="); text = this.next()) {
      if (text === undefined) return this.report.fail(start, "This node has no end: “===” is missing.");
      const line = this.index;
      const scanner = new LineScanner(this.withoutOldLink(text), line, this.report);
      const statements = [...scanner.statements()];
      this.comments.push(scanner.comment);
      const [indent, after] = [indentOf(this.lines[line - 1] ?? ""), this.lines[line]];
      const blankAfter = after?.trim() === "" ? indentOf(after) : undefined;
      for (const each of statements) {
        // The comments at a block's end go with the next statement that becomes a node.
        const isEnd = each.type === "keyword" && /^(e(lse|nd)|enum|case)/.test(each.keyword);
        items.push({ ...each, line, indent, blankAfter, note: isEnd ? "" : this.takeNote() });
      }
    }
    return items;
  }

  private withoutOldLink(text: string): string {
    if (!/^\[\[.*\]\]/.test(text)) return text;
    this.report.warn(
      this.index,
      "This is a link of Yarn 1, kept as a plain line. Write “-> text” and <<jump Node>>.",
    );
    return text.replace(/[[\]]/g, "\\$&");
  }
}

/** Reads the syntax of Yarn Spinner 2 and 3. */
export function parseScript(source: string, report: Reporter): Script {
  const lines = source.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
  if (lines.length > MAX_LINES) report.fail(MAX_LINES + 1, `A script can have ${MAX_LINES} lines at most.`);
  const long = lines.findIndex(({ length }) => length > MAX_LINE_LENGTH);
  if (long >= 0) report.fail(long + 1, `A line can have ${MAX_LINE_LENGTH} characters at most.`);
  return new ScriptParser(lines, report).whole();
}
