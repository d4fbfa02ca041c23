import { TICKS_PER_SECOND } from "../../game/state";
import { PLAYER, type Member } from "../../world/actors/turn";
import { facingAlong } from "../../world/geometry/facing";
import { slideBy } from "../../world/geometry/motion";
import { strideAlong } from "../../world/geometry/route";
import { centreOf, distance, sweep, type Spot } from "../../world/geometry/shape";
import type { Entity } from "../../world/state";
import type { Fight } from "../fight";
import { knockedBack } from "../hits";
import { toward } from "../rays";
import type { Mind } from "../state";
import { enemyWeapon, type Wielded } from "../weapons/armoury";
import { attack, canReach, ticksBetweenAttacks } from "../weapons/attack";
import { changed, pushed } from "./changed";
import { graphOfEnemy, stateIn } from "./presets";
import { think } from "./think";

/** The cosine and sine of each way that is tried round someone: half aside, then fully aside. */
const SWERVES = [
  [Math.SQRT1_2, Math.SQRT1_2],
  [Math.SQRT1_2, -Math.SQRT1_2],
  [0, 1],
] as const;

/** Where a stride ends. Hitboxes never overlap, so a crowd flows round its target instead of piling on it. */
function strideEnd(
  { scene, turn }: Fight,
  self: Member,
  { x: dx, y: dy }: Spot,
  side: number,
): Spot | undefined {
  const { box, entity } = self;
  const ahead = sweep(box, dx, dy);
  if (!self.blocked(ahead)) return { x: entity.x + dx, y: entity.y + dy };
  if (scene.walls.blocked(ahead)) {
    const to = slideBy(self, entity, dx, dy, turn.tile / 4);
    return distance(entity, to) > 0.01 ? to : undefined;
  }
  for (const [cosine, sine] of SWERVES) {
    const x = dx * cosine - dy * sine * side;
    const y = dy * cosine + dx * sine * side;
    if (!self.blocked(sweep(box, x, y))) return { x: entity.x + x, y: entity.y + y };
  }
  return undefined;
}

function walk(fight: Fight, self: Member, speed: number, side: number): Entity {
  const { entity } = self;
  const corner = entity.path[0];
  if (!corner) return entity.moving ? changed(entity, { moving: false }) : entity;
  const stride = strideAlong(entity, corner, (Math.min(30, speed) * fight.turn.tile) / TICKS_PER_SECOND);
  const to = strideEnd(fight, self, stride, side);
  // One that is hemmed in waits for its next thought.
  if (!to) return changed(entity, { moving: false, path: [] });
  return changed(entity, {
    x: to.x,
    y: to.y,
    facing: facingAlong(stride.x, stride.y, entity.facing),
    moving: true,
    path: distance(to, corner) < 0.01 ? entity.path.slice(1) : entity.path,
  });
}

function strike(fight: Fight, self: Member, mind: Mind, weapon: Wielded): Entity {
  const { entity, box } = self;
  const { tick } = fight.step.state;
  const still = entity.moving ? changed(entity, { moving: false }) : entity;
  if (tick < entity.nextStrikeTick) return still;
  const target = entity.target === PLAYER ? PLAYER : fight.turn.member(entity.target ?? "");
  if (!target || !canReach(fight.scene, weapon, box, fight.boxOf(target))) return still;
  const way = toward(centreOf(box), centreOf(fight.boxOf(target)));
  attack(fight, weapon, box, way, true);
  const spent = weapon.magazine > 0 ? (mind.spent + 1) % weapon.magazine : 0;
  const reload = weapon.magazine > 0 && spent === 0 ? weapon.reload * TICKS_PER_SECOND : 0;
  return changed(still, {
    facing: facingAlong(way.x, way.y, entity.facing),
    nextStrikeTick: tick + Math.round(Math.max(reload, ticksBetweenAttacks(weapon))),
    mind: { ...mind, spent },
  });
}

/** One tick of every enemy on the map. */
export function runEnemies(fight: Fight): void {
  const { content, state } = fight.step;
  fight.turn.members.forEach((self, place) => {
    const enemy = self.behaviour;
    if (enemy.kind !== "enemy") return;
    const actor = content.actors.get(self.entity.actor);
    if (!actor) return;
    if (state.tick >= self.entity.thinkTick) think(fight, self, enemy, enemyWeapon(content, actor), place);
    const { mind } = self.entity;
    const doing = mind && stateIn(graphOfEnemy(content, enemy), mind.state);
    if (!mind || !doing) return;
    if (mind.push) {
      const { x, y, push } = knockedBack(self, self.entity, mind.push, fight.turn.tile);
      self.entity = changed(self.entity, { x, y, moving: false, mind: pushed(mind, push) });
    } else if (doing.kind === "attack") self.entity = strike(fight, self, mind, enemyWeapon(content, actor));
    else {
      const pace = doing.kind === "idle" ? 1 : doing.pace / 100;
      self.entity = walk(fight, self, enemy.speed * pace, place % 2 === 0 ? 1 : -1);
    }
  });
}
