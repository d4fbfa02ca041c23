import type { Content } from "../content/content";
import type { Step } from "../game/step";
import { placeEntities } from "./actors/entities";
import { bareMapName, findMap } from "./map/find-map";
import { isPlayable } from "./map/game-map";
import { freePlayer, guestKeys } from "./objects/presence";
import { enterStartMap } from "./player/travel";
import { mapOfKey, sceneOf, setWorld } from "./scene";

/** Where the map that a save knows by `path` is now. If it is gone, still `path`: an undo may bring it back. */
function currentPath({ maps }: Content, path: string): string {
  if (path === "" || maps.has(path)) return path;
  const renamed = [...maps.values()].find(({ fields }) => fields.formerIds?.includes(path));
  return renamed?.path ?? findMap(maps, bareMapName(path)) ?? path;
}

function followRenames(step: Step) {
  const { world } = step.state;
  const paths = new Set([world.map, ...Object.keys(world.maps), ...Object.keys(world.objects).map(mapOfKey)]);
  const now = new Map([...paths].map((path) => [path, currentPath(step.content, path)]));
  if ([...now].every(([before, after]) => before === after)) return;
  const path = (old: string) => now.get(old) ?? old;
  const key = (old: string) => path(mapOfKey(old)) + old.slice(mapOfKey(old).length);
  const objects = Object.entries(world.objects).map(([old, memory]) => {
    const { movedTo } = memory;
    return [
      key(old),
      movedTo ? { ...memory, movedTo: { ...movedTo, map: path(movedTo.map) } } : memory,
    ] as const;
  });
  setWorld(step, {
    map: path(world.map),
    maps: Object.fromEntries(Object.entries(world.maps).map(([old, memory]) => [path(old), memory])),
    objects: Object.fromEntries(objects),
    entities: world.entities.map((entity) => ({ ...entity, key: key(entity.key) })),
    foe: world.foe && key(world.foe),
  });
}

/** Conditions are left to the next tick, so that a state whose content is unchanged stays exactly as it is. */
export function reconcileWorld(step: Step): void {
  followRenames(step);
  const { world } = step.state;
  const scene = sceneOf(step);
  if (scene && isPlayable(scene.map)) {
    if (freePlayer(step, scene))
      step.emit({ type: "warning", message: "The player was in a wall, and has been moved out of it." });
    return placeEntities(step, scene, guestKeys(world));
  }
  if (world.map)
    step.emit({
      type: "warning",
      message: `${world.map} can no longer be played, so the player is back at the start.`,
    });
  setWorld(step, { map: "", entities: [], absent: [] });
  enterStartMap(step);
}
