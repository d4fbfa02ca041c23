import { bareGid, withFlags } from "../grid/gid";
import { mergeProperties } from "../model/properties";
import type { HasProperties, MapObject, Shape, Template } from "../model/types";
import { resolvePath } from "./paths";
import { rebaseProperties } from "./references";
import { resolveTilesets, type MapTilesets, type ResolvedTile, type TilesetLookup } from "./tilesets";

export interface TemplateLookup extends TilesetLookup {
  readonly template: (path: string) => Template | undefined;
}

/** An object with nothing left out. Its class and properties include its template's, and under those its tile's. */
export interface ResolvedObject extends HasProperties {
  readonly id: number;
  readonly name: string;
  readonly className: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rotation: number;
  readonly opacity: number;
  readonly visible: boolean;
  readonly shape: Shape;
  /** 0 unless it is a tile object. If the map lacks its template's tileset, only the flip bits mean anything. */
  readonly gid: number;
  readonly tile: ResolvedTile | undefined;
}

/** The map that an object lies in. */
export interface ObjectContext {
  readonly mapPath: string;
  readonly tilesets: MapTilesets;
  readonly lookup: TemplateLookup;
}

function templateTile(
  template: Template,
  path: string,
  { tilesets, lookup }: ObjectContext,
): Pick<ResolvedObject, "gid" | "tile"> {
  const gid = template.object.gid ?? 0;
  if (gid === 0 || !template.tileset) return { gid, tile: undefined };
  const id = bareGid(gid) - template.tileset.firstGid;
  const [own] = resolveTilesets({ tilesets: [template.tileset] }, path, lookup).list;
  const shared = tilesets.list.find((other) => other.path.toLowerCase() === own?.path.toLowerCase());
  return shared
    ? { gid: withFlags(shared.firstGid + id, gid), tile: shared.tile(id) }
    : { gid, tile: own?.tile(id) };
}

/** Without a context, as for a tile's collision shapes, it only fills in the defaults. */
export function resolveObject(object: MapObject, context?: ObjectContext): ResolvedObject {
  const mapPath = context?.mapPath ?? "";
  const templatePath = object.template ? resolvePath(mapPath, object.template) : "";
  const template = templatePath ? context?.lookup.template(templatePath) : undefined;
  const base = template?.object;
  const { gid, tile } =
    context && template && !object.gid
      ? templateTile(template, templatePath, context)
      : { gid: object.gid ?? 0, tile: context?.tilesets.tile(object.gid ?? 0) };
  const inherited = mergeProperties(
    tile?.data ? rebaseProperties(tile.data.properties, tile.owner.path, mapPath) : [],
    base ? rebaseProperties(base.properties, templatePath, mapPath) : [],
  );
  return {
    id: object.id,
    name: object.name ?? base?.name ?? "",
    className: object.className || base?.className || tile?.data?.className || "",
    x: object.x,
    y: object.y,
    width: (object.width ?? base?.width) || (tile?.rect.width ?? 0),
    height: (object.height ?? base?.height) || (tile?.rect.height ?? 0),
    rotation: object.rotation ?? base?.rotation ?? 0,
    opacity: object.opacity ?? base?.opacity ?? 1,
    visible: object.visible ?? base?.visible ?? true,
    shape: object.shape ?? base?.shape ?? { kind: "rectangle" },
    gid,
    tile,
    properties: mergeProperties(inherited, object.properties),
  };
}
