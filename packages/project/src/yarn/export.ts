import { printExpression, type Content } from "@questloom/core";
import { markTag } from "./marks";
import { renderBlock } from "./write/block";
import { GraphWriter, type WrittenNode } from "./write/graph";
import { ExportNames } from "./write/names";
import { WordsWriter, writeExpression } from "./write/words";

export interface YarnExport {
  readonly text: string;
  /** What the script could not hold. */
  readonly warnings: readonly string[];
}

function writeDeclarations(names: ExportNames): string[] {
  const lines: string[] = [];
  // A formula can add variables to the map, and the loop takes them too.
  for (const [id, name] of names.variables) {
    const variable = names.content.variables.get(id);
    if (!variable) {
      names.warnings.add(`The variable “${id}” does not exist, so it is not declared.`);
      continue;
    }
    const { value, description } = variable;
    const initial =
      value.kind === "formula"
        ? writeExpression(names, value.formula)
        : printExpression({ type: "literal", value: value.initial });
    if (description) lines.push(`/// ${description.replace(/\s+/g, " ")}`);
    lines.push(`<<declare $${name} = ${initial}>>`);
  }
  return lines;
}

function writeNodes(names: ExportNames): WrittenNode[] {
  const words = new WordsWriter(names);
  const written: WrittenNode[][] = [];
  for (const id of names.dialogs) {
    const dialog = names.content.dialogs.get(id);
    if (dialog) written.push(new GraphWriter(id, dialog, names, words).write());
  }
  const nodes = written.flat();
  nodes[0]?.body.lines.unshift(...writeDeclarations(names));
  return nodes;
}

/** Writes a dialog as a Yarn Spinner 3 script, with the dialogs that it leads to and the variables that they use. */
export function exportYarn(content: Content, id: string): YarnExport {
  const names = new ExportNames(content);
  const start = names.node(id);
  if (!start) throw new Error(`The dialog “${id}” has no node to start at.`);
  const title = names.title(id, start);
  // Writing a node can show that one already written must be a target, so the script is written until it settles.
  let nodes: WrittenNode[] = [];
  for (let version = -1; version !== names.version; nodes = writeNodes(names)) version = names.version;
  const marks = [
    title !== "Start" && markTag("start", title),
    content.dialogs.get(id)?.canLeave === false && markTag("stay"),
  ];
  const lines = [
    ...marks.flatMap((mark) => (mark ? `#${mark}` : [])),
    ...nodes.flatMap(({ headers, body }) => [...headers, "---", ...renderBlock(body), "===", ""]),
  ];
  return { text: lines.join("\n"), warnings: [...names.warnings] };
}
