import type { Point } from "@questloom/tiled";
import { Background, ReactFlow, ReactFlowProvider, SelectionMode } from "@xyflow/react";
import "@xyflow/react/base.css";
import { useEffect, useMemo, useRef, type MouseEvent, type ReactNode } from "react";
import { commandEntries, useCommands } from "../shell";
import { ContextMenu, notifyError, Toolbar, type MenuEntry } from "../ui";
import { boxesOf } from "./boxes";
import { MIN_ZOOM, useCamera, useSurroundings } from "./camera";
import { Popup } from "./Popup";
import { askToAdd, graphCommands, type Canvas } from "./commands";
import { addMarker, useDecorations } from "./decorations";
import { useFlow, type FlowNode } from "./flow";
import { useFollowing } from "./following";
import { shifted } from "./geometry";
import { useGestures, type LinkDrop } from "./gestures";
import "./graph.css";
import { handleKey } from "./keys";
import { edgeTypes } from "./LinkView";
import { Minimap } from "./Minimap";
import type { Graph, GraphEdits, NodeKind, Outlet } from "./model";
import { CanvasContext, nodeTypes, type NodeView } from "./NodeViews";
import { select, selectionOf, useSelection } from "./selection";
import { ProblemMarker } from "./ProblemMarker";
import { useStable } from "./stable";
import { ToolButton } from "./ToolButton";

interface Props<T> {
  label: string;
  /** What one node is called: "node", "task". */
  noun: string;
  graph: Graph<T>;
  edits: GraphEdits;
  View: NodeView<T>;
  kinds?: readonly NodeKind[];
  /** What a double click on the canvas, or a link let go on it, makes without asking. */
  usualKind?: string;
  /** The way out that a node added from the keyboard follows. */
  outlet?: () => Outlet | undefined;
  /** Enter on a node. */
  onOpen: (id: string) => void;
  /** Ids of the commands that head a node's context menu. */
  nodeCommands?: readonly string[];
  /** More buttons for the toolbar. */
  tools?: ReactNode;
  /** Shown over the canvas. */
  children?: ReactNode;
}

const background = <Background gap={24} size={1.4} />;
const GRID: [number, number] = [4, 4];
const ADDING_KEYS = ["Shift", "Meta", "Control"];
/** Puts a new node's inlet under the pointer. */
const TO_CORNER = { x: 0, y: -16 };

/** The canvas of every graph: dialogs, quests and the overview of quests. */
export const GraphCanvas = <T,>(props: Props<T>): ReactNode => (
  <ReactFlowProvider zIndexMode="manual">
    <Surface {...(props as Props<unknown>)} />
  </ReactFlowProvider>
);

function Surface(props: Props<unknown>): ReactNode {
  const { label, noun, graph, edits, View, kinds = [], usualKind, onOpen } = props;
  const { file } = graph;
  const camera = useCamera();
  const element = useRef<HTMLDivElement>(null);
  const pointer = useRef<Point>(undefined);
  const canvas: Canvas = {
    graph,
    edits,
    camera,
    kinds,
    noun,
    pointer: () => pointer.current && camera.toGraph(pointer.current),
    outlet: () => props.outlet?.(),
    focus: () => element.current?.focus(),
  };
  const addAt = (client: Point, ask: boolean, after?: Outlet): void => {
    const at = shifted(camera.toGraph(client), TO_CORNER);
    if (usualKind !== undefined && !ask) edits.add?.(usualKind, at, after);
    else if (edits.add) askToAdd(canvas, at, after);
  };
  const dropLink: LinkDrop = (outlet, { node, client, shiftKey }) => {
    if (node === undefined) return addAt(client, shiftKey, outlet);
    try {
      if (!graph.nodes.find(({ id }) => id === node)?.noInlet) edits.connect({ ...outlet, to: node });
    } catch (refusal) {
      notifyError(refusal);
    }
  };

  const { held, ...gestures } = useGestures(graph, edits, dropLink);
  const handlers = useStable({
    ...gestures,
    onNodeContextMenu: (_: unknown, { id, selected }: FlowNode) => selected || select(file, [id]),
    onEdgeContextMenu: (_: unknown, { id }: { id: string }) => select(file, [], [id]),
    onPaneContextMenu: () => select(file, []),
  });
  const boxes = boxesOf(graph);
  const selection = useSelection(file);
  const trail = useDecorations(({ trails }) => trails.get(file));
  const flow = useFlow({ graph, boxes, held, selection, trail, ...useSurroundings() });
  const context = useMemo(() => ({ file, View }), [file, View]);
  const commands = graphCommands(canvas);
  useCommands(commands);
  useEffect(() => addMarker(ProblemMarker), []);
  const opening = useFollowing(canvas, trail?.current[0]);

  const notePointer = (event: MouseEvent): void =>
    void (pointer.current = { x: event.clientX, y: event.clientY });
  const menu = (): MenuEntry[] => {
    const { nodes, links } = selectionOf(file);
    const at = canvas.pointer();
    if (nodes.length > 0) {
      const own = props.nodeCommands ? [...props.nodeCommands, "separator"] : [];
      return commandEntries(...own, "edit.cut", "edit.copy", "edit.duplicate", "edit.delete");
    }
    if (links.length > 0) return commandEntries("edit.delete");
    const adding = kinds.map(({ kind, label: title, icon }) => ({
      title,
      icon,
      run: () => at && edits.add?.(kind, at),
    }));
    const rest = commandEntries("edit.paste", "edit.selectAll", "graph.tidy", "view.fit");
    return adding.length > 0 ? [...adding, "separator", ...rest] : rest;
  };
  const button = (id: string): ReactNode =>
    commands.filter((each) => each.id === id).map((command) => <ToolButton key={id} command={command} />);

  return (
    <div className="fill">
      <Toolbar label={`${label} tools`}>
        {commands
          .filter(({ id, when }) => id === "graph.add" && when?.({ path: file }))
          .map((command) => (
            <ToolButton key={command.id} command={command}>{`Add ${noun}`}</ToolButton>
          ))}
        {props.tools}
        <span className="grow" />
        {["graph.find", "graph.tidy", "view.zoomOut", "view.zoomIn", "view.fit"].map(button)}
      </Toolbar>
      <ContextMenu entries={menu}>
        <div
          ref={element}
          className="graph grow"
          role="region"
          aria-label={label}
          tabIndex={0}
          onKeyDown={(event) => handleKey(event, canvas, onOpen)}
          onPointerMove={notePointer}
          onPointerLeave={(event) =>
            event.buttons === 0 && !document.querySelector("[role=menu]") && (pointer.current = undefined)
          }
          onPointerDownCapture={(event) => isBare(event) && canvas.focus()}
          onDoubleClick={(event) =>
            isPane(event) && addAt({ x: event.clientX, y: event.clientY }, event.shiftKey)
          }
        >
          <CanvasContext value={context}>
            <ReactFlow
              {...flow}
              {...handlers}
              {...opening}
              nodeTypes={nodeTypes}
              edgeTypes={edgeTypes}
              onError={ignoreUnmeasured}
              minZoom={MIN_ZOOM}
              maxZoom={2}
              snapToGrid
              snapGrid={GRID}
              zIndexMode="manual"
              selectionMode={SelectionMode.Full}
              multiSelectionKeyCode={ADDING_KEYS}
              deleteKeyCode={null}
              panActivationKeyCode={null}
              zoomOnDoubleClick={false}
              connectOnClick={false}
              nodesFocusable={false}
              edgesFocusable={false}
              disableKeyboardA11y
              attributionPosition="bottom-left"
            >
              {background}
            </ReactFlow>
          </CanvasContext>
          <Minimap boxes={boxes} nodes={graph.nodes} />
          {props.children}
        </div>
      </ContextMenu>
      <Popup />
    </div>
  );
}

const isPane = ({ target }: MouseEvent): boolean => (target as Element).matches(".react-flow__pane");

/** React Flow swallows the press that starts a drag, which would leave the keyboard wherever it was. */
const isBare = ({ target, currentTarget }: MouseEvent): boolean =>
  currentTarget.contains(target as Element) &&
  !(target as Element).closest("textarea, input, button, select");

/** A link may be drawn a frame before its new port has been measured, and a panel may be for a moment empty. */
function ignoreUnmeasured(code: string, message: string): void {
  if (code !== "008" && code !== "004") console.warn(message);
}
