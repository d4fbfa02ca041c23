import { dialogNodeKinds, type Dialog, type DialogNode, type Fields } from "@questloom/core";
import { idOfPath } from "@questloom/project";
import type { ComponentProps, ReactNode } from "react";
import { CompactForm, FieldsForm } from "../forms";
import { popUp, useStored } from "../graph";
import { changeNode, changeWay } from "./edits";
import { wayFields, waysOf } from "./ways";

/** A node, or one of its choices or cases. */
export interface Part {
  readonly file: string;
  readonly id: string;
  readonly way?: string;
}

export const useNode = (file: string, id: string | undefined): DialogNode | undefined =>
  useStored(file, ({ nodes }: Dialog) => nodes.find((node) => node.id === id));

type Shown = Pick<ComponentProps<typeof FieldsForm>, "only" | "omit" | "highlight">;

export function NodeForm({ file, id, way: wayId, ...shown }: Part & Shown): ReactNode {
  const node = useNode(file, id);
  if (!node) return null;
  if (wayId !== undefined) {
    const way = waysOf(node).find((each) => each.id === wayId);
    return (
      way && (
        <FieldsForm
          fields={wayFields(node)}
          value={way}
          onChange={(next) => changeWay(file, node, next)}
          {...shown}
        />
      )
    );
  }
  const fields: Fields = dialogNodeKinds[node.kind].fields;
  if ("dialog" in node) {
    // The picker of nodes must be told which dialog "this one" is.
    const own = idOfPath(file);
    const change = (next: typeof node): void =>
      changeNode(file, { ...next, dialog: next.dialog === own ? "" : next.dialog });
    return (
      <FieldsForm
        fields={fields}
        value={{ ...node, dialog: node.dialog || own }}
        onChange={change}
        {...shown}
      />
    );
  }
  // In a popup, a line's condition is wanted at once, with no button to add it first.
  const always = shown.only && node.kind === "line" ? { when: "", ...node } : node;
  return <FieldsForm fields={fields} value={always} onChange={(next) => changeNode(file, next)} {...shown} />;
}

const popups = {
  condition: { label: "Condition", only: ["when", "once", "unavailable", "weight"] },
  effects: { label: "Effects", only: ["effects", "close"] },
  destination: { label: "Destination", only: ["dialog", "node", "computed", "leavesCalls"] },
};

/** What opens the part's condition, effects or destination below an element. */
export const editorOf =
  (part: Part, what: keyof typeof popups) =>
  (at: Element): void => {
    const { label, only } = popups[what];
    const content = (
      <CompactForm value>
        <NodeForm {...part} only={only} />
      </CompactForm>
    );
    popUp({ label, at, content });
  };
