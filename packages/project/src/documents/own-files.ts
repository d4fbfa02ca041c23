import { schemaOf, settingsFields, type ContentKind, type Fields } from "@questloom/core";
import { decodeText, encodeText, FileError } from "@questloom/tiled";
import type { z } from "zod";
import { compact } from "../json/compact";
import { lineOfPath, parseJson } from "../json/parse";
import { patchJson } from "../json/patch";
import { printJson } from "../json/print";
import { isObject, type JsonObject } from "../json/values";
import type { DocOf } from "./doc";
import { FORMAT_VERSION, migrate } from "./migrate";
import { OWN_FOLDER } from "./paths";
import { schemaPath } from "./schemas";

const MAX_MEGABYTES = 32;

const fieldsOf = (kind: ContentKind | undefined): Fields => kind?.fields ?? settingsFields;

/**
 * Whether a file in one of our folders is another program's, as a libGDX game's `quests/` are. It is if it has
 * none of our marks, and most of its keys (or, where it is not JSON, its first key) are unknown to the kind.
 */
export function isForeign(bytes: Uint8Array, kind: ContentKind): boolean {
  let text = new TextDecoder().decode(bytes).replaceAll("\0", "");
  if (text.includes('"formatVersion"') || text.includes(`${OWN_FOLDER}/schemas`)) return false;
  const isKnown = (key: string): boolean => Object.hasOwn(kind.fields, key);
  try {
    text = decodeText(bytes).text;
    const value = parseJson(text, "");
    const keys = Object.keys(isObject(value) ? value : {});
    return Array.isArray(value) || keys.filter(isKnown).length < keys.length / 2;
  } catch {
    const bareKey = /^\s*(?:[[{]\s*){1,2}(\w+)\s*:/.exec(text)?.[1];
    return bareKey !== undefined && !isKnown(bareKey);
  }
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const place = issue.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  const cause =
    issue.code === "invalid_union" ? "there is no such kind" : issue.message.replace("Invalid input: ", "");
  return `${place.slice(1)}: ${cause.charAt(0).toLowerCase()}${cause.slice(1)}`;
}

/** The one door for `questloom.json` (no kind) and content files: parse, migrate, validate. */
export function readOwnFile(path: string, bytes: Uint8Array, kind?: ContentKind): object {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) {
    throw new FileError(path, undefined, `the file is larger than ${MAX_MEGABYTES} MB`);
  }
  const { text } = decodeText(bytes, path);
  const stored = parseJson(text, path);
  if (!isObject(stored)) throw new FileError(path, 1, "the file must hold one object, in { }");
  let current: JsonObject;
  try {
    current = migrate(stored, kind?.name ?? "settings");
  } catch (error) {
    throw new FileError(path, lineOfPath(text, ["formatVersion"]), (error as Error).message);
  }
  const { $schema, formatVersion, ...value } = current;
  const result = schemaOf(fieldsOf(kind)).safeParse(value);
  if (result.success) return result.data;
  const issue = result.error.issues[0] as z.core.$ZodIssue;
  throw new FileError(path, lineOfPath(text, issue.path as (string | number)[]), describeIssue(issue));
}

type StoredText = ReturnType<typeof decodeText> & {
  readonly $schema: unknown;
  readonly formatVersion: unknown;
};
const storedTexts = new WeakMap<Uint8Array, StoredText>();

/** Every save while someone types starts from the same stored bytes. */
function storedTextOf(bytes: Uint8Array): StoredText {
  let stored = storedTexts.get(bytes);
  if (!stored) {
    const decoded = decodeText(bytes);
    const { $schema, formatVersion = 1 } = parseJson(decoded.text, "") as JsonObject;
    storedTexts.set(bytes, (stored = { ...decoded, $schema, formatVersion }));
  }
  return stored;
}

/** A new file is printed whole. One that was read is patched, in its own encoding. */
export function writeOwnFile(doc: DocOf<"settings" | "content">): Uint8Array {
  const kind = doc.type === "content" ? doc.kind : undefined;
  const written = (value: unknown): JsonObject => compact(fieldsOf(kind), value as JsonObject);
  const header = { $schema: (kind ? "../" : "./") + schemaPath(kind), formatVersion: FORMAT_VERSION };
  if (!doc.stored) return encodeText(printJson({ ...header, ...written(doc.value) }));

  const { text, encoding, $schema, formatVersion } = storedTextOf(doc.stored.bytes);
  const patched =
    formatVersion === FORMAT_VERSION
      ? patchJson(text, written(doc.stored.value), written(doc.value))
      : patchJson(text, undefined, { ...header, $schema, ...written(doc.value) });
  return encodeText(patched, encoding);
}
