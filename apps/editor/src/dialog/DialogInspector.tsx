import { dialogKind, dialogNodeKinds, type Dialog, type DialogNode } from "@questloom/core";
import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import { Tabs } from "radix-ui";
import { useMemo, useState, type ReactNode } from "react";
import { CompactForm, FieldsForm } from "../forms";
import { NoteInspector, store, useSelection, useStored } from "../graph";
import { useReveal, type EditorPlace } from "../store";
import { IconButton, Section } from "../ui";
import { moveWay, removeWay } from "./edits";
import { NodeForm, useNode } from "./NodeForm";
import { OpenedBy, UnopenedNotice } from "./OpenedBy";
import { Preview } from "./preview/Preview";
import { previewFrom, stopPreview, usePreview } from "./preview/state";
import { waysOf } from "./ways";

type Path = EditorPlace["path"];

function NodeInspector({
  file,
  node,
  revealed,
}: {
  file: string;
  node: DialogNode;
  revealed: Path;
}): ReactNode {
  const { label, description } = dialogNodeKinds[node.kind];
  const ways = waysOf(node);
  const [inNode, inWay] = useMemo(() => [revealed?.slice(2), revealed?.slice(4)], [revealed]);
  return (
    <>
      <Section title={label}>
        {node.kind !== "line" && <p className="muted">{description}</p>}
        <NodeForm
          file={file}
          id={node.id}
          omit={["text", "speaker", "choices", "cases", ...(node.kind === "section" ? ["name"] : [])]}
          highlight={inNode}
        />
      </Section>
      {ways.map((way, index) => (
        <Section
          key={way.id}
          title={`${node.kind === "line" ? "Choice" : "Way"} ${index + 1}`}
          actions={
            <>
              <IconButton
                small
                icon={ArrowUp}
                label="Move up"
                disabled={index === 0}
                onClick={() => moveWay(file, node, way, -1)}
              />
              <IconButton
                small
                icon={ArrowDown}
                label="Move down"
                disabled={index === ways.length - 1}
                onClick={() => moveWay(file, node, way, 1)}
              />
              <IconButton small icon={Trash2} label="Delete" onClick={() => removeWay(file, node, way)} />
            </>
          }
        >
          <NodeForm
            file={file}
            id={node.id}
            way={way.id}
            highlight={revealed?.[3] === index ? inWay : undefined}
          />
        </Section>
      ))}
    </>
  );
}

function WholeDialog({ file, revealed }: { file: string; revealed: Path }): ReactNode {
  const dialog = useStored(file, (value: Dialog) => value);
  if (!dialog) return null;
  const texts = dialog.nodes
    .flatMap((node) => (node.kind === "line" ? [node, ...node.choices] : []))
    .map(({ text }) => text);
  const words = [...new Intl.Segmenter(undefined, { granularity: "word" }).segment(texts.join("\n"))].filter(
    ({ isWordLike }) => isWordLike,
  ).length;
  return (
    <Section title="Dialog">
      <FieldsForm
        fields={dialogKind.fields}
        value={dialog}
        onChange={(next) => store(file, "Edit dialog", next)}
        highlight={revealed}
      />
      <p className="muted">
        Nodes: {dialog.nodes.length} · Words: {words}
      </p>
    </Section>
  );
}

function Details({ file }: { file: string }): ReactNode {
  const { nodes } = useSelection(file);
  const id = nodes.length === 1 ? nodes[0] : undefined;
  const node = useNode(file, id);
  const note = useStored(file, ({ notes }: Dialog) => notes.find((each) => each.id === id));
  const [revealed, setRevealed] = useState<EditorPlace>();
  useReveal(file, setRevealed);
  const path = revealed?.part === id ? revealed?.path : undefined;
  if (note) return <NoteInspector file={file} note={note} />;
  if (!node)
    return (
      <>
        <WholeDialog file={file} revealed={path} />
        <OpenedBy file={file} />
      </>
    );
  return (
    <CompactForm value>
      <UnopenedNotice file={file} />
      <NodeInspector key={node.id} file={file} node={node} revealed={path} />
    </CompactForm>
  );
}

export default function DialogInspector({ path }: { path: string }): ReactNode {
  const previewing = usePreview(({ run }) => run?.file === path);
  return (
    <Tabs.Root
      className="fill"
      activationMode="manual"
      value={previewing ? "preview" : "details"}
      onValueChange={(tab) => (tab === "preview" ? previewFrom(path, "") : stopPreview())}
    >
      <Tabs.List className="dialog-tabs" aria-label="Beside the graph">
        <Tabs.Trigger value="details">Details</Tabs.Trigger>
        <Tabs.Trigger value="preview">Preview</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="details" className="grow scroll">
        <Details file={path} />
      </Tabs.Content>
      <Tabs.Content value="preview" className="grow">
        <Preview file={path} />
      </Tabs.Content>
    </Tabs.Root>
  );
}
