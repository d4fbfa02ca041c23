import {
  effectDefinitions,
  findDialogNode,
  OWN,
  type Dialog,
  type DialogChoice,
  type DialogNode,
  type DialogNodeOf,
  type Effect,
} from "@questloom/core";
import type { JsonObject } from "../../json/values";
import { BOOK_EVENTS, EXIT_EVENT, NO_EVENT } from "../events";
import { originOf, restore } from "../origin";
import { classTag, fixedText, loseAll, type Lose, type Writing } from "./writing";

type Line = DialogNodeOf<"line">;
type Way = Pick<DialogChoice, "text" | "effects" | "close" | "next"> & Partial<DialogChoice>;

/** Where play goes on after a node that the book has no form for. */
function pastNode(node: Exclude<DialogNode, Line>, dialog: Dialog, lose: Lose): string {
  switch (node.kind) {
    case "branch":
    case "random":
      lose(`The ${node.kind} node “${node.id}” always takes one way.`);
      return (node.kind === "branch" && node.next) || (node.cases[0]?.next ?? node.next);
    case "jump":
      if (!node.dialog && !node.computed) return node.node || (findDialogNode(dialog)?.id ?? "");
      lose(`The jump “${node.id}” ends the conversation.`);
      return "";
    case "call":
      lose(`The call “${node.id}” is passed over.`);
      return node.next;
    case "end":
      return "";
    default:
      return node.next;
  }
}

/** The next line from a node on, and the effects on the way to it. */
function nextLine(dialog: Dialog, from: string, lose: Lose): { line?: Line; effects: Effect[] } {
  const effects: Effect[] = [];
  const passed = new Set<DialogNode>();
  let node = from ? findDialogNode(dialog, from) : undefined;
  while (node && !passed.has(node)) {
    if (node.kind === "line") return { line: node, effects };
    passed.add(node);
    if (node.kind === "effects") effects.push(...node.effects);
    const next = pastNode(node, dialog, lose);
    node = next ? findDialogNode(dialog, next) : undefined;
  }
  return { effects };
}

/** A choice has one event: that of the first effect that has one. */
function eventOf(effects: readonly Effect[], lose: Lose): string | undefined {
  let chosen: string | undefined;
  for (const effect of effects) {
    const label = effectDefinitions.get(effect.kind)?.label ?? effect.kind;
    const [event] =
      effect.kind === "sendEvent"
        ? [fixedText(String(effect.text), lose)]
        : ([...BOOK_EVENTS].find(([, { kind }]) => kind === effect.kind) ?? []);
    const named = effect.quest ?? effect.shop ?? OWN;
    if (!event || chosen) lose(`Left out: the effect “${label}”.`);
    else if (named !== OWN) lose(`“${label}” acts on the speaker's own, and not on “${String(named)}”.`);
    chosen ||= event;
  }
  return chosen;
}

export function writeChoice(dialog: Dialog, source: string, choice: Way, writing: Writing): JsonObject {
  const lose: Lose = (what) => writing.lose(`Node ${source}: ${what}`);
  loseAll(lose, { "a choice's condition": choice.when, "a choice's “only once”": choice.once });
  const { line, effects } = nextLine(dialog, choice.next, writing.lose);
  const event = eventOf([...choice.effects, ...(choice.close ? [] : effects)], lose);
  const closes = choice.close || !line;
  if (event && BOOK_EVENTS.has(event) && !closes) lose(`${event} closes the conversation.`);
  const record = {
    ...classTag(writing),
    sourceId: source,
    destinationId: line?.id ?? source,
    choicePhrase: fixedText(choice.text, lose),
    conversationCommandEvent: event || (closes ? EXIT_EVENT : NO_EVENT),
  };
  return restore(record, originOf(choice));
}

export function writeLine(line: Line, writing: Writing): JsonObject {
  const lose: Lose = (what) => writing.lose(`Node ${line.id}: ${what}`);
  loseAll(lose, {
    "its own speaker, name or portrait": line.speaker !== OWN || line.name || line.portrait,
    "its condition": line.when,
    "“only once”": line.once,
  });
  return restore({ id: line.id, dialog: fixedText(line.text, lose) }, originOf(line));
}

/** The book goes on by choices alone, so a line that leads straight on gets one. */
function waysOf(line: Line): readonly Way[] {
  if (line.choices.length > 0 || !line.next) return line.choices;
  return [{ text: "Next", effects: [], close: false, next: line.next }];
}

/** A dialog as the book's `ConversationGraph`. */
export function writeConversation(dialog: Dialog, writing: Writing): JsonObject {
  const { lose } = writing;
  const lines = dialog.nodes.filter((node) => node.kind === "line");
  const start = nextLine(dialog, findDialogNode(dialog)?.id ?? "", lose);
  loseAll(lose, {
    "the effects before the first line": start.effects,
    "that the player cannot walk away": !dialog.canLeave,
    "markup, which is shown as it is written": dialog.markup && lines.some(({ text }) => text.includes("[")),
  });
  const choices = lines
    .map((line) => [line.id, waysOf(line).map((way) => writeChoice(dialog, line.id, way, writing))] as const)
    .filter(([, ways]) => ways.length > 0);
  const record = {
    conversations: Object.fromEntries(lines.map((line) => [line.id, writeLine(line, writing)])),
    associatedChoices: Object.fromEntries(choices),
    currentConversationID: start.line?.id ?? "",
  };
  return restore(record, originOf(dialog));
}
