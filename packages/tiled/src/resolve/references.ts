import { mapKeeping, mapLayers, withFields } from "../model/layers";
import type {
  Layer,
  MapObject,
  Property,
  Template,
  TiledImage,
  TiledMap,
  Tileset,
  TilesetEntry,
  TypedValue,
} from "../model/types";
import type { World } from "../model/world";
import { isAbsolutePath, relativePath, resolvePath } from "./paths";

/** `file` is a property of that type, and `export` the target of Tiled's "Export" command, which need not exist. */
type ReferenceKind = "tileset" | "image" | "template" | "map" | "file" | "export";

export type TiledDocument = TiledMap | Tileset | Template | World;

export interface FileReference {
  readonly kind: ReferenceKind;
  /** As the file spells it. */
  readonly written: string;
  /** From the project's root. */
  readonly path: string;
}

type Change = (written: string, kind: ReferenceKind) => string;

function inValue<Value extends TypedValue>(typed: Value, change: Change): Value {
  const { type, value }: TypedValue = typed;
  let changed = value;
  if (type === "file") changed = change(value, "file");
  if (type === "class" || type === "list")
    changed = mapKeeping<TypedValue>(value, (item) => inValue(item, change));
  return changed === value ? typed : { ...typed, value: changed };
}

const inProperties = (properties: readonly Property[], change: Change): readonly Property[] =>
  mapKeeping(properties, (property) => inValue(property, change));

function inOwner<Owner extends { properties: readonly Property[]; image?: TiledImage }>(
  owner: Owner,
  change: Change,
): Owner {
  const image = owner.image && withFields(owner.image, { source: change(owner.image.source, "image") });
  return withFields(owner, { image, properties: inProperties(owner.properties, change) } as Partial<Owner>);
}

const inObject = (object: MapObject, change: Change): MapObject =>
  withFields(inOwner(object, change), { template: object.template && change(object.template, "template") });

function inLayer<Kind extends Layer>(layer: Kind, change: Change): Kind {
  const changed = inOwner(layer, change);
  if (changed.kind !== "object") return changed;
  const objects = mapKeeping(changed.objects, (object) => inObject(object, change));
  return objects === changed.objects ? changed : { ...changed, objects };
}

function inTileset(tileset: Tileset, change: Change): Tileset {
  return withFields(inOwner(tileset, change), {
    tiles: mapKeeping(tileset.tiles, (tile) =>
      withFields(inOwner(tile, change), { collision: tile.collision && inLayer(tile.collision, change) }),
    ),
    wangSets: mapKeeping(tileset.wangSets, (set) =>
      withFields(inOwner(set, change), { colors: mapKeeping(set.colors, (color) => inOwner(color, change)) }),
    ),
  });
}

const inEntry = (entry: TilesetEntry, change: Change): TilesetEntry =>
  entry.tileset
    ? withFields(entry, { tileset: inTileset(entry.tileset, change) })
    : withFields(entry, { source: change(entry.source, "tileset") });

function inSettings<Owner extends TiledMap | Tileset>(owner: Owner, change: Change): Owner {
  const settings = owner.editorSettings;
  if (!settings?.exportTarget) return owner;
  const editorSettings = withFields(settings, { exportTarget: change(settings.exportTarget, "export") });
  return editorSettings === settings ? owner : { ...owner, editorSettings };
}

function inDocument(document: TiledDocument, change: Change): TiledDocument {
  if ("tiles" in document) return inSettings(inTileset(document, change), change);
  if ("maps" in document) {
    return withFields(document, {
      maps: mapKeeping(document.maps, (map) => withFields(map, { fileName: change(map.fileName, "map") })),
    });
  }
  if ("object" in document) {
    const tileset = document.tileset && inEntry(document.tileset, change);
    return withFields(document, { tileset, object: inObject(document.object, change) });
  }
  const tilesets = mapKeeping(document.tilesets, (entry) => inEntry(entry, change));
  const map = withFields(inSettings(inOwner(document, change), change), { tilesets });
  return mapLayers(map, (layer) => inLayer(layer, change));
}

/** Passes every path that a document names through `change`. What does not change keeps its identity. */
export function mapPaths<Document extends TiledDocument>(document: Document, change: Change): Document {
  const named: Change = (written, kind) =>
    written === "" || written.startsWith("data:") ? written : change(written, kind);
  return inDocument(document, named) as Document;
}

/** The files that the document at `path` names, each spelling once. */
export function listReferences(document: TiledDocument, path: string): FileReference[] {
  const found = new Map<string, FileReference>();
  mapPaths(document, (written, kind) => {
    found.set(`${kind} ${written}`, { kind, written, path: resolvePath(path, written) });
    return written;
  });
  return [...found.values()];
}

function rebase(
  written: string,
  from: string,
  to: string,
  moved?: (path: string) => string | undefined,
): string {
  if (written === "" || isAbsolutePath(written)) return written;
  const before = resolvePath(from, written);
  const target = moved?.(before) ?? before;
  return resolvePath(to, written) === target ? written : relativePath(to, target);
}

/**
 * The document as it must read once its file has moved `from` one path `to` another. `moved` gives the new path
 * of any other file that moves. A path that is still right keeps its spelling.
 */
export function rebasePaths<Document extends TiledDocument>(
  document: Document,
  from: string,
  to: string,
  moved?: (path: string) => string | undefined,
): Document {
  return mapPaths(document, (written) => rebase(written, from, to, moved));
}

/** The properties of one file, as another must spell them. */
export function rebaseProperties(
  properties: readonly Property[],
  from: string,
  to: string,
): readonly Property[] {
  return inProperties(properties, (written) => rebase(written, from, to));
}

/** An object of one map, as another must spell the files that it names. Its gid is left as it is. */
export function rebaseObject(object: MapObject, from: string, to: string): MapObject {
  return inObject(object, (written) => rebase(written, from, to));
}
