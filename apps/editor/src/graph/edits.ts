import type { GraphNote } from "@questloom/core";
import { newId } from "../store";
import type { Graph, GraphEdits, GraphNode, Layout } from "./model";
import { addNote, isNote } from "./notes";
import { store, storedIn, withPlaces, type Drawn } from "./stored";

function storePlaces(graph: Graph, places: Layout, label: string): void {
  const ids = Object.keys(places);
  if (ids.length === 0) return;
  const value = { ...storedIn<Drawn>(graph.file), layout: withPlaces(graph, places) };
  store(graph.file, label, value, ids.length === 1 ? ids[0] : undefined);
}

/** The edits of a stored graph, given those of its own nodes: places and notes are the same in all. */
export const storedEdits = (graphNow: () => Graph, own: Required<Omit<GraphEdits, "place">>): GraphEdits => ({
  ...own,
  place: (layout, label) => storePlaces(graphNow(), layout, label),
  add: (kind, at, after) =>
    kind === "comment" || kind === "group" ? addNote(graphNow(), kind, at) : own.add(kind, at, after),
});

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
