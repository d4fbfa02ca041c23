import type { GraphNote } from "@questloom/core";
import type { Point } from "@questloom/tiled";
import { Group, StickyNote, type LucideIcon } from "lucide-react";
import { currentProject, edit, newId, useProject } from "../store";
import { boxesAmong, guessedLayout, layoutOf, withMembers } from "./boxes";
import { boundsOf, frameAround } from "./geometry";
import {
  oncePerValue,
  type Graph,
  type GraphEdits,
  type GraphNode,
  type Layout,
  type NodeKind,
} from "./model";
import { selectionOf, visit } from "./selection";
import type { Doc } from "@questloom/project";

/** What the file of every graph holds besides its own nodes. */
export interface Drawn {
  readonly notes: readonly GraphNote[];
  readonly layout: Layout;
}

const valueOf = <T>(doc: Doc | undefined): T | undefined =>
  doc?.type === "content" ? (doc.value as T) : undefined;

export function storedIn<T>(file: string): T {
  const value = valueOf<T>(currentProject().get(file));
  if (!value) throw new Error(`${file} is not open.`);
  return value;
}

/** Part of a content file's value; undefined for the moment in which a deleted file is still on screen. */
export const useStored = <T, R>(file: string, pick: (value: T) => R): R | undefined =>
  useProject(({ project }) => {
    const value = valueOf<T>(project.get(file));
    return value && pick(value);
  });

/** Replaces a file's value as one undo step, which shows `part` when it is undone. */
export function store(file: string, label: string, value: object, part?: string): void {
  const doc = currentProject().get(file);
  // Not through immer, which would walk every node of the new value on each keystroke.
  if (doc?.type === "content") edit(label, new Map([[file, { ...doc, value }]]), { place: { file, part } });
}

/**
 * A graph's layout with these places, and without those ids. So that branches merge, keys stay in their order,
 * and a new one goes where it would be sorted to rather than at the end.
 */
export function withPlaces(graph: Graph, places: Layout, gone: ReadonlySet<string> = new Set()): Layout {
  const all = Object.entries({ ...graph.layout, ...guessedLayout(graph), ...places });
  const isNew = (id: string): boolean => !Object.hasOwn(graph.layout, id);
  const entries = all.filter(([id]) => !isNew(id));
  for (const entry of all.filter(([id]) => isNew(id)))
    entries.splice(entries.findLastIndex(([id]) => id < entry[0]) + 1, 0, entry);
  return Object.fromEntries(entries.filter(([id]) => !gone.has(id)));
}

export const wholePoint = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

function storePlaces(graph: Graph, places: Layout, label: string): void {
  const ids = Object.keys(places);
  if (ids.length === 0) return;
  const value = { ...storedIn<Drawn>(graph.file), layout: withPlaces(graph, places) };
  store(graph.file, label, value, ids.length === 1 ? ids[0] : undefined);
}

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
function addNote(graph: Graph, kind: GraphNote["kind"], at: Point): void {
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

/** The edits of a stored graph, given those of its own nodes: places and notes are the same in all. */
export const storedEdits = (graphNow: () => Graph, own: Required<Omit<GraphEdits, "place">>): GraphEdits => ({
  ...own,
  place: (layout, label) => storePlaces(graphNow(), layout, label),
  add: (kind, at, after) =>
    kind === "comment" || kind === "group" ? addNote(graphNow(), kind, at) : own.add(kind, at, after),
});

export function changeNote(file: string, note: GraphNote): void {
  const drawn = storedIn<Drawn>(file);
  const notes = drawn.notes.map((each) => (each.id === note.id ? note : each));
  store(file, `Edit ${note.kind}`, { ...drawn, notes }, note.id);
}

/** The notes and layout of a graph once these nodes are gone. */
export const drawnWithout = (graph: Graph, gone: ReadonlySet<string>): Drawn => ({
  notes: storedIn<Drawn>(graph.file).notes.filter(({ id }) => !gone.has(id)),
  layout: withPlaces(graph, {}, gone),
});

/**
 * Prepares a paste: the copies under their new ids, and the notes and layout with them added. An id that
 * is free is kept, so that what is cut and pasted keeps its translations and what refers to it.
 */
export function copiesFor<T extends { readonly id: string; readonly kind: string }>(
  graph: Graph,
  nodes: readonly GraphNode[],
  places: Layout,
): { ids: ReadonlyMap<string, string>; copies: T[]; drawn: Drawn } {
  const taken = new Set(graph.nodes.map(({ id }) => id));
  const ids = new Map(nodes.map(({ id }) => [id, taken.has(id) ? newId() : id]));
  const all = nodes.map(({ id, value }) => ({ ...(value as T | GraphNote), id: ids.get(id) ?? id }));
  const placed = Object.fromEntries(Object.entries(places).map(([id, place]) => [ids.get(id) ?? id, place]));
  const notes = [...storedIn<Drawn>(graph.file).notes, ...(all.filter(isNote) as GraphNote[])];
  return {
    ids,
    copies: all.filter((each) => !isNote(each)) as T[],
    drawn: { notes, layout: withPlaces(graph, placed) },
  };
}
