import { dialogNodeKinds, type Dialog, type DialogNode, type GraphNote } from "@questloom/core";
import {
  Bookmark,
  CircleStop,
  CornerUpRight,
  Dices,
  MessageSquare,
  Repeat2,
  Split,
  Zap,
  type LucideIcon,
} from "lucide-react";
import {
  kindsWithNotes,
  noteNode,
  oncePerValue,
  storedIn,
  type Graph,
  type GraphNode,
  type Tone,
} from "../graph";
import { canFallThrough, exitsOf, ONWARD, waysOf } from "./ways";

export const looks: Readonly<Record<DialogNode["kind"], { icon: LucideIcon; tone: Tone; width: number }>> = {
  line: { icon: MessageSquare, tone: "accent", width: 240 },
  branch: { icon: Split, tone: "warning", width: 220 },
  random: { icon: Dices, tone: "warning", width: 220 },
  effects: { icon: Zap, tone: "good", width: 220 },
  jump: { icon: CornerUpRight, tone: "info", width: 200 },
  call: { icon: Repeat2, tone: "info", width: 200 },
  section: { icon: Bookmark, tone: "info", width: 180 },
  end: { icon: CircleStop, tone: "danger", width: 100 },
};

export const nodeKinds = kindsWithNotes(dialogNodeKinds, looks);

const textHeight = (text: string): number =>
  8 + 18 * text.split("\n").reduce((rows, line) => rows + Math.max(1, Math.ceil(line.length / 31)), 0);
const chipsHeight = (...chips: unknown[]): number => 25 * chips.filter(Boolean).length;

function guessHeight(node: DialogNode): number {
  const otherwise = waysOf(node).length > 0 && canFallThrough(node) ? 30 : 0;
  if (node.kind === "line") {
    const choices = node.choices.map(
      ({ text, when, once, close, effects }) =>
        5 + textHeight(text) + chipsHeight(when, once || close, ...effects),
    );
    return choices.reduce(
      (sum, height) => sum + height,
      66 + textHeight(node.text) + chipsHeight(node.when || node.once) + otherwise,
    );
  }
  if (node.kind === "effects") return 46 + 25 * Math.max(1, node.effects.length);
  if ("cases" in node) return 56 + 36 * node.cases.length + otherwise;
  return node.kind === "end" ? 32 : 68;
}

function labelOf(node: DialogNode): string {
  const words = node.kind === "line" ? node.text : node.kind === "section" ? node.name : "";
  return [dialogNodeKinds[node.kind].label, words.slice(0, 200)].filter(Boolean).join(": ");
}

/** All else that is written on a node, for the search. */
function wordsOf(node: DialogNode): string {
  const choices = node.kind === "line" ? node.choices : [];
  const effects = [
    ...(node.kind === "effects" ? node.effects : []),
    ...choices.flatMap((choice) => choice.effects),
  ];
  return [
    ...(node.kind === "line"
      ? [node.name ?? node.speaker.replace(/^@.*/, ""), node.text.slice(200), node.when]
      : []),
    ...("dialog" in node ? [node.dialog, node.node] : []),
    ...choices.map(({ text }) => text),
    ...waysOf(node).map(({ when }) => when),
    ...effects.flatMap(({ kind, ...values }) =>
      Object.values(values).filter((value) => typeof value === "string"),
    ),
    node.note,
  ]
    .filter(Boolean)
    .join(" · ");
}

export const graphNode = oncePerValue((node: DialogNode): GraphNode<DialogNode> => {
  const exits = exitsOf(node).filter(({ port }) => port !== ONWARD || canFallThrough(node));
  const { tone, width } = looks[node.kind];
  return {
    id: node.id,
    value: node,
    label: labelOf(node),
    words: wordsOf(node),
    tone,
    size: { width, height: guessHeight(node) },
    ports: exits.map(({ port }) => port),
    links: exits.filter(({ to }) => to).map((exit) => ({ from: node.id, ...exit })),
  };
});

export type DialogGraph = Graph<DialogNode | GraphNote>;

export const dialogGraph = (file: string, dialog: Dialog = storedIn(file)): DialogGraph => ({
  file,
  nodes: [...dialog.nodes.map(graphNode), ...dialog.notes.map(noteNode)],
  layout: dialog.layout,
});
