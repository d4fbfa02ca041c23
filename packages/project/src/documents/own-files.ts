import {
  headOf,
  isObject,
  parseJson,
  readFormat,
  refuseIfTooLarge,
  schemaOf,
  settingsFields,
  validated,
  type ContentKind,
  type Fields,
  type Format,
  type JsonObject,
} from "@questloom/core";
import { decodeText, encodeText } from "@questloom/tiled";
import { compact } from "../json/compact";
import { patchJson } from "../json/patch";
import { printJson, PROJECT_STYLE } from "../json/print";
import type { DocOf } from "./doc";
import { OWN_FOLDER } from "./paths";
import { schemaPath } from "./schemas";

/** Files leave default values out, so a change of a field's default needs a migration too. */
const PROJECT_FILE: Format = { noun: "file", migrations: [], maxMegabytes: 32 };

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

/** Reads `questloom.json` (no kind) or a content file: parse, migrate, validate. Throws a `FileError`. */
export function readOwnFile(path: string, bytes: Uint8Array, kind?: ContentKind): object {
  refuseIfTooLarge(PROJECT_FILE, bytes.length, path);
  const { text } = decodeText(bytes, path);
  const { $schema, formatVersion, ...value } = readFormat(PROJECT_FILE, text, path);
  return validated(schemaOf(fieldsOf(kind)), value, text, path);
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
  const header = { $schema: (kind ? "../" : "./") + schemaPath(kind), ...headOf(PROJECT_FILE) };
  if (!doc.stored) return encodeText(printJson({ ...header, ...written(doc.value) }, PROJECT_STYLE));

  const { text, encoding, $schema, formatVersion } = storedTextOf(doc.stored.bytes);
  const patched =
    formatVersion === header.formatVersion
      ? patchJson(text, written(doc.stored.value), written(doc.value))
      : patchJson(text, undefined, { ...header, $schema, ...written(doc.value) });
  return encodeText(patched, encoding);
}
