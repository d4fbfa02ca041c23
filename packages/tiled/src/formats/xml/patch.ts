import { encodeBinary, patchNumbers } from "../cells/encode";
import type { Cells } from "../cells/cells";
import { pairItems } from "../pairing";
import { innerIndent, type Indent } from "../printer";
import { isSpace, skipSpace } from "../source";
import { sameDraft, sameDrafts, type Draft } from "./draft";
import type { XmlElement } from "./parse";
import type { XmlPrinter } from "./print";

/**
 * Writes an element by changing the file's own text as little as it can. `before` is what the model as read would
 * have written, and `now` is what today's would: only where the two differ is the text touched. So defaults, number
 * formats, order, comments and all that we do not understand stay as they are.
 */
export function patchElement(
  out: XmlPrinter,
  element: XmlElement,
  before: Draft,
  now: Draft,
  indent: Indent,
): void {
  const { source } = element;
  if (sameDraft(before, now)) return out.add(source.slice(element.start, element.end));
  const named = (draft: Draft, name: string): Draft[] =>
    draft.children.filter((child) => child.name === name);
  const differs = (name: string): boolean =>
    before.attributes[name] !== now.attributes[name] || !sameDrafts(named(before, name), named(now, name));
  if (now.name !== element.name || now.stored?.outdated?.some(differs)) return out.element(now, indent);

  const selfClosing = element.contentStart === element.end;
  // A property's value may be its text or an attribute, so a change sets both.
  const holdsText =
    before.text !== undefined ||
    now.text !== undefined ||
    ("value" in before.attributes && element.text.trim() !== "");
  const tag = patchTag(out, element, before, now, holdsText);
  if (selfClosing && now.children.length === 0 && !now.cells && now.text === undefined) return out.add([tag]);

  out.add([selfClosing ? tag.replace(/\s*\/>$/, ">") : tag]);
  if (now.cells) patchCells(out, element, before.cells, now.cells, indent);
  else if (holdsText && now.children.length === 0) out.add([out.text(now.text ?? "")]);
  else patchChildren(out, element, before.children, now.children, indent);
  out.add(selfClosing ? [`</${element.name}>`] : source.slice(element.contentEnd, element.end));
}

const ATTRIBUTE = /(\s+)([^\s=]+)(\s*=\s*)("[^"]*"|'[^']*')/g;

function patchTag(
  out: XmlPrinter,
  element: XmlElement,
  before: Draft,
  now: Draft,
  resetValue: boolean,
): string {
  const tag = element.source.text.slice(element.start, element.contentStart);
  const changed = (name: string): boolean =>
    before.attributes[name] !== now.attributes[name] || (resetValue && name === "value");
  // A new attribute goes after the one that Tiled would write before it.
  const additions = new Map<string, string>();
  let previous = "";
  for (const [name, value] of Object.entries(now.attributes)) {
    if (name in element.attributes) previous = name;
    else if (value !== undefined && changed(name))
      additions.set(previous, `${additions.get(previous) ?? ""} ${name}=${out.quoted(value)}`);
  }
  const nameEnd = element.name.length + 1;
  const rest = tag
    .slice(nameEnd)
    .replace(ATTRIBUTE, (whole, space: string, name: string, equals: string, quoted: string) => {
      const value = now.attributes[name];
      const own = !changed(name)
        ? whole
        : value === undefined
          ? ""
          : space + name + equals + out.quoted(value, quoted[0]);
      return own + (additions.get(name) ?? "");
    });
  return tag.slice(0, nameEnd) + (additions.get("") ?? "") + rest;
}

function patchCells(
  out: XmlPrinter,
  { cells: stored }: XmlElement,
  before: Cells | undefined,
  now: Cells,
  indent: Indent,
): void {
  if (!stored || !before?.sameLayout(now) || now.encoding === "xml") return out.cells(now, indent);
  if (now.encoding === "csv") {
    const patched = patchNumbers(stored, now);
    return patched ? out.add(patched) : out.cells(now, indent);
  }
  const lead = stored.subarray(0, skipSpace(stored, 0));
  out.add([
    lead,
    encodeBinary(now, out.options),
    stored.subarray(stored.findLastIndex((byte) => !isSpace(byte)) + 1),
  ]);
}

/** A child of the new element: one of the file's as it is, one of the file's changed, or a new one. */
type Child =
  | { readonly element: XmlElement; readonly before?: Draft; readonly now?: Draft }
  | { readonly element?: undefined; readonly now: Draft };

/** Children keep their order within a kind, and the kinds keep the file's. The four sorts of layer are one kind. */
const kindOf = ({ name }: { readonly name: string }): string =>
  /^(objectgroup|imagelayer|group)$/.test(name) ? "layer" : name;

function childrenOfKind(
  elements: readonly XmlElement[],
  before: readonly Draft[],
  now: readonly Draft[],
): Child[] {
  if (elements.length !== before.length) {
    return sameDrafts(before, now)
      ? elements.map((element) => ({ element }))
      : now.map((draft) => ({ now: draft }));
  }
  const places = pairItems(before, now, (draft) => draft.stored ?? draft.key);
  return now.map((draft, index): Child => {
    const place = places[index] ?? -1;
    const element = elements[place];
    return element ? { element, before: before[place], now: draft } : { now: draft };
  });
}

/** For each of the file's children, those that take its place. The first list goes before them all. */
function arrange(
  elements: readonly XmlElement[],
  before: readonly Draft[],
  now: readonly Draft[],
): Child[][] {
  const places: Child[][] = [[], ...elements.map((element) => [{ element }])];
  let lastUsed = 0;
  for (const kind of new Set([...now, ...before].map(kindOf))) {
    const ofKind = <Item extends { readonly name: string }>(items: readonly Item[]): Item[] =>
      items.filter((item) => kindOf(item) === kind);
    const children = childrenOfKind(ofKind(elements), ofKind(before), ofKind(now));
    const own = elements.flatMap((element, index) => (kindOf(element) === kind ? [index + 1] : []));
    own.forEach((place, index) => {
      places[place] = [...children.slice(index, index + 1), ...(places[place] ?? []).slice(1)];
    });
    lastUsed = own.at(-1) ?? lastUsed;
    places[lastUsed] = (places[lastUsed] ?? []).concat(children.slice(own.length));
  }
  return places;
}

function patchChildren(
  out: XmlPrinter,
  parent: XmlElement,
  before: readonly Draft[],
  now: readonly Draft[],
  indent: Indent,
): void {
  const { source, children: elements } = parent;
  const { newline } = out.options;
  // What lies before an element, comments too, goes where the element goes.
  const gaps = new Map(
    elements.map((element, index) => [
      element,
      source.text.slice(elements[index - 1]?.end ?? parent.contentStart, element.start),
    ]),
  );
  const inner = innerIndent(gaps.values().next().value ?? "", indent);
  const children = arrange(elements, before, now).flat();
  for (const child of children) {
    out.add([(child.element && gaps.get(child.element)) ?? newline + inner.own]);
    if (!child.element) out.element(child.now, inner);
    else if (child.before && child.now) patchElement(out, child.element, child.before, child.now, inner);
    else out.add(source.slice(child.element.start, child.element.end));
  }
  const tail = source.text.slice(elements.at(-1)?.end ?? parent.contentStart, parent.contentEnd);
  out.add([
    elements.length === 0 && children.length > 0 && !tail.includes("\n") ? tail + newline + indent.own : tail,
  ]);
}
