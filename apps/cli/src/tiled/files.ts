import fs from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import {
  extensionOf,
  listReferences,
  pathFinder,
  readTemplate,
  readTileset,
  relativePath,
  tiledFileKind,
  type Template,
  type TemplateLookup,
  type TiledDocument,
  type TiledFileKind,
  type Tileset,
} from "@questloom/tiled";
import { describeError, UsageError } from "../errors";
import { warn } from "../terminal";

/** From the root of the disk and with forward slashes, as the library wants paths. */
export const fullPath = (path: string): string => resolve(path).split(sep).join("/");

/** A full path as short as it can be for a person at this terminal. */
export function shortPath(path: string): string {
  const near = relativePath(fullPath("file"), path);
  return near.length < path.length ? near : path;
}

function findEntry(path: string): string | undefined {
  if (fs.existsSync(path)) return path;
  const folder = dirname(path) === path ? undefined : findEntry(dirname(path));
  if (folder === undefined || !fs.statSync(folder).isDirectory()) return undefined;
  const name = pathFinder(fs.readdirSync(folder))(basename(path));
  return name && join(folder, name);
}

/** The ordinary file that a map means by a path, whatever its letter case. */
function findFile(path: string): string | undefined {
  try {
    const found = findEntry(path);
    return found && fs.statSync(found).isFile() ? found : undefined;
  } catch {
    // A folder that cannot be listed hides the file as well as its absence would.
    return undefined;
  }
}

export function readNamed(path: string): Buffer | undefined {
  const found = findFile(path);
  return found === undefined ? undefined : fs.readFileSync(found);
}

const EXTENSIONS = {
  map: ".tmx or .tmj",
  tileset: ".tsx or .tsj",
  template: ".tx or .tj",
  world: ".world",
  project: ".tiled-project",
};

export function checkOutputName(path: string, kind: TiledFileKind): void {
  if (tiledFileKind(path) === kind || /^\.(json|xml)$/.test(extensionOf(path))) return;
  throw new UsageError(`${path}: the name of a ${kind} must end in ${EXTENSIONS[kind]}`);
}

export interface NamedFiles extends TemplateLookup {
  /** The images that are there. */
  readonly images: ReadonlySet<string>;
}

/** Loads the tilesets and templates that a document needs. What is missing or broken, images too, is a warning. */
export async function loadNamedFiles(document: TiledDocument, path: string): Promise<NamedFiles> {
  const tilesets = new Map<string, Tileset>();
  const templates = new Map<string, Template>();
  const images = new Set<string>();
  const seen = new Set<string>();
  const documents = [{ document, path }];
  for (const parent of documents) {
    for (const { kind, written, path: named } of listReferences(parent.document, parent.path)) {
      // Tiled has the files whose paths start with a colon built in.
      if (kind === "file" || kind === "export" || named.startsWith(":/") || seen.has(named)) continue;
      seen.add(named);
      const found = findFile(named);
      if (found === undefined) warn(`${shortPath(parent.path)}: the ${kind} "${written}" is missing`);
      else if (kind === "image") images.add(named);
      else if (kind !== "map") {
        try {
          const loaded = await (kind === "tileset" ? readTileset : readTemplate)(
            fs.readFileSync(found),
            shortPath(named),
          );
          if ("object" in loaded) templates.set(named, loaded);
          else tilesets.set(named, loaded);
          documents.push({ document: loaded, path: named });
        } catch (error) {
          warn(describeError(error));
        }
      }
    }
  }
  return { tileset: (named) => tilesets.get(named), template: (named) => templates.get(named), images };
}
