import type { Game } from "../../game/step";
import { tokenize } from "../../logic/expression/tokens";
import type { OpenDialog } from "../state";
import type { DialogNodeOf } from "./dialog";
import { isAvailable, visitCount, wayKey } from "./visits";

type Case = DialogNodeOf<"branch">["cases"][number];

/** How many conditions a case has, counted as Yarn Spinner's saliency counts them. */
function specificity({ when, once }: Case): number {
  const joints = tokenize(when).filter(({ type, value }) => type === "symbol" && /^(and|x?or)$/.test(value));
  return Number(once) + (when.trim() ? joints.length + 1 : 0);
}

/** The way that a branch or a random pick takes. Undefined if none is available. */
export function pickCase(
  game: Game,
  at: Pick<OpenDialog, "dialog" | "scope">,
  node: DialogNodeOf<"branch" | "random">,
): Case | undefined {
  const available = (each: Case): boolean => isAvailable(game, at, wayKey(node.id, each.id), each);
  if (node.kind === "branch") return node.cases.find(available);
  const cases = node.cases.filter((each) => each.weight > 0 && available(each));
  if (node.pick === "fresh") {
    const seen = ({ id }: Case): number => visitCount(game, at.dialog, wayKey(node.id, id));
    return cases.sort((a, b) => seen(a) - seen(b) || specificity(b) - specificity(a))[0];
  }
  let roll = game.random() * cases.reduce((sum, { weight }) => sum + weight, 0);
  return cases.find(({ weight }) => (roll -= weight) < 0) ?? cases.at(-1);
}
