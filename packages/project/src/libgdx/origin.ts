import { isObject, ownValue, type JsonObject } from "../json/values";
import { sameValue } from "./source/values";

/** What a thing holds under its key `libgdx`, so that an export gives back what the import read. */
export interface Origin {
  /** The file that it came from. */
  readonly file?: unknown;
  /** The Java class of its choices or dependencies; empty if they name none. */
  readonly class?: unknown;
  /** A quest's `questID`. */
  readonly id?: unknown;
  /** An item's place in its file. */
  readonly order?: unknown;
  /** The source's fields that an export would otherwise lack, or write in another way. */
  readonly kept?: unknown;
  /** That other way. Once an edit changes it, the edit wins over what was kept. */
  readonly insteadOf?: unknown;
  /** The same two, for a task's `taskProperties`. */
  readonly properties?: unknown;
}

const recordOf = (value: unknown): JsonObject => (isObject(value) ? value : {});

export const originOf = (thing: object): Origin => recordOf(ownValue(thing as JsonObject, "libgdx"));

export const withOrigin = <Thing extends object>(thing: Thing, origin: Origin): Thing =>
  Object.keys(origin).length > 0 ? { ...thing, libgdx: { ...originOf(thing), ...origin } } : thing;

/** How a source's record differs from the one that an export writes. */
export function difference(source: JsonObject, written: JsonObject): Origin {
  const differing = (record: JsonObject, other: JsonObject): JsonObject | undefined => {
    const entries = Object.entries(record).filter(
      ([key, value]) => value !== undefined && !sameValue(value, ownValue(other, key)),
    );
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  const [kept, insteadOf] = [differing(source, written), differing(written, source)];
  return { ...(kept && { kept }), ...(insteadOf && { insteadOf }) };
}

/** Undoes a `difference`, in each field that has not been edited since. */
export function restore(written: JsonObject, origin: unknown): JsonObject {
  const [kept, insteadOf] = [recordOf(recordOf(origin).kept), recordOf(recordOf(origin).insteadOf)];
  const entries = Object.keys({ ...written, ...kept }).map((key) => {
    const value = ownValue(written, key);
    return [key, sameValue(value, ownValue(insteadOf, key)) ? ownValue(kept, key) : value] as const;
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** For records that are not exported: the fields that the import does not read. */
export function unknownFields(source: JsonObject, known: readonly string[]): Origin {
  return difference(
    Object.fromEntries(Object.entries(source).filter(([key]) => key !== "class" && !known.includes(key))),
    {},
  );
}
