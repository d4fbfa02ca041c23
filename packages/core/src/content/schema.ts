import * as z from "zod";
import type { Effect } from "../logic/effect";
import { effectDefinitions } from "../logic/vocabulary";
import type { Field, Fields, Values } from "./field";

const schemas = new WeakMap<Fields, z.ZodType>();

/** Lazy, because an effect can hold effects. */
export const effectSchema = z.lazy(() => unionOf(effectDefinitions)) as z.ZodType<Effect>;

const shapeOf = (fields: Fields): Record<string, z.ZodType> =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, memberSchema(field)]));

function unionOf(cases: Iterable<readonly [string, { readonly fields: Fields }]>): z.ZodType {
  const options = Array.from(cases, ([kind, { fields }]) =>
    z.looseObject({ kind: z.literal(kind), ...shapeOf(fields) }),
  );
  return z.discriminatedUnion("kind", options as [(typeof options)[number]]);
}

function valueSchema(field: Field): z.ZodType {
  switch (field.type) {
    case "text":
    case "file":
    case "ref":
    case "expression":
      return z.string();
    case "number": {
      const number = field.integer ? z.int() : z.number();
      const bounded = field.min === undefined ? number : number.min(field.min);
      return field.max === undefined ? bounded : bounded.max(field.max);
    }
    case "boolean":
      return z.boolean();
    case "color":
      return z.string().regex(/^(#([0-9a-fA-F]{2}){3,4})?$/, "Expected a colour such as #ff8800");
    case "choice":
      return z.enum(Object.keys(field.options));
    case "effects":
      return z.array(effectSchema);
    case "list":
      return z.array(valueSchema(field.of));
    case "record":
      return z.record(z.string(), valueSchema(field.of));
    case "group":
      return z.looseObject(shapeOf(field.fields));
    case "variants":
      return unionOf(Object.entries(field.cases));
  }
}

function memberSchema(field: Field): z.ZodType {
  const schema = field.help ? valueSchema(field).describe(field.help) : valueSchema(field);
  return field.optional ? schema.optional() : schema.default(field.default);
}

/** Validates a stored value. It fills in defaults, and keeps keys that it does not know. */
export function schemaOf<F extends Fields>(fields: F): z.ZodType<Values<F>> {
  if (!schemas.has(fields)) schemas.set(fields, z.looseObject(shapeOf(fields)));
  return schemas.get(fields) as z.ZodType<Values<F>>;
}
