import type { GraphNote } from "@questloom/core";
import type { Point } from "@questloom/tiled";
import { Group, StickyNote, type LucideIcon } from "lucide-react";
import { newId, withEntry } from "../store";
import { boxesAmong, layoutOf, withMembers } from "./boxes";
import { boundsOf, frameAround } from "./geometry";
import { oncePerValue, type Graph, type GraphNode, type NodeKind } from "./model";
import { selectionOf, visit } from "./selection";
import { store, storedIn, withPlaces, type Drawn } from "./stored";

export const isNote = (value: { readonly kind: string }): value is GraphNote =>
  value.kind === "comment" || value.kind === "group";

const noteKinds: readonly NodeKind[] = [
  {
    kind: "comment",
    label: "Comment",
    description: "A note to yourself or your team.",
    icon: StickyNote,
    noInlet: true,
  },
  {
    kind: "group",
    label: "Group",
    description: "A titled frame round the selected nodes.",
    icon: Group,
    noInlet: true,
  },
];

/** What can be added to a graph: its own kinds of node, and notes. */
export const kindsWithNotes = <Kind extends string>(
  kinds: Readonly<Record<Kind, { label: string; description: string }>>,
  looks: Readonly<Record<Kind, { icon: LucideIcon }>>,
): NodeKind[] => [
  ...(Object.keys(kinds) as Kind[]).map((kind) => {
    const { label, description } = kinds[kind];
    return { kind, label, description, icon: looks[kind].icon };
  }),
  ...noteKinds,
];

const FRAME = { width: 480, height: 280 };

export const noteNode = oncePerValue((note: GraphNote): GraphNode<GraphNote> => {
  const frame = note.kind === "group";
  return {
    id: note.id,
    value: note,
    label: [frame ? "Group" : "Comment", note.text].filter(Boolean).join(": "),
    tone: frame ? "muted" : "warning",
    size: frame ? FRAME : { width: 220, height: 70 },
    ports: [],
    links: [],
    noInlet: true,
    frame,
  };
});

/** Adds a comment at a point, or a group round the selection. */
export function addNote(graph: Graph, kind: GraphNote["kind"], at: Point): void {
  const { file } = graph;
  const id = newId();
  const note: GraphNote =
    kind === "group" ? { kind, id, text: "", color: "#6366f1" } : { kind, id, text: "" };
  const held = boxesAmong(graph, withMembers(graph, selectionOf(file).nodes));
  const box = kind === "group" && held.size > 0 ? frameAround(boundsOf(held.values())) : { ...at, ...FRAME };
  const layout = withPlaces(graph, layoutOf({ ...graph, nodes: [noteNode(note)] }, [[id, box]]));
  const drawn = storedIn<Drawn>(file);
  store(file, `Add ${kind}`, { ...drawn, notes: [...drawn.notes, note], layout }, id);
  visit(file, id, "text");
}

export function changeNote(file: string, note: GraphNote): void {
  const drawn = storedIn<Drawn>(file);
  const notes = withEntry(drawn.notes, note);
  store(file, `Edit ${note.kind}`, { ...drawn, notes }, note.id);
}
