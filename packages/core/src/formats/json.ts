import { FileError, refuseConflictMarkers } from "@questloom/tiled";
import { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode, visit } from "jsonc-parser";

export type JsonObject = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** All that walks a value calls itself once for each level. */
const MAX_NESTING = 100;
const TOLERANT = { allowTrailingComma: true };

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "this is not JSON; names and texts need double quotes",
  PropertyNameExpected: "a name in double quotes is expected here",
  ValueExpected: "a value is expected here",
  ColonExpected: "a colon is expected here",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is more after the last }",
  UnexpectedEndOfComment: "a comment is never closed",
  UnexpectedEndOfString: "a text has no closing quote",
  InvalidEscapeCharacter: "a backslash in a text must be doubled",
  InvalidCharacter: "a text holds a tab or another control character",
};

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

function fitsIn(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return true;
  const members: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return levels > 0 && members.every((member) => fitsIn(levels - 1, member));
}

/** Stops at the first fault, since the parser's way of going on past one can nest without limit. */
function refuseFaults(text: string, file: string): void {
  const refuse = (offset: number, cause: string): never => {
    throw new FileError(file, lineAt(text, offset), cause);
  };
  if (text.trim() === "") refuse(0, "the file is empty");
  refuseConflictMarkers(text, file);
  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth > MAX_NESTING) refuse(offset, `values are nested more than ${MAX_NESTING} deep`);
  };
  const leave = (): void => void depth--;
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onError: (code, offset) =>
        refuse(offset, CAUSES[printParseErrorCode(code)] ?? "this is not valid JSON"),
    },
    TOLERANT,
  );
}

/** JSON as people edit it: comments and trailing commas are fine. Throws a `FileError` with the line. */
export function parseJson(text: string, file: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    if (fitsIn(MAX_NESTING, value)) return value;
  } catch {
    // The tolerant parser is several times slower, so it gets only what the strict one refuses.
  }
  refuseFaults(text, file);
  const root = parseTree(text, [], TOLERANT);
  // Through text again, for ordinary objects in which `__proto__` is just a key.
  return JSON.parse(JSON.stringify(root ? getNodeValue(root) : null));
}

/** The line of the value at `path`, or of the nearest one around it that the text has. */
export function lineOfPath(text: string, path: readonly (string | number)[]): number {
  const root = parseTree(text, [], TOLERANT);
  for (let length = path.length; root && length > 0; length--) {
    const node = findNodeAtLocation(root, path.slice(0, length));
    if (node) return lineAt(text, node.offset);
  }
  return 1;
}
