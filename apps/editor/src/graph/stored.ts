import type { GraphNote } from "@questloom/core";
import type { Doc } from "@questloom/project";
import type { Point } from "@questloom/tiled";
import { currentProject, edit, useProject } from "../store";
import { guessedLayout } from "./boxes";
import type { Graph, Layout } from "./model";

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
