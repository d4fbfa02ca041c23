import { Graph, layout } from "@dagrejs/dagre";
import { dialogExits, dialogWays, type DialogNode, type GraphBox } from "@questloom/core";

/** A little more than the editor's nodes measure, so that none overlap there. */
const WIDTH = 280;
const ROW = 22;
const CHARACTERS_IN_A_ROW = 32;
const GAP = { x: 64, y: 28, block: 80 };
/** dagre recurses along chains, and slows down on large graphs. */
const MAX_BLOCK = 150;

const rowsOf = (text: string): number =>
  Math.ceil(text.length / CHARACTERS_IN_A_ROW) + text.split("\n").length - 1;

function heightOf(node: DialogNode): number {
  const ways = dialogWays(node);
  const rows =
    ways.reduce((sum, way) => sum + 1 + rowsOf(way.text ?? "") + rowsOf(way.when), 0) +
    (node.kind === "line" ? rowsOf(node.text) + rowsOf(node.when ?? "") : 0) +
    (node.kind === "effects" ? 2 * node.effects.length : 0);
  return ROW * (4 + rows + Math.min(3, rowsOf(node.note ?? "")));
}

/** A block for each section, and several for a long one. */
function blocksOf(nodes: readonly DialogNode[]): DialogNode[][] {
  const blocks: DialogNode[][] = [];
  for (const node of nodes) {
    const block = blocks.at(-1);
    if (block && node.kind !== "section" && block.length < MAX_BLOCK) block.push(node);
    else blocks.push([node]);
  }
  return blocks;
}

/** Positions for a dialog's nodes: left to right, with each section on a band of its own. */
export function layOutDialog(nodes: readonly DialogNode[]): Record<string, GraphBox> {
  const boxes: [string, GraphBox][] = [];
  let top = 0;
  for (const block of blocksOf(nodes)) {
    // dagre keeps nodes in plain objects, where an id such as `constructor` is not safe.
    const keys = new Map(block.map(({ id }, index) => [id, `n${index}`]));
    const graph = new Graph().setGraph({ rankdir: "LR", ranksep: GAP.x, nodesep: GAP.y, edgesep: 0 });
    block.forEach((node, index) => graph.setNode(`n${index}`, { width: WIDTH, height: heightOf(node) }));
    block.forEach((node, index) => {
      for (const key of dialogExits(node).flatMap(({ to }) => keys.get(to) ?? []))
        graph.setEdge(`n${index}`, key, {});
    });
    // The script's own order has few crossings, and keeps choices in the order of their rows.
    layout(graph, { disableOptimalOrderHeuristic: true });
    let bottom = top;
    block.forEach(({ id }, index) => {
      const { x, y, height } = graph.node(`n${index}`);
      boxes.push([id, { x: Math.round(x - WIDTH / 2), y: top + Math.round(y - height / 2) }]);
      bottom = Math.max(bottom, top + Math.round(y + height / 2));
    });
    top = bottom + GAP.block;
  }
  return Object.fromEntries(boxes.sort(([a], [b]) => (a < b ? -1 : 1)));
}
