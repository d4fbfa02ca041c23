import { FileError } from "./file-error";

/** How a file stored its text. */
export interface TextEncoding {
  /** `utf-8`, `utf-16le`, `utf-16be`, or the encoding that an XML file declares. */
  readonly name: string;
  readonly bom: boolean;
}

const UTF8: TextEncoding = { name: "utf-8", bom: false };

const LINE_FEED = 10;

export function countLineFeeds(bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}

function declaredEncoding(bytes: Uint8Array, file: string): string {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1];
  // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
  if (!label || /^utf-?(8|16)/i.test(label)) return "utf-8";
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new FileError(file, 1, `the encoding "${label}" is not supported; save the file as UTF-8`);
  }
}

export function detectEncoding(bytes: Uint8Array, file: string): TextEncoding {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { name: "utf-8", bom: true };
  if (first === 0xff && second === 0xfe) return { name: "utf-16le", bom: true };
  if (first === 0xfe && second === 0xff) return { name: "utf-16be", bom: true };
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const head = bytes.subarray(0, 256);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (bytes.length % 2 === 0 && Math.abs(even - odd) > head.length / 8) {
    return { name: odd > even ? "utf-16le" : "utf-16be", bom: false };
  }
  return { name: declaredEncoding(bytes, file), bom: false };
}

/** Streaming, since some versions of Node otherwise take windows-1252 for Latin-1. */
function decodeWith(name: string, bytes: Uint8Array, fatal: boolean): string {
  const decoder = new TextDecoder(name, { fatal });
  return name === "utf-8"
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A file's text, without its byte order mark and with its line ends as they are. */
export function decodeText(bytes: Uint8Array, file = "text"): { text: string; encoding: TextEncoding } {
  const encoding = detectEncoding(bytes, file);
  try {
    return { text: decodeWith(encoding.name, bytes, true), encoding };
  } catch (error) {
    if (!(error instanceof TypeError))
      throw new FileError(file, undefined, "the file is too large to read as text");
    const lenient = decodeWith(encoding.name, bytes, false);
    const line = lenient.slice(0, lenient.indexOf("\ufffd")).split("\n").length;
    throw new FileError(
      file,
      line,
      `this is not valid ${encoding.name.toUpperCase()} text; save the file as UTF-8`,
    );
  }
}

/** Browsers only encode UTF-8, so the table for a legacy encoding comes from decoding each byte and pair of bytes. */
function legacyTable(name: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const character = decodeWith(name, Uint8Array.from(bytes), false);
    if (character.length !== 1 || character === "\ufffd") return false;
    if (!table.has(character)) table.set(character, bytes);
    return true;
  };
  const leads = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => !learn(byte));
  for (const lead of leads) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  return table;
}

function encodeLegacy(text: string, name: string): Uint8Array<ArrayBuffer> {
  const table = legacyTable(name);
  const bytes: number[] = [];
  for (const character of text) {
    // Only XML declares an encoding, and XML can name any character by its number.
    bytes.push(...(table.get(character) ?? new TextEncoder().encode(`&#${character.codePointAt(0)};`)));
  }
  return Uint8Array.from(bytes);
}

/** The reverse of `decodeText`. */
export function encodeText(text: string, { name, bom }: TextEncoding = UTF8): Uint8Array<ArrayBuffer> {
  const marked = bom ? `\ufeff${text}` : text;
  if (name === "utf-8") return new TextEncoder().encode(marked);
  if (!name.startsWith("utf-16")) return encodeLegacy(text, name);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let at = 0; at < marked.length; at++)
    view.setUint16(at * 2, marked.charCodeAt(at), name === "utf-16le");
  return new Uint8Array(view.buffer);
}
