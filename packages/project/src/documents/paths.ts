import { contentKinds, type ContentKind } from "@questloom/core";
import { pathFinder } from "@questloom/tiled";

export const SETTINGS_PATH = "questloom.json";
/** Holds the JSON Schemas and the tool's working files. It is no part of a `Project`. */
export const OWN_FOLDER = ".questloom";
/** Holds earlier versions of the project's files. */
export const HISTORY_FOLDER = `${OWN_FOLDER}/history`;

export const isInHistory = (path: string): boolean => path.startsWith(`${HISTORY_FOLDER}/`);

const kindsByFolder = new Map(contentKinds.map((kind) => [kind.folder, kind]));

/** Takes a kind, or its name. */
export function kindOf(kind: ContentKind | string): ContentKind {
  const found = typeof kind === "string" ? contentKinds.find(({ name }) => name === kind) : kind;
  if (!found) throw new Error(`There is no kind of content called “${String(kind)}”.`);
  return found;
}

export const contentPath = (kind: ContentKind | string, id: string): string =>
  `${kindOf(kind).folder}/${id}.json`;

/** A file's name without its folder and extension. */
export const idOfPath = (path: string): string =>
  path.slice(path.lastIndexOf("/") + 1).replace(/\.[^.]*$/, "");

/** The kind of content that a file at this path would hold. */
export const kindOfPath = (path: string): ContentKind | undefined =>
  kindsByFolder.get(/^([^/]+)\/[^/]+\.json$/.exec(path)?.[1] ?? "");

const finders = new WeakMap<object, ReturnType<typeof pathFinder>>();

/** The file that `path` means, even if it is written in another letter case. */
export function findPath(files: ReadonlyMap<string, unknown>, path: string): string | undefined {
  if (files.has(path)) return path;
  const find = finders.get(files) ?? pathFinder(files.keys());
  finders.set(files, find);
  return find(path);
}

const MAX_NAME_LENGTH = 100;

/** Why a text cannot be an id, which is also a file's name on every system. Undefined if it can. */
export function nameProblem(name: string): string | undefined {
  if (name.trim() === "") return "Type a name.";
  if (name.length > MAX_NAME_LENGTH) return `A name can have ${MAX_NAME_LENGTH} characters at most.`;
  if (/[<>:"/\\|?*\p{Cc}]/u.test(name)) return 'A name cannot hold any of < > : " / \\ | ? *';
  if (/^[.@\s]|[.\s]$/.test(name))
    return "A name cannot start with a dot, @ or a space, or end with a dot or a space.";
  const reserved = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|^(node_modules|__proto__)$/i.test(name);
  return reserved ? `“${name}” is reserved by the system.` : undefined;
}
