import type { Dialog } from "@questloom/core";
import { useEffect, useMemo, useState, type FocusEvent, type ReactNode } from "react";
import { GraphCanvas, ToolButton, useStored, visit } from "../graph";
import { useCommands } from "../shell";
import { useHint } from "../store";
import { Divider, keysLabel } from "../ui";
import { dialogCommands, freeOutlet } from "./commands";
import "./dialog.css";
import { dialogEdits } from "./edits";
import { dialogGraph, nodeKinds } from "./nodes";
import { NodeView } from "./NodeView";
import { stopPreview } from "./preview/state";

const listed = (keys: Record<string, string>): string =>
  Object.entries(keys)
    .map(([key, action]) => `${keysLabel(key)}: ${action}`)
    .join("  ·  ");

const logicKeys = { "Mod+I": "condition", "Mod+E": "effects", "Mod+J": "lead to…" };
const hints = {
  line: listed({
    Enter: "next line (twice: next branch)",
    Tab: "choice",
    "Mod+U": "speaker",
    ...logicKeys,
    "Mod+Enter": "preview",
  }),
  choice: listed({
    Enter: "write the answer",
    Tab: "another choice",
    ...logicKeys,
    "Alt+ArrowUp": "move up",
  }),
  canvas: listed({
    "Double-click": "new line",
    "Drag a dot": "join",
    "Shift+drag": "select",
    Arrows: "walk",
    Enter: "type",
    T: "tidy",
  }),
};

function hintFor(element: Element | null): string {
  if (!element?.matches(".node-text")) return hints.canvas;
  return element.closest("[data-way]")
    ? hints.choice
    : element.ariaLabel === "Line"
      ? hints.line
      : hints.canvas;
}

const nodeCommands = [
  "nextLine",
  "addChoice",
  "speaker",
  "condition",
  "effects",
  "join",
  "start",
  "previewHere",
].map((name) => `dialog.${name}`);

export default function DialogEditor({ path }: { path: string }): ReactNode {
  const dialog = useStored(path, (value: Dialog) => value);
  const graph = useMemo(() => dialog && dialogGraph(path, dialog), [path, dialog]);
  const [hint, setHint] = useState(hints.canvas);
  const commands = dialogCommands(path);
  useHint(hint);
  useCommands(commands);
  useEffect(() => stopPreview, []);
  if (!graph) return null;

  const preview = commands.find(({ id }) => id === "dialog.preview");
  return (
    <div className="fill" onFocus={(event: FocusEvent) => setHint(hintFor(event.target))}>
      <GraphCanvas
        label="Dialog graph"
        noun="node"
        graph={graph}
        edits={dialogEdits(path)}
        View={NodeView}
        kinds={nodeKinds}
        usualKind="line"
        outlet={() => freeOutlet(path)}
        onOpen={(id) => visit(path, id, "text")}
        nodeCommands={[...nodeCommands, "play.fromNode", "debug.breakpoint", "graph.add.group"]}
        tools={
          <>
            <Divider />
            {preview && (
              <ToolButton command={preview} look="ghost">
                Preview
              </ToolButton>
            )}
          </>
        }
      >
        {graph.nodes.length < 2 && (
          <p className="graph-tip">
            {graph.nodes.length === 0
              ? "Double-click to add the first line."
              : "Type a line. Enter starts the next one, and Tab adds a choice."}
          </p>
        )}
      </GraphCanvas>
    </div>
  );
}
