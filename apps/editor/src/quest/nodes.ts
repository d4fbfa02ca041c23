import { taskKinds, type GraphNote, type Quest, type Task } from "@questloom/core";
import {
  CircleHelp,
  Compass,
  Footprints,
  MessageSquare,
  Package,
  Shield,
  ShoppingBasket,
  Swords,
  Undo2,
  type LucideIcon,
} from "lucide-react";
import {
  kindsWithNotes,
  noteNode,
  oncePerValue,
  storedIn,
  type Graph,
  type GraphNode,
  type Link,
  type Tone,
} from "../graph";

/** The ids of the two cards that every quest's tasks lie between. They are drawn, but not stored. */
export const START = "@start";
export const FINISH = "@finish";
export const PORT = "done";

export type QuestPart = Task | GraphNote | { readonly kind: typeof START | typeof FINISH };

export const looks: Readonly<Record<Task["kind"], { icon: LucideIcon; tone: Tone }>> = {
  talk: { icon: MessageSquare, tone: "accent" },
  fetch: { icon: ShoppingBasket, tone: "good" },
  kill: { icon: Swords, tone: "danger" },
  discover: { icon: Compass, tone: "info" },
  return: { icon: Undo2, tone: "accent" },
  deliver: { icon: Package, tone: "good" },
  escort: { icon: Footprints, tone: "info" },
  guard: { icon: Shield, tone: "danger" },
  condition: { icon: CircleHelp, tone: "warning" },
};

export const nodeKinds = kindsWithNotes(taskKinds, looks);

/** The keys of the fields that only this kind of task has: what it is about. */
export const targetKeys = (kind: Task["kind"]): string[] =>
  Object.keys(taskKinds[kind].fields).filter((key) =>
    Object.values(taskKinds).some(({ fields }) => !(key in fields)),
  );

export const taskNode = oncePerValue((task: Task): GraphNode<Task> => ({
  id: task.id,
  value: task,
  label: [taskKinds[task.kind].label, task.text].filter(Boolean).join(": "),
  words: [
    ...Object.entries(task).flatMap(([key, value]) =>
      ["item", "actor", "monster", "area", "condition"].includes(key) ? [value] : [],
    ),
    task.journal,
  ]
    .filter(Boolean)
    .join(" · "),
  tone: looks[task.kind].tone,
  size: {
    width: 200,
    height: 100 + 24 * (task.onStart.length + task.onComplete.length + Number(task.after.length > 1)),
  },
  ports: [PORT],
  links: task.after.map((from) => ({ from, port: PORT, to: task.id })),
}));

const endValues = { [START]: { kind: START }, [FINISH]: { kind: FINISH } } as const;

function endNodes(tasks: readonly Task[]): GraphNode<QuestPart>[] {
  const implied = (from: string, to: string): Link => ({ from, port: PORT, to, implied: true });
  const needed = tasks.filter(({ optional }) => !optional);
  const awaited = new Set(needed.flatMap(({ after }) => after));
  const shared = { tone: "muted", size: { width: 140, height: 70 } } as const;
  const firsts = tasks.filter(({ after }) => after.length === 0).map(({ id }) => implied(START, id));
  const lasts = needed.filter(({ id }) => !awaited.has(id)).map(({ id }) => implied(id, FINISH));
  return [
    {
      ...shared,
      id: START,
      value: endValues[START],
      label: "Start",
      side: "left",
      noInlet: true,
      ports: [PORT],
      links: firsts,
    },
    {
      ...shared,
      id: FINISH,
      value: endValues[FINISH],
      label: "Finish",
      side: "right",
      ports: [],
      links: lasts,
    },
  ];
}

export const questGraph = (file: string, quest: Quest = storedIn(file)): Graph<QuestPart> => ({
  file,
  nodes: [...endNodes(quest.tasks), ...quest.tasks.map(taskNode), ...quest.notes.map(noteNode)],
  layout: quest.layout,
});
