import type { KeyboardEvent } from "react";
import { takesKeys } from "../store";
import { arrowDirections } from "../ui";
import { movedLayout } from "./boxes";
import type { Canvas } from "./commands";
import { neighbour } from "./navigation";
import { select, selectionOf, visit } from "./selection";

const NUDGE = 16;

/** Arrows go from node to node, or with Shift move the selection. Enter opens a node, and Escape steps back out. */
export function handleKey(event: KeyboardEvent, canvas: Canvas, onOpen: (id: string) => void): void {
  const { graph, edits } = canvas;
  const { file } = graph;
  if (event.defaultPrevented || !event.currentTarget.contains(event.target as Node)) return;
  const { nodes } = selectionOf(file);
  const direction = arrowDirections[event.key];
  const onCanvas = event.target === event.currentTarget;
  if (event.key === "Escape") {
    if (onCanvas) select(file, []);
    canvas.focus();
  } else if (takesKeys(event.target as Element) || event.ctrlKey || event.metaKey || event.altKey) {
    return;
  } else if (direction && event.shiftKey) {
    edits.place(movedLayout(graph, nodes, { x: direction.x * NUDGE, y: direction.y * NUDGE }), "Move");
  } else if (direction) {
    const next = neighbour(graph, nodes.at(-1) ?? "", direction);
    canvas.focus();
    if (next !== undefined) visit(file, next);
  } else if (event.key === "Enter" && onCanvas && nodes[0] !== undefined) {
    onOpen(nodes[0]);
  } else return;
  event.preventDefault();
}
