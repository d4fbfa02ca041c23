import type { DialogNodeOf } from "@questloom/core";
import { useState, type ReactNode } from "react";
import { NodeText, visit } from "../graph";
import { renameTo } from "../references";
import { notifyError } from "../ui";
import { addNode, changeNode } from "./edits";
import { ONWARD } from "./ways";

/** Others may refer to a section by its name, so a new one counts only once it has been typed in full. */
export function SectionName({
  file,
  section,
}: {
  file: string;
  section: DialogNodeOf<"section">;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    const name = typed?.trim() ?? section.name;
    setTyped(undefined);
    if (name === section.name) return;
    if (name) renameTo({ file, part: section.id }, name).catch(notifyError);
    else changeNode(file, { ...section, name });
  };
  const goOn = (): void => {
    if (section.next) visit(file, section.next, "text");
    else addNode(file, "line", undefined, { from: section.id, port: ONWARD });
  };
  return (
    <NodeText
      field="text"
      label="Section name"
      placeholder="Name"
      value={typed ?? section.name}
      onChange={setTyped}
      onBlur={commit}
      keys={{ Enter: goOn }}
    />
  );
}
