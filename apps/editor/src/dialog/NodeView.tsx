import {
  dialogKind,
  dialogNodeKinds,
  findDialogNode,
  nameOf,
  type DialogNode,
  type DialogNodeOf,
  type GraphNote,
} from "@questloom/core";
import { contentPath, idOfPath } from "@questloom/project";
import { ArrowUp, ArrowUpRight, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Chip, EffectChips, isNote, NodeTool, NoteView, Port } from "../graph";
import { currentContent, reveal, useContent } from "../store";
import { moveWay, removeWay } from "./edits";
import { LineView } from "./LineView";
import { AddWay, Conditions, NodeHeader, Otherwise } from "./node-parts";
import { editorOf } from "./NodeForm";
import { graphNode, looks } from "./nodes";
import { SectionName } from "./SectionName";

interface Props<Kind extends DialogNode["kind"]> {
  file: string;
  node: DialogNodeOf<Kind>;
}

function Cases({ file, node }: Props<"branch" | "random">): ReactNode {
  const weights =
    node.kind === "random" && node.pick === "chance" ? node.cases.map(({ weight }) => weight) : [];
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return (
    <>
      {node.cases.map((way, index) => {
        const edit = editorOf({ file, id: node.id, way: way.id }, "condition");
        const share =
          total > 0 ? `${Math.round((100 * (weights[index] ?? 0)) / total)}%` : `Option ${index + 1}`;
        return (
          <div key={way.id} className="node-row case" data-way={way.id}>
            <div className="chips">
              {node.kind === "random" ? (
                <Chip onOpen={edit}>{share}</Chip>
              ) : (
                !way.when &&
                !way.once && (
                  <Chip icon={Plus} onOpen={edit}>
                    Set a condition
                  </Chip>
                )
              )}
              <Conditions of={way} onOpen={edit} />
            </div>
            <div className="node-tools">
              {index > 0 && (
                <NodeTool
                  icon={ArrowUp}
                  label={`Move option ${index + 1} up`}
                  onOpen={() => moveWay(file, node, way, -1)}
                />
              )}
              <NodeTool
                icon={Trash2}
                label={`Delete option ${index + 1}`}
                onOpen={() => removeWay(file, node, way)}
              />
            </div>
            <Port id={way.id} label={`Drag to what follows option ${index + 1}`} />
          </div>
        );
      })}
      <Otherwise node={node}>Otherwise</Otherwise>
      <AddWay file={file} node={node}>
        Add option
      </AddWay>
    </>
  );
}

/** Opens the node that a jump or a call leads to. */
function goToDestination(file: string, { dialog, node }: DialogNodeOf<"jump" | "call">): void {
  const id = dialog || idOfPath(file);
  const target = currentContent().dialogs.get(id);
  if (target)
    reveal({ file: dialog ? contentPath(dialogKind, id) : file, part: findDialogNode(target, node)?.id });
}

function Destination({ file, node }: Props<"jump" | "call">): ReactNode {
  const words = useContent((content) => {
    if (node.computed) return `{${node.computed}}`;
    const target = findDialogNode(content.dialogs.get(node.dialog || idOfPath(file)), node.node);
    const place = node.node
      ? target
        ? graphNode(target)
            .label.replace(/^\w+: /, "")
            .slice(0, 60)
        : `${node.node} (missing)`
      : "";
    return (
      [node.dialog && nameOf(content)("dialog", node.dialog), place].filter(Boolean).join(" › ") ||
      "The start"
    );
  });
  return (
    <div className="node-body">
      <div className="chips">
        <Chip tone="info" onOpen={editorOf({ file, id: node.id }, "destination")}>
          {words}
        </Chip>
      </div>
    </div>
  );
}

function Body({ file, node }: Props<Exclude<DialogNode["kind"], "line">>): ReactNode {
  switch (node.kind) {
    case "branch":
    case "random":
      return <Cases file={file} node={node} />;
    case "jump":
    case "call":
      return <Destination file={file} node={node} />;
    case "effects": {
      const edit = editorOf({ file, id: node.id }, "effects");
      return (
        <div className="node-body">
          <div className="chips">
            <EffectChips effects={node.effects} onOpen={edit} />
            {node.effects.length === 0 && (
              <Chip icon={Plus} onOpen={edit}>
                Choose an effect
              </Chip>
            )}
          </div>
        </div>
      );
    }
    case "section":
      return (
        <div className="node-body">
          <SectionName file={file} section={node} />
        </div>
      );
    case "end":
      return null;
  }
}

export function NodeView({ file, value: node }: { file: string; value: DialogNode | GraphNote }): ReactNode {
  if (isNote(node)) return <NoteView file={file} note={node} />;
  if (node.kind === "line") return <LineView file={file} line={node} />;
  const Icon = looks[node.kind].icon;
  const tools = "dialog" in node && !node.computed && (
    <NodeTool icon={ArrowUpRight} label="Go there" onOpen={() => goToDestination(file, node)} />
  );
  return (
    <>
      <NodeHeader file={file} node={node} tools={tools}>
        <Icon aria-hidden />
        {dialogNodeKinds[node.kind].label}
      </NodeHeader>
      <Body file={file} node={node} />
    </>
  );
}
