import type { Effect } from "../logic/effect";
import { effectDefinitions } from "../logic/vocabulary";
import { entryOf } from "../game/record";
import type { Field, Fields } from "./field";

type Holder = Readonly<Record<string, unknown>>;

interface FieldVisit {
  readonly field: Field;
  readonly value: unknown;
  /** The keys that lead to the value. */
  readonly path: readonly (string | number)[];
  /** The object that holds the value (or its list): where a reference's `within` is found. */
  readonly siblings: Holder;
}
type Visitor = (visit: FieldVisit) => void;

function walkHolder(
  fields: Fields | undefined,
  holder: Holder,
  path: FieldVisit["path"],
  visit: Visitor,
): void {
  for (const key in fields) {
    const value = holder[key];
    if (value != null)
      walk({ field: fields[key] as Field, value, path: [...path, key], siblings: holder }, visit);
  }
}

function walk(here: FieldVisit, visit: Visitor): void {
  visit(here);
  const { field, value, path, siblings } = here;
  if (field.type === "group") walkHolder(field.fields, value as Holder, path, visit);
  else if (field.type === "variants") {
    walkHolder(entryOf(field.cases, (value as Effect).kind)?.fields, value as Holder, path, visit);
  } else if (field.type === "effects") {
    (value as readonly Effect[]).forEach((effect, index) =>
      walkHolder(effectDefinitions.get(effect.kind)?.fields, effect, [...path, index], visit),
    );
  } else if (field.type === "list" || field.type === "record") {
    const entries = Array.isArray(value) ? value.entries() : Object.entries(value as Holder);
    for (const [key, item] of entries)
      walk({ field: field.of, value: item, path: [...path, key], siblings }, visit);
  }
}

/** Visits every value that is present, each before those inside it, entering effects and variants too. */
export const walkFields = (fields: Fields, value: object, visit: Visitor): void =>
  walkHolder(fields, value as Holder, [], visit);
