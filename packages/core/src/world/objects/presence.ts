import type { Game, Step } from "../../game/step";
import { placeEntities } from "../actors/entities";
import { nearestFree } from "../geometry/motion";
import { boxAt } from "../geometry/shape";
import { memoize, type GameMap, type GameObject } from "../map/game-map";
import { playerSizeOf } from "../map/spawns";
import { mapOfKey, objectOfKey, sceneOf, scopeOf, setPlayer, setWorld, type Scene } from "../scene";
import { objectKey, type World } from "../state";

/** Few objects can ever be absent, and only those are looked at on each tick. */
const watchedOf = memoize((objects: World["objects"]) =>
  memoize((map: GameMap) => ({
    locals: keyedObjects(map).filter(
      ({ key, object: { fields } }) => key in objects || ("when" in fields && (fields.when || fields.hidden)),
    ),
    guests: Object.entries(objects)
      .filter(
        ([key, { following, movedTo }]) =>
          mapOfKey(key) !== map.path && (following || movedTo?.map === map.path),
      )
      .map(([key]) => key),
  })),
);
const keyedObjects = memoize((map: GameMap) =>
  map.objects.map((object) => ({ object, key: objectKey(map.path, object.id) })),
);

function isThere(game: Game, key: string, object: GameObject | undefined) {
  if (!object || !("when" in object.fields)) return false;
  const { objects, map } = game.state.world;
  const { gone, shown = !object.fields.hidden, following, movedTo } = objects[key] ?? {};
  if (gone || !shown || (movedTo && !following && movedTo.map !== map)) return false;
  return !object.fields.when || game.test(object.fields.when, scopeOf(game, key, object));
}

export const sameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** Moves the player out of any wall that they are in, and tells whether it had to. */
export function freePlayer(step: Step, { map, walls }: Scene): boolean {
  const { player } = step.state.world;
  const size = playerSizeOf(step.content, map);
  if (player.ghost || !walls.blocked(boxAt(player, size))) return false;
  const { x, y } = nearestFree({ size, blocked: walls.blocked }, player, map.bounds);
  setPlayer(step, { x, y });
  return x !== player.x || y !== player.y;
}

/** The keys of the entities that other maps placed. They come last, so this stops early. */
export function guestKeys({ entities, map }: World): string[] {
  const lastLocal = entities.findLastIndex(({ key }) => mapOfKey(key) === map);
  return entities.slice(lastLocal + 1).map(({ key }) => key);
}

/** Brings in and takes away objects and actors as their conditions say. `always` is for when the map has changed. */
export function updatePresence(step: Step, always = false): void {
  const { world } = step.state;
  const map = step.content.maps.get(world.map);
  if (!map) return;
  const watched = watchedOf(world.objects)(map);
  const absent = watched.locals
    .filter(({ key, object }) => !isThere(step, key, object))
    .map(({ object }) => object.id);
  const guests = watched.guests.filter((key) => isThere(step, key, objectOfKey(step, key)));
  if (!sameItems(absent, world.absent)) setWorld(step, { absent });
  else if (!always && sameItems(guests, guestKeys(world))) return;
  const scene = sceneOf(step) as Scene;
  freePlayer(step, scene);
  placeEntities(step, scene, guests);
}
