import { entryOf } from "@questloom/core";
import type { Point, Rect, Size } from "@questloom/tiled";
import { shallow } from "zustand/shallow";
import { arrange, membersOf, rearrange } from "./arrange";
import { boundsOf, freeSpot, GAP, shifted } from "./geometry";
import { linksOf, type Graph, type GraphNode, type Layout, type Outlet } from "./model";

export type Boxes = ReadonlyMap<string, Rect>;

interface Memory {
  /** As last drawn. */
  readonly heights: Map<string, number>;
  /** For nodes with no stored place, so that they stay put while their words are edited. */
  readonly guessed: Map<string, Point>;
  boxes: Boxes;
  /** What `boxes` were worked out from. */
  source?: Graph;
}
const memories = new Map<string, Memory>();

function memoryOf(file: string): Memory {
  const memory = memories.get(file) ?? { heights: new Map(), guessed: new Map(), boxes: new Map() };
  memories.set(file, memory);
  return memory;
}

/** Gives whether that is news. */
export function noteHeight(file: string, id: string, height: number): boolean {
  const memory = memoryOf(file);
  if (memory.heights.get(id) === height) return false;
  memory.heights.set(id, height);
  memory.source = undefined;
  return true;
}

/** True after most keystrokes, which then cost next to nothing. */
const hasSameShape = (a: Graph, b: Graph): boolean =>
  a.layout === b.layout &&
  a.nodes.length === b.nodes.length &&
  a.nodes.every((node, index) => {
    const other = b.nodes[index];
    return node === other || (!node.side && node.id === other?.id && shallow(node.size, other.size));
  });

const sameBox = (a: Rect, b: Rect): boolean =>
  a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

/**
 * Where every node is. Those with no stored place are laid out below the rest. The result, and each
 * box in it, is the same object for as long as it has not changed.
 */
export function boxesOf(graph: Graph): Boxes {
  const memory = memoryOf(graph.file);
  if (memory.source && hasSameShape(memory.source, graph)) return memory.boxes;
  memory.source = graph;
  const boxes = new Map<string, Rect>();
  const unplaced = new Map<string, Size>();
  let changed = false;
  const put = (id: string, box: Rect): void => {
    const before = memory.boxes.get(id);
    const same = before !== undefined && sameBox(before, box);
    boxes.set(id, same ? before : box);
    changed ||= !same;
  };
  for (const { id, size, frame, side } of graph.nodes) {
    if (side) continue;
    const stored = entryOf(graph.layout, id);
    const width = (frame && stored?.width) || size.width;
    const height = (frame ? stored?.height : memory.heights.get(id)) || size.height;
    if (stored) put(id, { x: stored.x, y: stored.y, width, height });
    else unplaced.set(id, { width, height });
  }
  if ([...unplaced.keys()].some((id) => !memory.guessed.has(id))) {
    const { x, y, height } = boundsOf(boxes.values());
    const origin = { x, y: boxes.size > 0 ? y + height + GAP.x : 0 };
    for (const [id, box] of arrange(unplaced, linksOf(graph))) memory.guessed.set(id, shifted(box, origin));
  }
  for (const [id, size] of unplaced) put(id, { x: 0, y: 0, ...memory.guessed.get(id), ...size });
  for (const node of graph.nodes.filter(({ side }) => side)) {
    put(node.id, {
      ...spotAtSide(node, graph, boxes),
      ...node.size,
      height: memory.heights.get(node.id) ?? node.size.height,
    });
  }
  if (changed || boxes.size !== memory.boxes.size) memory.boxes = boxes;
  return memory.boxes;
}

/** Beside the other nodes, level with those that it is linked to. */
function spotAtSide({ side, size, links }: GraphNode, graph: Graph, boxes: Boxes): Point {
  const { x, width } = boundsOf(graph.nodes.flatMap((node) => (node.side ? [] : (boxes.get(node.id) ?? []))));
  const levels = links.flatMap(({ from, to }) => boxes.get(side === "left" ? to : from)?.y ?? []);
  const y = Math.round(levels.reduce((sum, level) => sum + level, 0) / Math.max(1, levels.length));
  return { x: side === "left" ? x - GAP.x - size.width : x + width + GAP.x, y };
}

/** Boxes as they are stored. */
export function layoutOf(graph: Graph, boxes: Iterable<readonly [string, Rect]>): Layout {
  const frames = new Set(framesOf(graph));
  return Object.fromEntries(
    Array.from(boxes, ([id, box]) => {
      const at = { x: Math.round(box.x), y: Math.round(box.y) };
      return [
        id,
        frames.has(id) ? { ...at, width: Math.round(box.width), height: Math.round(box.height) } : at,
      ];
    }),
  );
}

/** The places of the nodes that have none stored. Store them with any other, or they would jump on reload. */
export const guessedLayout = (graph: Graph): Layout =>
  layoutOf(
    graph,
    boxesAmong(
      graph,
      idsWhere(graph, ({ id, side }) => !side && !entryOf(graph.layout, id)),
    ),
  );

const idsWhere = ({ nodes }: Graph, holds: (node: GraphNode) => unknown): Set<string> =>
  new Set(nodes.filter(holds).map(({ id }) => id));

const framesOf = (graph: Graph): string[] => [...idsWhere(graph, ({ frame }) => frame)];

/** What moves or is copied with these nodes: themselves, and those on any frame among them. */
export function withMembers(graph: Graph, ids: readonly string[]): Set<string> {
  const frames = framesOf(graph).filter((id) => ids.includes(id));
  const all = new Set([...ids, ...frames.flatMap((frame) => membersOf(frame, boxesOf(graph)))]);
  return idsWhere(graph, ({ id, side }) => !side && all.has(id));
}

export function boxesAmong(graph: Graph, ids: ReadonlySet<string>): Boxes {
  const [all, among] = [boxesOf(graph), new Map<string, Rect>()];
  for (const id of ids) {
    const box = all.get(id);
    if (box) among.set(id, box);
  }
  return among;
}

export const movedLayout = (graph: Graph, ids: readonly string[], by: Point): Layout =>
  layoutOf(
    graph,
    [...boxesAmong(graph, withMembers(graph, ids))].map(([id, box]) => [id, shifted(box, by)]),
  );

/** A tidy layout of some nodes, in the corner where they are now. */
export function tidyLayout(graph: Graph, ids: readonly string[]): Layout {
  const boxes = boxesAmong(graph, withMembers(graph, ids));
  const corner = boundsOf(boxes.values());
  const tidy = rearrange(boxes, framesOf(graph), linksOf(graph));
  return layoutOf(
    graph,
    [...tidy].map(([id, box]) => [id, shifted(box, corner)]),
  );
}

export function freeSpotIn(graph: Graph, wanted: Point, size: Size): Point {
  const solid = idsWhere(graph, ({ frame, side }) => !frame && !side);
  return freeSpot(boxesAmong(graph, solid).values(), wanted, size);
}

/** Where a new node goes that follows an outlet: to its right, with room left for what the ports above it lead to. */
export function spotAfter(graph: Graph, { from, port }: Outlet, size: Size): Point {
  const boxes = boxesOf(graph);
  const box = boxes.get(from) ?? boundsOf([]);
  const row = Math.max(0, graph.nodes.find(({ id }) => id === from)?.ports.indexOf(port) ?? 0);
  return freeSpotIn(graph, { x: box.x + box.width + GAP.x, y: box.y + row * (size.height + GAP.y) }, size);
}

/** Moves everything to the right of a node further right, to make room for one of this width. */
export function roomAfter(graph: Graph, id: string, width: number): Layout {
  const box = boxesOf(graph).get(id) ?? boundsOf([]);
  const [edge, by] = [box.x + box.width, width + GAP.x];
  const frames = new Set(framesOf(graph));
  return layoutOf(
    graph,
    [...boxesOf(graph)].flatMap(([other, each]): [string, Rect][] => {
      if (each.x >= edge) return [[other, { ...each, x: each.x + by }]];
      return frames.has(other) && each.x + each.width > edge
        ? [[other, { ...each, width: each.width + by }]]
        : [];
    }),
  );
}
