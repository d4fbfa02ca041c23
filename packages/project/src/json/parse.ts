import { FileError } from "@questloom/tiled";
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type ParseError,
} from "jsonc-parser";

const MAX_NESTING = 100;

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

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

/** Checked first, since the parser and all that walks a value call themselves once for each level. */
function refuseDeepNesting(text: string, file: string): void {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|[[\]{}]/g)) {
    if (token === "]" || token === "}") depth = Math.max(0, depth - 1);
    else if ((token === "[" || token === "{") && ++depth > MAX_NESTING) {
      throw new FileError(file, lineAt(text, index), `values are nested more than ${MAX_NESTING} deep`);
    }
  }
}

/** JSON as people edit it: comments and trailing commas are fine. Throws a `FileError` with the line. */
export function parseJson(text: string, file: string): unknown {
  refuseDeepNesting(text, file);
  try {
    return JSON.parse(text);
  } catch {
    // The tolerant parser is several times slower, so it gets only what the strict one refuses.
  }
  const conflict = /^<{7}( |\r?$)/m.exec(text);
  if (conflict) {
    throw new FileError(
      file,
      lineAt(text, conflict.index),
      "the file has git conflict markers; finish the merge",
    );
  }
  if (text.trim() === "") throw new FileError(file, 1, "the file is empty");
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  // Through text again, for ordinary objects in which `__proto__` is just a key.
  if (root && !first) return JSON.parse(JSON.stringify(getNodeValue(root)));
  const cause = first && CAUSES[printParseErrorCode(first.error)];
  throw new FileError(file, lineAt(text, first?.offset ?? 0), cause ?? "this is not valid JSON");
}

/** The line of the value at `path`, or of the nearest one around it that the text has. */
export function lineOfPath(text: string, path: readonly (string | number)[]): number {
  const root = parseTree(text, [], { allowTrailingComma: true });
  for (let length = path.length; root && length > 0; length--) {
    const node = findNodeAtLocation(root, path.slice(0, length));
    if (node) return lineAt(text, node.offset);
  }
  return 1;
}
