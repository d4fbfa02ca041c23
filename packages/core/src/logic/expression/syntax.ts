import type { Value } from "../query";

/** A stretch of text, in UTF-16 offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export type BinaryOperator =
  "or" | "xor" | "and" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "+" | "-" | "*" | "/" | "%";

/** A syntax tree. Parsed nodes have a span; those that a form builds need none. */
export type Expression = { readonly span?: Span } & (
  | { readonly type: "literal"; readonly value: Value }
  /** `$name`, which is always a variable. */
  | { readonly type: "variable"; readonly name: string }
  /** A bare word: a formula's local, else a query that has no arguments, else a variable. */
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "call"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly type: "unary"; readonly operator: "not" | "-"; readonly operand: Expression }
  | {
      readonly type: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
);

export interface ExpressionError extends Span {
  readonly code: "syntax" | "type" | "unknown-variable";
  readonly message: string;
}

/** A higher number binds more tightly. */
// prettier-ignore
export const PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  or: 1, xor: 2, and: 3, "==": 4, "!=": 4, "<": 5, "<=": 5, ">": 5, ">=": 5, "+": 6, "-": 6, "*": 7, "/": 7, "%": 7,
};

export const isLogical = (operator: BinaryOperator): boolean => PRECEDENCE[operator] <= PRECEDENCE.and;

export function operandsOf(node: Expression): readonly Expression[] {
  if (node.type === "call") return node.args;
  if (node.type === "unary") return [node.operand];
  return node.type === "binary" ? [node.left, node.right] : [];
}
