import { objectRoles, writeObjectFields, type ObjectRole } from "@questloom/core";
import {
  allLayers,
  createObject,
  createObjectLayer,
  type MapObject,
  type PlacedLayer,
  type Point,
  type TiledMap,
} from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import { resolveMap, type OpenMap } from "../../model/open-map";
import { appendObjects, freeName, isObjectRole, withRole } from "./edits";
import { locateAll, roleOfLayer } from "./located";
import { minus } from "./points";

/** Where new objects go. If the map had no layer for them, `open` has one added. */
export interface Site {
  readonly open: OpenMap;
  readonly placed: PlacedLayer;
  readonly shift: Point;
  /** Without one, objects take whatever role their layer gives them. */
  readonly role: ObjectRole | undefined;
}

/** Those that other things refer to by name, so that each needs one of its own. */
export const NAMED_ROLES: readonly ObjectRole[] = ["spawn", "area", "path"];

function layerNameFor(role: ObjectRole | undefined): string {
  if (!role || role === "scenery") return "Objects";
  const { label } = objectRoles[role];
  return role === "collision" ? label : `${label}${/(ch|s)$/.test(label) ? "es" : "s"}`;
}

/** The active layer if it suits `role`, or else the topmost that does, or else a new one. */
export function siteFor(editor: MapEditor, role: ObjectRole | undefined, open = editor.open): Site {
  const usable = open.layers.filter(({ layer, locked }) => layer.kind === "object" && !locked);
  const active = usable.find(({ layer }) => layer.id === editor.layer?.layer.id);
  const isPlain = !role || role === "scenery";
  const suits = (placed: PlacedLayer): boolean => {
    const own = roleOfLayer(placed);
    return isPlain ? own === "scenery" || !isObjectRole(own) : own === role;
  };
  // A layer with no role takes anything, if the user has chosen it.
  const placed = active && (!role || suits(active) || !roleOfLayer(active)) ? active : usable.findLast(suits);
  if (placed) return { open, placed, role, shift: editor.shiftOf(placed) };
  const { map } = open;
  const name = freeName(
    layerNameFor(role),
    allLayers(map).map((layer) => layer.name),
  );
  const layer = createObjectLayer({ id: map.nextLayerId, name, className: isPlain ? "" : role });
  return siteFor(
    editor,
    role,
    resolveMap(open.mapPath, { ...map, nextLayerId: layer.id + 1, layers: [...map.layers, layer] }),
  );
}

/** A pixel of the map, in the coordinates of the site's objects. */
export const spotAt = ({ open, shift }: Site, pixel: Point): Point =>
  open.geometry.pixelToObject(minus(pixel, shift));

/** A map's first spawn is where the player starts. */
function defaultName(open: OpenMap, role: ObjectRole): string {
  const all = open.layers.flatMap((placed) => locateAll(open, placed));
  const spawnName = all.some((each) => each.role === "spawn") ? "arrival" : "start";
  return freeName(
    role === "spawn" ? spawnName : role,
    all.map(({ object }) => object.name),
  );
}

/** The site's next object, with its role, a name if it needs one, and these values of the role's fields. */
export function newObject(site: Site, fields: Partial<MapObject>, values: object = {}): MapObject {
  const { open, placed, role } = site;
  const object = createObject({ ...fields, id: open.map.nextObjectId });
  if (!role) return object;
  const name = object.name ?? (NAMED_ROLES.includes(role) ? defaultName(open, role) : undefined);
  const className = role === "scenery" ? undefined : role;
  const properties = writeObjectFields(role, { properties: object.properties }, values);
  return withRole({ ...object, name, className, properties }, role, roleOfLayer(placed), open);
}

export const addedTo = ({ open: { map }, placed }: Site, object: MapObject): TiledMap => ({
  ...appendObjects(map, placed.layer.id, [object]),
  nextObjectId: Math.max(map.nextObjectId, object.id + 1),
});
