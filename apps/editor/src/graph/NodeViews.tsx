import { Handle, NodeResizer, Position, useUpdateNodeInternals, type NodeProps } from "@xyflow/react";
import {
  createContext,
  memo,
  use,
  useEffect,
  useLayoutEffect,
  useRef,
  type ComponentType,
  type ReactNode,
} from "react";
import { useDecorations } from "./decorations";
import type { FlowNode } from "./flow";
import type { GraphNode } from "./model";
import { select, selectionOf, useFieldVisit, type Visit } from "./selection";
import "./nodes.css";

/** Draws the inside of a node. A control with `data-field="name"` can be given the caret by `visit`. */
export type NodeView<T> = ComponentType<{ file: string; id: string; value: T }>;

export const CanvasContext = createContext<{ file: string; View: NodeView<unknown> }>({
  file: "",
  View: () => null,
});

/** Where a link starts. It sits at the right edge of the nearest `.node-row`, or else of the header. */
export const Port = ({ id, label }: { id: string; label: string }): ReactNode => (
  <Handle type="source" id={id} position={Position.Right} title={label} data-port={id} />
);

const Inlet = (): ReactNode => <Handle type="target" position={Position.Left} isConnectableStart={false} />;

/** Has React Flow measure a node's ports again when they change, which need not change its size. */
function usePortsMeasured({ id, ports }: GraphNode): void {
  const measure = useUpdateNodeInternals();
  const key = ports.join(" ");
  const measuredKey = useRef(key);
  useEffect(() => {
    if (measuredKey.current !== key) measure(id);
    measuredKey.current = key;
  }, [id, key, measure]);
}

/** On a node with no words to type, "text" means its first chip, or else the canvas. */
function findField(card: HTMLElement, name: string): HTMLElement | null {
  const escaped = CSS.escape(name);
  const named = card.querySelector<HTMLElement>(`[data-field="${escaped}"], [data-way="${escaped}"] .chip`);
  return (
    named ??
    (name === "text"
      ? (card.querySelector<HTMLElement>(".chip") ?? card.closest<HTMLElement>(".graph"))
      : null)
  );
}

/** A visit gives the caret once, not each time that its node is drawn. */
const served = new WeakSet<Visit>();

const Card = memo(function Card({ node }: { node: GraphNode }): ReactNode {
  const { file, View } = use(CanvasContext);
  const { id } = node;
  const markers = useDecorations((decorations) => decorations.markers);
  const card = useRef<HTMLDivElement>(null);
  const wanted = useFieldVisit(file, id);
  usePortsMeasured(node);
  useLayoutEffect(() => {
    const element = card.current;
    // A node that is deleted with the caret in it leaves the keyboard to the canvas.
    return () =>
      void (element?.contains(document.activeElement) && element.closest<HTMLElement>(".graph")?.focus());
  }, []);
  useLayoutEffect(() => {
    if (!wanted?.field || !card.current || served.has(wanted)) return;
    const field = findField(card.current, wanted.field);
    // The visit may come before the edit that adds its field has been drawn.
    if (!field) return;
    served.add(wanted);
    field.focus({ preventScroll: true });
    if (field instanceof HTMLTextAreaElement) field.setSelectionRange(field.value.length, field.value.length);
  }, [wanted, node]);
  return (
    <div
      ref={card}
      className="node"
      role="group"
      aria-label={node.label}
      onFocus={() => selectionOf(file).nodes.includes(id) || select(file, [id])}
    >
      {!node.noInlet && <Inlet />}
      <View file={file} id={id} value={node.value} />
      <div className="node-markers row">
        {markers.map((Marker, index) => (
          <Marker key={index} file={file} node={id} />
        ))}
      </div>
    </div>
  );
});

function CardNode({ data: { node }, selected }: NodeProps<FlowNode>): ReactNode {
  return (
    <>
      <Card node={node} />
      {node.frame && <NodeResizer isVisible={selected} minWidth={160} minHeight={80} />}
    </>
  );
}

/** Stands in for a node that is out of sight, or too far off to read. */
const Block = memo(function Block({ node }: { node: GraphNode }): ReactNode {
  usePortsMeasured(node);
  return (
    <div className="node block" aria-hidden>
      {!node.noInlet && <Inlet />}
      {node.ports.map((port) => (
        <Handle key={port} type="source" id={port} position={Position.Right} />
      ))}
    </div>
  );
});

export const nodeTypes = {
  card: CardNode,
  block: ({ data }: NodeProps<FlowNode>): ReactNode => <Block node={data.node} />,
};
