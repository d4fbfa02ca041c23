import { Graph as Dagre, layout as runDagre } from "@dagrejs/dagre";
import type { Rect, Size } from "@questloom/tiled";
import { boundsOf, contains, frameAround, GAP, shifted } from "./geometry";
import type { Link } from "./model";

type Boxes = ReadonlyMap<string, Rect>;
type Arrow = Pick<Link, "from" | "to">;

/** Dagre recurses along a chain of nodes, so a longer list is laid out in bands of this many. */
const MOST_AT_ONCE = 1200;

function arrangeBand(sizes: ReadonlyMap<string, Size>, links: readonly Arrow[]): Map<string, Rect> {
  const graph = new Dagre();
  graph.setGraph({ rankdir: "LR", ranksep: GAP.x, nodesep: GAP.y, edgesep: 12 });
  // Dagre keeps nodes in plain objects, where ids like "constructor" or "7" would not keep their order.
  const keys = new Map([...sizes.keys()].map((id, index) => [id, `n${index}`]));
  for (const [id, { width, height }] of sizes) graph.setNode(keys.get(id) ?? "", { width, height });
  for (const { from, to } of links) {
    const [source, target] = [keys.get(from), keys.get(to)];
    if (source && target && source !== target) graph.setEdge(source, target, {});
  }
  // Left to untangle the links, dagre would shuffle the branches out of the order of their choices.
  runDagre(graph, { disableOptimalOrderHeuristic: true });
  return new Map(
    [...sizes].map(([id, { width, height }]) => {
      const { x, y } = graph.node(keys.get(id) ?? "") as Rect;
      return [id, { x: Math.round(x - width / 2), y: Math.round(y - height / 2), width, height }];
    }),
  );
}

/** Lays nodes out from left to right along their links, starting at the origin. */
export function arrange(sizes: ReadonlyMap<string, Size>, links: readonly Arrow[]): Map<string, Rect> {
  const all = [...sizes];
  const boxes = new Map<string, Rect>();
  for (let first = 0, y = 0; first < all.length; first += MOST_AT_ONCE) {
    const band = arrangeBand(new Map(all.slice(first, first + MOST_AT_ONCE)), links);
    const bounds = boundsOf(band.values());
    for (const [id, box] of band) boxes.set(id, shifted(box, { x: -bounds.x, y: y - bounds.y }));
    y += bounds.height + GAP.x;
  }
  return boxes;
}

/** The ids of what lies wholly on a frame. */
export function membersOf(frame: string, boxes: Boxes): string[] {
  const outer = boxes.get(frame);
  return [...boxes].filter(([id, box]) => outer && id !== frame && contains(outer, box)).map(([id]) => id);
}

/** As `arrange`, but what lies on a frame stays on it, and the frame is fitted round it. */
export function rearrange(
  boxes: Boxes,
  frames: readonly string[],
  links: readonly Arrow[],
): Map<string, Rect> {
  const area = (id: string): number => (boxes.get(id)?.width ?? 0) * (boxes.get(id)?.height ?? 0);
  const outer = new Map(boxes);
  const holders = new Map<string, string>();
  const insides = new Map<string, Boxes>();
  for (const frame of frames.toSorted((a, b) => area(b) - area(a))) {
    const members = new Set(membersOf(frame, outer).filter((id) => !insides.has(id)));
    if (members.size === 0) continue;
    const held = new Map([...outer].filter(([id]) => members.has(id)));
    const inside = rearrange(
      held,
      frames.filter((id) => members.has(id)),
      links,
    );
    for (const id of members) {
      outer.delete(id);
      holders.set(id, frame);
    }
    insides.set(frame, inside);
    outer.set(frame, frameAround(boundsOf(inside.values())));
  }
  const outerId = (id: string): string => holders.get(id) ?? id;
  const placed = arrange(
    outer,
    links.map(({ from, to }) => ({ from: outerId(from), to: outerId(to) })),
  );
  for (const [frame, inside] of insides) {
    const [before, after] = [outer.get(frame), placed.get(frame)];
    if (!before || !after) continue;
    const by = { x: after.x - before.x, y: after.y - before.y };
    for (const [id, box] of inside) placed.set(id, shifted(box, by));
  }
  return placed;
}
