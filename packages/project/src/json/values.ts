import { isObject, type JsonObject } from "@questloom/core";

export { isObject, type JsonObject };

/** Never a prototype's member, whatever a stranger's file calls its keys. */
export const ownValue = (object: JsonObject, key: string): unknown =>
  Object.hasOwn(object, key) ? object[key] : undefined;

/** Whether two values would be written alike. The order of keys counts. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => sameJson(item, b[index]));
  if (!isObject(a) || !isObject(b)) return false;
  const writtenKeys = (object: JsonObject): string[] =>
    Object.keys(object).filter((key) => object[key] !== undefined);
  const keys = writtenKeys(a);
  return sameJson(keys, writtenKeys(b)) && keys.every((key) => sameJson(a[key], b[key]));
}
