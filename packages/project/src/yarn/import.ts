import {
  createContent,
  currentId,
  variableType,
  type Content,
  type Dialog,
  type Variable,
} from "@questloom/core";
import { decodeText, FileError, refuseConflictMarkers } from "@questloom/tiled";
import { contentDoc, type Changes, type Doc } from "../documents/doc";
import { contentPath, idOfPath, nameProblem } from "../documents/paths";
import { layOutDialog } from "./layout";
import { isMarkTag, readMark } from "./marks";
import { GraphBuilder } from "./read/build";
import { readEnums } from "./read/enums";
import { parseScript } from "./read/parse";
import { allStatements, type Reporter, type Script, type YarnNode } from "./read/script";
import { Translator } from "./read/translator";
import { TypeSolver } from "./read/types";
import { validateScript } from "./read/validate";
import { makeVariables, readDeclarations, variableIds } from "./read/variables";

export interface YarnImport {
  /** The file's name without its extension. */
  readonly id: string;
  readonly dialog: Dialog;
  /** Those that are new, or that the script declares. */
  readonly variables: ReadonlyMap<string, Variable>;
  /** The files that hold the dialog and the variables. They replace any of the same names. */
  readonly changes: Changes;
  /** What was kept, but will not work as it did in Yarn Spinner. */
  readonly warnings: readonly { readonly line: number; readonly message: string }[];
}

function titlesOf({ nodes }: Script): Set<string> {
  const members = nodes.filter(({ guard, headers }) => guard && headers.has("subtitle"));
  return new Set([
    ...nodes.map(({ title }) => title),
    ...members.map(({ title, headers }) => `${title}.${headers.get("subtitle")}`),
  ]);
}

function buildDialog(script: Script, builder: GraphBuilder): Dialog {
  const groups = new Map<string, [YarnNode, ...YarnNode[]]>();
  for (const node of script.nodes) if (!groups.get(node.title)?.push(node)) groups.set(node.title, [node]);
  for (const members of groups.values()) builder.add(members);
  const [first = ""] = groups.keys();
  const start = builder.finish(
    [readMark(script.tags, "start") ?? "", "Start"].find((title) => groups.has(title)) ?? first,
  );
  const { nodes } = builder;
  const texts = nodes.flatMap((node) => (node.kind === "line" ? [node, ...node.choices] : []));
  return {
    description: script.tags.flatMap((tag) => (isMarkTag(tag) ? [] : `#${tag}`)).join(" "),
    canLeave: readMark(script.tags, "stay") === undefined,
    markup: texts.some(({ text }) => /[[\]]/.test(text)),
    start,
    nodes,
    notes: [],
    layout: layOutDialog(nodes),
  };
}

/**
 * Reads a Yarn Spinner 2 or 3 script as one dialog, with a section for each of its nodes. `content` is the
 * project that it goes into, whose variables and sections the script may use. A faulty script throws a
 * `FileError`.
 */
export function importYarn(
  source: Uint8Array | string,
  file: string,
  content: Content = createContent(),
): YarnImport {
  const id = idOfPath(file.replaceAll("\\", "/"));
  const problem = nameProblem(id);
  if (problem) throw new FileError(file, undefined, `The dialog takes the file's name. ${problem}`);
  const warnings = new Map<string, YarnImport["warnings"][number]>();
  const report: Reporter = {
    fail(line, cause) {
      throw new FileError(file, line, cause);
    },
    warn: (line, message) => warnings.set(`${line} ${message}`, { line, message }),
  };
  const text = typeof source === "string" ? source : decodeText(source, file).text;
  refuseConflictMarkers(text, file);
  const script = parseScript(text, report);
  validateScript(script, report);

  const statements = script.nodes.flatMap(({ body }) => [...allStatements(body)]);
  const declarations = readDeclarations(statements, report);
  const solver = new TypeSolver(readEnums(statements, report), report);
  // Declarations go first, so that a type error is laid at the use and not at the declaration.
  for (const each of declarations.values()) solver.statement(each);
  for (const each of statements) if (each.kind !== "declare") solver.statement(each);
  for (const { guard, line } of script.nodes) solver.guard({ ...guard, line });
  solver.finish((name) => variableType(content, currentId(content.variables, name) ?? name));

  const titles = titlesOf(script);
  const names = {
    content,
    dialog: id,
    titles,
    variables: variableIds(solver, content, report),
    members: solver.members,
  };
  const translator = new Translator(names, report);
  const variables = makeVariables(declarations, solver, translator, content, report);
  const { formerIds } = content.dialogs.get(id) ?? {};
  const dialog = {
    ...buildDialog(script, new GraphBuilder(titles, translator, report)),
    ...(formerIds && { formerIds }),
  };
  const changes = new Map<string, Doc>([[contentPath("dialog", id), contentDoc("dialog", dialog)]]);
  for (const [name, variable] of variables)
    changes.set(contentPath("variable", name), contentDoc("variable", variable));
  return { id, dialog, variables, changes, warnings: [...warnings.values()].sort((a, b) => a.line - b.line) };
}
