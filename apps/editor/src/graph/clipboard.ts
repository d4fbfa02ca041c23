import type { Point } from "@questloom/tiled";
import { boxesAmong, freeSpotIn, layoutOf, withMembers, type Boxes } from "./boxes";
import { boundsOf, shifted } from "./geometry";
import type { Graph, GraphEdits, GraphNode } from "./model";

export interface Clipping {
  readonly nodes: readonly GraphNode[];
  readonly boxes: Boxes;
}

/** The last clipping of each format. It outlives tabs, which is how nodes pass between documents. */
export const clippings = new Map<string, Clipping>();

export function clip(graph: Graph, ids: readonly string[]): Clipping {
  const all = withMembers(graph, ids);
  return { nodes: graph.nodes.filter(({ id }) => all.has(id)), boxes: boxesAmong(graph, all) };
}

/** Adds copies, with their corner at the first free spot from `at`, and gives their ids. */
export function paste(
  graph: Graph,
  edits: GraphEdits,
  { nodes, boxes }: Clipping,
  at?: Point,
): readonly string[] {
  const bounds = boundsOf(boxes.values());
  const spot = freeSpotIn(graph, at ?? bounds, { width: bounds.width, height: bounds.height });
  const by = { x: spot.x - bounds.x, y: spot.y - bounds.y };
  const layout = layoutOf(
    { ...graph, nodes },
    [...boxes].map(([id, box]) => [id, shifted(box, by)]),
  );
  return edits.clipboard?.paste(nodes, layout) ?? [];
}
