import type { Field } from "../../content/field";
import type { Game, Scope } from "../../game/step";
import { storedValue } from "../../story/variables/variable";
import type { QueryDefinition, Value, ValueType } from "../query";
import { LogicFault, typeOfValue, VALUE_TYPE_NAMES } from "../value";
import { argumentType, bareQuery, queryDefinitions, requiredArguments, resolveValues } from "../vocabulary";
import { operandTypes, OPERATIONS } from "./operators";
import { parseExpression } from "./parse";
import type { Expression } from "./syntax";

interface Context {
  readonly game: Game;
  readonly scope: Scope;
  readonly locals?: Readonly<Record<string, number>> | undefined;
  /** Each formula is worked out once. Undefined marks one in progress, which finds loops. */
  formulas?: Map<string, Value | undefined>;
}
type Compiled = (context: Context) => Value;

const MAX_CACHED = 20_000;
const MAX_TEXT_LENGTH = 100_000;
const MAX_FORMULAS = 500;
const cache = new Map<string, Compiled>();

function fail(message: string): never {
  throw new LogicFault(message);
}

function expect(value: Value, type: ValueType | undefined): Value {
  if (!type || typeOfValue(value) === type) return value;
  return fail(`${JSON.stringify(value)} is not ${VALUE_TYPE_NAMES[type]}.`);
}

/** The state is JSON, which has no infinity, NaN or negative zero. */
function storable(value: Value): Value {
  if (typeof value === "number")
    return Number.isFinite(value) ? value + 0 : fail("The result is not a number.");
  return typeof value === "string" && value.length > MAX_TEXT_LENGTH ? fail("The text is too long.") : value;
}

function readVariable(context: Context, name: string): Value {
  const { game, scope } = context;
  const { value } = game.content.variables.get(name) ?? fail(`There is no variable “${name}”.`);
  if (value.kind !== "formula") return storedValue(game.state, name, value.initial);
  const formulas = (context.formulas ??= new Map<string, Value | undefined>());
  if (formulas.has(name)) return formulas.get(name) ?? fail(`The formula of “${name}” depends on itself.`);
  if (formulas.size >= MAX_FORMULAS) fail(`An expression can rest on at most ${MAX_FORMULAS} formulas.`);
  formulas.set(name, undefined);
  const result = compileSource(value.formula)({ game, scope, formulas });
  formulas.set(name, result);
  return result;
}

function compileCall(query: QueryDefinition, args: readonly Compiled[]): Compiled {
  const fields = Object.entries(query.fields);
  if (args.length > fields.length || args.length < requiredArguments(query)) {
    return () => fail(`“${query.name}” has the wrong number of arguments.`);
  }
  const slots = args.map((argument, index) => {
    const [key, field] = fields[index] as [string, Field];
    return { key, argument, type: argumentType(field) };
  });
  return (context) => {
    const given: Record<string, Value> = {};
    for (const { key, argument, type } of slots) given[key] = expect(argument(context), type);
    const { game, scope } = context;
    return storable(query.ask(game, resolveValues(query.fields, given, scope), scope));
  };
}

function compileBinary({ operator, ...node }: Expression & { type: "binary" }): Compiled {
  const [left, right] = [compile(node.left), compile(node.right)];
  if (operator === "and") return (at) => expect(left(at), "boolean") && expect(right(at), "boolean");
  if (operator === "or") return (at) => expect(left(at), "boolean") || expect(right(at), "boolean");
  const [types, operate] = [operandTypes(operator), OPERATIONS[operator]];
  return (context) => {
    const a = left(context);
    const type = typeOfValue(a);
    if (!types.includes(type)) expect(a, types[0]);
    return storable(operate(a as number, expect(right(context), type) as number));
  };
}

function compile(node: Expression): Compiled {
  switch (node.type) {
    case "literal":
      return () => node.value;
    case "variable":
      return (context) => readVariable(context, node.name);
    case "name": {
      const query = bareQuery(node.name);
      const read = query ? compileCall(query, []) : compile({ type: "variable", name: node.name });
      return (at) =>
        at.locals && Object.hasOwn(at.locals, node.name) ? (at.locals[node.name] ?? 0) : read(at);
    }
    case "call": {
      const query = queryDefinitions.get(node.name);
      return query ? compileCall(query, node.args.map(compile)) : () => fail(`There is no “${node.name}”.`);
    }
    case "unary": {
      const operand = compile(node.operand);
      if (node.operator === "not") return (context) => !expect(operand(context), "boolean");
      return (context) => 0 - (expect(operand(context), "number") as number);
    }
    case "binary":
      return compileBinary(node);
  }
}

function compileSource(source: string): Compiled {
  let compiled = cache.get(source);
  if (!compiled) {
    const { expression, error } = parseExpression(source);
    compiled = expression ? compile(expression) : () => fail(error.message);
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(source, compiled);
  }
  return compiled;
}

/** Throws a `LogicFault` if the expression has no value, or none of the given type. */
export const evaluateExpression = (source: string, context: Context, type?: ValueType): Value =>
  expect(compileSource(source)(context), type);
