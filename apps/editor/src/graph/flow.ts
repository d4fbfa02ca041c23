import type { Rect } from "@questloom/tiled";
import type { Edge, Node } from "@xyflow/react";
import { useMemo, useState } from "react";
import { shallow } from "zustand/shallow";
import type { Boxes } from "./boxes";
import { outletId, type Trail } from "./decorations";
import { boundsOf, overlaps } from "./geometry";
import { linkId, type Graph, type GraphNode, type Link } from "./model";
import type { Selection } from "./selection";

export type FlowNode = Node<{ node: GraphNode; box: Rect }, "card" | "block">;

interface Scene {
  readonly graph: Graph;
  readonly boxes: Boxes;
  /** Boxes that a gesture under way has moved. */
  readonly held: Boxes;
  readonly area: Rect;
  readonly far: boolean;
  readonly selection: Selection;
  readonly trail: Trail | undefined;
}

const VISIBLE = { visibility: "visible" } as const;

/** Hands back the object made last time for a key, if what it was made from is the same. */
function recycler<T>(): { next(): void; get(key: string, inputs: unknown[], make: () => T): T } {
  let before = new Map<string, { inputs: unknown[]; made: T }>();
  let now: typeof before = new Map();
  return {
    next: () => void ([before, now] = [now, new Map()]),
    get(key, inputs, make) {
      const old = before.get(key);
      const entry = old && shallow(old.inputs, inputs) ? old : { inputs, made: make() };
      now.set(key, entry);
      return entry.made;
    },
  };
}

/** The links that may be seen in an area. Those that only pass over it count only if they are short. */
function linksIn({ graph, boxes, area }: Scene): Link[] {
  const seen: Link[] = [];
  for (const { links } of graph.nodes) {
    for (const link of links) {
      const [from, to] = [boxes.get(link.from), boxes.get(link.to)];
      if (!from || !to) continue;
      const span = boundsOf([from, to]);
      if (!overlaps(span, area)) continue;
      const short = span.width < 3 * area.width && span.height < 3 * area.height;
      if (short || overlaps(from, area) || overlaps(to, area)) seen.push(link);
    }
  }
  return seen;
}

/** The links that may be seen, and the nodes that they and the view need. */
interface Sight {
  scene: Scene;
  readonly links: readonly Link[];
  readonly ids: ReadonlySet<string>;
}

function sightOf(scene: Scene): Sight {
  const links = linksIn(scene);
  const ids = new Set(links.flatMap(({ from, to }) => [from, to]));
  for (const [id, box] of scene.boxes) if (overlaps(box, scene.area)) ids.add(id);
  return { scene, links, ids };
}

/** Typing and dragging change neither places nor links, so they need no new look at every node. */
const seesTheSame = (a: Scene, b: Scene): boolean =>
  a.boxes === b.boxes &&
  a.area === b.area &&
  a.graph.nodes.every((node, index) => {
    const other = b.graph.nodes[index];
    return node === other || JSON.stringify(node.links) === JSON.stringify(other?.links);
  });

/**
 * What React Flow is given: only the nodes near the view, so that its work does not grow with the graph.
 * Nodes further off that are selected, or at the end of a link in view, are there as plain blocks.
 */
export function useFlow(scene: Scene): { nodes: FlowNode[]; edges: Edge[] } {
  const [made] = useState(() => ({
    nodes: recycler<FlowNode>(),
    edges: recycler<Edge>(),
    sight: undefined as Sight | undefined,
    lists: { nodes: [] as FlowNode[], edges: [] as Edge[] },
  }));
  const { graph, boxes, held, area, far, selection, trail } = scene;
  const selected = useMemo(() => new Set([...selection.nodes, ...selection.links]), [selection]);
  const boxOf = (id: string): Rect | undefined => held.get(id) ?? boxes.get(id);
  const glow = (id: string): string | undefined =>
    trail?.current.includes(id) ? "current" : trail?.passed.has(id) ? "passed" : undefined;
  if (!made.sight || !seesTheSame(made.sight.scene, scene)) made.sight = sightOf(scene);
  made.sight.scene = scene;
  const { links, ids } = made.sight;
  const alone = selection.nodes.length === 1 ? selection.nodes[0] : undefined;

  made.nodes.next();
  const nodes = new Map<string, FlowNode>();
  for (const node of graph.nodes) {
    const { id, frame } = node;
    const box = ids.has(id) || selected.has(id) || held.has(id) ? boxOf(id) : undefined;
    if (!box || nodes.has(id)) continue;
    const type = (overlaps(box, area) && !far) || frame || id === alone ? "card" : "block";
    const make = (): FlowNode => ({
      id,
      type,
      data: { node, box },
      position: { x: box.x, y: box.y },
      measured: { width: box.width, height: box.height },
      width: box.width,
      height: frame || type === "block" ? box.height : undefined,
      selected: selected.has(id),
      className: [node.tone, frame && "frame", glow(id)]
        .filter(Boolean)
        .map((name) => `is-${name}`)
        .join(" "),
      draggable: !node.side,
      zIndex: frame ? -1 : selected.has(id) ? 2 : 1,
      // A new node must take the keyboard at once, before it has been measured.
      style: frame ? { ...VISIBLE, pointerEvents: "none" } : VISIBLE,
    });
    nodes.set(id, made.nodes.get(id, [node, box, type, selected.has(id), glow(id)], make));
  }

  made.edges.next();
  const edges = new Map<string, Edge>();
  for (const link of links) {
    const id = linkId(link);
    const lit = trail?.taken.has(outletId(link.from, link.port)) && glow(link.to);
    const touched = link.from === alone || link.to === alone;
    const className = [link.implied && "implied", lit && "lit", touched && "touched"]
      .filter(Boolean)
      .join(" ");
    const make = (): Edge => ({
      id,
      type: "link",
      source: link.from,
      sourceHandle: link.port,
      target: link.to,
      selected: selected.has(id),
      selectable: !link.implied,
      className,
      domAttributes: { "aria-hidden": true },
    });
    edges.set(id, made.edges.get(id, [className, selected.has(id)], make));
  }

  const [nodeList, edgeList] = [[...nodes.values()], [...edges.values()]];
  if (!shallow(made.lists.nodes, nodeList)) made.lists = { ...made.lists, nodes: nodeList };
  if (!shallow(made.lists.edges, edgeList)) made.lists = { ...made.lists, edges: edgeList };
  return made.lists;
}
