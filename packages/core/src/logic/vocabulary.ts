import { OWN, type Field, type Fields } from "../content/field";
import type { Scope } from "../game/step";
import { gameSystems } from "../game/systems";
import type { EffectDefinition } from "./effect";
import type { Expression } from "./expression/syntax";
import { isKeyword, isWord } from "./expression/tokens";
import type { QueryDefinition, ValueType } from "./query";

/** Every effect, by its kind. */
export const effectDefinitions: ReadonlyMap<string, EffectDefinition> = new Map(
  gameSystems.flatMap(({ effects = [] }) => effects.map((effect) => [effect.kind, effect])),
);

/** Every query, by its name. */
export const queryDefinitions: ReadonlyMap<string, QueryDefinition> = new Map(
  gameSystems.flatMap(({ queries = [] }) => queries.map((query) => [query.name, query])),
);

/** The query that a bare word such as `gold` stands for. Where there is none, the word is a variable. */
export function bareQuery(name: string): QueryDefinition | undefined {
  const query = queryDefinitions.get(name);
  return query && Object.keys(query.fields).length === 0 ? query : undefined;
}

/** The shortest way to name a variable: bare, unless that would mean something else. */
export function variableExpression(name: string, locals: object = {}): Expression {
  const bare = isWord(name) && !isKeyword(name) && !bareQuery(name) && !Object.hasOwn(locals, name);
  return { type: bare ? "name" : "variable", name };
}

/** How many arguments a call must give: by default, up to the last that has no useful default. */
export const requiredArguments = (query: QueryDefinition): number =>
  query.required ??
  Object.values(query.fields).findLastIndex((each) => each.default === "" && !each.optional) + 1;

/** The type of the argument that a query's field stands for. Undefined if any will do. */
export function argumentType(field: Field): ValueType | undefined {
  if (field.type === "expression") return field.returns;
  return field.type === "number" || field.type === "boolean" ? field.type : "text";
}

/** Fills in defaults, and replaces `OWN` by what it means in `scope` (nothing, if it means nothing there). */
export function resolveValues(
  fields: Fields,
  given: Readonly<Record<string, unknown>>,
  scope: Scope,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const key in fields) {
    const field = fields[key] as Field;
    const value = given[key] ?? (field.optional ? undefined : field.default);
    const isOwn = value === OWN && field.type === "ref";
    values[key] = isOwn ? (scope.own?.[field.to] ?? (field.to === "actor" ? scope.actor : "") ?? "") : value;
  }
  return values;
}
