import { TileGrid } from "@questloom/tiled";
import type { Content } from "../content/content";

/** Two 32-bit lanes, mixed a number at a time. It tells values apart; it is no defence against forgery. */
class Hasher {
  #low = 0x811c9dc5;
  #high = 0x9e3779b9;

  add(unit: number): void {
    this.#low = Math.imul(this.#low ^ unit, 0x01000193);
    this.#high = Math.imul(((this.#high << 13) | (this.#high >>> 19)) ^ unit, 0x85ebca6b);
  }

  addText(text: string): void {
    this.add(text.length);
    for (let index = 0; index < text.length; index++) this.add(text.charCodeAt(index));
  }

  get digest(): string {
    return [this.#high, this.#low]
      .map((lane) => ((lane ^ (lane >>> 15)) >>> 0).toString(16).padStart(8, "0"))
      .join("");
  }
}

const known = new WeakMap<object, string>();

function entriesOf(value: object): [string, unknown][] {
  if (value instanceof TileGrid) return value.chunks().map(({ x, y, cells }) => [`${x} ${y}`, cells]);
  return Symbol.iterator in value ? [...(value as ReadonlyMap<string, unknown>)] : Object.entries(value);
}

/**
 * Sixteen hex digits that depend only on what JSON would keep of a value, and not on the order of its keys.
 * Values are immutable, so each object is read once however many states share it.
 */
export function hashOf(value: unknown): string {
  const isObject = typeof value === "object" && value !== null;
  const remembered = isObject ? known.get(value) : undefined;
  if (remembered) return remembered;

  const hasher = new Hasher();
  const textOf = (part: unknown): string =>
    typeof part === "object" && part !== null ? hashOf(part) : (JSON.stringify(part) ?? "null");
  if (!isObject) hasher.addText(textOf(value));
  else if (value instanceof Uint32Array) for (const cell of value) hasher.add(cell);
  else if (Array.isArray(value)) for (const part of ["[", ...value]) hasher.addText(textOf(part));
  else {
    for (const [key, part] of entriesOf(value).sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (part !== undefined) hasher.addText(`${key}:${textOf(part)}`);
    }
  }
  if (isObject) known.set(value, hasher.digest);
  return hasher.digest;
}

export const contentHash = (content: Content): string => hashOf(content);
