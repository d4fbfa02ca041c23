import type { Content } from "../content/content";
import type { Problem } from "../content/kind";
import { boxAt, feetOf } from "./geometry/shape";
import { matchMaps } from "./map/find-map";
import { isPlayable, type GameMap, type GameObject, type GameObjectOf } from "./map/game-map";
import { objectRoles } from "./map/roles";
import { bodySizeOf, findSpawn, lastingWalls, playerSizeOf, playerSpawns, startMapOf } from "./map/spawns";

type Finding = Pick<Problem, "severity" | "code" | "message" | "path">;
const error = (code: string, message: string, ...path: string[]): Finding => ({
  severity: "error",
  code,
  message,
  path,
});
const warning = (code: string, message: string): Finding => ({ severity: "warning", code, message });

const called = ({ role, name, id }: GameObject) =>
  `The ${objectRoles[role].label.toLowerCase()} ${name ? `“${name}”` : `#${id}`}`;

function checkPortal({ maps }: Content, map: GameMap, portal: GameObjectOf<"portal">): Finding | undefined {
  const { map: name, spawn } = portal.fields;
  if (!name)
    return spawn ? undefined : error("portal-to-nowhere", `${called(portal)} has no target map.`, "map");
  const matches = matchMaps(maps, name, map.path);
  if (matches.length > 1)
    return error("ambiguous-map", `${called(portal)} could lead to ${matches.join(" or ")}.`, "map");
  const target = maps.get(matches[0] ?? "");
  if (!target)
    return error(
      "portal-to-nowhere",
      `${called(portal)} leads to “${name}”, but there is no such map.`,
      "map",
    );
  if (isPlayable(target)) return undefined;
  return error(
    "unplayable-map",
    `${called(portal)} leads to ${target.path}, which is ${target.orientation}: only orthogonal maps play.`,
    "map",
  );
}

/** The spawns that the player can come to, as opposed to marks for other things. */
function usedSpawns(content: Content) {
  const used = new Set<GameObject | undefined>();
  const start = startMapOf(content);
  if (start) used.add(findSpawn(start, content.settings.start.spawn));
  for (const map of content.maps.values()) {
    for (const spawn of playerSpawns(map)) used.add(spawn);
    for (const { role, fields } of map.objects) {
      if (role !== "portal" || !fields.spawn) continue;
      const target = content.maps.get(matchMaps(content.maps, fields.map || map.path, map.path)[0] ?? "");
      if (target) used.add(findSpawn(target, fields.spawn));
    }
  }
  return used;
}

function checkObject(
  content: Content,
  map: GameMap,
  object: GameObject,
  isUsed: boolean,
): Finding | undefined {
  if (object.role === "portal") return checkPortal(content, map, object);
  const feet = feetOf(object.shape);
  if (object.role === "spawn" && lastingWalls(map).blocked(boxAt(feet, playerSizeOf(content, map)))) {
    const message = `${called(object)} is in a wall, or off the map.`;
    return isUsed ? error("spawn-in-wall", message) : warning("spawn-in-wall", message);
  }
  if (object.role !== "actor") return undefined;
  const { actor, path } = object.fields;
  if (actor && lastingWalls(map).blocked(boxAt(feet, bodySizeOf(content, map, actor)))) {
    return warning("actor-in-wall", `The actor “${actor}” stands in a wall, or off the map.`);
  }
  const lacksPath = !path && content.actors.get(actor)?.behaviour?.kind === "patrol";
  return lacksPath
    ? warning("patrol-without-path", `The actor “${actor}” patrols, but has no path here.`)
    : undefined;
}

/** One warning for all of a kind, since a map from another engine may have hundreds. */
function* checkEmpty(map: GameMap): Iterable<Problem> {
  for (const role of ["actor", "item", "zone"]) {
    const empty = map.objects.filter(
      (object) => object.role === role && !(object.fields as Record<string, unknown>)[role],
    );
    if (!empty[0]) continue;
    const subject = empty.length === 1 ? `${called(empty[0])} names` : `${empty.length} ${role} objects name`;
    yield { ...warning("empty-object", `${subject} no ${role}.`), file: map.path, part: String(empty[0].id) };
  }
}

export function* checkWorld(content: Content): Iterable<Problem> {
  const start = startMapOf(content);
  if (start && !isPlayable(start)) {
    const finding = content.settings.start.map ? error : warning;
    yield {
      ...finding(
        "unplayable-map",
        `The game starts on this map, which is ${start.orientation}: only orthogonal maps play.`,
      ),
      file: start.path,
    };
  }
  const used = usedSpawns(content);
  for (const map of content.maps.values()) {
    for (const { object, message } of map.faults)
      yield { ...error("unreadable-property", message), file: map.path, part: object?.toString() };
    if (!isPlayable(map)) continue;
    for (const object of map.objects) {
      const finding = checkObject(content, map, object, used.has(object));
      if (finding) yield { ...finding, file: map.path, part: String(object.id) };
    }
    yield* checkEmpty(map);
  }
}
