import { isLogical, PRECEDENCE, type BinaryOperator, type Expression } from "./syntax";
import { isWord, quote } from "./tokens";

const bracketed = (node: Expression, needed: boolean): string =>
  needed ? `(${printExpression(node)})` : printExpression(node);

function needsBrackets(operand: Expression, parent: BinaryOperator, side: "left" | "right"): boolean {
  if (operand.type === "unary") return operand.operator === "not" && !isLogical(parent);
  if (operand.type !== "binary") return false;
  // Mixed `and` and `or` are always bracketed: people, and Yarn, disagree on which comes first.
  if (isLogical(operand.operator) && operand.operator !== parent) return true;
  return PRECEDENCE[operand.operator] < PRECEDENCE[parent] + (side === "right" ? 1 : 0);
}

/** Text that parses back to the same tree. */
export function printExpression(node: Expression): string {
  switch (node.type) {
    case "literal":
      return typeof node.value === "string" ? quote(node.value) : String(node.value);
    case "variable":
      return `$${isWord(node.name) ? node.name : quote(node.name)}`;
    case "name":
      return node.name;
    case "call":
      return `${node.name}(${node.args.map(printExpression).join(", ")})`;
    case "unary": {
      const { operator, operand } = node;
      const compound = operand.type === "binary" || operand.type === "unary";
      return (operator === "not" ? "not " : "-") + bracketed(operand, compound);
    }
    case "binary": {
      const left = bracketed(node.left, needsBrackets(node.left, node.operator, "left"));
      const right = bracketed(node.right, needsBrackets(node.right, node.operator, "right"));
      return `${left} ${node.operator} ${right}`;
    }
  }
}
