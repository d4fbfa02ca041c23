import * as tiled from "@questloom/tiled";
import type { Doc, Project, TiledDoc } from "./doc";
import { findPath } from "./paths";

export const isTiledPath = (path: string): boolean => tiled.tiledFileKind(path) !== undefined;

/** Undefined if it is not one of Tiled's files. */
export async function readTiledDoc(path: string, bytes: Uint8Array): Promise<TiledDoc | undefined> {
  switch (tiled.tiledFileKind(path, bytes)) {
    case "map":
      return { type: "map", value: await tiled.readMap(bytes, path) };
    case "tileset":
      return { type: "tileset", value: await tiled.readTileset(bytes, path) };
    case "template":
      return { type: "template", value: await tiled.readTemplate(bytes, path) };
    case "world":
      return { type: "world", value: await tiled.readWorld(bytes, path) };
    case "project":
      return { type: "types", value: await tiled.readProjectTypes(bytes, path) };
    default:
      return undefined;
  }
}

export function writeTiledDoc(path: string, doc: TiledDoc): Promise<Uint8Array> {
  switch (doc.type) {
    case "map":
      return tiled.writeMap(doc.value, path);
    case "tileset":
      return tiled.writeTileset(doc.value, path);
    case "template":
      return tiled.writeTemplate(doc.value, path);
    case "world":
      return tiled.writeWorld(doc.value, path);
    case "types":
      return tiled.writeProjectTypes(doc.value, path);
  }
}

/** Whether the document names other files by paths from its own folder. */
export const namesFiles = (doc: Doc | undefined): doc is Exclude<TiledDoc, { type: "types" }> =>
  doc?.type === "map" || doc?.type === "tileset" || doc?.type === "template" || doc?.type === "world";

const references = new WeakMap<object, { path: string; files: readonly tiled.FileReference[] }>();

/** The files that a map, tileset, template or world names. */
export function filesNamedBy(path: string, doc: Doc | undefined): readonly tiled.FileReference[] {
  if (!namesFiles(doc)) return [];
  const known = references.get(doc.value);
  const files = known?.path === path ? known.files : tiled.listReferences(doc.value, path);
  references.set(doc.value, { path, files });
  return files;
}

/** The tilesets and templates without which a document cannot be shown. */
export const documentsUsedBy = (path: string, doc: Doc | undefined): string[] =>
  filesNamedBy(path, doc)
    .filter(({ kind }) => kind === "tileset" || kind === "template")
    .map((reference) => reference.path);

/** Finds a project's tilesets and templates for `resolveTilesets` and `resolveObject`, in any letter case. */
export function lookupOf(project: Project): tiled.TemplateLookup {
  const docAt = (path: string): Doc | undefined => project.get(findPath(project, path) ?? path);
  return {
    tileset(path) {
      const doc = docAt(path);
      return doc?.type === "tileset" ? doc.value : undefined;
    },
    template(path) {
      const doc = docAt(path);
      return doc?.type === "template" ? doc.value : undefined;
    },
  };
}
