import {
  defaultsOf,
  enemyStateKinds,
  transitionKinds,
  type BehaviourGraph,
  type EnemyState,
  type Transition,
} from "@questloom/core";
import type { Point } from "@questloom/tiled";
import { copiesFor, drawnWithout, store, storedEdits, storedIn, visit } from "../graph";
import { wholePoint, withPlaces } from "../graph";
import type { GraphEdits, GraphNode, Layout, Link, Outlet } from "../graph";
import { newId, withEntry } from "../store";
import { behaviourGraph, NEW_PORT } from "./nodes";

/** What a new transition to each kind of state most likely waits for. */
const usualTransition: Readonly<Record<EnemyState["kind"], Transition["kind"]>> = {
  idle: "lost",
  patrol: "after",
  chase: "sees",
  attack: "inRange",
  flee: "healthBelow",
};

const stored = (file: string): BehaviourGraph => storedIn<BehaviourGraph>(file);

export function changeState(file: string, state: EnemyState): void {
  const states = withEntry(stored(file).states, state);
  store(file, "Edit state", { ...stored(file), states }, state.id);
}

export const startIn = (file: string, start: string): void =>
  store(file, "Change the first state", { ...stored(file), start }, start);

function joined(states: readonly EnemyState[], { from, port, to }: Link): readonly EnemyState[] {
  const kind = usualTransition[states.find(({ id }) => id === to)?.kind ?? "chase"];
  const added = { kind, ...defaultsOf(transitionKinds[kind].fields), id: newId(), to } as Transition;
  return states.map((state) => {
    if (state.id !== from) return state;
    const led = state.transitions.map((each) => (each.id === port ? { ...each, to } : each));
    return { ...state, transitions: port === NEW_PORT ? [...led, added] : led };
  });
}

function addState(file: string, kind: EnemyState["kind"], at: Point, after?: Outlet): void {
  const graph = stored(file);
  const id = newId();
  const states = [...graph.states, { kind, ...defaultsOf(enemyStateKinds[kind].fields), id } as EnemyState];
  const layout = withPlaces(behaviourGraph(file), { [id]: wholePoint(at) });
  store(
    file,
    "Add state",
    { ...graph, states: after ? joined(states, { ...after, to: id }) : states, layout },
    id,
  );
  visit(file, id);
}

/** A transition goes with its link, and with the state that it leads to. */
function remove(file: string, ids: readonly string[], links: readonly Link[]): void {
  const gone = new Set(ids);
  const states = stored(file)
    .states.filter(({ id }) => !gone.has(id))
    .map((state) => ({
      ...state,
      transitions: state.transitions.filter(
        ({ id, to }) => !gone.has(to) && !links.some(({ from, port }) => from === state.id && port === id),
      ),
    }));
  const value = { ...stored(file), states, ...drawnWithout(behaviourGraph(file), gone) };
  store(file, "Delete", value, ids[0] ?? links[0]?.from);
}

function paste(file: string, copied: readonly GraphNode[], places: Layout): string[] {
  const { ids, copies, drawn } = copiesFor<EnemyState>(behaviourGraph(file), copied, places);
  const added = copies.map((state) => ({
    ...state,
    transitions: state.transitions.map((each) => ({ ...each, to: ids.get(each.to) ?? each.to })),
  }));
  store(
    file,
    "Paste",
    { ...stored(file), states: [...stored(file).states, ...added], ...drawn },
    added[0]?.id,
  );
  return [...ids.values()];
}

export const behaviourEdits = (file: string): GraphEdits =>
  storedEdits(() => behaviourGraph(file), {
    connect: (link) =>
      store(file, "Join states", { ...stored(file), states: joined(stored(file).states, link) }, link.from),
    remove: (nodes, links) => remove(file, nodes, links),
    add: (kind, at, after) => addState(file, kind as EnemyState["kind"], at, after),
    clipboard: { format: "behaviour", paste: (nodes, layout) => paste(file, nodes, layout) },
  });
