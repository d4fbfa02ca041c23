import type { Cells } from "../cells/cells";
import type { Values } from "../fields";
import type { StoredDetails } from "../stored";

/** An element as the model would have it written. */
export interface Draft {
  readonly name: string;
  readonly attributes: Values;
  readonly children: readonly Draft[];
  /** Tells it from its siblings across edits. Without a key or stored details, its position does. */
  readonly key?: string | number;
  readonly stored?: StoredDetails;
  readonly text?: string;
  readonly cells?: Cells;
}

export function element(
  name: string,
  attributes: Values = {},
  children: readonly (Draft | false | undefined)[] = [],
  rest?: Omit<Draft, "name" | "attributes" | "children">,
): Draft {
  return { name, attributes, children: children.filter((child) => typeof child === "object"), ...rest };
}

export const sameDrafts = (a: readonly Draft[], b: readonly Draft[]): boolean =>
  a.length === b.length && a.every((draft, index) => b[index] && sameDraft(draft, b[index]));

export function sameDraft(a: Draft, b: Draft): boolean {
  if (a.name !== b.name || a.text !== b.text || a.stored !== b.stored) return false;
  for (const name in a.attributes) if (a.attributes[name] !== b.attributes[name]) return false;
  for (const name in b.attributes) if (a.attributes[name] !== b.attributes[name]) return false;
  return (
    (a.cells && b.cells ? a.cells.equals(b.cells) : a.cells === b.cells) && sameDrafts(a.children, b.children)
  );
}
