import type { ProjectTypes } from "../model/custom-types";
import { allLayers } from "../model/layers";
import type { FromFile, Template, TiledMap, Tileset } from "../model/types";
import type { World } from "../model/world";
import { refuseConflictMarkers } from "../text/conflict-markers";
import { FileError } from "../text/file-error";
import { loadZstd } from "./cells/compression";
import type { PrintOptions } from "./cells/encode";
import { withoutLinkedIds } from "./linked-ids";
import { mapJson, templateJson, tilesetJson } from "./json/build";
import type { JsonDraft } from "./json/draft";
import { patchValue } from "./json/patch";
import { JsonPrinter } from "./json/print";
import { formatOf, kindOfRoot, parseFile, type TiledFileKind } from "./kinds";
import { projectJson, readProjectNode, readWorldNode, worldJson } from "./project-files";
import { readMapNode, readTemplateNode } from "./read/map";
import { Reader } from "./read/reader";
import { readTilesetNode } from "./read/tileset";
import { joinPieces } from "./source";
import { Stored } from "./stored";
import { mapDraft, templateDraft, tilesetDraft } from "./xml/build";
import type { Draft } from "./xml/draft";
import { patchElement } from "./xml/patch";
import { XmlPrinter } from "./xml/print";

type Bytes = Uint8Array<ArrayBuffer>;

function open(bytes: Uint8Array, path: string, wanted: TiledFileKind): Reader {
  const reader = new Reader(parseFile(bytes, path, wanted));
  const kind = kindOfRoot(reader.node);
  const needsNoType = (wanted === "world" || wanted === "project") && reader.is("object");
  if (kind === wanted || (!kind && needsNoType)) return reader;
  const found = kind ? `: it is a ${kind}` : reader.isXml ? `: its root element is <${reader.name}>` : "";
  throw reader.error(`this is not a Tiled ${wanted}${found}`);
}

async function read<Document extends FromFile>(
  bytes: Uint8Array,
  path: string,
  wanted: TiledFileKind,
  readNode: (reader: Reader) => Document | Promise<Document>,
): Promise<Document> {
  try {
    const document = await readNode(open(bytes, path, wanted));
    const details = Stored.of(document);
    if (details) details.original = document;
    return document;
  } catch (error) {
    // Only after a fault, since a large map is otherwise never decoded whole. Without zeros, UTF-16 reads as ASCII.
    refuseConflictMarkers(new TextDecoder().decode(bytes).replaceAll("\0", ""), path);
    throw error;
  }
}

interface Builders<Document> {
  readonly json: (document: Document) => JsonDraft;
  readonly xml?: (document: Document) => Draft;
  /** What to compare the document with, if not simply the one that was read. */
  readonly baseline?: (original: Document, document: Document) => Document;
}

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** Patches the text that the document was read from, if that has the format wanted, and otherwise prints it afresh. */
function write<Document extends FromFile>(
  document: Document,
  path: string,
  build: Builders<Document>,
  packing?: Pick<PrintOptions, "zstd" | "compressionLevel">,
): Bytes {
  const details = Stored.of(document);
  const format = formatOf(path) ?? details?.syntax.format ?? (build.xml ? "xml" : "json");
  const asRead = details?.original as Document | undefined;
  const original = asRead && (build.baseline?.(asRead, document) ?? asRead);
  const root = original && details?.syntax.format === format ? details.syntax : undefined;
  const newline = details?.syntax.source.newline ?? "\n";
  const options = { file: path, newline, compressionLevel: -1, zstd: undefined, ...packing };
  const indent = { own: "", step: " " };
  const out = format === "xml" ? new XmlPrinter(options) : new JsonPrinter(options);

  out.add(root?.source.slice(0, root.start) ?? (format === "xml" ? [XML_DECLARATION, newline] : []));
  if (out instanceof JsonPrinter) {
    if (original && root?.format === "json")
      patchValue(out, root, build.json(original), build.json(document), indent);
    else out.value(build.json(document), indent);
  } else {
    if (!build.xml) throw new FileError(path, undefined, "this kind of file can only be JSON");
    if (original && root?.format === "xml")
      patchElement(out, root, build.xml(original), build.xml(document), indent);
    else out.element(build.xml(document), indent);
  }
  out.add(root?.source.slice(root.end, Infinity) ?? [newline]);
  return joinPieces(out.pieces, root?.source.encoding);
}

/**
 * Reads a TMX or TMJ file, but none of the files that it names. `path` is for error messages.
 * The map keeps a view of `bytes`, so do not change them afterwards.
 */
export async function readMap(bytes: Uint8Array, path: string): Promise<TiledMap> {
  return read(bytes, path, "map", async (reader) =>
    readMapNode(reader, /["']zstd["']/.test(reader.node.source.text) ? await loadZstd() : undefined),
  );
}

/** The format follows the extension of `path`. Paths inside the map are written as they are: see `rebasePaths`. */
export async function writeMap(map: TiledMap, path: string): Promise<Bytes> {
  const usesZstd = allLayers(map).some((layer) => layer.kind === "tile" && layer.encoding === "zstd");
  const packing = { compressionLevel: map.compressionLevel, zstd: usesZstd ? await loadZstd() : undefined };
  return write(map, path, { xml: mapDraft, json: mapJson, baseline: withoutLinkedIds }, packing);
}

export async function readTileset(bytes: Uint8Array, path: string): Promise<Tileset> {
  return read(bytes, path, "tileset", readTilesetNode);
}

export async function writeTileset(tileset: Tileset, path: string): Promise<Bytes> {
  return write(tileset, path, { xml: tilesetDraft, json: tilesetJson });
}

export async function readTemplate(bytes: Uint8Array, path: string): Promise<Template> {
  return read(bytes, path, "template", readTemplateNode);
}

export async function writeTemplate(template: Template, path: string): Promise<Bytes> {
  return write(template, path, { xml: templateDraft, json: templateJson });
}

export async function readWorld(bytes: Uint8Array, path: string): Promise<World> {
  return read(bytes, path, "world", readWorldNode);
}

export async function writeWorld(world: World, path: string): Promise<Bytes> {
  return write(world, path, { json: worldJson });
}

/** The classes and enums of a `.tiled-project` file. Writing them back keeps the rest of the file. */
export async function readProjectTypes(bytes: Uint8Array, path: string): Promise<ProjectTypes> {
  return read(bytes, path, "project", readProjectNode);
}

export async function writeProjectTypes(project: ProjectTypes, path: string): Promise<Bytes> {
  return write(project, path, { json: projectJson });
}
