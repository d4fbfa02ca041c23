import { dialogExits, dialogNodeKinds, type DialogNode, type FieldOf, type Fields } from "@questloom/core";

/** The port of a node's own `next`. The others have the ids of their choices or cases. */
export const ONWARD = "→";

/** What a choice and a case have in common. */
export interface Way {
  readonly id: string;
  readonly when: string;
  readonly once: boolean;
  readonly next: string;
}

export const waysOf = (node: DialogNode): readonly Way[] =>
  node.kind === "line" ? node.choices : "cases" in node ? node.cases : [];

const keyOfWays = ({ kind }: DialogNode): string => (kind === "line" ? "choices" : "cases");

export const withWays = (node: DialogNode, ways: readonly Way[]): DialogNode => ({
  ...node,
  [keyOfWays(node)]: ways,
});

/** The fields of one of this node's choices or cases. */
export function wayFields(node: DialogNode): Fields {
  const list = (dialogNodeKinds[node.kind].fields as Fields)[keyOfWays(node)] as FieldOf<"list">;
  return (list.of as FieldOf<"group">).fields;
}

/** A node's ways out by port, each with the node that it leads to, or "". */
export const exitsOf = (node: DialogNode): { port: string; to: string }[] =>
  dialogExits(node).map(({ id, to }) => ({ port: id || ONWARD, to }));

export const targetOf = (node: DialogNode, port: string): string =>
  exitsOf(node).find((exit) => exit.port === port)?.to ?? "";

/** The node with its links changed; the same node if none is. */
export function relinked(node: DialogNode, target: (to: string, port: string) => string): DialogNode {
  if (exitsOf(node).every(({ to, port }) => target(to, port) === to) || !("next" in node)) return node;
  const ways = waysOf(node).map((way) => ({ ...way, next: target(way.next, way.id) }));
  const changed = { ...node, next: target(node.next, ONWARD) };
  return ways.length > 0 ? withWays(changed, ways) : changed;
}

/** Whether a node can go on by its own `next`: it has no ways, or they may all be closed. */
export const canFallThrough = (node: DialogNode): boolean =>
  "next" in node &&
  (node.next !== "" ||
    waysOf(node).every(({ when, once }) => when !== "" || once) ||
    node.kind === "branch" ||
    (node.kind === "line" && Boolean(node.when || node.once)));
