import { isObject, type JsonObject } from "../../json/values";

/** libGDX wraps a value whose Java type it cannot know as `{class, value}` or `{value}`. */
export function unwrap(value: unknown): unknown {
  const isWrapper =
    isObject(value) &&
    "value" in value &&
    Object.keys(value).every((key) => key === "class" || key === "value");
  return isWrapper ? unwrap(value.value) : value;
}

export function asText(value: unknown): string {
  const inner = unwrap(value);
  return typeof inner === "object" || inner === undefined ? "" : String(inner);
}

export function asNumber(value: unknown): number | undefined {
  const number = parseFloat(asText(value));
  return Number.isFinite(number) ? number : undefined;
}

/** A whole number that fits a Java `int`, and is at least `min`. */
export const asCount = (value: unknown, min = 0): number =>
  Math.min(2 ** 31 - 1, Math.max(min, Math.round(asNumber(value) ?? min)));

export function asRecord(value: unknown): JsonObject {
  const inner = unwrap(value);
  return isObject(inner) ? inner : {};
}

export function asList(value: unknown): readonly unknown[] {
  const inner = unwrap(value);
  const items = isObject(inner) ? inner.items : inner;
  return Array.isArray(items) ? items : [];
}

/** The rows of a Java table, by key. A list serves too, by its rows' ids. */
export function asTable(value: unknown): ReadonlyMap<string, unknown> {
  if (Array.isArray(value))
    return new Map(value.map((row, index) => [asText(asRecord(row).id) || String(index + 1), row]));
  return new Map(Object.entries(asRecord(value)).filter(([key]) => key !== "class" && key !== ""));
}

/** The Java class that the first of these records to name one names. */
export const classOf = (records: readonly unknown[]): string =>
  records.map((record) => asText(asRecord(record).class)).find(Boolean) ?? "";

/** Whether libGDX would read two values alike: `5`, `"5"` and `{value: 5}` are one value to it. */
export function sameValue(first: unknown, second: unknown): boolean {
  const [a, b] = [unwrap(first), unwrap(second)];
  if (a === undefined || b === undefined || a === null || b === null) return a === b;
  if (typeof a !== "object") return typeof b !== "object" && String(a) === String(b);
  if (typeof b !== "object") return false;
  const others = new Map(Object.entries(b));
  return (
    Array.isArray(a) === Array.isArray(b) &&
    Object.keys(a).length === others.size &&
    Object.entries(a).every(([key, each]) => sameValue(each, others.get(key)))
  );
}
