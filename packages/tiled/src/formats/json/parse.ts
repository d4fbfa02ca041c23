import { printParseErrorCode, visit, type JSONVisitor } from "jsonc-parser";
import { LIMITS } from "../limits";
import { findAscii, skipSpace, type Source } from "../source";

/** A value, with its places in the source's text. */
export interface JsonNode {
  readonly format: "json";
  readonly source: Source;
  readonly type: "object" | "array" | "scalar";
  /** Its key, if it is a member of an object. */
  readonly key: string | undefined;
  /** Where its key starts, or else the value. */
  readonly keyStart: number;
  readonly start: number;
  end: number;
  readonly value?: unknown;
  readonly children: JsonNode[];
  /** What lies between the brackets or quotes of a `data` member, unparsed. */
  readonly cells?: Uint8Array;
}

const [QUOTE, COLON, OPEN_BRACKET, BACKSLASH, CLOSE_BRACKET] = [34, 58, 91, 92, 93];
const DATA_KEY = '"data"';

/** Where the numbers or the base64 text that open at `start` close, or -1 if it is something else. */
function endOfCells(bytes: Uint8Array, start: number): number {
  if (bytes[start] === QUOTE) {
    const end = bytes.indexOf(QUOTE, start + 1);
    return bytes[end - 1] === BACKSLASH ? -1 : end;
  }
  if (bytes[start] !== OPEN_BRACKET) return -1;
  const end = bytes.indexOf(CLOSE_BRACKET, start);
  const inside = bytes.subarray(start + 1, Math.max(start, end));
  return inside.includes(QUOTE) || inside.includes(OPEN_BRACKET) ? -1 : end;
}

/** Takes the whole text but for the cells, and gives those by the place of their opening bracket or quote. */
function cutCells(source: Source): Map<number, Uint8Array> {
  const { bytes } = source;
  const cells = new Map<number, Uint8Array>();
  for (
    let key = findAscii(bytes, 0, DATA_KEY);
    key >= 0;
    key = findAscii(bytes, Math.max(key + 1, source.position), DATA_KEY)
  ) {
    const colon = skipSpace(bytes, key + DATA_KEY.length);
    const start = skipSpace(bytes, colon + 1);
    const end = bytes[colon] === COLON ? endOfCells(bytes, start) : -1;
    if (end < 0) continue;
    source.take(start + 1);
    cells.set(source.text.length - 1, source.cut(end));
  }
  source.take(bytes.length);
  return cells;
}

export function parseJson(source: Source): JsonNode {
  const cells = cutCells(source);
  const open: JsonNode[] = [];
  let root: JsonNode | undefined;
  let member: { key: string; start: number } | undefined;

  function add(type: JsonNode["type"], start: number, length: number, value?: unknown): JsonNode {
    const node: JsonNode = {
      format: "json",
      source,
      type,
      key: member?.key,
      keyStart: member?.start ?? start,
      start,
      end: start + length,
      value,
      children: [],
      cells: cells.get(start),
    };
    member = undefined;
    open.at(-1)?.children.push(node);
    root ??= node;
    return node;
  }
  const begin =
    (type: JsonNode["type"]) =>
    (start: number): void => {
      if (open.length >= LIMITS.nesting)
        throw source.error(start, `values are nested more than ${LIMITS.nesting} deep`);
      open.push(add(type, start, 1));
    };
  const finish = (at: number): void => {
    const node = open.pop();
    if (node) node.end = at + 1;
  };

  const visitor: JSONVisitor = {
    onObjectBegin: begin("object"),
    onArrayBegin: begin("array"),
    onObjectEnd: finish,
    onArrayEnd: finish,
    onObjectProperty: (key, start) => void (member = { key, start }),
    onLiteralValue: (value: unknown, start, length) => void add("scalar", start, length, value),
    onError(code, at, length) {
      const fault = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
      const cutOff = at + length >= source.text.trimEnd().length && fault !== "end of file expected";
      throw source.error(at, cutOff ? "the file is cut off" : `this is not valid JSON: ${fault}`);
    },
  };
  visit(source.text, visitor, { allowTrailingComma: true });
  if (!root) throw source.error(0, "the file is empty");
  return root;
}

/** What `JSON.parse` would give for a node. */
export function plainValue(node: JsonNode): unknown {
  if (node.cells) {
    try {
      return JSON.parse(node.source.sliceText(node.start, node.end));
    } catch {
      throw node.source.error(node.start, 'this is not valid JSON: "data" holds something unreadable');
    }
  }
  if (node.type === "array") return node.children.map(plainValue);
  return node.type === "scalar"
    ? node.value
    : Object.fromEntries(node.children.map((child) => [child.key, plainValue(child)]));
}
