import type { Game, Scope, Step } from "../game/step";
import { boxAt, feetOf, isPoint, type Shape } from "./geometry/shape";
import { indexShapes } from "./geometry/shape-index";
import { memoize, type GameLayer, type GameMap, type GameObject } from "./map/game-map";
import { buildWalls, solidObjectIds, type Walls } from "./map/walls";
import { objectKey, type MapMemory, type ObjectMemory, type PlayerState, type World } from "./state";

/** The current map as play has left it. */
export interface Scene {
  readonly map: GameMap;
  /** With the tiles and visibility that effects have changed. */
  readonly layers: readonly GameLayer[];
  readonly walls: Walls;
  /** Those changes. */
  readonly memory: MapMemory;
}

type Looked = Pick<Game, "content" | "state">;

export function setWorld(step: Step, patch: Partial<World>): void {
  step.set({ world: { ...step.state.world, ...patch } });
}

export function setPlayer(step: Step, patch: Partial<PlayerState>): void {
  setWorld(step, { player: { ...step.state.world.player, ...patch } });
}

export function remember(step: Step, key: string, patch: ObjectMemory): void {
  const { objects } = step.state.world;
  setWorld(step, { objects: { ...objects, [key]: { ...objects[key], ...patch } } });
}

export function rememberMap(step: Step, path: string, patch: MapMemory): void {
  const { maps } = step.state.world;
  setWorld(step, { maps: { ...maps, [path]: { ...maps[path], ...patch } } });
}

export const objectsById = memoize(
  (map: GameMap) => new Map(map.objects.map((object) => [object.id, object])),
);

export const mapOfKey = (key: string): string => key.slice(0, key.lastIndexOf("#"));

/** The key of the spawner that sent an entity, if one did. */
export function spawnerOfKey(key: string): string | undefined {
  const slash = key.lastIndexOf("/");
  return slash > key.lastIndexOf("#") ? key.slice(0, slash) : undefined;
}

/** For an entity that a spawner sent, that spawner. */
export function objectOfKey({ content }: Looked, key: string): GameObject | undefined {
  const map = content.maps.get(mapOfKey(key));
  return map && objectsById(map).get(Number.parseInt(key.slice(map.path.length + 1)));
}

/** The scope of an actor, wherever they stand. */
export function actorScope({ actors }: Game["content"], actor: string): Scope {
  const { talk, shop = "", pickup } = actors.get(actor) ?? {};
  return { actor, own: { quest: talk?.quest ?? "", shop, item: pickup?.item ?? "" } };
}

/** Whom an object's conditions and effects run for. */
export function scopeOf({ content }: Looked, key: string, object: GameObject): Scope {
  if (object.role !== "actor")
    return { entity: key, own: { item: "item" in object.fields ? object.fields.item : "" } };
  return { entity: key, ...actorScope(content, object.fields.actor) };
}

/** What the player must touch. A point stands for the tile above it, as if something stood there. */
export const touchShapeOf = (map: GameMap, { shape }: GameObject): Shape =>
  isPoint(shape) ? boxAt(feetOf(shape), { width: map.tileWidth, height: map.tileHeight }) : shape;

const INERT_ROLES: readonly string[] = [
  "collision",
  "spawn",
  "actor",
  "path",
  "light",
  "emitter",
  "spawner",
  "scenery",
];

/** The objects that can be walked into or used, each square's in the map's order. */
export const sensorsOf = memoize((map: GameMap) =>
  indexShapes(
    map.objects
      .filter(({ role }) => !INERT_ROLES.includes(role))
      .map((object, order) => ({ object, order, shape: touchShapeOf(map, object) })),
    ({ shape }) => shape,
    map.tileWidth * 4,
  ),
);

export const absentIds = memoize((absent: readonly number[]) => new Set(absent));

/** A map's layers, with the tiles and visibility that effects have changed. */
export function playedLayers(map: GameMap, { tiles = {}, layers = {} }: MapMemory): GameLayer[] {
  return map.layers.map((layer) => {
    const shown = layers[`#${layer.name}`];
    const role = shown === false && layer.role === "collision" ? "ground" : layer.role;
    const visible = shown === undefined || role === "collision" ? layer.visible : shown;
    if (layer.kind !== "tile") return { ...layer, visible };
    const editor = layer.grid.edit();
    for (const [cell, gid] of Object.entries(tiles)) {
      const [id, column = 0, row = 0] = cell.split(",").map(Number);
      if (id === layer.id) editor.set(column, row, gid);
    }
    return { ...layer, role, visible, grid: editor.done() };
  });
}

interface Known extends Scene, Pick<World, "absent" | "objects"> {
  readonly open: string;
}
const known = new WeakMap<GameMap, Known>();
const UNTOUCHED: MapMemory = {};

/** Undefined in a project with no map. Its parts keep their identity for as long as they do not change. */
export function sceneOf({ content, state: { world } }: Looked): Scene | undefined {
  const map = content.maps.get(world.map);
  if (!map) return undefined;
  const { absent, objects } = world;
  const memory = world.maps[map.path] ?? UNTOUCHED;
  const last = known.get(map);
  const sameLayers = last && last.memory.tiles === memory.tiles && last.memory.layers === memory.layers;
  if (sameLayers && last.absent === absent && last.objects === objects) return last;

  const openDoors = doorsOf(map).filter((id) => objects[objectKey(map.path, id)]?.used);
  const openIds = [...absent.filter((id) => solidObjectIds(map).has(id)), ...openDoors];
  const open = openIds.join();
  const layers = sameLayers ? last.layers : playedLayers(map, memory);
  const walls = sameLayers && last.open === open ? last.walls : buildWalls(map, layers, new Set(openIds));
  const scene = { map, layers, walls, memory, absent, objects, open };
  known.set(map, scene);
  return scene;
}

const doorsOf = memoize((map: GameMap) =>
  map.objects.filter(({ role }) => role === "door").map(({ id }) => id),
);
