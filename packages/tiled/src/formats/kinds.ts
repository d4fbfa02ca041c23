import { extensionOf } from "../resolve/paths";
import { countLineFeeds, detectEncoding } from "../text/encoding";
import { FileError } from "../text/file-error";
import type { Format } from "./fields";
import { parseJson } from "./json/parse";
import type { SyntaxNode } from "./read/reader";
import { findAscii, skipSpace, Source } from "./source";
import { parseXml } from "./xml/parse";

export type TiledFileKind = "map" | "tileset" | "template" | "world" | "project";

/** Where the kind is left out, the extension is not Tiled's alone. */
const EXTENSIONS: Record<string, { readonly format: Format; readonly kind?: TiledFileKind }> = {
  ".tmx": { format: "xml", kind: "map" },
  ".tmj": { format: "json", kind: "map" },
  ".tsx": { format: "xml", kind: "tileset" },
  ".tsj": { format: "json", kind: "tileset" },
  ".tx": { format: "xml", kind: "template" },
  ".tj": { format: "json", kind: "template" },
  ".world": { format: "json", kind: "world" },
  ".tiled-project": { format: "json", kind: "project" },
  ".xml": { format: "xml" },
  ".json": { format: "json" },
};

export function formatOf(path: string): Format | undefined {
  return EXTENSIONS[extensionOf(path)]?.format;
}

const CONFLICT = "<<<<<<< ";

function refuseConflicts({ bytes, file }: Source): void {
  for (let at = findAscii(bytes, 0, CONFLICT); at >= 0; at = findAscii(bytes, at + 1, CONFLICT)) {
    if (at > 0 && bytes[at - 1] !== "\n".charCodeAt(0)) continue;
    const line = countLineFeeds(bytes.subarray(0, at)) + 1;
    throw new FileError(file, line, "the file has git conflict markers; finish the merge");
  }
}

/** The content decides, as it does in Tiled, so that a file with the wrong extension still opens. */
export function parseFile(bytes: Uint8Array, path: string, wanted: string): SyntaxNode {
  const source = new Source(bytes, path);
  refuseConflicts(source);
  const start = skipSpace(source.bytes, 0);
  const first = String.fromCharCode(source.bytes[start] ?? 0);
  if (first === "<") return parseXml(source);
  if ("{[/".includes(first)) return parseJson(source);
  throw new FileError(
    path,
    1,
    start === source.bytes.length
      ? "the file is empty"
      : `this is not a Tiled ${wanted}: it is neither XML nor JSON`,
  );
}

export function kindOfRoot(root: SyntaxNode): TiledFileKind | undefined {
  const has = (...keys: string[]): boolean =>
    root.format === "json" && root.children.some(({ key = "" }) => keys.includes(key));
  const type = root.format === "xml" ? root.name : root.children.find(({ key }) => key === "type")?.value;
  if (type === "map" || type === "tileset" || type === "template" || type === "world") return type;
  // Older JSON files do not name their type.
  if (has("tilewidth"))
    return has("layers") ? "map" : has("image", "tiles", "tilecount") ? "tileset" : undefined;
  return undefined;
}

/** By its keys alone, so that a broken `.json` map is shown with its fault, and not passed over as another program's. */
function kindOfBroken(text: string): TiledFileKind | undefined {
  if (!text.includes('"tilewidth"')) return undefined;
  return text.includes('"layers"') ? "map" : text.includes('"tilecount"') ? "tileset" : undefined;
}

/**
 * What a file is, by its extension. With its bytes it also tells Tiled's `.json` and `.xml` files from others,
 * and a `.tsx` tileset from TypeScript.
 */
export function tiledFileKind(path: string, bytes?: Uint8Array): TiledFileKind | undefined {
  const known = EXTENSIONS[extensionOf(path)];
  if (!known || !bytes || (known.kind && extensionOf(path) !== ".tsx")) return known?.kind;
  try {
    const { name } = detectEncoding(bytes, path);
    const decode = (part: Uint8Array): string => new TextDecoder(name).decode(part);
    if (known.format === "xml") {
      // A merge may have left a marker before the first line.
      const head = decode(bytes.subarray(0, 1024)).replace(/^<{7} .*\r?\n/, "");
      const root = /^\s*(?:<[?!][^>]*>\s*)*<(map|tileset|template)[\s>]/.exec(
        head.replace(/<!--[^]*?-->/g, ""),
      );
      return (root?.[1] as TiledFileKind | undefined) ?? (head.startsWith("<?xml") ? known.kind : undefined);
    }
    const root = parseFile(bytes, path, "file");
    const kind = kindOfRoot(root);
    // Other programs' files say `"type": "map"` too.
    const telling = {
      map: "tilewidth",
      tileset: "tilewidth",
      template: "object",
      world: "maps",
      project: "",
    };
    return kind && root.format === "json" && root.children.some(({ key }) => key === telling[kind])
      ? kind
      : undefined;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return kindOfBroken(new TextDecoder().decode(bytes).replaceAll("\0", ""));
  }
}
