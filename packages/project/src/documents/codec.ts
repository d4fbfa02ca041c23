import type { Settings } from "@questloom/core";
import { decodeText, encodeText, extensionOf, FileError, refuseConflictMarkers } from "@questloom/tiled";
import type { StoredFile } from "../file-store";
import type { Doc, DocOf } from "./doc";
import { isForeign, readOwnFile, writeOwnFile } from "./own-files";
import { kindOfPath, SETTINGS_PATH } from "./paths";
import { isTiledPath, readTiledDoc, writeTiledDoc } from "./tiled-files";

const isText = (path: string): boolean => [".txt", ".yarn"].includes(extensionOf(path));

/** What stands for a file before it is read. Assets stay so. */
export function placeholderFor(path: string, version: string): Doc {
  const mayBeDocument = extensionOf(path) === ".json" || isText(path) || isTiledPath(path);
  return mayBeDocument ? { type: "unread" } : { type: "asset", version };
}

/** Whether the document's bytes are in its file only. */
export const isPlaceholder = (doc: Doc): boolean =>
  doc.type === "unread" || (doc.type === "asset" && !doc.bytes);

function readText(path: string, bytes: Uint8Array): DocOf<"text"> | undefined {
  let value: string;
  try {
    value = decodeText(bytes, path).text;
  } catch (error) {
    // A licence in an old code page is nobody's fault.
    if (extensionOf(path) === ".txt") return undefined;
    throw error;
  }
  refuseConflictMarkers(value, path);
  return { type: "text", value };
}

async function readEditable(
  path: string,
  bytes: Uint8Array,
): Promise<Extract<Doc, { value: unknown }> | undefined> {
  if (path === SETTINGS_PATH) return { type: "settings", value: readOwnFile(path, bytes) as Settings };
  const kind = kindOfPath(path);
  if (kind && !isForeign(bytes, kind))
    return { type: "content", kind, value: readOwnFile(path, bytes, kind) };
  return isText(path) ? readText(path, bytes) : readTiledDoc(path, bytes);
}

/** Never throws: a file that cannot be read becomes a `broken` document, and one that is not ours an asset. */
export async function decodeDoc(path: string, { bytes, version, failure }: StoredFile): Promise<Doc> {
  if (failure !== undefined) return { type: "broken", error: new FileError(path, undefined, failure) };
  try {
    const doc = await readEditable(path, bytes);
    if (doc) return { ...doc, stored: { value: doc.value, bytes, extension: extensionOf(path) } };
  } catch (thrown) {
    const error = thrown instanceof FileError ? thrown : new FileError(path, undefined, String(thrown));
    return { type: "broken", error, bytes };
  }
  return { type: "asset", version };
}

/** The document for bytes that no file of the project holds yet. */
export async function docFromBytes(path: string, bytes: Uint8Array): Promise<Doc> {
  const doc = await decodeDoc(path, { bytes, version: "" });
  return doc.type === "asset" ? { ...doc, bytes } : doc;
}

function writeText({ value, stored }: DocOf<"text">): Uint8Array {
  const before = stored && decodeText(stored.bytes);
  return encodeText(
    before?.text.includes("\r\n") ? value.replace(/\r?\n/g, "\r\n") : value,
    before?.encoding,
  );
}

/** The bytes of a document's file. They are the ones that were read, unless it has been edited. */
export async function encodeDoc(path: string, doc: Doc): Promise<Uint8Array> {
  if (!("value" in doc)) {
    if (doc.type !== "unread" && doc.bytes) return doc.bytes;
    throw new FileError(path, undefined, "the file has not been read");
  }
  const { stored } = doc;
  if (stored && stored.value === doc.value && stored.extension === extensionOf(path)) return stored.bytes;
  if (doc.type === "settings" || doc.type === "content") return writeOwnFile(doc);
  return doc.type === "text" ? writeText(doc) : writeTiledDoc(path, doc);
}
