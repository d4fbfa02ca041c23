import { SaxesParser } from "saxes";
import { LIMITS } from "../limits";
import { findAscii, skipSpace, startsWith, type Source } from "../source";

/** An element, with its places in the source's text. */
export interface XmlElement {
  readonly format: "xml";
  readonly source: Source;
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  readonly start: number;
  readonly contentStart: number;
  /** For an element that closes itself, all three of its ends are the same. */
  contentEnd: number;
  end: number;
  text: string;
  /** What a layer's `data` or a `chunk` holds, unparsed. */
  cells?: Uint8Array;
}

const GREATER_THAN = 62;

function holdsCells(open: readonly XmlElement[]): boolean {
  const path = open
    .slice(-3)
    .map(({ name }) => name)
    .join(" ");
  return path.endsWith(" layer data") || path === "layer data chunk";
}

/** Where the cells that start here end, or -1 if chunks come instead or the file is cut off. */
function endOfCells(bytes: Uint8Array, start: number, name: string): number {
  for (let at = start; ;) {
    at = findAscii(bytes, at, `</${name}`, "<chunk", "<!--");
    if (at < 0 || startsWith(bytes, at, "<chunk")) return -1;
    if (!startsWith(bytes, at, "<!--")) return at;
    at = findAscii(bytes, at, "-->");
    if (at < 0) return -1;
  }
}

function describe(error: Error): string {
  const message = error.message.replace(/\.$/, "");
  return message === "undefined entity"
    ? "it uses an entity, and entities are never expanded"
    : `this is not well-formed XML: ${message}`;
}

export function parseXml(source: Source): XmlElement {
  const { bytes } = source;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  // Blank lines before the declaration are not well-formed, but do no harm.
  const lead = source.take(skipSpace(bytes, 0)).length;
  let fed = "";
  const place = (): number => lead + parser.position;
  // Searching the last piece spares joining the whole text for every tag.
  const tagStart = (): number => {
    const before = source.text.length - fed.length;
    const at = fed.lastIndexOf("<", place() - before - 1);
    return at >= 0 ? before + at : source.text.lastIndexOf("<", place() - 1);
  };

  parser.on("error", (error) => {
    throw source.error(place(), describe(error));
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length >= LIMITS.nesting)
      throw source.error(place(), `elements are nested more than ${LIMITS.nesting} deep`);
    const end = place();
    const element: XmlElement = {
      format: "xml",
      source,
      name,
      attributes,
      children: [],
      start: tagStart(),
      contentStart: end,
      contentEnd: end,
      end,
      text: "",
    };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on("closetag", ({ isSelfClosing }) => {
    const element = open.pop();
    if (!element || isSelfClosing) return;
    element.contentEnd = tagStart();
    element.end = place();
  });
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);

  while (source.position < bytes.length) {
    const tag = findAscii(bytes, source.position, "<data", "<chunk");
    const end = tag < 0 ? 0 : bytes.indexOf(GREATER_THAN, tag) + 1;
    fed = source.take(end || bytes.length);
    parser.write(fed);
    const element = open.at(-1);
    if (element?.contentStart !== source.text.length || !holdsCells(open)) continue;
    const cellsEnd = endOfCells(bytes, source.position, element.name);
    if (cellsEnd >= 0) element.cells = source.cut(cellsEnd);
  }
  const unclosed = open.at(-1);
  if (unclosed || !root) {
    throw source.error(
      source.text.length,
      `the file is cut off${unclosed ? `: it ends inside <${unclosed.name}>` : ""}`,
    );
  }
  parser.close();
  return root;
}
