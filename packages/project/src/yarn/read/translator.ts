import {
  bareQuery,
  findDialogNode,
  printExpression,
  queryDefinitions,
  variableExpression,
  type Content,
  type Expression,
  type Value,
} from "@questloom/core";
import { NODE_FUNCTIONS, queryNameOf } from "../marks";
import type { Reporter, Text } from "./script";

export interface Names {
  readonly content: Content;
  /** The id of the dialog that is being made. */
  readonly dialog: string;
  readonly titles: ReadonlySet<string>;
  /** The project's id for each of the script's variables. */
  readonly variables: ReadonlyMap<string, string>;
  readonly members: ReadonlyMap<Expression, Value>;
}

const literal = (value: Value): Expression => ({ type: "literal", value });

/** Puts Yarn's expressions and texts into ours. */
export class Translator {
  constructor(
    private readonly names: Names,
    private readonly report: Reporter,
  ) {}

  variable(name: string): string {
    return this.names.variables.get(name) ?? name;
  }

  hasActor(id: string): boolean {
    return this.names.content.actors.has(id);
  }

  /** Where a title leads: into this script (an empty dialog), or to a section of one imported before. */
  destination(title: string, line: number): { dialog: string; node: string } {
    const { content, titles } = this.names;
    if (titles.has(title)) return { dialog: "", node: title };
    for (const [dialog, graph] of content.dialogs) {
      const node = findDialogNode(graph, title);
      if (node?.kind === "section" && dialog !== this.names.dialog) return { dialog, node: node.id };
    }
    this.report.warn(
      line,
      `There is no node “${title}”. If another script has it, import that one, then this one again.`,
    );
    return { dialog: "", node: title };
  }

  tree(node: Expression, line: number): Expression {
    switch (node.type) {
      case "literal":
        return node;
      case "variable":
        return variableExpression(this.variable(node.name));
      case "name":
        return literal(this.names.members.get(node) ?? "");
      case "call":
        return this.call(node, line);
      case "unary":
        return { ...node, operand: this.tree(node.operand, line) };
      case "binary":
        return { ...node, left: this.tree(node.left, line), right: this.tree(node.right, line) };
    }
  }

  expression(node: Expression | undefined, line: number): string {
    return node ? printExpression(this.tree(node, line)) : "";
  }

  template(text: Text, line: number): string {
    // A backslash just before a brace would make the brace a plain one.
    return text.reduce<string>((sofar, part) => {
      if (typeof part === "string") return sofar + part.replaceAll("{", "\\{");
      return (
        sofar.replace(/(?<!\\)\\+$/, (slashes) => `{${printExpression(literal(slashes))}}`) +
        `{${this.expression(part, line)}}`
      );
    }, "");
  }

  private call(node: Expression & { type: "call" }, line: number): Expression {
    const name = queryNameOf(node.name);
    const args = node.args.map((each) => this.tree(each, line));
    const [title] = args;
    if (NODE_FUNCTIONS.has(node.name) && title) {
      const target = title.type === "literal" ? this.destination(String(title.value), line) : undefined;
      return {
        type: "call",
        name,
        args: [literal(target?.dialog || this.names.dialog), target ? literal(target.node) : title],
      };
    }
    if (!queryDefinitions.has(name)) {
      this.report.warn(
        line,
        `${name}() is a function of the game that this script was written for. It is kept, but has no value here.`,
      );
    }
    return bareQuery(name) ? { type: "name", name } : { type: "call", name, args };
  }
}
