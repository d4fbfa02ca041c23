import type { Scope, Step } from "../../game/step";
import type { Effect } from "../../logic/effect";
import { progressQuests } from "../quests/progress";
import type { OpenDialog } from "../state";
import type { DialogNode, DialogNodeOf } from "./dialog";
import { findDialogNode } from "./nodes";
import { pickCase } from "./pick";
import { dialogView, lineView } from "./view";
import { countVisit, isAvailable, wayKey } from "./visits";

/** Nodes in a row that say nothing. Only a loop has more. */
const MAX_SILENT_NODES = 10_000;
const MAX_CALLS = 200;
const MAX_QUEUED = 100;

/** What a node does next: go to the node with this id (empty: the end), or stop for now. */
type Next = string | typeof WAIT;
const WAIT = Symbol("wait");

const nodeAt = (step: Step, dialog: string, id: string): DialogNode | undefined =>
  findDialogNode(step.content.dialogs.get(dialog), id);

function leaveSections(step: Step, positions: OpenDialog["callers"]): void {
  for (const { dialog, section } of positions) if (section) countVisit(step, dialog, section);
}

/** Ends the conversation, with any calls that it is in. */
export function closeDialog(step: Step): typeof WAIT {
  const open = step.state.dialog;
  if (!open) return WAIT;
  leaveSections(step, [open, ...open.callers]);
  step.set({ dialog: null });
  step.emit({ type: "dialogEnded", dialog: (open.callers[0] ?? open).dialog });
  return WAIT;
}

function abort(step: Step, message: string): typeof WAIT {
  step.emit({ type: "warning", message });
  return closeDialog(step);
}

function runEffects(step: Step, effects: readonly Effect[], scope: Scope): void {
  step.run(effects, scope);
  // At once, so that the next node's conditions see what these effects did to quests.
  if (effects.length > 0) progressQuests(step);
}

function takeWay(step: Step, { dialog, node }: OpenDialog, choice: string): void {
  countVisit(step, dialog, wayKey(node, choice));
  step.emit({ type: "choiceMade", dialog, node, choice });
}

function showLine(step: Step, at: OpenDialog, line: DialogNodeOf<"line">): Next {
  const open = { ...at, random: step.state.random };
  step.set({ dialog: open });
  const view = lineView(step, open, line);
  // The generator moves on alike in every language, whatever dice a translation has rolled.
  step.set({ random: Math.floor(step.withRandom(open.random).random() * 0x100000000) });
  const hasWords = line.text !== "" || Boolean(line.name);
  if (hasWords || view.choices.length > 0) step.emit({ type: "lineShown", ...view });
  return hasWords || view.choices.some(({ enabled }) => enabled) ? WAIT : line.next;
}

function travel(step: Step, at: OpenDialog, node: DialogNodeOf<"jump" | "call">): Next {
  const dialog = node.dialog || at.dialog;
  const name = node.computed ? String(step.evaluate(node.computed, at.scope) ?? node.computed) : node.node;
  const target = nodeAt(step, dialog, name);
  if (!target)
    return abort(step, `The dialog “${at.dialog}” leads to “${name || dialog}”, which does not exist.`);
  if (node.kind === "call") {
    if (at.callers.length >= MAX_CALLS)
      return abort(step, `The dialog “${dialog}” calls itself without end.`);
    const callers = [...at.callers, { dialog: at.dialog, node: at.node, section: at.section }];
    step.set({ dialog: { ...at, dialog, section: "", callers } });
  } else if (node.leavesCalls || dialog !== at.dialog) {
    leaveSections(step, node.leavesCalls ? [at, ...at.callers] : [at]);
    step.set({ dialog: { ...at, dialog, section: "", callers: node.leavesCalls ? [] : at.callers } });
  }
  return target.id;
}

function enter(step: Step, at: OpenDialog, node: DialogNode): Next {
  if (node.kind === "line" && !isAvailable(step, at, node.id, node)) return node.next;
  step.set({ dialog: at });
  step.emit({ type: "nodeEntered", dialog: at.dialog, node: node.id });
  if (node.kind !== "section") countVisit(step, at.dialog, node.id);
  switch (node.kind) {
    case "line":
      return showLine(step, at, node);
    case "branch":
    case "random": {
      const way = pickCase(step, at, node);
      if (way) takeWay(step, at, way.id);
      return (way ?? node).next;
    }
    case "effects":
      runEffects(step, node.effects, at.scope);
      return node.next;
    case "jump":
    case "call":
      return travel(step, at, node);
    case "section":
      leaveSections(step, [at]);
      step.set({ dialog: { ...at, section: node.counted ? node.id : "" } });
      return node.next;
    case "end":
      return closeDialog(step);
  }
}

function returnFromCall(step: Step, open: OpenDialog): Next {
  const caller = open.callers.at(-1);
  if (!caller) return closeDialog(step);
  leaveSections(step, [open]);
  step.set({ dialog: { ...open, ...caller, callers: open.callers.slice(0, -1) } });
  const call = nodeAt(step, caller.dialog, caller.node);
  return call?.kind === "call" ? call.next : "";
}

/** Plays on from a node of the open dialog, until a line waits for the player or the dialog ends. */
function playFrom(step: Step, first: string): void {
  let next: Next = first;
  for (let count = 0; next !== WAIT && step.state.dialog; count++) {
    const open: OpenDialog = step.state.dialog;
    const node: DialogNode | undefined = next ? nodeAt(step, open.dialog, next) : undefined;
    if (count === MAX_SILENT_NODES)
      next = abort(step, `The dialog “${open.dialog}” loops without saying anything.`);
    else if (node) next = enter(step, { ...open, node: node.id }, node);
    else if (next) next = abort(step, `The dialog “${open.dialog}” has no node “${next}”.`);
    else next = returnFromCall(step, open);
  }
}

/** Opens a dialog, at its start or at `node`. If another is open, it waits its turn. */
export function startDialog(step: Step, dialog: string, scope: Scope = {}, node = ""): void {
  const { dialog: open, dialogQueue } = step.state;
  const first = nodeAt(step, dialog, node);
  if (!first) {
    const what = step.content.dialogs.has(dialog)
      ? `has no ${node ? `node “${node}”` : "start"}`
      : "does not exist";
    step.emit({ type: "warning", message: `The dialog “${dialog}” ${what}.` });
  } else if (open) step.set({ dialogQueue: [...dialogQueue, { dialog, node, scope }].slice(0, MAX_QUEUED) });
  else {
    step.set({ dialog: { dialog, node: first.id, section: "", scope, callers: [], random: 0 } });
    step.emit({ type: "dialogStarted", dialog });
    playFrom(step, first.id);
  }
}

/** Answers the open line with a choice, or with none. An answer that it does not offer is ignored. */
export function answerLine(step: Step, choiceId?: string): void {
  const [open, view] = [step.state.dialog, dialogView(step)];
  const line = open && nodeAt(step, open.dialog, open.node);
  if (!open || !view || line?.kind !== "line") return;
  if (choiceId === undefined) return view.canAdvance ? playFrom(step, line.next) : undefined;
  const choice = line.choices.find(({ id }) => id === choiceId);
  if (!choice || !view.choices.some(({ id, enabled }) => id === choiceId && enabled)) return;
  takeWay(step, open, choice.id);
  runEffects(step, choice.effects, open.scope);
  if (choice.close) closeDialog(step);
  else playFrom(step, choice.next);
}
