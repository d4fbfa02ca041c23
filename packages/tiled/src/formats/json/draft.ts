import { Cells } from "../cells/cells";
import type { StoredDetails } from "../stored";
import { isJsonObject } from "./values";

/** Where an object to be written keeps its stored details. */
export const STORED = Symbol("stored");

/** An object as the model would have it written: plain JSON, but for `Cells`. Members that are `undefined` are left out. */
export interface JsonDraft {
  readonly [key: string]: unknown;
  readonly [STORED]?: StoredDetails;
}

export const isDraft = (value: unknown): value is JsonDraft =>
  isJsonObject(value) && !(value instanceof Cells);

export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a instanceof Cells && b instanceof Cells) return a.equals(b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => sameJson(item, b[index]));
  if (!isDraft(a) || !isDraft(b) || a[STORED] !== b[STORED]) return false;
  return (
    Object.keys(a).every((key) => sameJson(a[key], b[key])) &&
    Object.keys(b).every((key) => key in a || b[key] === undefined)
  );
}
