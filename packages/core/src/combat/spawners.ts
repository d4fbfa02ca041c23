import { TICKS_PER_SECOND } from "../game/state";
import type { Step } from "../game/step";
import { hitboxOf, newEntity } from "../world/actors/entities";
import { defeat } from "../world/actors/harm";
import { boxAt, boxesOverlap, centreOf, feetOf, grow, gapBetween, type Spot } from "../world/geometry/shape";
import { memoize, type GameMap, type GameObjectOf } from "../world/map/game-map";
import { bodySizeOf } from "../world/map/spawns";
import { guestKeys } from "../world/objects/presence";
import { playerBox } from "../world/player/sensing";
import {
  absentIds,
  objectOfKey,
  remember,
  scopeOf,
  setWorld,
  spawnerOfKey,
  type Scene,
} from "../world/scene";
import { objectKey } from "../world/state";
import { isLineClear } from "./rays";
import { combatOf, setCombat } from "./state";

type Spawner = GameObjectOf<"spawner">;

/** Places tried in one tick. If all are taken, the spawner tries again in the next. */
const TRIES = 4;

export const spawnersOf = memoize((map: GameMap) =>
  map.objects.filter((object): object is Spawner => object.role === "spawner"),
);

const totalOf = ({ fields }: Spawner) => fields.count * fields.waves || Infinity;

/** A free place in the spawner or just beside it, but never across a wall from it. */
function freePlace(step: Step, scene: Scene, { shape, fields }: Spawner): Spot | undefined {
  const { map, walls } = scene;
  const size = bodySizeOf(step.content, map, fields.actor);
  for (let tried = 0; tried < TRIES; tried++) {
    const area = grow(shape, tried < TRIES / 2 ? 0 : map.tileWidth);
    const x = Math.round(area.left + step.random() * (area.right - area.left));
    const y = Math.round(area.top + step.random() * (area.bottom - area.top));
    const box = boxAt({ x, y }, size);
    const isTaken =
      walls.blocked(box) ||
      boxesOverlap(box, playerBox(step, map)) ||
      (!boxesOverlap(box, shape) && !isLineClear(scene, centreOf(shape), centreOf(box))) ||
      step.state.world.entities.some((other) => boxesOverlap(box, hitboxOf(step.content, map, other)));
    if (!isTaken) return { x, y };
  }
  return undefined;
}

function spawn(step: Step, key: string, { fields }: Spawner, { x, y }: Spot) {
  const { world, tick } = step.state;
  const entity = newEntity(`${key}/${tick}`, fields.actor, { x, y, facing: "down" });
  const beforeGuests = world.entities.length - guestKeys(world).length;
  setWorld(step, { entities: world.entities.toSpliced(beforeGuests, 0, entity) });
  return entity;
}

/**
 * Only the defeated are remembered. What a spawner has sent is those and the living, so whoever is left
 * behind on a map is sent again, and a kill quest can always be finished.
 */
function runSpawner(step: Step, scene: Scene, spawner: Spawner) {
  const { id, fields, shape } = spawner;
  const { world } = step.state;
  const key = objectKey(scene.map.path, id);
  const defeated = world.objects[key]?.defeated ?? 0;
  if (defeated >= totalOf(spawner) || !step.content.actors.has(fields.actor)) return;
  if (
    fields.range !== 0 &&
    gapBetween(shape, playerBox(step, scene.map)) > fields.range * scene.map.tileWidth
  )
    return;
  const prefix = `${key}/`;
  let alive = 0;
  for (const entity of world.entities)
    if (entity.actor === fields.actor && entity.key.startsWith(prefix)) alive++;
  const sent = defeated + alive;
  if (sent >= totalOf(spawner) || alive >= fields.most) return;

  const { pauses } = combatOf(step.state);
  const paused = pauses[id] ?? 0;
  const startsWave = sent % fields.count === 0;
  if (startsWave && sent > 0) {
    if (fields.next === "cleared" && alive > 0) return;
    if (paused < fields.seconds * TICKS_PER_SECOND)
      return setCombat(step, { pauses: { ...pauses, [id]: paused + 1 } });
  }
  const place = freePlace(step, scene, spawner);
  if (!place) return;
  spawn(step, key, spawner, place);
  if (paused > 0) setCombat(step, { pauses: { ...pauses, [id]: 0 } });
  if (startsWave) step.emit({ type: "waveStarted", spawner: key, wave: sent / fields.count + 1 });
}

export function runSpawners(step: Step, scene: Scene): void {
  for (const spawner of spawnersOf(scene.map))
    if (!absentIds(step.state.world.absent).has(spawner.id)) runSpawner(step, scene, spawner);
}

/** Counts a fallen entity for the spawner that sent it, if one did. */
export function countFallen(step: Step, entity: string): void {
  const key = spawnerOfKey(entity);
  const spawner = key === undefined ? undefined : objectOfKey(step, key);
  if (key === undefined || spawner?.role !== "spawner") return;
  const defeated = (step.state.world.objects[key]?.defeated ?? 0) + 1;
  remember(step, key, { defeated });
  if (defeated === totalOf(spawner)) step.run(spawner.fields.effects, scopeOf(step, key, spawner));
}

/** Defeats the next of a spawner's actors without a fight, for a prover. Nothing happens if it is spent. */
export function defeatNextOf(step: Step, key: string): void {
  const spawner = objectOfKey(step, key);
  if (spawner?.role !== "spawner" || !step.content.actors.has(spawner.fields.actor)) return;
  const { entities, objects } = step.state.world;
  if ((objects[key]?.defeated ?? 0) >= totalOf(spawner)) return;
  const living = entities.find((entity) => spawnerOfKey(entity.key) === key);
  defeat(step, living ?? spawn(step, key, spawner, feetOf(spawner.shape)));
}
