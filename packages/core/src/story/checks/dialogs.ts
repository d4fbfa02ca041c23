import type { Content } from "../../content/content";
import type { Problem } from "../../content/kind";
import type { Dialog, DialogNode } from "../dialogs/dialog";
import { dialogExits, dialogWays, findDialogNode } from "../dialogs/nodes";
import { reachedFrom } from "../graph";

/** The nodes that can follow one. Undefined stands for the dialog's end, or a jump out of it. */
function successors(id: string, dialog: Dialog, node: DialogNode): (DialogNode | undefined)[] {
  if (node.kind === "end") return [undefined];
  if (node.kind === "jump") {
    const local = !node.computed && (node.dialog || id) === id;
    return [local ? findDialogNode(dialog, node.node) : undefined];
  }
  const target = (to: string): DialogNode | undefined => (to ? findDialogNode(dialog, to) : undefined);
  const ways = dialogWays(node);
  const targets = ways.map((way) => (way.close ? undefined : target(way.next)));
  const skippable = node.kind === "line" && (node.when || node.once);
  const alwaysAWay = ways.some(({ when, once }) => !when.trim() && !once);
  return alwaysAWay && !skippable ? targets : [...targets, target(node.next)];
}

function describe(node: DialogNode): string {
  const words = node.kind === "line" ? node.text : node.kind === "section" ? node.name : "";
  return words
    ? `The ${node.kind} “${words.length > 40 ? `${words.slice(0, 40)}…` : words}”`
    : `A ${node.kind} node`;
}

function* checkDialog(id: string, dialog: Dialog, entries: Iterable<string>): Generator<Problem> {
  const file = `dialogs/${id}.json`;
  const problem = (severity: Problem["severity"], code: string, node: DialogNode, what: string): Problem => ({
    severity,
    code,
    file,
    part: node.id,
    message: `${describe(node)} ${what}`,
  });
  const start = findDialogNode(dialog);
  if (!start)
    yield { severity: "error", code: "no-start", file, message: "This dialog has no node to start at." };
  const next = new Map<DialogNode | undefined, (DialogNode | undefined)[]>();
  const previous = new Map<DialogNode | undefined, DialogNode[]>([[undefined, []]]);
  for (const node of dialog.nodes) previous.set(node, []);
  for (const node of dialog.nodes) {
    next.set(node, successors(id, dialog, node));
    for (const each of next.get(node) ?? []) previous.get(each)?.push(node);
    const exits = dialogExits(node);
    if (
      !node.id ||
      findDialogNode(dialog, node.id) !== node ||
      new Set(exits.map((exit) => exit.id)).size < exits.length
    ) {
      yield problem("error", "duplicate-id", node, "needs an id of its own, as does each of its choices.");
    }
    for (const { to } of exits) {
      if (to && !findDialogNode(dialog, to))
        yield problem("error", "broken-edge", node, `leads to “${to}”, which does not exist.`);
    }
    if (node.kind === "line" && node.choices.some(({ text }) => !text.trim())) {
      yield problem("warning", "empty-choice", node, "has a choice with no text.");
    }
  }

  // A section is a way in by its nature: a computed jump, or a host game, can name it.
  const roots = [start, ...Array.from(entries, (node) => findDialogNode(dialog, node))];
  const sections = dialog.nodes.filter(({ kind }) => kind === "section");
  const reached = reachedFrom([...roots, ...sections], (node) => next.get(node) ?? []);
  const explained = new Set(reached);
  const unreached = dialog.nodes.filter((node) => !reached.has(node));
  // One warning for each island, at its head.
  for (const node of [...unreached.filter((each) => !previous.get(each)?.length), ...unreached]) {
    if (explained.has(node) || !start) continue;
    yield problem("warning", "unreachable-node", node, "is never reached.");
    const island = reachedFrom<DialogNode | undefined>([node], (each) =>
      (next.get(each) ?? []).filter((to) => !explained.has(to)),
    );
    for (const each of island) explained.add(each);
  }

  const leadingTo = (targets: (DialogNode | undefined)[]): Set<DialogNode | undefined> =>
    reachedFrom(targets, (node) => previous.get(node) ?? []);
  // A call may never come back, and may well speak.
  const calls = dialog.nodes.filter(({ kind }) => kind === "call");
  const ending = leadingTo([undefined]);
  const speaking = leadingTo([undefined, ...calls, ...dialog.nodes.filter(({ kind }) => kind === "line")]);
  const silent = [...reached].find((node) => !speaking.has(node));
  const endless = [...reached].find((node) => !ending.has(node));
  if (silent) yield problem("error", "silent-loop", silent, "leads into a loop that never says anything.");
  else if (endless) {
    const escape = dialog.canLeave ? "The player can only walk away." : "The player cannot walk away.";
    yield problem("warning", "no-way-out", endless, `never leads to an end. ${escape}`);
  }
}

/** `entries` has, for each dialog, the nodes at which something starts or calls it. */
export function* checkDialogs(
  content: Content,
  entries: ReadonlyMap<string, ReadonlySet<string>>,
): Generator<Problem> {
  for (const [id, dialog] of content.dialogs) yield* checkDialog(id, dialog, entries.get(id) ?? []);
}
