import type { Size } from "../../geometry/shapes";
import type { LayerEncoding } from "../../model/types";
import { countLineFeeds, encodeText } from "../../text/encoding";
import { findAscii, isSpace, skipSpace, startsWith } from "../source";
import { decodeBase64 } from "./base64";
import { decompress, type Zstd } from "./compression";

/** A fault in a layer's cells, some lines below their start. */
export class CellError extends Error {
  readonly linesBelow: number;

  constructor(message: string, linesBelow = 0) {
    super(message);
    this.linesBelow = linesBelow;
  }
}

const COMMA = 44;
const ZERO = 48;
const [LESS_THAN, GREATER_THAN, AMPERSAND, SLASH, BACKSLASH] = [60, 62, 38, 47, 92];
const MAX_GID = 0xffffffff;

const faultAt = (text: Uint8Array, at: number, message: string): CellError =>
  new CellError(message, countLineFeeds(text.subarray(0, at)));

const strayCharacter = (text: Uint8Array, at: number): CellError =>
  faultAt(
    text,
    at,
    `${JSON.stringify([...new TextDecoder().decode(text.subarray(at, at + 4))][0])} does not belong among the cells`,
  );

/** Each of these fills `gids` as far as it reaches, and gives the number of cells that the text holds. */
function decodeNumbers(text: Uint8Array, gids: Uint32Array): number {
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    let digit = (text[at] ?? 0) - ZERO;
    if (digit >= 0 && digit <= 9) {
      let gid = 0;
      do {
        gid = gid * 10 + digit;
        digit = ++at < text.length ? (text[at] ?? 0) - ZERO : COMMA - ZERO;
      } while (digit >= 0 && digit <= 9);
      if (gid > MAX_GID) throw faultAt(text, at, `${gid} is too large for a tile number`);
      if (count < gids.length) gids[count] = gid;
      count++;
    }
    if (digit !== COMMA - ZERO && !isSpace(digit + ZERO)) throw strayCharacter(text, at);
  }
  return count;
}

function decodeElements(text: Uint8Array, gids: Uint32Array): number {
  let count = 0;
  for (let at = skipSpace(text, 0); at < text.length;) {
    const end = text.indexOf(GREATER_THAN, at);
    if (end < 0 || !(startsWith(text, at, "<tile") || startsWith(text, at, "</tile")))
      throw strayCharacter(text, at);
    if (startsWith(text, at, "<tile")) {
      let tag = "";
      for (let index = at + "<tile".length; index < end; index++)
        tag += String.fromCharCode(text[index] ?? 0);
      const written = /\sgid\s*=\s*["']([^"']*)/.exec(tag)?.[1] ?? "0";
      const gid = Number(written);
      if (gid !== gid >>> 0) throw faultAt(text, at, `"${written.slice(0, 40)}" is not a tile number`);
      gids[count++] = gid;
    }
    at = skipSpace(text, end + 1);
  }
  return count;
}

// One that is never closed takes the rest, or each of many would be searched to the end.
const XML_COMMENT = /<!--[^]*?(?:-->|$)/g;
const ANY_COMMENT = /<!--[^]*?(?:-->|$)|\/\*[^]*?(?:\*\/|$)|\/\/.*/g;

/** People and other programs may leave comments, CDATA or escaped line ends among the cells. */
function withoutMarkup(text: Uint8Array, encoding: LayerEncoding): Uint8Array {
  const marked =
    encoding === "xml" ? findAscii(text, 0, "<!") >= 0 : text.includes(LESS_THAN) || text.includes(AMPERSAND);
  const escaped = text.includes(BACKSLASH) && findAscii(text, 0, "\\n", "\\r", "\\u") >= 0;
  // In base64, a slash is a digit.
  const remarked = encoding === "csv" && text.includes(SLASH);
  if (!marked && !escaped && !remarked) return text;
  const plain = new TextDecoder()
    .decode(text)
    .replace(remarked ? ANY_COMMENT : XML_COMMENT, (comment) => comment.replace(/[^\n]/g, ""))
    .replace(/<!\[CDATA\[|]]>|&#(9|10|13|x0*[9ad]);|\\[nr]/gi, " ")
    .replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  return encodeText(plain);
}

function wrongCount(found: number | string, { width, height }: Size): CellError {
  return new CellError(`it has ${found} cells, but ${width}×${height} needs ${width * height}`);
}

function decodeBinary(
  text: Uint8Array,
  size: Size,
  encoding: Exclude<LayerEncoding, "csv" | "xml">,
  zstd?: Zstd,
): Uint32Array {
  const count = size.width * size.height;
  let bytes = decodeBase64(text);
  if (typeof bytes === "number") throw strayCharacter(text, bytes);
  if (encoding !== "base64") {
    try {
      bytes = decompress(bytes, encoding, count * 4 + 1, zstd);
    } catch {
      throw new CellError(`its ${encoding} data is damaged or cut off`);
    }
    if (bytes.length > count * 4) throw wrongCount(`more than ${count}`, size);
  }
  if (bytes.length !== count * 4) throw wrongCount(bytes.length / 4, size);
  // Tiled's cells are little-endian, as is every machine that runs a browser.
  return new Uint32Array(bytes.buffer, bytes.byteOffset, count);
}

/** The gids of a layer or chunk, row by row. Nothing, for an XML element that is empty: Tiled takes it as blank. */
export function decodeCells(
  stored: Uint8Array,
  size: Size,
  encoding: LayerEncoding,
  { zstd, mayBeEmpty }: { zstd?: Zstd; mayBeEmpty: boolean },
): Uint32Array | undefined {
  const text = withoutMarkup(stored, encoding);
  if (mayBeEmpty && skipSpace(text, 0) === text.length) return undefined;
  if (encoding !== "csv" && encoding !== "xml") return decodeBinary(text, size, encoding, zstd);
  const gids = new Uint32Array(size.width * size.height);
  const count = (encoding === "csv" ? decodeNumbers : decodeElements)(text, gids);
  if (count !== gids.length) throw wrongCount(count, size);
  return gids;
}
