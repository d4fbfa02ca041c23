import type { Game, Scope } from "../game/step";
import { parseExpression } from "../logic/expression/parse";
import { printExpression } from "../logic/expression/print";
import type { Expression } from "../logic/expression/syntax";
import { findDialogNode } from "../story/dialogs/nodes";
import { dialogView } from "../story/dialogs/view";
import { visitCount, wayKey } from "../story/dialogs/visits";

/** A choice of the open line that the player cannot take. */
export interface ClosedChoice {
  readonly id: string;
  readonly text: string;
  /** The player does not even see it. */
  readonly hidden: boolean;
  /** Each a sentence: "Needs gold >= 10, but gold is 3." */
  readonly reasons: readonly string[];
}

/** The smallest parts of a condition that keep it from being `wanted`, each as what would have to hold. */
function unmetParts(game: Game, scope: Scope, node: Expression, wanted: boolean): string[] {
  const valueOf = (part: Expression) => game.evaluate(printExpression(part), scope);
  if (valueOf(node) === wanted) return [];
  if (node.type === "unary" && node.operator === "not") return unmetParts(game, scope, node.operand, !wanted);
  if (node.type === "binary" && (node.operator === "and" || node.operator === "or")) {
    const parts = [node.left, node.right].flatMap((side) => unmetParts(game, scope, side, wanted));
    const isEitherEnough = (node.operator === "or") === wanted;
    return isEitherEnough ? [parts.join("; or ")] : parts;
  }
  const needed = printExpression(wanted ? node : { type: "unary", operator: "not", operand: node });
  if (valueOf(node) === undefined) return [`${needed}, which cannot be worked out`];
  const readings = (node.type === "binary" ? [node.left, node.right] : [])
    .filter(({ type }) => type !== "literal")
    .map((side) => `${printExpression(side)} is ${JSON.stringify(valueOf(side))}`);
  return [readings.length > 0 ? `${needed}, but ${readings.join(" and ")}` : needed];
}

function explain(game: Game, scope: Scope, condition: string): string[] {
  const { expression, error } = parseExpression(condition);
  if (!expression) return [`Its condition is faulty. ${error.message}`];
  const parts = unmetParts(game, scope, expression, true);
  // Dice fall otherwise when the parts are asked one by one, and may then all hold.
  return (parts.length > 0 ? parts : [condition]).map((part) => `Needs ${part}.`);
}

/** Why each disabled or hidden choice of the open line is so. */
export function closedChoices(game: Game): ClosedChoice[] {
  const [open, view] = [game.state.dialog, dialogView(game)];
  const line = findDialogNode(game.content.dialogs.get(open?.dialog ?? ""), open?.node);
  if (!open || !view || line?.kind !== "line") return [];
  return line.choices.flatMap(({ id, text, once, when }) => {
    const shown = view.choices.find((choice) => choice.id === id);
    if (shown?.enabled) return [];
    const isSpent = once && visitCount(game, open.dialog, wayKey(line.id, id)) > 0;
    const reasons = isSpent
      ? ["It can be picked only once."]
      : explain(game.withRandom(open.random), open.scope, when);
    return [{ id, text: shown?.text ?? text, hidden: !shown, reasons }];
  });
}
