import {
  bareQuery,
  checkExpression,
  OWN,
  parseExpression,
  parseTemplate,
  printExpression,
  type DialogChoice,
  type DialogNodeOf,
  type Expression,
} from "@questloom/core";
import { markTag, NODE_FUNCTIONS } from "../marks";
import type { ExportNames } from "./names";

const literal = (value: string | boolean): Expression => ({ type: "literal", value });
const YARN_FUNCTIONS = new Map(Array.from(NODE_FUNCTIONS, ([yarn, ours]) => [ours, yarn]));

function nodeCall(
  names: ExportNames,
  name: string,
  [first, second = literal("")]: readonly Expression[],
): Expression {
  if (first?.type !== "literal" || second.type !== "literal") return { type: "call", name, args: [second] };
  const dialog = String(first.value);
  const node = names.node(dialog, String(second.value));
  const asksContent = name === "has_any_content";
  if (node && asksContent && node.kind !== "section" && (node.kind !== "random" || node.next))
    return literal(true);
  const purpose = node?.kind === "section" ? "entry" : asksContent ? "pick" : "seen";
  return { type: "call", name, args: [node ? literal(names.title(dialog, node, purpose)) : second] };
}

function tree(names: ExportNames, node: Expression): Expression {
  switch (node.type) {
    case "literal":
      return node;
    case "name":
    case "variable":
      return node.type === "name" && bareQuery(node.name)
        ? { type: "call", name: node.name, args: [] }
        : { type: "variable", name: names.variable(node.name) };
    case "call": {
      const args = node.args.map((each) => tree(names, each));
      const yarnName = YARN_FUNCTIONS.get(node.name);
      return yarnName ? nodeCall(names, yarnName, args) : { ...node, args };
    }
    case "unary":
      return { ...node, operand: tree(names, node.operand) };
    case "binary":
      return { ...node, left: tree(names, node.left), right: tree(names, node.right) };
  }
}

export function writeExpression(names: ExportNames, source: string): string {
  const { expression } = parseExpression(source.trim() || "true");
  if (!expression) names.warnings.add(`“${source}” is not a valid expression, and was written as false.`);
  return printExpression(tree(names, expression ?? literal(false)));
}

/** `plain` escapes the words between the expressions. A `{…}` that shows as typed in the game stays words. */
export function writeTemplate(
  names: ExportNames,
  template: string,
  plain: (words: string) => string,
): string {
  const parts = parseTemplate(template).map(({ type, text }) => {
    if (type === "text") return plain(text);
    const sound =
      text.trim() && checkExpression(names.content, text).errors.every(({ code }) => code === "type");
    return sound ? `{${writeExpression(names, text)}}` : plain(`{${text}}`);
  });
  return parts.join("");
}

function writeText(names: ExportNames, template: string, markup: boolean, escapeColons: boolean): string {
  const special = markup ? /\\(?![[\]])|[#{}]|<<+|\/\/+/g : /[\\#{}[\]]|<<+|\/\/+/g;
  const text = writeTemplate(names, template, (words) => {
    const escaped = words
      .replace(special, (found) => found.replace(/./g, "\\$&"))
      .replace(/\r\n?|\n/g, "[br/]");
    return escapeColons ? escaped.replace(/:(?= |$)/g, "\\:") : escaped;
  });
  // Yarn trims a line, and would read these beginnings as something else.
  const guarded = /^(\s|->|=>|===|\[\[|$)/.test(text) ? `{""}${text}` : text;
  return /\s$/.test(guarded) ? `${guarded}{""}` : guarded;
}

/** `if …`, `once` or `once if …`; empty where there is no condition. */
export function writeGuard(
  names: ExportNames,
  { when = "", once }: { when?: string; once?: boolean },
): string {
  return [once && "once", when.trim() && `if ${writeExpression(names, when)}`].filter(Boolean).join(" ");
}

function withSuffix(text: string, guard: string, tags: readonly string[]): string {
  return [text, guard && `<<${guard}>>`, ...tags.map((tag) => tag && `#${tag.replace(/[\s#$<]+/g, "_")}`)]
    .filter(Boolean)
    .join(" ");
}

/** Writes lines and options. One serves a whole script, since line ids must be unique in it. */
export class WordsWriter {
  private readonly lineIds = new Map<string, string>();

  constructor(private readonly names: ExportNames) {}

  line(node: DialogNodeOf<"line">, markup: boolean, guard: string, marks: readonly string[] = []): string {
    const { names } = this;
    const actor = node.name ? undefined : names.content.actors.get(node.speaker);
    const name = node.name || actor?.name;
    const said = writeText(names, node.text, markup, !name);
    const text = name ? `${writeText(names, name, false, true)}: ${said}` : said;
    const speaker =
      node.speaker && markTag(actor && node.speaker !== OWN ? "actor" : "speaker", node.speaker);
    if (node.portrait?.image)
      names.warnings.add("Yarn has no portraits, so those of single lines were left out.");
    return withSuffix(text, guard, [...this.tags(node.tags, text), speaker, ...marks]);
  }

  option(choice: DialogChoice, markup: boolean): string {
    const text = writeText(this.names, choice.text, markup, false);
    const guard = writeGuard(this.names, choice);
    const hide = guard && choice.unavailable === "hide" ? markTag("hide") : "";
    return `-> ${withSuffix(text, guard, [...this.tags(choice.tags, text), hide])}`;
  }

  /** Leaves out a line id that was copied with its node, and a shadow whose line no longer says the same. */
  private tags(tags: readonly string[] = [], text: string): string[] {
    return tags.filter((tag) => {
      if (tag.startsWith("shadow:"))
        return !text.includes("{") && this.lineIds.get(tag.replace("shadow", "line")) === text;
      if (!tag.startsWith("line:")) return true;
      return !this.lineIds.has(tag) && this.lineIds.set(tag, text);
    });
  }
}
