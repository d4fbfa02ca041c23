import type { JsonObject } from "../json/values";

/** Takes a file from one format version to the next. `kind` is a content kind's name, or "settings". */
export type Migration = (stored: JsonObject, kind: string) => JsonObject;

/**
 * The first takes version 1 to 2, and so on. Files leave default values out, so a change of a field's default
 * needs one too.
 */
const MIGRATIONS: readonly Migration[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

/** The file as today's version has it. Throws, in plain words, if its version is not one that we know. */
export function migrate(stored: JsonObject, kind: string, migrations = MIGRATIONS): JsonObject {
  const { formatVersion = 1 } = stored;
  if (typeof formatVersion !== "number" || !Number.isInteger(formatVersion) || formatVersion < 1) {
    throw new RangeError("formatVersion must be a whole number, 1 or more.");
  }
  if (formatVersion > migrations.length + 1) {
    throw new RangeError(
      `A newer Questloom saved this file (format ${formatVersion}; this one reads up to ` +
        `${migrations.length + 1}). Update Questloom to open it.`,
    );
  }
  return migrations.slice(formatVersion - 1).reduce((value, step) => step(value, kind), stored);
}
