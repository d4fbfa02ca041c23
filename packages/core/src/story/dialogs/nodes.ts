import { memoised } from "../graph";
import type { Dialog, DialogChoice, DialogNode } from "./dialog";

const indexOf = memoised(
  (nodes: Dialog["nodes"]) =>
    new Map([
      ...nodes.flatMap((node) => (node.kind === "section" && node.name ? [[node.name, node] as const] : [])),
      ...nodes.map((node) => [node.id, node] as const),
    ]),
);

/** The node with this id, or the section with this name. With neither given, the start. */
export function findDialogNode(dialog: Dialog | undefined, id = ""): DialogNode | undefined {
  const wanted = id || dialog?.start;
  return dialog && (wanted ? indexOf(dialog.nodes).get(wanted) : dialog.nodes[0]);
}

/** What choices and cases have in common. */
type Way = Pick<DialogChoice, "id" | "when" | "once" | "next"> & Partial<DialogChoice>;

/** A line's choices, or the cases of a branch or a random pick. */
export function dialogWays(node: DialogNode): readonly Way[] {
  if (node.kind === "line") return node.choices;
  return node.kind === "branch" || node.kind === "random" ? node.cases : [];
}

/** A place where an edge can leave a node. */
export interface DialogExit {
  /** The id of the choice or case; empty for the node's own `next`. */
  readonly id: string;
  /** The keys from the node to the stored target. */
  readonly path: readonly (string | number)[];
  /** A node's id; empty if nothing is joined to it. */
  readonly to: string;
}

/** A node's choices or cases, then its own `next`. Where a jump or a call goes is not an edge. */
export function dialogExits(node: DialogNode): DialogExit[] {
  if (node.kind === "jump" || node.kind === "end") return [];
  const key = node.kind === "line" ? "choices" : "cases";
  return [
    ...dialogWays(node).map(({ id, next }, index) => ({ id, path: [key, index, "next"], to: next })),
    { id: "", path: ["next"], to: node.next },
  ];
}
