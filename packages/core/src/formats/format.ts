import { FileError } from "@questloom/tiled";
import type * as z from "zod";
import { isObject, lineOfPath, parseJson, type JsonObject } from "./json";

/** Takes what a file holds from one format version to the next. */
type Migration = (stored: JsonObject, file: string) => JsonObject;

/** A kind of JSON file that people keep, and that every later release must therefore open. */
export interface Format {
  /** What its `format` key holds. A project's files have no such key, and may leave out their version too. */
  readonly name?: string;
  /** What messages call it: "replay". */
  readonly noun: string;
  /** The first takes version 1 to 2, and so on: adding one raises the version. */
  readonly migrations: readonly Migration[];
  readonly maxMegabytes?: number;
}

const USUAL_MAX_MEGABYTES = 256;

/** The file may be sound, but is not for this release or this reader. */
export class UnknownFormat extends FileError {
  constructor(
    file: string,
    cause: string,
    readonly isNewer = false,
  ) {
    super(file, undefined, cause);
  }
}

/** The keys with which this release begins a file. */
export const headOf = ({ name, migrations }: Format): { format?: string; formatVersion: number } => ({
  ...(name !== undefined && { format: name }),
  formatVersion: migrations.length + 1,
});

/** Throws if a file of this many bytes or characters is past the format's limit. */
export function refuseIfTooLarge(format: Format, size: number, file: string): void {
  const { maxMegabytes = USUAL_MAX_MEGABYTES } = format;
  if (size > maxMegabytes * 2 ** 20)
    throw new UnknownFormat(file, `the file is larger than ${maxMegabytes} MB`);
}

/** What a file holds, in the version that it was written in. Throws a `FileError` unless that is a known one. */
export function readAsWritten(
  format: Format,
  text: string,
  file: string,
): JsonObject & { formatVersion: number } {
  const { name, noun } = format;
  const foreign = (): Error => new UnknownFormat(file, `it is not a Questloom ${noun}`);
  refuseIfTooLarge(format, text.length, file);
  if (name !== undefined && !text.includes(name)) throw foreign();
  const stored = parseJson(text.replace(/^\ufeff/, ""), file);
  if (!isObject(stored)) throw new FileError(file, 1, "the file must hold one object, in { }");
  if (name !== undefined && stored.format !== name) throw foreign();

  const { formatVersion = name === undefined ? 1 : undefined } = stored;
  if (typeof formatVersion !== "number" || !Number.isInteger(formatVersion) || formatVersion < 1) {
    throw new FileError(
      file,
      lineOfPath(text, ["formatVersion"]),
      "formatVersion must be a whole number, 1 or more",
    );
  }
  const newest = headOf(format).formatVersion;
  if (formatVersion > newest) {
    const versions = `format ${formatVersion}; this one reads up to ${newest}`;
    throw new UnknownFormat(
      file,
      `a newer Questloom made this ${noun} (${versions}). Update Questloom to open it`,
      true,
    );
  }
  return { ...stored, formatVersion };
}

/** Brings what `readAsWritten` gave up to this release's version. */
export const migrate = (
  format: Format,
  stored: ReturnType<typeof readAsWritten>,
  file: string,
): JsonObject => ({
  ...format.migrations
    .slice(stored.formatVersion - 1)
    .reduce<JsonObject>((older, step) => step(older, file), stored),
  ...headOf(format),
});

/** The one door for stored files: parses, refuses a newer version, and migrates an older one. Throws a `FileError`. */
export const readFormat = (format: Format, text: string, file: string): JsonObject =>
  migrate(format, readAsWritten(format, text, file), file);

function noSuchKind(value: unknown, path: readonly PropertyKey[]): string {
  const kind = path.reduce((inner, key) => Object(inner)[key] as unknown, value);
  return `there is no such kind${typeof kind === "string" ? ` as “${kind.slice(0, 100)}”` : ""}`;
}

function describeIssue({ path, code, message }: z.core.$ZodIssue, value: unknown): string {
  const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  const cause = code === "invalid_union" ? noSuchKind(value, path) : message.replace("Invalid input: ", "");
  return `${place.slice(1)}: ${cause.charAt(0).toLowerCase()}${cause.slice(1)}`;
}

/** What the schema makes of a value that was read from `text`. A `FileError` names the first wrong part and its line. */
export function validated<Value>(
  schema: z.ZodType<Value>,
  value: unknown,
  text: string,
  file: string,
): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const issue = result.error.issues[0] as z.core.$ZodIssue;
  throw new FileError(file, lineOfPath(text, issue.path as (string | number)[]), describeIssue(issue, value));
}
