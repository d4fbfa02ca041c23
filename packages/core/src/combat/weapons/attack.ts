import { TICKS_PER_SECOND } from "../../game/state";
import { centreOf, distance, gapBetween, grow, type Box, type Spot } from "../../world/geometry/shape";
import { objectsAt } from "../../world/player/sensing";
import { touchShapeOf, type Scene } from "../../world/scene";
import type { Fight, Target } from "../fight";
import { isLineClear, nearestIn, toward, turned, wallHit } from "../rays";
import type { Force } from "../state";
import type { Wielded } from "./armoury";
import type { Weapon } from "./fields";

const NOBODY: readonly string[] = [];

export const ticksBetweenAttacks = ({ rate }: Weapon): number => TICKS_PER_SECOND / rate;

/** Whether an attack from one hitbox would get to another. A swing's range is the gap between them. */
export function canReach(scene: Scene, weapon: Weapon, from: Box, to: Box): boolean {
  const origin = centreOf(from);
  const apart = weapon.attack === "melee" ? gapBetween(from, to) : distance(origin, nearestIn(to, origin));
  if (apart > weapon.range * scene.map.tileWidth) return false;
  return isLineClear(scene, origin, centreOf(to));
}

/** The ids of the breakable objects at the place where a move met a wall. */
export function breakablesAt(
  { step, scene }: Fight,
  from: Spot,
  dx: number,
  dy: number,
  part: number,
): number[] {
  const [x, y] = [from.x + dx * part, from.y + dy * part];
  return objectsAt(step, scene.map, grow({ left: x, top: y, right: x, bottom: y }, 0.01))
    .filter(({ role }) => role === "breakable")
    .map(({ id }) => id);
}

function swing(fight: Fight, weapon: Wielded, from: Box, way: Spot, force: Force) {
  const { step, scene } = fight;
  const origin = centreOf(from);
  const range = weapon.range * scene.map.tileWidth;
  const leastCosine = turned({ x: 1, y: 0 }, weapon.arc / 2).x - 1e-9;
  const isInArc = (box: Box) =>
    gapBetween(from, box) <= range &&
    [centreOf(box), nearestIn(box, origin)].some((point) => {
      const { x, y } = toward(origin, point);
      return x * way.x + y * way.y >= leastCosine;
    });

  const nearby = new Set<Target>();
  fight.near(grow(from, range), force.hostile, (target) => nearby.add(target));
  for (const target of nearby) {
    const box = fight.boxOf(target);
    if (isInArc(box) && isLineClear(scene, origin, centreOf(box)))
      fight.hits.push({ target, force, way: toward(origin, centreOf(box)) });
  }
  for (const object of force.hostile ? [] : objectsAt(step, scene.map, grow(from, range))) {
    const box = touchShapeOf(scene.map, object);
    if (object.role !== "breakable" || !isInArc(box)) continue;
    const [dx, dy] = [centreOf(box).x - origin.x, centreOf(box).y - origin.y];
    const part = Math.min(1, wallHit(scene, origin, dx, dy));
    if (breakablesAt(fight, origin, dx, dy, part).includes(object.id))
      fight.hits.push({ target: object.id, force, way });
  }
  const radius = range + (from.right - from.left) / 2;
  fight.swings.push({
    ...origin,
    weapon: weapon.id,
    toward: way,
    radius,
    arc: weapon.arc,
    tick: step.state.tick,
  });
}

function shoot(
  fight: Fight,
  { speed, range, spread, shots, pierce }: Wielded,
  from: Box,
  way: Spot,
  force: Force,
) {
  const { x, y } = centreOf(from);
  const pixels = (speed * fight.turn.tile) / TICKS_PER_SECOND;
  const life = (range * TICKS_PER_SECOND) / speed;
  // Round a whole circle, the first and the last would fly together.
  const gaps = spread === 360 ? shots : shots - 1;
  for (let shot = 0; shot < shots; shot++) {
    const across = shots > 1 ? shot / gaps : spread > 0 ? fight.step.random() : 0.5;
    const { x: dx, y: dy } = turned(way, (across - 0.5) * spread);
    fight.fired.push({ x, y, dx: dx * pixels, dy: dy * pixels, life, pierce, passed: NOBODY, force });
  }
}

/** One attack from the middle of a hitbox. `way` has a length of 1. */
export function attack(fight: Fight, weapon: Wielded, from: Box, way: Spot, hostile: boolean): void {
  const { id, damage, knockback, sound } = weapon;
  const force = { weapon: id, damage, knockback: knockback * fight.turn.tile, hostile };
  (weapon.attack === "melee" ? swing : shoot)(fight, weapon, from, way, force);
  if (sound) fight.step.run([{ kind: "playSound", sound }]);
}
