import { countLineFeeds, decodeText, detectEncoding, encodeText, type TextEncoding } from "../text/encoding";
import { FileError } from "../text/file-error";

/** A stretch of a file being written: text, or bytes that are UTF-8 already. */
export type Piece = string | Uint8Array;

const BOM_LENGTH = 3;

/**
 * A file being read. The parsers see only `text`, from which the cells of the layers are cut out:
 * those stay bytes, which is far quicker, and allows files longer than the longest string.
 */
export class Source {
  readonly file: string;
  readonly encoding: TextEncoding;
  /** The whole file as UTF-8, without a byte order mark. */
  readonly bytes: Uint8Array;
  text = "";
  /** How many of the bytes have been taken or cut. */
  position = 0;
  readonly #cuts: { readonly at: number; readonly bytes: Uint8Array }[] = [];
  readonly #decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

  constructor(bytes: Uint8Array, file: string) {
    this.file = file;
    this.encoding = detectEncoding(bytes, file);
    this.bytes =
      this.encoding.name === "utf-8"
        ? bytes.subarray(this.encoding.bom ? BOM_LENGTH : 0)
        : encodeText(decodeText(bytes, file).text);
  }

  get newline(): string {
    return this.bytes[this.bytes.indexOf(10) - 1] === 13 ? "\r\n" : "\n";
  }

  /** Adds the bytes up to `end` to the text, and gives what it added. */
  take(end: number): string {
    const bytes = this.bytes.subarray(this.position, end);
    let added: string;
    try {
      added = this.#decoder.decode(bytes);
    } catch {
      decodeText(this.bytes, this.file);
      throw this.error(this.text.length, "this is not valid UTF-8 text; save the file as UTF-8");
    }
    this.text += added;
    this.position = end;
    return added;
  }

  /** Keeps the bytes up to `end` out of the text. */
  cut(end: number): Uint8Array {
    const bytes = this.bytes.subarray(this.position, end);
    this.#cuts.push({ at: this.text.length, bytes });
    this.position = end;
    return bytes;
  }

  /** A stretch of the text, with what was cut from inside it put back. */
  slice(start: number, end: number): Piece[] {
    let [low, high] = [0, this.#cuts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#cuts[middle]?.at ?? 0) > start) high = middle;
      else low = middle + 1;
    }
    const pieces: Piece[] = [];
    let from = start;
    for (let cut = this.#cuts[low]; cut && cut.at < end; cut = this.#cuts[++low]) {
      pieces.push(this.text.slice(from, cut.at), cut.bytes);
      from = cut.at;
    }
    return [...pieces, this.text.slice(from, end)];
  }

  sliceText(start: number, end: number): string {
    return this.slice(start, end)
      .map((piece) => (typeof piece === "string" ? piece : new TextDecoder().decode(piece)))
      .join("");
  }

  /** An error at a place in the text, or a number of lines below it. */
  error(at: number, cause: string, linesBelow = 0): FileError {
    const inText = this.text.slice(0, at).split("\n").length;
    const inCuts = this.#cuts.reduce((sum, cut) => sum + (cut.at < at ? countLineFeeds(cut.bytes) : 0), 0);
    return new FileError(this.file, inText + inCuts + linesBelow, cause);
  }
}

export const startsWith = (bytes: Uint8Array, at: number, ascii: string): boolean => {
  for (let index = 0; index < ascii.length; index++)
    if (bytes[at + index] !== ascii.charCodeAt(index)) return false;
  return true;
};

/** Where the first of some ASCII words starts, or -1. They must share their first character. */
export function findAscii(bytes: Uint8Array, from: number, ...words: [string, ...string[]]): number {
  const first = words[0].charCodeAt(0);
  for (let at = bytes.indexOf(first, from); at >= 0; at = bytes.indexOf(first, at + 1)) {
    for (const word of words) if (startsWith(bytes, at, word)) return at;
  }
  return -1;
}

export const isSpace = (byte: number | undefined): boolean =>
  byte === 32 || byte === 10 || byte === 13 || byte === 9;

export function skipSpace(bytes: Uint8Array, from: number): number {
  let at = from;
  while (isSpace(bytes[at])) at++;
  return at;
}

export function joinPieces(pieces: readonly Piece[], encoding?: TextEncoding): Uint8Array<ArrayBuffer> {
  const parts: Uint8Array[] = [];
  let text = encoding?.name === "utf-8" && encoding.bom ? "\ufeff" : "";
  for (const piece of pieces) {
    if (typeof piece === "string") text += piece;
    else {
      parts.push(encodeText(text), piece);
      text = "";
    }
  }
  parts.push(encodeText(text));
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return !encoding || encoding.name === "utf-8"
    ? bytes
    : encodeText(new TextDecoder().decode(bytes), encoding);
}
