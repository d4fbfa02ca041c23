import { Cells } from "../cells/cells";
import { patchNumbers } from "../cells/encode";
import { pairItems } from "../pairing";
import { innerIndent, type Indent } from "../printer";
import { isDraft, sameJson, STORED, type JsonDraft } from "./draft";
import type { JsonNode } from "./parse";
import type { JsonPrinter } from "./print";

/** A member or item of the new value. With a `node` it was in the file. */
interface Child {
  readonly key?: string;
  readonly node?: JsonNode;
  readonly before?: unknown;
  readonly now?: unknown;
}

/** Writes a value by changing the file's own text only where `now` differs from `before`, as `patchElement` does for XML. */
export function patchValue(
  out: JsonPrinter,
  node: JsonNode,
  before: unknown,
  now: unknown,
  indent: Indent,
): void {
  if (sameJson(before, now)) return out.add(node.source.slice(node.start, node.end));
  if (now instanceof Cells && before instanceof Cells && before.sameLayout(now) && node.type === "array") {
    const patched = node.cells && patchNumbers(node.cells, now);
    if (patched) return out.add(["[", ...patched, "]"]);
  }
  const children = childrenOf(node, before, now);
  if (children?.length && node.children.length > 0) patchChildren(out, node, children, indent);
  else out.value(now, indent);
}

function identity(item: unknown): unknown {
  if (!isDraft(item)) return undefined;
  const place = item.data instanceof Cells ? `${item.data.area.x},${item.data.area.y}` : undefined;
  return item[STORED] ?? item.id ?? item.fileName ?? ("value" in item ? item.name : place);
}

/** Nothing if the file's value cannot be matched with the model's. */
function childrenOf(node: JsonNode, before: unknown, now: unknown): Child[] | undefined {
  if (node.type === "object" && isDraft(before) && isDraft(now)) {
    const rewritten = now[STORED]?.outdated?.some((key) => !sameJson(before[key], now[key]));
    return rewritten ? undefined : members(node, before, now);
  }
  if (
    node.type !== "array" ||
    !Array.isArray(before) ||
    !Array.isArray(now) ||
    before.length !== node.children.length
  )
    return undefined;
  return pairItems(before, now, identity).map((place, index) => ({
    node: node.children[place],
    before: before[place],
    now: now[index],
  }));
}

function members(node: JsonNode, before: JsonDraft, now: JsonDraft): Child[] {
  const [was, is] = [new Map(Object.entries(before)), new Map(Object.entries(now))];
  const children: Child[] = node.children
    .map((child) => ({
      key: child.key,
      node: child,
      before: was.get(child.key ?? ""),
      now: is.get(child.key ?? ""),
    }))
    .filter((child) => child.now !== undefined || child.before === undefined);
  for (const [key, value] of is) {
    if (value === undefined || sameJson(was.get(key), value) || children.some((child) => child.key === key))
      continue;
    const next = children.findIndex((child) => (child.key ?? "") > key);
    children.splice(next < 0 ? children.length : next, 0, { key, now: value });
  }
  return children;
}

function patchChildren(out: JsonPrinter, parent: JsonNode, children: readonly Child[], indent: Indent): void {
  const { source, children: nodes } = parent;
  const gaps = nodes.map((node, index) =>
    source.text.slice(nodes[index - 1]?.end ?? parent.start, node.keyStart),
  );
  const lastGap = gaps.at(-1) ?? "";
  const inner = innerIndent(lastGap, indent);
  const separator = lastGap.includes("\n") ? `,${out.options.newline}${inner.own}` : ", ";
  const ownGaps = new Map(nodes.map((node, index) => [node, index === 0 ? undefined : gaps[index]]));
  children.forEach(({ key, node, before, now }, index) => {
    out.add([(index === 0 ? gaps[0] : node && ownGaps.get(node)) ?? separator]);
    if (node) {
      out.add(source.slice(node.keyStart, node.start));
      patchValue(out, node, before, now, inner);
    } else {
      if (key !== undefined) out.add([`${JSON.stringify(key)}: `]);
      out.value(now, inner);
    }
  });
  out.add(source.slice(nodes.at(-1)?.end ?? parent.start, parent.end));
}
