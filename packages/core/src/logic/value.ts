import type { Value, ValueType } from "./query";

export const typeOfValue = (value: Value): ValueType =>
  typeof value === "string" ? "text" : typeof value === "number" ? "number" : "boolean";

export const VALUE_TYPE_NAMES: Readonly<Record<ValueType, string>> = {
  boolean: "true or false",
  number: "a number",
  text: "text",
};

/** A value as players read it. Fractions are cut to single precision, so that 0.1 + 0.2 shows as 0.3. */
export function formatValue(value: Value): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "string" || Number.isInteger(value)) return String(value);
  for (let digits = 6; digits <= 9 && Math.abs(value) < 1e5; digits++) {
    const short = Number(Math.fround(value).toPrecision(digits));
    if (Math.fround(short) === Math.fround(value)) return String(short);
  }
  return String(Number(value.toPrecision(12)));
}

/** Thrown where an expression has no value. The game warns of it and goes on. */
export class LogicFault extends Error {}
