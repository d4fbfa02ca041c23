import { centreOf, grow } from "../../world/geometry/shape";
import { keyOf, type Fight, type Target } from "../fight";
import { boxHit, isLineClear, toward, wallHit } from "../rays";
import type { Projectile } from "../state";
import { breakablesAt } from "./attack";

/** A hitbox is only the feet. A shot that passes this many tiles from it has hit the body. */
const GRAZE = 0.2;
const ORIGIN = { x: 0, y: 0 };

/** Moves each projectile on by a tick, notes what it hits, and gives those that fly on. */
export function flyProjectiles(fight: Fight, projectiles: readonly Projectile[]): Projectile[] {
  const { scene } = fight;
  const graze = GRAZE * fight.turn.tile;
  const flying: Projectile[] = [];
  const met: { target: Target; part: number }[] = [];
  // Shared by all the projectiles, of which there may be thousands.
  const swept = { left: 0, top: 0, right: 0, bottom: 0 };
  let shot: Projectile;
  let reach = 0;

  function meet(target: Target) {
    const box = fight.boxOf(target);
    if (box.left > swept.right || box.right < swept.left || box.top > swept.bottom || box.bottom < swept.top)
      return;
    const part = boxHit(shot, shot.dx, shot.dy, grow(box, graze));
    if (part > reach || shot.passed.includes(keyOf(target)) || met.some((each) => each.target === target))
      return;
    // The graze must not reach through a thin wall.
    const at = { x: shot.x + shot.dx * part, y: shot.y + shot.dy * part };
    if (isLineClear(scene, at, centreOf(box))) met.push({ target, part });
  }

  for (shot of projectiles) {
    const { x, y, dx, dy, life, force } = shot;
    let { pierce, passed } = shot;
    const wall = wallHit(scene, shot, dx, dy);
    reach = Math.min(1, life, wall);
    swept.left = Math.min(x, x + dx * reach) - graze;
    swept.right = Math.max(x, x + dx * reach) + graze;
    swept.top = Math.min(y, y + dy * reach) - graze;
    swept.bottom = Math.max(y, y + dy * reach) + graze;
    fight.near(swept, force.hostile, meet);
    if (met.length > 0) {
      const struck = met
        .splice(0)
        .sort((a, b) => a.part - b.part)
        .slice(0, pierce + 1);
      const way = toward(ORIGIN, { x: dx, y: dy });
      for (const { target } of struck) fight.hits.push({ target, force, way });
      pierce -= struck.length;
      passed = [...passed, ...struck.map(({ target }) => keyOf(target))];
    }
    if (pierce < 0) continue;
    if (wall <= reach) {
      const [target] = force.hostile ? [] : breakablesAt(fight, shot, dx, dy, wall);
      if (target !== undefined) fight.hits.push({ target, force, way: ORIGIN });
    } else if (life > 1) flying.push({ x: x + dx, y: y + dy, dx, dy, life: life - 1, pierce, passed, force });
  }
  return flying;
}
