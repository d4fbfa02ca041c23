import { defaultsOf, dialogNodeKinds, findDialogNode, type Dialog, type DialogNode } from "@questloom/core";
import type { Point } from "@questloom/tiled";
import {
  copiesFor,
  drawnWithout,
  freeSpotIn,
  roomAfter,
  spotAfter,
  store,
  storedEdits,
  storedIn,
  visit,
  wholePoint,
  withPlaces,
  type GraphEdits,
  type GraphNode,
  type Layout,
  type Link,
  type Outlet,
} from "../graph";
import { newId, withEntry } from "../store";
import { dialogGraph, graphNode } from "./nodes";
import { exitsOf, ONWARD, relinked, targetOf, wayFields, waysOf, withWays, type Way } from "./ways";

export const nodeIn = (file: string, id: string): DialogNode | undefined =>
  storedIn<Dialog>(file).nodes.find((node) => node.id === id);

export function changeNode(file: string, node: DialogNode, label = `Edit ${node.kind}`): void {
  const dialog = storedIn<Dialog>(file);
  store(file, label, { ...dialog, nodes: withEntry(dialog.nodes, node) }, node.id);
}

const wayNoun = ({ kind }: DialogNode): string => (kind === "line" ? "choice" : "way");
const newWay = (node: DialogNode): Way => ({ ...defaultsOf(wayFields(node)), id: newId() }) as Way;

export const changeWay = <T extends Way>(file: string, node: DialogNode, way: T): void =>
  changeNode(file, withWays(node, withEntry(waysOf(node), way)), `Edit ${wayNoun(node)}`);

/** Adds a choice or a case, and puts the caret in it. A line's first choice takes over where the line led. */
export function addWay(file: string, node: DialogNode): void {
  const first = node.kind === "line" && node.choices.length === 0 && !node.when && !node.once;
  const way = { ...newWay(node), next: first ? node.next : "" };
  changeNode(
    file,
    withWays(first ? { ...node, next: "" } : node, [...waysOf(node), way]),
    `Add ${wayNoun(node)}`,
  );
  visit(file, node.id, way.id);
}

/** A line's last choice gives back where it led. */
export function removeWay(file: string, node: DialogNode, way: Way): void {
  const ways = waysOf(node).filter(({ id }) => id !== way.id);
  const kept = node.kind === "line" && ways.length === 0 ? { ...node, next: node.next || way.next } : node;
  changeNode(file, withWays(kept, ways), `Delete ${wayNoun(node)}`);
}

export function moveWay(file: string, node: DialogNode, way: Way, by: number): void {
  const ways = waysOf(node);
  const from = ways.findIndex(({ id }) => id === way.id);
  if (!ways[from + by]) return;
  changeNode(
    file,
    withWays(node, ways.toSpliced(from, 1).toSpliced(from + by, 0, way)),
    `Move ${wayNoun(node)}`,
  );
  visit(file, node.id, way.id);
}

const leadingTo = (node: DialogNode, port: string, to: string): DialogNode =>
  relinked(node, (old, each) => (each === port ? to : old));

/** An empty `to` cuts the link. */
export function connect(file: string, { from, port, to }: Link): void {
  const node = nodeIn(file, from);
  if (node && targetOf(node, port) !== to) changeNode(file, leadingTo(node, port, to), "Join nodes");
}

export const setStart = (file: string, start: string): void =>
  store(file, "Set the start", { ...storedIn<Dialog>(file), start }, start);

function newNode(kind: DialogNode["kind"], before: DialogNode | undefined): DialogNode {
  const node = { kind, ...defaultsOf(dialogNodeKinds[kind].fields), id: newId() } as DialogNode;
  if (node.kind === "line" && before?.kind === "line") {
    return { ...node, speaker: before.speaker, ...(before.name && { name: before.name }) };
  }
  if (node.kind === "branch") return withWays(node, [newWay(node)]);
  return node.kind === "random" ? withWays(node, [newWay(node), newWay(node)]) : node;
}

/** Adds a node, puts the caret in it, and gives its id. If `after` led somewhere, the new node goes in between. */
export function addNode(file: string, kind: DialogNode["kind"], at?: Point, after?: Outlet): string {
  const dialog = storedIn<Dialog>(file);
  const index = dialog.nodes.findIndex(({ id }) => id === after?.from);
  const before = dialog.nodes[index];
  const onward = before && after ? targetOf(before, after.port) : "";
  const node = leadingTo(newNode(kind, before), ONWARD, onward);
  const { size } = graphNode(node);
  const room = onward && after && !at ? roomAfter(dialogGraph(file), after.from, size.width) : {};
  const graph = { ...dialogGraph(file), layout: { ...dialog.layout, ...room } };
  const spot = at ?? (after ? spotAfter(graph, after, size) : freeSpotIn(graph, { x: 0, y: 0 }, size));
  // Next to the node that it follows, the file reads in order, and two writers' additions merge.
  const nodes =
    before && after
      ? dialog.nodes.toSpliced(index, 1, leadingTo(before, after.port, node.id), node)
      : [...dialog.nodes, node];
  const start = dialog.nodes.length === 0 ? node.id : dialog.start;
  store(
    file,
    `Add ${kind}`,
    { ...dialog, start, nodes, layout: withPlaces(graph, { [node.id]: wholePoint(spot) }) },
    node.id,
  );
  visit(file, node.id, "text");
  return node.id;
}

/** Deletes nodes and links. What led to a deleted node with one way out leads on to what followed it. */
export function remove(file: string, ids: readonly string[], links: readonly Link[] = []): void {
  const dialog = storedIn<Dialog>(file);
  const gone = new Set(ids);
  const survivor = (id: string): string => {
    const passed = new Set<string>();
    while (gone.has(id)) {
      const node = findDialogNode(dialog, id);
      if (!node || passed.has(id) || waysOf(node).length > 0) return "";
      passed.add(id);
      id = targetOf(node, ONWARD);
    }
    return id;
  };
  const isCut = (from: string, port: string): boolean =>
    links.some((link) => link.from === from && link.port === port);
  const nodes = dialog.nodes
    .filter(({ id }) => !gone.has(id))
    .map((node) =>
      relinked(node, (to, port) =>
        isCut(node.id, port) || (gone.has(to) && survivor(to) === node.id) ? "" : survivor(to),
      ),
    );
  const first = findDialogNode(dialog)?.id ?? "";
  const start = gone.has(first) ? survivor(first) || (nodes[0]?.id ?? "") : dialog.start;
  store(
    file,
    "Delete",
    { ...dialog, start, nodes, ...drawnWithout(dialogGraph(file), gone) },
    ids[0] ?? links[0]?.from,
  );
}

function paste(file: string, copied: readonly GraphNode[], places: Layout): string[] {
  const dialog = storedIn<Dialog>(file);
  const { ids, copies, drawn } = copiesFor<DialogNode>(dialogGraph(file), copied, places);
  const names = new Set(dialog.nodes.flatMap((node) => (node.kind === "section" ? [node.name] : [])));
  const added = copies.map((node) => {
    if (node.kind === "section" && node.name && names.has(node.name))
      node = { ...node, name: `${node.name}_${node.id}` };
    if ("dialog" in node && !node.dialog) node = { ...node, node: ids.get(node.node) ?? node.node };
    return relinked(node, (to) => ids.get(to) ?? "");
  });
  const start = dialog.nodes.length === 0 ? (added[0]?.id ?? "") : dialog.start;
  store(file, "Paste", { ...dialog, start, nodes: [...dialog.nodes, ...added], ...drawn }, added[0]?.id);
  return [...ids.values()];
}

/** The first way out of a node that leads nowhere yet. */
export function openOutlet(node: DialogNode | undefined): Outlet | undefined {
  const { ports = [] } = node ? graphNode(node) : {};
  const exit = node && exitsOf(node).find(({ port, to }) => !to && ports.includes(port));
  return node && exit && { from: node.id, port: exit.port };
}

export const dialogEdits = (file: string): GraphEdits =>
  storedEdits(() => dialogGraph(file), {
    connect: (link) => connect(file, link),
    remove: (nodes, links) => remove(file, nodes, links),
    add: (kind, at, after) => addNode(file, kind as DialogNode["kind"], at, after),
    clipboard: { format: "dialog", paste: (nodes, layout) => paste(file, nodes, layout) },
  });
