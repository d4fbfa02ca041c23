import type { Point } from "@questloom/tiled";
import type { Edge, OnConnectEnd, ReactFlowProps } from "@xyflow/react";
import { useEffect, useEffectEvent, useReducer, useRef, useState } from "react";
import { boxesAmong, boxesOf, layoutOf, noteHeight, withMembers, type Boxes } from "./boxes";
import type { FlowNode } from "./flow";
import { shifted } from "./geometry";
import type { Graph, GraphEdits, Outlet } from "./model";
import { select, selectionOf } from "./selection";

type Handlers = Required<
  Pick<ReactFlowProps<FlowNode, Edge>, "onNodesChange" | "onEdgesChange" | "onConnectEnd">
>;

/** Where a dragged link was let go: on a node, or else on the bare canvas. */
export type LinkDrop = (outlet: Outlet, drop: { node?: string; client: Point; shiftKey: boolean }) => void;

const none: Boxes = new Map();

function toggled(ids: readonly string[], changes: readonly { id: string; selected: boolean }[]): string[] {
  const result = new Set(ids);
  for (const { id, selected } of changes) result[selected ? "add" : "delete"](id);
  return [...result];
}

/**
 * Turns React Flow's changes into selections and edits. A drag or a resize is held here until the
 * pointer is let go, so that it is one edit, and so that Escape can drop it.
 */
export function useGestures(graph: Graph, edits: GraphEdits, onDrop: LinkDrop): Handlers & { held: Boxes } {
  const { file } = graph;
  const [held, setHeld] = useState(none);
  const gesture = useRef({ held: none, cancelled: false });
  const [, measured] = useReducer((count: number) => count + 1, 0);

  const hold = (boxes: Boxes, cancelled = false): void => {
    gesture.current = { held: boxes, cancelled };
    setHeld(boxes);
  };
  const release = (label: string): void => {
    if (gesture.current.held.size > 0) edits.place(layoutOf(graph, gesture.current.held), label);
    hold(none);
  };
  const cancelOnEscape = useEffectEvent((event: KeyboardEvent): void => {
    if (event.key !== "Escape" || gesture.current.held.size === 0) return;
    event.stopPropagation();
    hold(none, true);
  });
  useEffect(() => {
    addEventListener("keydown", cancelOnEscape, true);
    return () => removeEventListener("keydown", cancelOnEscape, true);
  }, []);

  const onNodesChange: Handlers["onNodesChange"] = (changes) => {
    const selections = changes.getByType("select");
    const { nodes, links } = selectionOf(file);
    if (selections.length > 0) select(file, toggled(nodes, selections), links);

    const moves = changes.getByType("position");
    const resize = changes.getByType("dimensions").find(({ resizing }) => resizing !== undefined);
    for (const { id, dimensions, resizing } of changes.getByType("dimensions")) {
      if (dimensions && resizing === undefined && noteHeight(file, id, dimensions.height)) measured();
    }
    const [move] = moves;
    if (resize?.resizing === false) return release("Resize group");
    if (move?.dragging === false) return release("Move");
    const id = resize?.id ?? move?.id;
    const box = id === undefined ? undefined : boxesOf(graph).get(id);
    if (id === undefined || !box || gesture.current.cancelled) return;
    if (resize) {
      hold(
        new Map([[id, { ...box, ...gesture.current.held.get(id), ...move?.position, ...resize.dimensions }]]),
      );
    } else if (move?.position) {
      const by = { x: move.position.x - box.x, y: move.position.y - box.y };
      const ids =
        gesture.current.held.size > 0
          ? new Set(gesture.current.held.keys())
          : withMembers(
              graph,
              moves.map((each) => each.id),
            );
      hold(new Map(Array.from(boxesAmong(graph, ids), ([each, before]) => [each, shifted(before, by)])));
    }
  };

  const onEdgesChange: Handlers["onEdgesChange"] = (changes) => {
    const { nodes, links } = selectionOf(file);
    select(file, nodes, toggled(links, changes.getByType("select")));
  };

  const onConnectEnd: OnConnectEnd = (event, { fromHandle, toHandle, isValid }) => {
    const pointer = "changedTouches" in event ? event.changedTouches[0] : event;
    if (!fromHandle || !pointer) return;
    const client = { x: pointer.clientX, y: pointer.clientY };
    const under = document.elementFromPoint(client.x, client.y);
    if (!under?.closest(".react-flow__pane")) return;
    const card = under.closest<HTMLElement>(".react-flow__node:not(.is-frame)");
    const node = isValid ? toHandle?.nodeId : card?.dataset.id;
    // Let go on the node that it came from, it was more likely a slip than a loop.
    if (!isValid && node === fromHandle.nodeId) return;
    onDrop(
      { from: fromHandle.nodeId, port: fromHandle.id ?? "" },
      { node, client, shiftKey: event.shiftKey },
    );
  };

  return { held, onNodesChange, onEdgesChange, onConnectEnd };
}
