import {
  allObjects,
  bareGid,
  rebaseObject,
  withFlags,
  type MapObject,
  type Point,
  type Property,
} from "@questloom/tiled";
import type { MapEditor } from "../../editor/map-editor";
import { resolveMap, type OpenMap } from "../../model/open-map";
import { findLinked, linkTo, withTilesets } from "../../tiles/stamps/tileset-link";
import { freeName, withRole } from "./edits";
import { roleOfLayer } from "./located";
import { addedTo, NAMED_ROLES, siteFor, type Site } from "./site";
import { commitTo, nounFor, select, targetsIn, type Target } from "./targets";
import { movedBy } from "./transform";

/** Objects, with the map as it was when they were copied. */
export interface Copied {
  readonly from: OpenMap;
  readonly targets: readonly Target[];
}

/** The object as `open` must spell it, and `open` with its tileset. */
function carriedOver({ raw, object: { tile } }: Target, from: OpenMap, open: OpenMap): [MapObject, OpenMap] {
  const object = rebaseObject(raw, from.mapPath, open.mapPath);
  if (!tile) return [object, open];
  const link = linkTo(from, tile.owner);
  const linked = withTilesets(open, [link]);
  const firstGid = findLinked(linked, link)?.firstGid;
  const gid =
    raw.gid && firstGid ? withFlags(firstGid + bareGid(raw.gid) - tile.owner.firstGid, raw.gid) : raw.gid;
  return [{ ...object, gid }, linked];
}

/** Copies that pointed at each other point at each other's copies. */
export const relinked = (properties: readonly Property[], ids: ReadonlyMap<number, number>): Property[] =>
  properties.map((each) => {
    if (each.type === "class") return { ...each, value: relinked(each.value, ids) };
    return each.type === "object" ? { ...each, value: ids.get(each.value) ?? each.value } : each;
  });

/** Adds copies, moved by `delta`, and selects them. Each goes to a layer for its role, or else stays in its own. */
export function addCopies(
  editor: MapEditor,
  verb: string,
  { from, targets }: Copied,
  delta: Point,
  inOwnLayers = false,
): void {
  const ids = new Map(targets.map(({ raw }, index) => [raw.id, editor.map.nextObjectId + index]));
  const done = targets.reduce((current, target) => {
    const [carried, open] = carriedOver(target, from, current);
    const { role, placed, shift } = target;
    const site: Site = inOwnLayers ? { open, role, placed, shift } : siteFor(editor, role, open);
    const isNamed = carried.name && NAMED_ROLES.includes(role);
    const copy = {
      ...movedBy(carried, delta),
      id: open.map.nextObjectId,
      name: isNamed
        ? freeName(
            carried.name,
            allObjects(open.map).map(({ name }) => name),
          )
        : carried.name,
      properties: relinked(carried.properties, ids),
    };
    return resolveMap(editor.path, addedTo(site, withRole(copy, role, roleOfLayer(site.placed), site.open)));
  }, editor.open);
  const added = targetsIn(editor, done.layers, done).filter(({ raw }) => raw.id >= editor.map.nextObjectId);
  commitTo(editor, `${verb} ${nounFor(added)}`, added, done.map);
  select(editor, [...ids.values()]);
}
