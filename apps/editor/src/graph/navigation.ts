import type { Point } from "@questloom/tiled";
import { boxesOf } from "./boxes";
import { centreOf } from "./geometry";
import { linksOf, type Graph } from "./model";

/** The node that an arrow key goes to: along a link if one runs that way, or else the nearest. */
export function neighbour(graph: Graph, id: string, direction: Point): string | undefined {
  const boxes = boxesOf(graph);
  const here = boxes.get(id);
  if (!here) return graph.nodes[0]?.id;
  const origin = centreOf(here);
  const distances = new Map<string, number>();
  for (const [other, box] of boxes) {
    const { x, y } = centreOf(box);
    const ahead = (x - origin.x) * direction.x + (y - origin.y) * direction.y;
    const aside = Math.abs((x - origin.x) * direction.y + (y - origin.y) * direction.x);
    if (ahead > 0) distances.set(other, ahead + 3 * aside);
  }
  const linked = linksOf(graph).flatMap(({ from, to }) =>
    direction.x > 0 && from === id ? [to] : direction.x < 0 && to === id ? [from] : [],
  );
  return linked.find((other) => distances.has(other)) ?? [...distances].sort((a, b) => a[1] - b[1])[0]?.[0];
}
