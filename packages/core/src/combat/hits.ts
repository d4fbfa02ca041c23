import { TICKS_PER_SECOND } from "../game/state";
import type { Step } from "../game/step";
import { statsOf } from "../rpg";
import { HERO, hurtFighter } from "../rpg/stats/fighters";
import { damageOf, defeat } from "../world/actors/harm";
import { PLAYER, type Member } from "../world/actors/turn";
import { slideBy, type Mover } from "../world/geometry/motion";
import type { Spot } from "../world/geometry/shape";
import { objectsById, setWorld } from "../world/scene";
import { objectKey, type Entity, type ObjectMemory } from "../world/state";
import { boostOf } from "./boosters";
import { changed, pushed } from "./enemies/changed";
import type { Fight, Hit } from "./fight";
import { combatOf, setCombat } from "./state";
import { breakObject } from "./spoils";

const PUSH_TILES_A_TICK = 0.2;

/** One tick of a knockback: where the body gets to, and what is left of the push. */
export function knockedBack(
  mover: Mover,
  from: Spot,
  push: Spot,
  tile: number,
): Spot & { push: Spot | null } {
  const part = Math.min(1, (PUSH_TILES_A_TICK * tile) / Math.sqrt(push.x * push.x + push.y * push.y));
  const { x, y } = slideBy(mover, from, push.x * part, push.y * part, 0);
  return { x, y, push: part < 1 ? { x: push.x * (1 - part), y: push.y * (1 - part) } : null };
}

const pushOf = ({ force: { knockback }, way }: Hit) =>
  knockback > 0 ? { x: way.x * knockback, y: way.y * knockback } : null;

function hitPlayer(step: Step, hit: Hit) {
  const { content, state } = step;
  const exposure = 1 - boostOf(step, "protection");
  if (state.tick < combatOf(state).safeUntil || exposure <= 0) return;
  const safeUntil = state.tick + Math.round(content.settings.combat.safeSeconds * TICKS_PER_SECOND);
  setCombat(step, { safeUntil, push: pushOf(hit) });
  const damage = damageOf(step, hit.force.damage, statsOf(content, state.party[0]).defence);
  hurtFighter(step, HERO, Math.ceil(damage * exposure));
}

/** Deals out a tick's hits, and stores the entities as the fight has left them. */
export function settleHits({ step, scene, turn, hits }: Fight): void {
  const { tick, world } = step.state;
  // Gathered, since the world's memory is copied whenever it changes.
  const wounds: Record<string, ObjectMemory> = {};
  const fallen: Entity[] = [];
  const broken: string[] = [];

  /** Tells whether this was the blow that finished it. */
  function wound(key: string, damage: number, hp: number) {
    const before = wounds[key] ?? world.objects[key];
    const total = (before?.damage ?? 0) + damage;
    wounds[key] = { ...before, damage: total, hurtTick: tick };
    return total >= hp;
  }

  function hitActor(member: Member, hit: Hit) {
    const { entity, behaviour } = member;
    const { key, actor, mind } = entity;
    const stats = step.content.actors.get(actor)?.stats;
    const { hurtTick = -Infinity } = wounds[key] ?? world.objects[key] ?? {};
    const safeTicks = behaviour.kind === "enemy" ? behaviour.safeSeconds * TICKS_PER_SECOND : 0;
    if (!stats || tick < hurtTick + safeTicks || fallen.some((each) => each.key === key)) return;
    const damage = damageOf(step, hit.force.damage, stats.defence);
    step.emit({ type: "actorHurt", actor, entity: key, damage });
    if (wound(key, damage, stats.maxHp)) fallen.push(entity);
    else if (mind) member.entity = changed(entity, { mind: pushed(mind, pushOf(hit), tick) });
  }

  for (const hit of hits) {
    const { target } = hit;
    if (target === PLAYER) hitPlayer(step, hit);
    else if (typeof target !== "number") hitActor(target, hit);
    else {
      const object = objectsById(scene.map).get(target);
      const key = objectKey(scene.map.path, target);
      if (object?.role === "breakable" && wound(key, hit.force.damage, object.fields.hp)) broken.push(key);
    }
  }
  setWorld(step, {
    entities: turn.members.map(({ entity }) => entity),
    objects: Object.keys(wounds).length > 0 ? { ...world.objects, ...wounds } : world.objects,
  });
  for (const entity of fallen) defeat(step, entity);
  for (const key of broken) breakObject(step, key);
}
