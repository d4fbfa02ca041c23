import type { Content } from "../../content/content";
import { labelOf } from "../../content/field";
import type { QueryDefinition, ValueType } from "../query";
import { typeOfValue, VALUE_TYPE_NAMES } from "../value";
import { argumentType, bareQuery, queryDefinitions, requiredArguments } from "../vocabulary";
import { isArithmetic, operandTypes } from "./operators";
import { parseExpression } from "./parse";
import { printExpression } from "./print";
import type { Expression, ExpressionError } from "./syntax";
import { parseTemplate } from "./template";

type Variables = Pick<Content, "variables">;

/** What an expression's field says of it. The field itself will do. */
export interface ExpressionRules {
  readonly returns?: ValueType | undefined;
  readonly assignedTo?: string | undefined;
  readonly locals?: Readonly<Record<string, string>> | undefined;
}

const formulaTypes = new WeakMap<object, Map<string, ValueType | undefined>>();

/** Undefined if there is no such variable, or its formula is faulty. */
export function variableType(content: Variables, name: string): ValueType | undefined {
  const value = content.variables.get(name)?.value;
  if (value?.kind !== "formula") return value?.kind;
  const known = formulaTypes.get(content.variables) ?? new Map<string, ValueType | undefined>();
  formulaTypes.set(content.variables, known);
  if (!known.has(name)) {
    // Set first, so that a formula that depends on itself ends.
    known.set(name, undefined);
    known.set(name, checkExpression(content, value.formula).type);
  }
  return known.get(name);
}

function queryOf(node: Expression): QueryDefinition | undefined {
  if (node.type === "call") return queryDefinitions.get(node.name);
  return node.type === "name" ? bareQuery(node.name) : undefined;
}

class Checker {
  readonly errors: ExpressionError[] = [];

  constructor(
    private readonly content: Variables,
    private readonly locals: object,
  ) {}

  private report(node: Expression, message: string, code: ExpressionError["code"] = "type"): undefined {
    this.errors.push({ code, message, from: node.span?.from ?? 0, to: node.span?.to ?? 0 });
  }

  /** The node's type, or undefined once an error has been reported, so that one slip gives one message. */
  expect(node: Expression, types: readonly ValueType[] | ValueType | undefined): ValueType | undefined {
    const type = this.typeOf(node);
    const wanted = [types ?? []].flat();
    if (!type || !types || wanted.includes(type)) return type;
    const names = wanted.map((each) => VALUE_TYPE_NAMES[each]).join(" or ");
    return this.report(
      node,
      `${printExpression(node)} is ${VALUE_TYPE_NAMES[type]}, but this needs ${names}.`,
    );
  }

  private variable(node: Expression, name: string): ValueType | undefined {
    if (this.content.variables.has(name)) return variableType(this.content, name);
    if (node.type === "name" && queryDefinitions.has(name)) return this.call(node, name, []);
    return this.report(node, `There is no variable called “${name}”.`, "unknown-variable");
  }

  private among(node: Expression, options: object | undefined): void {
    if (!options || node.type !== "literal" || typeof node.value !== "string") return;
    if (Object.hasOwn(options, node.value)) return;
    const names = Object.keys(options).map((name) => `"${name}"`);
    this.report(node, `${printExpression(node)} is not one of ${names.join(", ")}.`);
  }

  private call(node: Expression, name: string, args: readonly Expression[]): ValueType | undefined {
    const query = queryDefinitions.get(name);
    if (!query) return this.report(node, `There is no function called “${name}”.`);
    const fields = Object.entries(query.fields);
    if (node.type === "name" || args.length > fields.length || args.length < requiredArguments(query)) {
      const usage = fields.map(([key, field]) => labelOf(key, field).toLowerCase()).join(", ");
      return this.report(node, `Write this as ${name}(${usage}).`);
    }
    fields.forEach(([, field], index) => {
      const argument = args[index];
      if (argument) this.expect(argument, argumentType(field));
      if (argument && field.type === "choice") this.among(argument, field.options);
    });
    return query.returns;
  }

  private typeOf(node: Expression): ValueType | undefined {
    switch (node.type) {
      case "literal":
        return typeOfValue(node.value);
      case "variable":
        return this.variable(node, node.name);
      case "name":
        if (Object.hasOwn(this.locals, node.name)) return "number";
        return bareQuery(node.name)?.returns ?? this.variable(node, node.name);
      case "call":
        return this.call(node, node.name, node.args);
      case "unary":
        return this.expect(node.operand, node.operator === "not" ? "boolean" : "number");
      case "binary": {
        const { operator, left, right } = node;
        const type = this.expect(left, operandTypes(operator));
        const other = this.expect(right, type ?? operandTypes(operator));
        if (isArithmetic(operator)) return type ?? other;
        this.among(right, queryOf(left)?.options);
        this.among(left, queryOf(right)?.options);
        return "boolean";
      }
    }
  }
}

/** An expression's type and its errors. An empty one has neither. `siblings` are the values beside its field. */
export function checkExpression(
  content: Variables,
  source: string,
  { returns, assignedTo, locals = {} }: ExpressionRules = {},
  siblings: Readonly<Record<string, unknown>> = {},
): { readonly type: ValueType | undefined; readonly errors: readonly ExpressionError[] } {
  const target = String((assignedTo && siblings[assignedTo]) ?? "");
  const holds = content.variables.get(target)?.value.kind;
  const refusal = holds && refuseAssignment(target, holds, source, siblings.operation);
  if (refusal)
    return { type: undefined, errors: [{ code: "type", message: refusal, from: 0, to: source.length }] };
  if (!source.trim()) return { type: undefined, errors: [] };
  const { expression, error } = parseExpression(source);
  if (!expression) return { type: undefined, errors: [error] };
  const checker = new Checker(content, locals);
  return {
    type: checker.expect(expression, returns ?? variableType(content, target)),
    errors: checker.errors,
  };
}

function refuseAssignment(
  name: string,
  holds: string,
  source: string,
  operation: unknown,
): string | undefined {
  if (holds === "formula") return `“${name}” is a formula, so it cannot be set.`;
  if (!source.trim()) return `Give “${name}” a value.`;
  const allowed = operation === "subtract" ? holds === "number" : operation !== "add" || holds !== "boolean";
  return allowed ? undefined : `“${name}” is not a number, so it can only be set.`;
}

/** The errors in the `{…}` of a text that players see. */
export const checkTemplate = (content: Variables, template: string): ExpressionError[] =>
  parseTemplate(template)
    .filter(({ type }) => type === "expression")
    .flatMap(({ text, from }) =>
      checkExpression(content, text).errors.map((each) => ({
        ...each,
        from: each.from + from,
        to: each.to + from,
      })),
    );
