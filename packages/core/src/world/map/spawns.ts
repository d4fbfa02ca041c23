import type { Content } from "../../content/content";
import { Regions } from "../geometry/regions";
import { centreOf, distance, feetOf, type BodySize, type Box, type Spot } from "../geometry/shape";
import { bareMapName, findMap, plainName } from "./find-map";
import { isPlayable, memoize, type GameMap, type GameObjectOf } from "./game-map";
import { buildWalls, type Walls } from "./walls";

type Spawn = GameObjectOf<"spawn">;

const START_MAP_NAMES = /start|main|town|village|home/;
/** Keeps a flood of the largest maps to a fraction of a second. */
const MAX_LATTICE_POINTS = 1_000_000;

const spawnsOf = memoize((map: GameMap) => map.objects.filter((object) => object.role === "spawn"));

export const findSpawn = (map: GameMap, name: string): Spawn | undefined =>
  spawnsOf(map).find((spawn) => spawn.name === name) ??
  spawnsOf(map).find((spawn) => plainName(spawn.name) === plainName(name));

const isNamedForPlayer = ({ name }: Spawn) => /player|^start$|^spawn$/.test(plainName(name));

/** Those named for the player, such as PLAYER_START or "start"; failing that, all. */
export function playerSpawns(map: GameMap): readonly Spawn[] {
  const named = spawnsOf(map).filter(isNamedForPlayer);
  return named.length > 0 ? named : spawnsOf(map);
}

/** The player's spawn nearest to where they last left the map, or at first to its bottom left corner. */
export function defaultSpawn(map: GameMap, leftAt?: Spot): Spawn | undefined {
  const near = leftAt ?? { x: map.bounds.left, y: map.bounds.bottom };
  return playerSpawns(map).toSorted(
    (a, b) => distance(feetOf(a.shape), near) - distance(feetOf(b.shape), near),
  )[0];
}

/** The map in the settings; failing that, the one that looks most like the beginning of a game. */
export function startMapOf(content: Content): GameMap | undefined {
  const chosen = findMap(content.maps, content.settings.start.map);
  if (chosen) return content.maps.get(chosen);
  const rank = (map: GameMap) =>
    Number(isPlayable(map)) * 8 +
    Number(spawnsOf(map).some(isNamedForPlayer)) * 4 +
    Number(spawnsOf(map).length > 0) * 2 +
    Number(START_MAP_NAMES.test(plainName(bareMapName(map.path))));
  return [...content.maps.values()].sort(
    (a, b) => rank(b) - rank(a) || b.objects.length - a.objects.length || (a.path < b.path ? -1 : 1),
  )[0];
}

/** The size of an actor's hitbox on a map. Without a body, it fits easily through a gap of one tile. */
export const bodySizeOf = (content: Content, map: GameMap, actor: string): BodySize =>
  content.actors.get(actor)?.body ?? defaultBody(map);
const defaultBody = memoize((map: GameMap) => ({
  width: map.tileWidth * 0.625,
  height: map.tileHeight * 0.5,
}));

export const playerSizeOf = (content: Content, map: GameMap): BodySize =>
  bodySizeOf(content, map, content.settings.player.actor);

/** A map's regions for one body, at a quarter of a tile where the map's size allows. */
function regionsOf(map: GameMap, walls: Walls, size: BodySize): Regions {
  const { left, top, right, bottom } = map.bounds;
  let spacing = map.tileWidth / 4;
  while (((right - left) * (bottom - top)) / (spacing * spacing) > MAX_LATTICE_POINTS) spacing *= 2;
  return new Regions({ size, blocked: walls.blocked }, map.bounds, spacing);
}

/** Somewhere to stand on a map with no spawn: in its largest open part, as near to `wanted` as can be. */
export const openGround = (
  map: GameMap,
  walls: Walls,
  size: BodySize,
  wanted: Spot = centreOf(map.bounds),
): Spot => regionsOf(map, walls, size).inLargest(wanted) ?? wanted;

/** The walls that are there whatever happens in play: no doors, and nothing that comes and goes. */
export const lastingWalls = memoize((map: GameMap) => {
  const passing = map.objects.filter(
    ({ role, fields }) => role === "door" || ("when" in fields && (fields.when || fields.hidden)),
  );
  return buildWalls(map, map.layers, new Set(passing.map(({ id }) => id)));
});

/** Where the middle of the player's hitbox can get to, from `from` or else from the map's spawns. */
export function reachableArea(content: Content, map: GameMap, from?: Spot): Box[] {
  const [walls, size] = [lastingWalls(map), playerSizeOf(content, map)];
  const starts = from ? [from] : spawnsOf(map).map(({ shape }) => feetOf(shape));
  const regions = regionsOf(map, walls, size);
  for (const start of starts.length > 0 ? starts : [openGround(map, walls, size)]) regions.at(start);
  return regions.strips();
}
