import type { Step } from "../../game/step";
import { behaviourOf } from "../actors/entities";
import { feetOf, type Spot } from "../geometry/shape";
import { findMap } from "../map/find-map";
import { isPlayable, type GameMap, type GameObjectOf } from "../map/game-map";
import { defaultSpawn, findSpawn, lastingWalls, openGround, playerSizeOf, startMapOf } from "../map/spawns";
import { updatePresence } from "../objects/presence";
import { sayField } from "../objects/say";
import { remember, rememberMap, scopeOf, setPlayer, setWorld } from "../scene";
import { objectKey, type PlayerState } from "../state";
import { areaNames, objectsAt, playerBox } from "./sensing";

type Landing = Spot & Partial<Pick<PlayerState, "facing">>;

/** Where the player lands: at the named spawn, else the map's own, else by the way back, else in the open. */
function landingOn(step: Step, map: GameMap, spawnName: string): Landing {
  const { content, state } = step;
  const named = spawnName ? findSpawn(map, spawnName) : undefined;
  if (spawnName && !named)
    step.emit({ type: "warning", message: `${map.path} has no spawn “${spawnName}”.` });
  const spawn = named ?? defaultSpawn(map, state.world.maps[map.path]?.leftAt);
  if (spawn)
    return { ...feetOf(spawn.shape), ...(spawn.fields.facing !== "keep" && { facing: spawn.fields.facing }) };
  const wayBack = map.objects.find(
    (object) =>
      object.role === "portal" && findMap(content.maps, object.fields.map, map.path) === state.world.map,
  );
  return openGround(map, lastingWalls(map), playerSizeOf(content, map), wayBack && feetOf(wayBack.shape));
}

/** Puts the player, and whoever follows them, on a map: at a spawn, or at a point. */
function enterMap(step: Step, map: GameMap, where: string | Spot): void {
  const { map: from, player, entities } = step.state.world;
  const landing = typeof where === "string" ? landingOn(step, map, where) : { x: where.x, y: where.y };
  const followers = entities.filter((entity) => behaviourOf(step, entity).kind === "follow");
  for (const { key } of followers) remember(step, key, { following: true });
  const isNewMap = map.path !== from;
  if (isNewMap && from) rememberMap(step, from, { leftAt: { x: player.x, y: player.y } });
  const staying = isNewMap ? [] : entities.filter((entity) => !followers.includes(entity));
  setWorld(step, { map: map.path, entities: staying, ...(isNewMap && { absent: [] }) });
  setPlayer(step, { ...landing, path: [], goal: null, moving: false, bumped: false });
  updatePresence(step, true);

  const { x, y } = step.state.world.player;
  const under = objectsAt(step, map, playerBox(step, map));
  const inside = under.filter(({ role }) => role === "portal").map(({ id }) => id);
  setPlayer(step, { inside, areas: areaNames(under), arrival: { x, y, from } });
  if (!isNewMap) return;
  step.emit({ type: "mapEntered", map: map.path });
  for (const { actor } of followers) step.emit({ type: "actorArrived", actor, map: map.path, area: "" });
}

const mapCalled = ({ content: { maps }, state }: Step, name: string) =>
  maps.get(findMap(maps, name, state.world.map) ?? "");

function playableMap(step: Step, name: string) {
  const map = mapCalled(step, name);
  return map && isPlayable(map) ? map : undefined;
}

function warnOfMap(step: Step, name: string) {
  const map = mapCalled(step, name);
  const message = map
    ? `${map.path} is ${map.orientation}: only orthogonal maps play.`
    : `There is no map called “${name}”, or there are several.`;
  step.emit({ type: "warning", message });
}

/** Enters the map that `name` means here, or warns if there is none that can be played. */
export function travelTo(step: Step, name: string, where: string | Spot): void {
  const map = playableMap(step, name);
  if (map) enterMap(step, map, where);
  else warnOfMap(step, name);
}

export function enterStartMap(step: Step): void {
  const map = startMapOf(step.content);
  const { at, spawn } = step.content.settings.start;
  if (map) travelTo(step, map.path, at ?? spawn);
}

/** Takes a portal. False if it is locked, leads nowhere, or is the way straight back. */
export function takePortal(step: Step, portal: GameObjectOf<"portal">): boolean {
  const { map: here, player } = step.state.world;
  const { fields, id } = portal;

  const target = fields.map || here;
  if (player.arrival && findMap(step.content.maps, target, here) === player.arrival.from) return false;
  const key = objectKey(here, id);
  const scope = scopeOf(step, key, portal);
  const isUnlocked = step.test(fields.unlocked, scope);
  const name = fields.map || (fields.spawn && here);
  const map = isUnlocked && playableMap(step, name);
  if (!map) {
    if (player.bumped) return false;
    if (isUnlocked) warnOfMap(step, name);
    else sayField(step, key, "lockedText", fields.lockedText, scope);
    setPlayer(step, { bumped: true });
    return false;
  }
  enterMap(step, map, fields.spawn);
  step.run(fields.effects, scope);
  return true;
}
