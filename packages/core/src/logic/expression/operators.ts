import type { Value, ValueType } from "../query";
import type { BinaryOperator } from "./syntax";

/** The types that each operator takes. Both sides must have the same one. */
export function operandTypes(operator: BinaryOperator): readonly ValueType[] {
  if (operator === "and" || operator === "or" || operator === "xor") return ["boolean"];
  if (operator === "==" || operator === "!=") return ["number", "text", "boolean"];
  return operator === "+" ? ["number", "text"] : ["number"];
}

/** Whether its result has the type of its operands; the others give true or false. */
export const isArithmetic = (operator: BinaryOperator): boolean => "+-*/%".includes(operator);

/** Fractions that differ only by rounding are equal: 0.1 + 0.2 is 0.3. */
const same = (a: Value, b: Value): boolean =>
  a === b || (typeof a === "number" && typeof b === "number" && Math.abs(a - b) < Math.abs(a) * 1e-14);

/** Written for numbers. `+` and the comparisons for equality also serve the other `operandTypes`. */
export const OPERATIONS: Readonly<Record<BinaryOperator, (a: number, b: number) => Value>> = {
  or: (a, b) => a || b,
  and: (a, b) => a && b,
  xor: (a, b) => a !== b,
  "==": same,
  "!=": (a, b) => !same(a, b),
  "<": (a, b) => a < b && !same(a, b),
  "<=": (a, b) => a < b || same(a, b),
  ">": (a, b) => a > b && !same(a, b),
  ">=": (a, b) => a > b || same(a, b),
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};
