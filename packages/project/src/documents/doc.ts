import { defaultsOf, type ContentKind, type Settings } from "@questloom/core";
import type { FileError, ProjectTypes, Template, TiledMap, Tileset, World } from "@questloom/tiled";
import { kindOf } from "./paths";

/** A document as it was read. While `value` is still this one, the file is written as these very bytes. */
interface Stored {
  readonly value: unknown;
  readonly bytes: Uint8Array;
  /** A map's format follows its extension, so the bytes only serve under the same one. */
  readonly extension: string;
}

interface Editable<Type extends string, Value> {
  readonly type: Type;
  readonly value: Value;
  /** Let it ride along: edit with `{ ...doc, value }`. */
  readonly stored?: Stored;
}

export type TiledDoc =
  | Editable<"map", TiledMap>
  | Editable<"tileset", Tileset>
  | Editable<"template", Template>
  | Editable<"world", World>
  | Editable<"types", ProjectTypes>;

/** One file of a project. */
export type Doc =
  | TiledDoc
  | Editable<"settings", Settings>
  | (Editable<"content", object> & { readonly kind: ContentKind })
  | Editable<"text", string>
  /** A picture, a sound, or any file that is not ours. It has `bytes` if it was added in the editor. */
  | { readonly type: "asset"; readonly version: string; readonly bytes?: Uint8Array }
  /** Not loaded yet. */
  | { readonly type: "unread" }
  /** It can be moved or deleted, but its bytes are never changed. */
  | { readonly type: "broken"; readonly error: FileError; readonly bytes?: Uint8Array };

export type DocOf<Type extends Doc["type"]> = Extract<Doc, { type: Type }>;

/** By path from the project's root. */
export type Project = ReadonlyMap<string, Doc>;

/** New documents by path. Undefined deletes the file. */
export type Changes = ReadonlyMap<string, Doc | undefined>;

export function applyChanges(project: Project, changes: Changes): Project {
  const changed = new Map(project);
  for (const [path, doc] of changes) {
    if (doc) changed.set(path, doc);
    else changed.delete(path);
  }
  return changed;
}

/** Why each of the files that could not be read is broken. */
export const faultsOf = (project: Project): FileError[] =>
  [...project.values()].flatMap((doc) => (doc.type === "broken" ? doc.error : []));

/** A new thing, of a kind given as itself or by name. Fields that `value` lacks take their defaults. */
export function contentDoc(kind: ContentKind | string, value: object): DocOf<"content"> {
  return { type: "content", kind: kindOf(kind), value: { ...defaultsOf(kindOf(kind).fields), ...value } };
}

export const settingsDoc = (value: Settings): DocOf<"settings"> => ({ type: "settings", value });
