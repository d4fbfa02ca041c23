import { currentId, cyclesIn, operandsOf, variableType } from "@questloom/core";
import type { Content, Expression, Value, Variable } from "@questloom/core";
import { nameProblem } from "../../documents/paths";
import type { Reporter, Statement } from "./script";
import type { Translator } from "./translator";
import type { TypeSolver } from "./types";

type Declaration = Statement & { kind: "declare" };

const isSmart = ({ value }: Declaration): boolean => value.type !== "literal" && value.type !== "name";
const variablesIn = (node: Expression): string[] =>
  node.type === "variable" ? [node.name] : operandsOf(node).flatMap(variablesIn);

export function readDeclarations(
  statements: readonly Statement[],
  report: Reporter,
): ReadonlyMap<string, Declaration> {
  const declarations = new Map<string, Declaration>();
  for (const each of statements) {
    if (each.kind !== "declare") continue;
    const earlier = declarations.get(each.variable);
    if (earlier) report.fail(each.line, `$${each.variable} is declared on line ${earlier.line} too.`);
    declarations.set(each.variable, each);
  }
  for (const each of statements) {
    const declaration = each.kind === "set" && declarations.get(each.variable);
    if (declaration && isSmart(declaration))
      report.fail(each.line, `$${declaration.variable} is a smart variable, so it cannot be set.`);
  }
  const inputs = ({ value }: Declaration): Declaration[] =>
    variablesIn(value).flatMap((name) => declarations.get(name) ?? []);
  for (const [first] of cyclesIn(declarations.values(), inputs)) {
    if (first) report.fail(first.line, `The smart variable $${first.variable} depends on itself.`);
  }
  return declarations;
}

/** The project's id for each variable. An id is a file's name, so two cannot differ in letter case alone. */
export function variableIds(
  { variables }: TypeSolver,
  content: Content,
  report: Reporter,
): Map<string, string> {
  const taken = new Set(Array.from(content.variables.keys(), (id) => id.toLowerCase()));
  const ids = new Map<string, string>();
  for (const [name, { line }] of variables) {
    let id = currentId(content.variables, name);
    if (id === undefined) {
      id = name;
      for (let count = 2; taken.has(id.toLowerCase()) || nameProblem(id); count++)
        id = `${name.slice(0, 80)}_${count}`;
      if (id !== name) report.warn(line, `$${name} cannot have a file of that name, so it is called ${id}.`);
    }
    taken.add(id.toLowerCase());
    ids.set(name, id);
  }
  return ids;
}

const EMPTY = { boolean: false, number: 0, text: "" };

/** The variables to write: those that the script declares, and those that it uses and the project lacks. */
export function makeVariables(
  declarations: ReadonlyMap<string, Declaration>,
  solver: TypeSolver,
  translator: Translator,
  content: Content,
  report: Reporter,
): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  for (const [name, { type, line }] of solver.variables) {
    const id = translator.variable(name);
    const kind = solver.valueType(type) ?? "text";
    const [existing, declaration] = [content.variables.get(id), declarations.get(name)];
    if (existing && (variableType(content, id) ?? kind) !== kind) {
      report.fail(
        declaration?.line ?? line,
        `The project has a variable “${id}” of another type. Rename one of them.`,
      );
    }
    if (existing && !declaration) continue;
    const cases = [...(solver.enumOf(type) ?? [])];
    const given = declaration && translator.tree(declaration.value, declaration.line);
    const initial: Value = given?.type === "literal" ? given.value : (cases[0]?.[1] ?? EMPTY[kind]);
    const formula =
      declaration && isSmart(declaration) && translator.expression(declaration.value, declaration.line);
    const legend = cases.map(([member, raw]) => `${JSON.stringify(raw)} is ${member}`).join(", ");
    variables.set(id, {
      ...existing,
      description:
        [declaration?.note?.replaceAll("\n", " "), legend].filter(Boolean).join(" ") ||
        (existing?.description ?? ""),
      value: (formula ? { kind: "formula", formula } : { kind, initial }) as Variable["value"],
      ...(!existing && id !== name && { formerIds: [name] }),
    });
  }
  return variables;
}
