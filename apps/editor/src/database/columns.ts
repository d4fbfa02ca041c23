import { labelOf, type Field, type Fields } from "@questloom/core";
import { withValue, type FormValues } from "../forms/control";

/** One value of a thing, however deep in its parts. */
export interface Column {
  /** The keys joined by dots, as in a CSV file's header: "equipment.bonus.attack". */
  readonly key: string;
  readonly path: readonly string[];
  readonly label: string;
  readonly field: Field;
  /** Whether it, or a part that holds it, may be absent. */
  readonly optional: boolean;
}

export function columnsOf(fields: Fields, parent?: Column): Column[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const path = [...(parent?.path ?? []), name];
    const optional = field.optional === true || parent?.optional === true;
    const column = { key: path.join("."), path, label: labelOf(name, field), field, optional };
    if (field.hidden) return [];
    // Pictures and sprite sheets are picked by eye, not number by number.
    return field.type === "group" && !("image" in field.fields) ? columnsOf(field.fields, column) : [column];
  });
}

/** Whether its value is one word or number, which fits a cell. */
export const isSimple = ({ field }: Column): boolean =>
  ["text", "number", "boolean", "choice", "ref", "color", "file", "expression"].includes(field.type);

export const valueAt = (thing: object, path: readonly string[]): unknown =>
  path.reduce<unknown>((part, key) => (part as FormValues | undefined)?.[key], thing);

/** Adds the parts that lead to the value, if the thing lacks them. */
export function withValueAt<T extends object>(
  fields: Fields,
  thing: T,
  [key, ...rest]: readonly string[],
  value: unknown,
): T {
  if (key === undefined) return thing;
  const field = fields[key];
  if (rest.length === 0 || field?.type !== "group") return withValue(thing, key, value);
  const part = (thing as FormValues)[key] ?? field.default;
  return withValue(thing, key, withValueAt(field.fields, part as object, rest, value));
}
