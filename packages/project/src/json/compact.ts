import { effectDefinitions, type Field, type Fields } from "@questloom/core";
import { isObject, ownValue, sameJson, type JsonObject } from "./values";

/** A value as files hold it: keys in the order of their fields, then unknown ones, and no defaults. */
export function compact(fields: Fields, value: JsonObject): JsonObject {
  const known = Object.entries(fields).flatMap(([key, field]): [string, unknown][] => {
    const each = ownValue(value, key);
    if (each === undefined) return [];
    const written = compactValue(field, each);
    const unsaid = !field.optional && sameJson(written, compactValue(field, field.default));
    return unsaid ? [] : [[key, written]];
  });
  const unknown = Object.entries(value).filter(
    ([key, each]) => each !== undefined && !Object.hasOwn(fields, key),
  );
  return Object.fromEntries([...known, ...unknown]);
}

const compactTagged = (fields: Fields | undefined, value: JsonObject): JsonObject => ({
  kind: value.kind,
  ...compact(fields ?? {}, value),
});

const compactEffect = (effect: unknown): unknown =>
  isObject(effect) ? compactTagged(effectDefinitions.get(String(effect.kind))?.fields, effect) : effect;

const compacted = new WeakMap<object, { field: Field; written: unknown }>();

/** The same result for a part that an edit left alone, so that saving a long dialog costs what changed in it. */
function compactValue(field: Field, value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const known = compacted.get(value);
  const written = known?.field === field ? known.written : compactParts(field, value);
  compacted.set(value, { field, written });
  return written;
}

function compactParts(field: Field, value: object): unknown {
  if (Array.isArray(value)) {
    if (field.type === "list") return value.map((item) => compactValue(field.of, item));
    if (field.type === "effects") return value.map(compactEffect);
  } else if (isObject(value)) {
    if (field.type === "group") return compact(field.fields, value);
    if (field.type === "variants") return compactTagged(field.cases[String(value.kind)]?.fields, value);
    if (field.type === "record") {
      return Object.fromEntries(
        Object.entries(value).map(([key, each]) => [key, compactValue(field.of, each)]),
      );
    }
  }
  return value;
}
