import type { Dialog, DialogNode } from "@questloom/core";
import { Play, Plus, Repeat1 } from "lucide-react";
import type { ReactNode } from "react";
import { Chip, ConditionChip, NodeTool, Port, useStored } from "../graph";
import { addWay } from "./edits";
import { previewFrom } from "./preview/state";
import { canFallThrough, ONWARD, waysOf } from "./ways";

interface Props {
  file: string;
  node: DialogNode;
  children: ReactNode;
}

export function NodeHeader({ file, node, tools, children }: Props & { tools?: ReactNode }): ReactNode {
  const isStart = useStored(file, ({ start, nodes }: Dialog) => (start || nodes[0]?.id) === node.id);
  return (
    <header>
      {isStart && <span className="start-flag">Start</span>}
      {children}
      <span className="grow" />
      <div className="node-tools">
        {tools}
        <NodeTool icon={Play} label="Preview from here" onOpen={() => previewFrom(file, node.id)} />
      </div>
      {waysOf(node).length === 0 && canFallThrough(node) && <Port id={ONWARD} label="Drag to what follows" />}
    </header>
  );
}

/** The way that a node takes when none of its choices or cases is open. */
export const Otherwise = ({ node, children }: Omit<Props, "file">): ReactNode =>
  waysOf(node).length > 0 &&
  canFallThrough(node) && (
    <div className="node-row">
      <p className="muted">{children}</p>
      <Port id={ONWARD} label="Drag to what follows otherwise" />
    </div>
  );

export const AddWay = ({ file, node, children }: Props): ReactNode => (
  <button type="button" className="node-add nodrag" onClick={() => addWay(file, node)}>
    <Plus aria-hidden />
    {children}
  </button>
);

interface ConditionsProps {
  of: { readonly when?: string; readonly once?: boolean };
  lead?: string;
  onOpen: (chip: Element) => void;
}

export const Conditions = ({ of: { when, once }, lead, onOpen }: ConditionsProps): ReactNode => (
  <>
    {when && <ConditionChip condition={when} lead={lead} onOpen={onOpen} />}
    {once && (
      <Chip icon={Repeat1} tone="warning" onOpen={onOpen}>
        Once
      </Chip>
    )}
  </>
);
