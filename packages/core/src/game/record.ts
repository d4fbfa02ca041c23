/** Reads a record whose keys are users' ids, which may be `constructor` or `__proto__`. */
export const entryOf = <T>(record: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;
