import { create } from "zustand";

export interface Selection {
  readonly nodes: readonly string[];
  /** As `linkId` gives them. */
  readonly links: readonly string[];
}

/** A node to bring into view, and which of its fields should take the keyboard. */
export interface Visit {
  readonly file: string;
  readonly node: string;
  readonly field?: string;
}

interface State {
  readonly selections: ReadonlyMap<string, Selection>;
  readonly visit: Visit | undefined;
}

const nothing: Selection = { nodes: [], links: [] };
const useStore = create<State>(() => ({ selections: new Map(), visit: undefined }));

export const selectionOf = (file: string): Selection => useStore.getState().selections.get(file) ?? nothing;

export const useSelection = (file: string): Selection =>
  useStore(({ selections }) => selections.get(file) ?? nothing);

const sameIds = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((id, index) => id === b[index]);

export function select(file: string, nodes: readonly string[], links: readonly string[] = []): void {
  const before = selectionOf(file);
  if (sameIds(before.nodes, nodes) && sameIds(before.links, links)) return;
  useStore.setState(({ selections }) => ({ selections: new Map(selections).set(file, { nodes, links }) }));
}

/** Selects a node and brings it into view. With `field`, the caret goes into that field of it. */
export function visit(file: string, node: string, field?: string): void {
  select(file, [node]);
  useStore.setState({ visit: { file, node, field } });
}

export const useVisit = (file: string): Visit | undefined =>
  useStore(({ visit }) => (visit?.file === file ? visit : undefined));

/** The visit that asks for one of this node's fields, if the latest does. */
export const useFieldVisit = (file: string, node: string): Visit | undefined =>
  useStore(({ visit }) => (visit?.file === file && visit.node === node && visit.field ? visit : undefined));
