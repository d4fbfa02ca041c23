import { bareMapName, reachableArea, writeObjectFields, type ObjectRole } from "@questloom/core";
import { allObjects, type MapObject, type Point, type Rect, type TiledMap } from "@questloom/tiled";
import { currentContent, edit, edited } from "../../../store";
import { mapEditor } from "../../editor/map-editor";
import { resolveMap, type OpenMap } from "../../model/open-map";
import { centreOf, contains } from "../../model/rects";
import { freeName, replaceObjects } from "./edits";
import { distance } from "./points";
import { addedTo, newObject, siteFor } from "./site";
import { cellSize } from "./snap";

/** One end of a two-way portal. */
export interface DoorwayEnd {
  readonly path: string;
  /** In object coordinates. */
  readonly box: Rect;
  /** A portal that is there already. */
  readonly portal?: MapObject;
}

/** A cell beside the portal: one that the player can reach if there is any, and of those the nearest to the map's middle. */
function arrivalBy(open: OpenMap, box: Rect): { cell: Rect; facing: string } {
  const { width, height } = cellSize(open);
  const middle = {
    x: box.x + Math.floor((box.width / width - 1) / 2) * width,
    y: box.y + Math.floor((box.height / height - 1) / 2) * height,
  };
  const sides: Record<string, Point> = {
    down: { x: middle.x, y: box.y + box.height },
    up: { x: middle.x, y: box.y - height },
    left: { x: box.x - width, y: middle.y },
    right: { x: box.x + box.width, y: middle.y },
  };
  const content = currentContent();
  const compiled = content.maps.get(open.mapPath);
  const strips = compiled && open.map.orientation === "orthogonal" ? reachableArea(content, compiled) : [];
  const choices = Object.entries(sides).map(([facing, corner]) => {
    const cell = { ...corner, width, height };
    const at = open.geometry.objectToPixel(centreOf(cell));
    const isOpen = strips.some(
      ({ left, top, right, bottom }) => at.x >= left && at.x <= right && at.y >= top && at.y <= bottom,
    );
    return {
      cell,
      facing,
      rank: Number(isOpen) + Number(contains(open.bounds, at)),
      away: distance(at, centreOf(open.bounds)),
    };
  });
  return choices.reduce((best, each) => ((each.rank - best.rank || best.away - each.away) > 0 ? each : best));
}

/** Joins two places by a portal each way, each with a spawn beside it, as one undo step. Gives the first portal's id. */
export function joinMaps(here: DoorwayEnd, there: DoorwayEnd): number {
  const maps = new Map<string, TiledMap>([here, there].map(({ path }) => [path, mapEditor(path).map]));
  const current = (path: string): OpenMap => resolveMap(path, maps.get(path) ?? mapEditor(path).map);

  function add(path: string, role: ObjectRole, fields: Partial<MapObject>, values: object): MapObject {
    const site = siteFor(mapEditor(path), role, current(path));
    const object = newObject(site, fields, values);
    maps.set(path, addedTo(site, object));
    return object;
  }
  function addSpawn({ path, box }: DoorwayEnd, from: DoorwayEnd): string {
    const { cell, facing } = arrivalBy(current(path), box);
    const name = freeName(
      `from ${bareMapName(from.path)}`,
      allObjects(current(path).map).map((each) => each.name),
    );
    add(path, "spawn", { ...cell, name }, { facing });
    return name;
  }
  function addPortal({ path, box, portal }: DoorwayEnd, to: DoorwayEnd, spawn: string): number {
    const values = { map: to.path, spawn };
    if (!portal) return add(path, "portal", box, values).id;
    maps.set(
      path,
      replaceObjects(current(path).map, [
        { ...portal, properties: writeObjectFields("portal", portal, values) },
      ]),
    );
    return portal.id;
  }

  const [back, onward] = [addSpawn(here, there), addSpawn(there, here)];
  const id = addPortal(here, there, onward);
  addPortal(there, here, back);
  const changes = new Map([...maps].map(([path, map]) => [path, edited<TiledMap>(path, () => map)]));
  edit("Add two-way portal", changes, { place: { file: here.path, part: `${id}` } });
  return id;
}
