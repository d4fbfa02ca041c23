import { getNodeValue, parseTree, type Node } from "jsonc-parser";
import { endOf, hasComment, joinMembers, splitMembers, type Member } from "./members";
import { printJson, printValue, styleOf, type JsonStyle } from "./print";
import { isObject, ownValue, sameJson, type JsonObject } from "./values";

interface Source {
  readonly text: string;
  readonly style: JsonStyle;
}

/** One member of a changed container: `from` is the index of the member that it was, if any. */
interface Slot {
  readonly key?: string;
  readonly from?: number;
  readonly before?: unknown;
  readonly after?: unknown;
}

/** While someone types, every save patches the same stored text. */
let lastParsed: { text: string; root: Node | undefined } | undefined;

/**
 * Rewrites only what differs between `before` and `after`. Comments, spacing, and keys that neither of the two
 * has stay as they are. Without `before`, the text ends up holding exactly `after`.
 */
export function patchJson(text: string, before: unknown, after: unknown): string {
  if (lastParsed?.text !== text)
    lastParsed = { text, root: parseTree(text, [], { allowTrailingComma: true }) };
  const { root } = lastParsed;
  if (!root) return printJson(after);
  const patched = patchNode({ text, style: styleOf(text) }, root, before, after, "");
  return text.slice(0, root.offset) + patched + text.slice(endOf(root));
}

function patchNode(source: Source, node: Node, known: unknown, after: unknown, indent: string): string {
  const original = source.text.slice(node.offset, endOf(node));
  // Under another `kind` the same keys mean other things, so none that was left unsaid may stay.
  const otherKind = isObject(known) && isObject(after) && known.kind !== after.kind;
  const before: unknown = known === undefined || otherKind ? getNodeValue(node) : known;
  if (sameJson(before, after)) return original;

  let slots: Slot[] | undefined;
  if (node.type === "object" && isObject(before) && isObject(after))
    slots = propertySlots(node, before, after);
  if (node.type === "array" && Array.isArray(before) && Array.isArray(after))
    slots = itemSlots(before, after);
  const oneLine = !original.includes("\n");
  const reprint = !slots || (node.parent && (oneLine || slots.length === 0) && !hasComment(original));
  if (!slots || (reprint && !onlyScalarsChange(node, slots))) return printValue(after, indent, source.style);

  const parts = splitMembers(source.text, node);
  const inner = /\n([ \t]*)$/.exec(parts.members[0]?.lead ?? "")?.[1] ?? indent + source.style.step;
  const lead = oneLine ? " " : source.style.newline + inner;
  const members = slots.map((slot): Member => {
    const child = node.children?.[slot.from ?? -1];
    const member = parts.members[slot.from ?? -1];
    if (!child || !member) {
      const name = slot.key === undefined ? "" : `${JSON.stringify(slot.key)}: `;
      return { lead, body: name + printValue(slot.after, inner, source.style), beforeComma: "", trail: "" };
    }
    if (slot.after === undefined) return member;
    const value = child.type === "property" ? (child.children?.[1] ?? child) : child;
    const name = source.text.slice(child.offset, value.offset);
    return { ...member, body: name + patchNode(source, value, slot.before, slot.after, inner) };
  });
  return joinMembers({ ...parts, members }, source.style.newline);
}

const onlyScalarsChange = (node: Node, slots: readonly Slot[]): boolean =>
  slots.length === node.children?.length &&
  slots.every(
    ({ from, before, after }, index) =>
      from === index && (typeof after !== "object" || sameJson(before, after)),
  );

function propertySlots(node: Node, before: JsonObject, after: JsonObject): Slot[] {
  const has = (object: JsonObject, key: string): boolean => ownValue(object, key) !== undefined;
  const slotOf = (key: string, from?: number): Slot & { key: string } => ({
    key,
    from,
    before: ownValue(before, key),
    after: ownValue(after, key),
  });
  const wanted = Object.keys(after).filter((key) => has(after, key));
  const kept = (node.children ?? [])
    .map((property, index) => slotOf(String(property.children?.[0]?.value), index))
    .filter(({ key }) => has(after, key) || !has(before, key));

  const reordered = !sameJson(
    Object.keys(before).filter((key) => has(after, key)),
    wanted.filter((key) => has(before, key)),
  );
  if (reordered) {
    const rank = new Map(wanted.map((key, index) => [key, index]));
    kept.sort((a, b) => (rank.get(a.key) ?? -1) - (rank.get(b.key) ?? -1));
  }

  // A new key goes before the one that follows it in `after`.
  const written = new Set(kept.map(({ key }) => key));
  const addedBefore = new Map<string, Slot[]>();
  const added: Slot[] = [];
  for (const key of wanted) {
    if (!written.has(key)) added.push(slotOf(key));
    else addedBefore.set(key, added.splice(0));
  }
  return [...kept.flatMap((slot) => [...(addedBefore.get(slot.key)?.splice(0) ?? []), slot]), ...added];
}

/** Pairs items by equal value, then by `id`, then in order, so that comments follow an item that moves. */
function itemSlots(before: readonly unknown[], after: readonly unknown[]): Slot[] {
  const free = new Set(before.keys());
  const from: (number | undefined)[] = [];
  const idOf = (item: unknown): unknown => (isObject(item) ? item.id : undefined);
  for (const keyOf of [
    (item: unknown) => item,
    JSON.stringify,
    idOf,
    (item: unknown) => idOf(item) ?? true,
  ]) {
    const waiting = new Map<unknown, number[]>();
    for (const index of free) {
      const key = keyOf(before[index]);
      if (key !== undefined && !waiting.get(key)?.push(index)) waiting.set(key, [index]);
    }
    after.forEach((item, index) => {
      from[index] ??= waiting.get(keyOf(item))?.shift();
      free.delete(from[index] ?? -1);
    });
  }
  return after.map((item, index) => ({ from: from[index], before: before[from[index] ?? -1], after: item }));
}
