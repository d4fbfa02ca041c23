import { encodeText } from "../../text/encoding";
import type { Piece } from "../source";
import { encodeBase64 } from "./base64";
import type { Cells } from "./cells";
import { compress, type Zstd } from "./compression";

/** What printing needs to know about the file as a whole. */
export interface PrintOptions {
  readonly file: string;
  readonly newline: string;
  readonly compressionLevel: number;
  readonly zstd: Zstd | undefined;
}

const COMMA = 44;
const ZERO = 48;
const MAX_DIGITS = 10;

/** Writes a gid in decimal, and gives the place after it. */
function putNumber(text: Uint8Array, at: number, gid: number): number {
  if (gid < 10) {
    text[at] = ZERO + gid;
    return at + 1;
  }
  let end = at + (gid < 100 ? 2 : gid < 1000 ? 3 : 4);
  for (let power = 10_000; power <= gid; power *= 10) end++;
  // Only the first division can need more than 31 bits, and whole-number ones are several times quicker.
  let rest = (gid / 10) | 0;
  text[end - 1] = ZERO + gid - rest * 10;
  for (let place = end - 2; place >= at; place--) {
    const tens = (rest / 10) | 0;
    text[place] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return end;
}

function putRows(text: Uint8Array, gids: Uint32Array, width: number, rowStart: Uint8Array): number {
  let at = 0;
  for (let row = 0; row < gids.length; row += width) {
    text.set(rowStart, at);
    at += rowStart.length;
    for (let index = row; index < row + width; index++) {
      at = putNumber(text, at, gids[index] ?? 0);
      text[at++] = COMMA;
    }
  }
  return at;
}

/** Gids with commas between them, and `rowStart` before each row. */
export function encodeNumbers(cells: Cells, rowStart: string): Piece[] {
  const { width } = cells.area;
  const start = encodeText(rowStart);
  const pieces: Uint8Array[] = [];
  let text: Uint8Array | undefined;
  for (const gids of cells.bands()) {
    text ??= new Uint8Array(gids.length * (MAX_DIGITS + 1) + (gids.length / width || 0) * start.length);
    pieces.push(text.slice(0, putRows(text, gids, width, start)));
  }
  return pieces.map((piece, index) => (index === pieces.length - 1 ? piece.subarray(0, -1) : piece));
}

const isDigit = (byte = 0): boolean => byte >= ZERO && byte <= ZERO + 9;

/**
 * The stored text with only the changed numbers replaced, whatever its layout.
 * Nothing if it is not simply one number for each cell.
 */
export function patchNumbers(stored: Uint8Array, cells: Cells): Piece[] | undefined {
  if (["<", "&", "/"].some((markup) => stored.includes(markup.charCodeAt(0)))) return undefined;
  const pieces: Uint8Array[] = [];
  let at = 0;
  for (const gids of cells.bands()) {
    const bandStart = at;
    for (let index = 0; index < gids.length; index++) {
      while (at < stored.length && !isDigit(stored[at])) at++;
      if (at === stored.length) return undefined;
      while (isDigit(stored[at])) at++;
    }
    pieces.push(replaceNumbers(stored.subarray(bandStart, at), gids));
  }
  return [...pieces, stored.subarray(at)];
}

function replaceNumbers(stored: Uint8Array, gids: Uint32Array): Uint8Array {
  const text = new Uint8Array(stored.length + gids.length * MAX_DIGITS);
  let to = 0;
  for (let from = 0, index = 0; index < gids.length; index++) {
    while (!isDigit(stored[from])) text[to++] = stored[from++] ?? 0;
    while (isDigit(stored[from])) from++;
    to = putNumber(text, to, gids[index] ?? 0);
  }
  return text.slice(0, to);
}

/** One `<tile>` element for each cell, with `lineStart` before it. */
export function encodeElements(cells: Cells, lineStart: string): Piece[] {
  const element = (gid: number): string =>
    gid === 0 ? `${lineStart}<tile/>` : `${lineStart}<tile gid="${gid}"/>`;
  return Array.from(cells.bands(), (gids) => encodeText(Array.from(gids, element).join("")));
}

/** Base64, compressed or not. */
export function encodeBinary(
  { grid, area, encoding }: Cells,
  { compressionLevel, zstd }: PrintOptions,
): Piece {
  const bytes = new Uint8Array(grid.read(area).buffer);
  const packed = encoding === "zlib" || encoding === "gzip" || encoding === "zstd";
  return encodeBase64(packed ? compress(bytes, encoding, compressionLevel, zstd) : bytes);
}
