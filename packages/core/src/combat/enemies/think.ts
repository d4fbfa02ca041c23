import { TICKS_PER_SECOND } from "../../game/state";
import { flee, patrol, wander } from "../../world/actors/plans";
import { PLAYER, ticksIn, type Member } from "../../world/actors/turn";
import { routeTo } from "../../world/geometry/route";
import { centreOf, distance, type Spot } from "../../world/geometry/shape";
import { objectOfKey } from "../../world/scene";
import type { Entity } from "../../world/state";
import { keyOf, type Fight, type Target } from "../fight";
import { isLineClear } from "../rays";
import type { Mind } from "../state";
import { canReach } from "../weapons/attack";
import type { Weapon } from "../weapons/fields";
import { changed } from "./changed";
import type { Enemy, EnemyState, Transition } from "./fields";
import { sharedRoute } from "./flow-field";
import { graphOfEnemy, stateIn } from "./presets";

/** About five thoughts a second. */
const THINK_TICKS = 10;
/** Points tried in a search of one enemy's own. */
const BUDGET = 400;
const WANDER_TILES = 4;

/** What an enemy knows as it thinks. */
interface Situation {
  readonly fight: Fight;
  readonly self: Member;
  readonly enemy: Enemy;
  readonly weapon: Weapon;
  readonly target: Target | undefined;
  readonly sees: boolean;
  readonly mind: Mind;
}

const feetOfTarget = ({ step }: Fight, target: Target): Spot =>
  target === PLAYER ? step.state.world.player : target.entity;

function nearestTarget(fight: Fight, { entity }: Member, { target }: Enemy): Target | undefined {
  if (target === "player") return PLAYER;
  const candidates: readonly Target[] = target === "both" ? [PLAYER, ...fight.bystanders] : fight.bystanders;
  const apart = (each: Target) => distance(entity, feetOfTarget(fight, each));
  return candidates.reduce<Target | undefined>(
    (best, each) => (best && apart(best) <= apart(each) ? best : each),
    undefined,
  );
}

function holds(situation: Situation, transition: Transition): boolean {
  const { fight, self, weapon, target, sees, mind } = situation;
  const { content, state } = fight.step;
  const tiles = target ? distance(self.entity, feetOfTarget(fight, target)) / fight.turn.tile : Infinity;
  switch (transition.kind) {
    case "sees":
      return sees;
    case "lost":
      return (
        !sees && state.tick - Math.max(mind.seenTick, mind.since) >= transition.seconds * TICKS_PER_SECOND
      );
    case "inRange":
    case "outOfRange": {
      const canHit =
        sees && target !== undefined && canReach(fight.scene, weapon, self.box, fight.boxOf(target));
      return canHit === (transition.kind === "inRange");
    }
    case "nearer":
      return tiles < transition.tiles;
    case "farther":
      return tiles > transition.tiles;
    case "hurt":
      return (state.world.objects[self.entity.key]?.hurtTick ?? -1) >= mind.since;
    case "healthBelow": {
      const maxHp = content.actors.get(self.entity.actor)?.stats?.maxHp ?? 1;
      const damage = state.world.objects[self.entity.key]?.damage ?? 0;
      return (maxHp - damage) * 100 < transition.percent * maxHp;
    }
    case "after":
      return state.tick - mind.since >= transition.seconds * TICKS_PER_SECOND;
  }
}

function planFor({ fight, self, enemy, target }: Situation, state: EnemyState): Partial<Entity> {
  const { turn, scene, step } = fight;
  const { entity, size } = self;
  const ownRoute = (to: Spot) =>
    routeTo({ size, blocked: scene.walls.blocked }, entity, to, turn.tile / 2, BUDGET);
  if (state.kind === "attack") return { path: [] };
  if (state.kind === "chase") {
    if (!target) return { path: [] };
    const goal = feetOfTarget(fight, target);
    const shared = target === PLAYER ? sharedRoute(scene, size, entity, goal) : undefined;
    // A search that fails is the dearest, so one that is shut out tries only now and then.
    const isDue = target !== PLAYER || step.state.tick % TICKS_PER_SECOND < THINK_TICKS;
    return { path: shared ?? (isDue ? ownRoute(goal) : entity.path) };
  }
  if (entity.path.length > 0 && entity.moving) return {};
  if (state.kind === "idle")
    return { path: distance(entity, entity.home) > turn.tile ? ownRoute(entity.home) : [] };
  if (state.kind === "flee") return { path: flee(turn, self, { sight: enemy.sight }).path };
  const object = objectOfKey(step, entity.key);
  const { path, corner = entity.corner } =
    object?.role === "actor" && object.fields.path
      ? patrol(turn, self, { ending: "repeat", seconds: 0 })
      : wander(turn, self, { seconds: 1, speed: enemy.speed, radius: WANDER_TILES, restChance: 75 });
  return { path, corner };
}

/** Looks about, takes the first transition that holds, and plans where to go. `place` is its place among the entities. */
export function think(fight: Fight, self: Member, enemy: Enemy, weapon: Weapon, place: number): void {
  const { content, state } = fight.step;
  const { tick } = state;
  const graph = graphOfEnemy(content, enemy);
  const before = stateIn(graph, self.entity.mind?.state);
  if (!before) return;
  const target = nearestTarget(fight, self, enemy);
  const sees =
    target !== undefined &&
    distance(self.entity, feetOfTarget(fight, target)) <= enemy.sight * fight.turn.tile &&
    isLineClear(fight.scene, centreOf(self.box), centreOf(fight.boxOf(target)));
  const { since = tick, seenTick = 0, spent = 0, push = null } = self.entity.mind ?? {};
  const mind = { state: before.id, since, seenTick: sees ? tick : seenTick, spent, push };
  const situation = { fight, self, enemy, weapon, target, sees, mind };
  const taken = before.transitions.find(
    (transition) => graph.states.some(({ id }) => id === transition.to) && holds(situation, transition),
  );
  const now = (taken && stateIn(graph, taken.to)) ?? before;
  if (taken) {
    const windUp = now.kind === "attack" ? ticksIn(now.windUp) : 0;
    const nextStrikeTick = Math.max(self.entity.nextStrikeTick, tick + windUp);
    self.entity = changed(self.entity, { path: [], nextStrikeTick });
  }
  const { path, corner } = planFor(situation, now);
  self.entity = changed(self.entity, {
    path,
    corner,
    target: target ? keyOf(target) : null,
    // Uneven times spread a crowd's thoughts over the ticks.
    thinkTick: tick + THINK_TICKS + (place % 5),
    mind: taken ? { ...mind, state: now.id, since: tick } : mind,
  });
}
