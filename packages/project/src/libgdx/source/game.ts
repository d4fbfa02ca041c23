import { baseName, extensionOf, FileError, normalizePath, pathFinder } from "@questloom/tiled";
import { decodeDoc } from "../../documents/codec";
import type { Doc } from "../../documents/doc";
import { isTiledPath } from "../../documents/tiled-files";
import type { FileStore } from "../../file-store";
import { isObject, type JsonObject } from "../../json/values";
import { readAtlas, type AtlasRegion } from "./atlas";
import { readLenientJson } from "./lenient-json";
import { unwrap } from "./values";

/** A game's assets folder. It is only ever read. `name` may be its whole path. */
export type LibgdxFolder = Pick<FileStore, "name" | "list" | "read">;

export interface SourceRecord {
  readonly file: string;
  readonly record: JsonObject;
}

/** What tells each of the book's records from the others. The first that holds wins. */
const MARKS = {
  conversations: (has) => has("conversations") && (has("currentConversationID") || has("associatedChoices")),
  quests: (has) => has("questTasks"),
  entities: (has) => has("entityID") && (has("animationConfig") || has("state") || has("entityProperties")),
  items: (has) =>
    has("itemTypeID") && (has("itemUseType") || has("itemShortDescription") || has("itemValue")),
  levels: (has) => has("levelID") && has("xpMax"),
  zones: (has) => has("zoneID") && has("monsters"),
} satisfies Record<string, (has: (key: string) => boolean) => boolean>;
type RecordKind = keyof typeof MARKS;
const RECORD_KINDS = Object.keys(MARKS) as RecordKind[];

/** A game's files, sorted by what is in them. */
export interface LibgdxGame extends Readonly<Record<RecordKind, readonly SourceRecord[]>> {
  readonly name: string;
  readonly paths: readonly string[];
  /** Tiled's maps, tilesets and templates. */
  readonly tiled: ReadonlyMap<string, Doc>;
  readonly regions: readonly AtlasRegion[];
  readonly unreadable: readonly FileError[];
  /** JSON that holds none of the book's records, such as a skin. */
  readonly unknown: readonly string[];
  /** The file that a path means, though it be in another case, from another root, or from its author's disk. */
  find(path: string): string | undefined;
  /** Throws a `FileError`. */
  read(path: string): Promise<Uint8Array>;
}

/** Copies that a build makes, for those who give a whole repository. */
const BUILT = /(^|\/)(build|bin|target|src\/test)\//;
const OTHER_TEXT = ["", ".txt", ".cfg", ".conf", ".dat", ".data"];
const BOOKS_KEYS = /\b(conversations|questTasks|entityID|itemTypeID|levelID|zoneID)"?\s*:/;
const WRAPPER_DEPTH = 2;

function* recordsIn(stored: unknown, depth = 0): Generator<[RecordKind, JsonObject]> {
  const value = unwrap(stored);
  if (typeof value !== "object" || value === null) return;
  const kind = RECORD_KINDS.find((each) => MARKS[each]((key) => Object.hasOwn(value, key)));
  if (kind && isObject(value)) yield [kind, value];
  else if (depth < WRAPPER_DEPTH) for (const each of Object.values(value)) yield* recordsIn(each, depth + 1);
}

function finderOf(paths: readonly string[]): LibgdxGame["find"] {
  const inAnyCase = pathFinder(paths);
  const byName = new Map<string, string[]>();
  for (const path of paths) {
    const name = baseName(path).toLowerCase();
    const named = byName.get(name) ?? [];
    named.push(path);
    byName.set(name, named);
  }
  return (written) => {
    const path = normalizePath(written.trim());
    const named = byName.get(baseName(path).toLowerCase()) ?? [];
    const below = named.find((each) => each.toLowerCase().endsWith(`/${path.toLowerCase()}`));
    return inAnyCase(path) ?? below ?? (named.length === 1 ? named[0] : undefined);
  };
}

/** Reads a folder's text files. One that cannot be read is listed, and the others are still read. */
export async function readLibgdxGame(folder: LibgdxFolder): Promise<LibgdxGame> {
  const paths = (await folder.list())
    .map(({ path }) => path)
    .filter((path) => !BUILT.test(path))
    .sort();
  const records = Object.fromEntries(RECORD_KINDS.map((kind) => [kind, [] as SourceRecord[]])) as Record<
    RecordKind,
    SourceRecord[]
  >;
  const tiled = new Map<string, Doc>();
  const regions: AtlasRegion[][] = [];
  const unreadable: FileError[] = [];
  const unknown: string[] = [];

  async function read(path: string): Promise<Uint8Array> {
    const [file] = await folder.read([path]);
    if (!file || file.failure) throw new FileError(path, undefined, file?.failure ?? "the file is gone");
    return file.bytes;
  }

  function sortRecords(file: string, bytes: Uint8Array): void {
    const found = [...recordsIn(readLenientJson(bytes, file))];
    for (const [kind, record] of found) records[kind].push({ file, record });
    if (found.length === 0) unknown.push(file);
  }

  async function sortFile(path: string): Promise<void> {
    const extension = extensionOf(path);
    if (extension === ".atlas" || extension === ".pack") regions.push(readAtlas(await read(path), path));
    else if (OTHER_TEXT.includes(extension)) {
      const bytes = await read(path);
      const head = new TextDecoder().decode(bytes.subarray(0, 4096));
      if (/^\s*[[{]/.test(head) && BOOKS_KEYS.test(head)) sortRecords(path, bytes);
    } else if (extension === ".json" || isTiledPath(path)) {
      const bytes = await read(path);
      // Under a path of its own, a file in `quests/` or `items/` is not taken for one of ours.
      const doc = await decodeDoc(extension === ".json" ? `source/json/${baseName(path)}` : path, {
        bytes,
        version: "",
      });
      if (doc.type === "broken") throw new FileError(path, doc.error.line, doc.error.cause);
      if (doc.type !== "asset") tiled.set(path, doc);
      else if (extension === ".json") sortRecords(path, bytes);
    }
  }

  for (const path of paths) {
    await sortFile(path).catch((error: unknown) => {
      if (!(error instanceof FileError)) throw error;
      unreadable.push(error);
    });
  }
  const { name } = folder;
  return {
    ...records,
    name,
    paths,
    tiled,
    regions: regions.flat(),
    unreadable,
    unknown,
    find: finderOf(paths),
    read,
  };
}
