import {
  bareQuery,
  defaultsOf,
  parseExpression,
  printExpression,
  queryDefinitions,
  requiredArguments,
  variableExpression,
  type Expression,
  type NameOf,
  type QueryDefinition,
  type Value,
} from "@questloom/core";

export const comparisons = { "==": "is", "!=": "is not", ">=": "≥", ">": ">", "<=": "≤", "<": "<" };
export type Comparison = keyof typeof comparisons;

export type Subject =
  | { readonly variable: string }
  | { readonly query: QueryDefinition; readonly values: Readonly<Record<string, unknown>> };

export interface Test {
  readonly type: "test";
  readonly negated: boolean;
  readonly subject: Subject;
  /** Absent where the subject is itself true or false. */
  readonly compare?: { readonly operator: Comparison; readonly value: Value };
}
export interface Group {
  readonly type: "group";
  readonly negated: boolean;
  readonly operator: "and" | "or";
  readonly clauses: readonly Clause[];
}
/** A condition as the form shows it. What has no form of its own, arithmetic for one, stays a formula. */
export type Clause = Test | Group | { readonly type: "formula"; readonly text: string };

function literalOf(node: Expression): Value | undefined {
  if (node.type === "literal") return node.value;
  const operand = node.type === "unary" && node.operator === "-" ? literalOf(node.operand) : undefined;
  return typeof operand === "number" ? -operand : undefined;
}

function subjectOf(node: Expression): Subject | undefined {
  if (node.type === "variable") return { variable: node.name };
  if (node.type === "name") {
    const query = bareQuery(node.name);
    return query ? { query, values: {} } : { variable: node.name };
  }
  const query = node.type === "call" ? queryDefinitions.get(node.name) : undefined;
  if (node.type !== "call" || !query || !hasForm(query)) return undefined;
  const fields = Object.entries(query.fields);
  const given = node.args.map((argument, index) => {
    const [key, field] = fields[index] ?? [];
    const value = literalOf(argument);
    return typeof value === typeof field?.default ? [key, value] : undefined;
  });
  if (given.includes(undefined)) return undefined;
  return {
    query,
    values: { ...defaultsOf(query.fields), ...Object.fromEntries(given as [string, Value][]) },
  };
}

export const hasForm = (query: QueryDefinition): boolean =>
  query.category !== "Arithmetic" && Object.values(query.fields).every(({ type }) => type !== "expression");

function clauseOf(node: Expression): Clause {
  if (node.type === "unary" && node.operator === "not") {
    const inner = clauseOf(node.operand);
    if (inner.type === "group" || (inner.type === "test" && !inner.compare))
      return { ...inner, negated: !inner.negated };
    return { type: "group", negated: true, operator: "or", clauses: [inner] };
  }
  if (node.type === "binary" && (node.operator === "and" || node.operator === "or")) {
    const { operator } = node;
    const flat = (side: Expression): Clause[] =>
      side.type === "binary" && side.operator === operator
        ? [...flat(side.left), ...flat(side.right)]
        : [clauseOf(side)];
    return { type: "group", negated: false, operator, clauses: flat(node) };
  }
  const compares = node.type === "binary" && node.operator in comparisons;
  const subject = subjectOf(compares ? node.left : node);
  const value = compares ? literalOf(node.right) : undefined;
  if (subject && !compares) return { type: "test", negated: false, subject };
  if (subject && compares && value !== undefined && typeof value !== "boolean") {
    return {
      type: "test",
      negated: false,
      subject,
      compare: { operator: node.operator as Comparison, value },
    };
  }
  return { type: "formula", text: printExpression(node) };
}

/** Always a group, so that the form has somewhere to add a clause. */
export function parseClauses(text: string): Group {
  const { expression } = parseExpression(text);
  const clause: Clause = expression ? clauseOf(expression) : { type: "formula", text };
  if (clause.type === "group") return clause;
  return { type: "group", negated: false, operator: "and", clauses: text.trim() ? [clause] : [] };
}

function subjectExpression(subject: Subject): Expression {
  if ("variable" in subject) return variableExpression(subject.variable);
  const { query, values } = subject;
  const fields = Object.entries(query.fields);
  if (fields.length === 0) return { type: "name", name: query.name };
  const count = Math.max(
    requiredArguments(query),
    fields.findLastIndex(([key, field]) => (values[key] ?? field.default) !== field.default) + 1,
  );
  const args = fields
    .slice(0, count)
    .map(([key, field]): Expression => ({ type: "literal", value: (values[key] ?? field.default) as Value }));
  return { type: "call", name: query.name, args };
}

/** The condition's text. Empty groups and formulas add nothing to it. */
export function printClause(clause: Clause, nested = false): string {
  if (clause.type === "formula") {
    const { expression } = parseExpression(clause.text);
    const isLoose = expression?.type === "binary" && ["and", "or", "xor"].includes(expression.operator);
    return nested && isLoose ? `(${clause.text})` : clause.text.trim();
  }
  if (clause.type === "test") {
    const { negated, compare } = clause;
    const left = subjectExpression(clause.subject);
    if (compare)
      return printExpression({
        type: "binary",
        operator: compare.operator,
        left,
        right: { type: "literal", value: compare.value },
      });
    return printExpression(negated ? { type: "unary", operator: "not", operand: left } : left);
  }
  const filled = clause.clauses.filter((each) => printClause(each) !== "");
  const text = filled
    .map((each) => printClause(each, filled.length > 1 || (nested && !clause.negated)))
    .join(` ${clause.operator} `);
  if (text && clause.negated) return `not (${text})`;
  return nested && filled.length > 1 ? `(${text})` : text;
}

export function describeClause(clause: Clause, nameOf: NameOf, nested = false): string {
  if (clause.type === "formula") return clause.text;
  if (clause.type === "group") {
    const text = clause.clauses
      .map((each) => describeClause(each, nameOf, true))
      .join(` ${clause.operator} `);
    return clause.negated ? `not (${text})` : nested ? `(${text})` : text;
  }
  const { subject, compare, negated } = clause;
  const words = "variable" in subject ? subject.variable : subject.query.summary(subject.values, nameOf);
  if (!compare) return negated ? `not: ${words}` : words;
  const named = "query" in subject ? subject.query.options?.[String(compare.value)] : undefined;
  return `${words} ${comparisons[compare.operator]} ${named ?? compare.value}`;
}
