import { isSpace } from "../source";

// `atob` and `btoa` work on strings, which a large layer would outgrow.
const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const [PADDING, BACKSLASH, SLASH] = [61, 92, 47];

function digitValues(): Int8Array {
  const values = new Int8Array(256).fill(-1);
  for (let digit = 0; digit < ALPHABET.length; digit++) values[ALPHABET.charCodeAt(digit)] = digit;
  return values;
}

const VALUES = /* @__PURE__ */ digitValues();

/** The bytes, or the place of a character that does not belong. It passes over white space, and JSON's `\/`. */
export function decodeBase64(text: Uint8Array): Uint8Array | number {
  const bytes = new Uint8Array(Math.ceil((text.length * 3) / 4));
  let [length, bits, pending] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const byte = text[at] ?? 0;
    const value = VALUES[byte] ?? -1;
    if (value >= 0) {
      bits = (bits << 6) | value;
      pending += 6;
      if (pending >= 8) bytes[length++] = bits >> (pending -= 8);
    } else if (!isSpace(byte) && byte !== PADDING && !(byte === BACKSLASH && text[at + 1] === SLASH)) {
      return at;
    }
  }
  return bytes.subarray(0, length);
}

export function encodeBase64(bytes: Uint8Array): Uint8Array {
  const text = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const bits = ((bytes[from] ?? 0) << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) text[to++] = ALPHABET.charCodeAt((bits >> shift) & 63);
  }
  return text.fill(PADDING, text.length - ((3 - (bytes.length % 3)) % 3));
}
