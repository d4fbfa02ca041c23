import { OWN } from "../../content/field";
import { bareQuery, queryDefinitions, variableExpression } from "../vocabulary";
import { parseExpression } from "./parse";
import { printExpression } from "./print";
import { operandsOf, type Expression, type Span } from "./syntax";
import { parseTemplate } from "./template";
import { quote } from "./tokens";

/** A thing that an expression names. The span includes its quotes or its `$`. */
export interface ExpressionReference extends Span {
  /** As a reference field's `to`: "variable", "item", "task"… */
  readonly kind: string;
  readonly id: string;
  /** What holds it: a task's quest, a node's dialog, an area's map. */
  readonly within?: string;
}

const textIn = (node: Expression | undefined): string | undefined =>
  node?.type === "literal" && typeof node.value === "string" ? node.value : undefined;

function* referencesIn(node: Expression, locals: object): Generator<ExpressionReference> {
  const isVariable =
    node.type === "variable" ||
    (node.type === "name" && !Object.hasOwn(locals, node.name) && !bareQuery(node.name));
  if (isVariable && node.span) yield { kind: "variable", id: node.name, ...node.span };
  const fields = node.type === "call" ? (queryDefinitions.get(node.name)?.fields ?? {}) : {};
  const keys = Object.keys(fields);
  const operands = operandsOf(node);
  for (const [index, operand] of operands.entries()) {
    yield* referencesIn(operand, locals);
    const field = fields[keys[index] ?? ""];
    const id = textIn(operand);
    if (field?.type !== "ref" || !id || id === OWN || !operand.span) continue;
    const within = field.within && textIn(operands[keys.indexOf(field.within)]);
    yield { kind: field.to, id, ...operand.span, ...(within && { within }) };
  }
}

/** In the order of the text. An expression that does not parse has none. */
export function expressionReferences(source: string, locals: object = {}): ExpressionReference[] {
  const { expression } = source ? parseExpression(source) : {};
  return expression ? [...referencesIn(expression, locals)] : [];
}

/** Those in the `{…}` of a text that players see. */
export const templateReferences = (template: string): ExpressionReference[] =>
  parseTemplate(template)
    .filter(({ type }) => type === "expression")
    .flatMap(({ text, from }) =>
      expressionReferences(text).map((each) => ({ ...each, from: each.from + from, to: each.to + from })),
    );

/** What to write over a reference's span so that it names `id`. */
export const referenceText = (kind: string, id: string, locals?: object): string =>
  kind === "variable" ? printExpression(variableExpression(id, locals)) : quote(id);
