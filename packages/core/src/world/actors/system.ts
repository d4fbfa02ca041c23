import { TICKS_PER_SECOND } from "../../game/state";
import type { Step } from "../../game/step";
import type { System } from "../../game/system";
import { statsOf } from "../../rpg";
import { facingAlong } from "../geometry/facing";
import { slideBy } from "../geometry/motion";
import { pathAfter, strideAlong } from "../geometry/route";
import { distance, gapBetween, type Spot } from "../geometry/shape";
import { sameItems } from "../objects/presence";
import { areaNames, objectsAt } from "../player/sensing";
import { objectOfKey, sceneOf, scopeOf, setWorld } from "../scene";
import type { Entity } from "../state";
import type { Behaviour } from "./actor";
import { behaviourOf } from "./entities";
import { damageOf, defeat, strike } from "./harm";
import { planOf, rethinkTicks } from "./plans";
import { PLAYER, ticksIn, Turn, type Member } from "./turn";

type Chase = Extract<Behaviour, { kind: "chase" }>;

/** Spelled out. A spread is slower, and gives another hidden shape, which slows every reader of a crowd. */
const copyOf = (entity: Entity): { -readonly [Key in keyof Entity]: Entity[Key] } => ({
  key: entity.key,
  actor: entity.actor,
  x: entity.x,
  y: entity.y,
  facing: entity.facing,
  moving: entity.moving,
  path: entity.path,
  home: entity.home,
  thinkTick: entity.thinkTick,
  nextStrikeTick: entity.nextStrikeTick,
  corner: entity.corner,
  target: entity.target,
  areas: entity.areas,
});

const halted = (entity: Entity) =>
  entity.moving || entity.path.length > 0 ? { ...entity, moving: false, path: [] } : entity;

/** Used again for every stride: a large crowd's garbage would push the crowd itself out of the processor's cache. */
const [way, ahead] = [
  { y: 0, x: 0 },
  { y: 0, x: 0 },
];

function stride(turn: Turn, self: Member): Entity {
  const { entity, behaviour } = self;
  const { content, state } = turn.step;
  const corner = entity.path[0];
  const isBehindPlayer =
    behaviour.kind === "follow" &&
    distance(entity, state.world.player) < (content.settings.actors.followGap - 0.25) * turn.tile;
  if (!corner) return halted(entity);
  if (isBehindPlayer) return { ...halted(entity), thinkTick: state.tick };
  const speed = "speed" in behaviour ? behaviour.speed : content.settings.movement.speed;
  const pixels = (speed * turn.tile) / TICKS_PER_SECOND;
  const { x: dx, y: dy } = strideAlong(entity, corner, pixels);
  const facing = facingAlong(dx, dy, entity.facing);
  way.x = dx;
  way.y = dy;
  ahead.x = entity.x + dx;
  ahead.y = entity.y + dy;
  let to: Spot = ahead;
  if (self.isStopped(way))
    to = behaviour.kind === "wander" ? entity : slideBy(self, entity, way.x, way.y, turn.tile / 2);
  const path = pathAfter(entity.path, entity, to, pixels);
  const pause = path ? 1 : rethinkTicks(turn);
  const goesOn = path?.length || (path && behaviour.kind === "wander");
  const moved = copyOf(entity);
  moved.x = to.x;
  moved.y = to.y;
  moved.facing = facing;
  moved.moving = path !== undefined;
  moved.path = path ?? [];
  if (!goesOn) moved.thinkTick = Math.min(entity.thinkTick, state.tick + pause);
  return moved;
}

function catchPlayer(step: Step, { key, actor }: Entity, { onCatch }: Chase) {
  const { content, state } = step;
  const [object, stats] = [objectOfKey(step, key), content.actors.get(actor)?.stats];
  if (!object || step.playerIsHeld() || !state.world.entities.some((entity) => entity.key === key)) return;
  if (onCatch.length > 0) step.run(onCatch, scopeOf(step, key, object));
  else if (stats)
    step.run([
      { kind: "hurt", amount: damageOf(step, stats.attack, statsOf(content, state.party[0]).defence) },
    ]);
  if (step.state.battle) setWorld(step, { foe: key });
}

/** Stops at a target that is within reach, and strikes when its time has come. Undefined while there is none. */
function engage(turn: Turn, { entity, box: own }: Member, behaviour: Chase): Entity | undefined {
  const { step } = turn;
  const victim = entity.target === null || entity.target === PLAYER ? undefined : turn.member(entity.target);
  const box = victim ? victim.box : entity.target === PLAYER && turn.player;
  if (!box || gapBetween(own, box) > step.content.settings.actors.strikeReach * turn.tile) return undefined;
  if (step.state.tick < entity.nextStrikeTick || step.playerIsHeld()) return halted(entity);
  const attack = step.content.actors.get(entity.actor)?.stats?.attack ?? 0;
  turn.later.push(() =>
    victim ? strike(step, attack, victim.entity) : catchPlayer(step, entity, behaviour),
  );
  return { ...halted(entity), nextStrikeTick: step.state.tick + ticksIn(behaviour.seconds) };
}

/** A follower trails the player, so it is counted as in the areas that the player is in. */
function noteAreas({ step, scene, tile }: Turn, self: Member): Entity {
  const { entity, behaviour } = self;
  const { player, map } = step.state.world;
  const isWithPlayer =
    behaviour.kind === "follow" &&
    distance(entity, player) <= (step.content.settings.actors.followGap + 1) * tile;
  if (!entity.moving && !isWithPlayer) return entity;
  const under = objectsAt(step, scene.map, self.box);
  if (under.length === 0 && entity.areas.length === 0 && !isWithPlayer) return entity;
  const areas = [...new Set([...areaNames(under), ...(isWithPlayer ? player.areas : [])])];
  if (sameItems(areas, entity.areas)) return entity;
  for (const area of areas) {
    if (!entity.areas.includes(area)) step.emit({ type: "actorArrived", actor: entity.actor, map, area });
  }
  return { ...entity, areas };
}

function act(turn: Turn, self: Member) {
  const { tick } = turn.step.state;
  // The combat system moves these.
  if (self.behaviour.kind === "enemy") return;
  if (self.behaviour.kind === "stand") {
    self.entity = halted(self.entity);
    return;
  }
  if (tick >= self.entity.thinkTick) {
    const { wait, ...plan } = planOf(turn, self);
    self.entity = Object.assign(copyOf(self.entity), plan, { thinkTick: tick + wait });
  }
  self.entity = (self.behaviour.kind === "chase" && engage(turn, self, self.behaviour)) || stride(turn, self);
  if (turn.hasAreas || self.entity.areas.length > 0) self.entity = noteAreas(turn, self);
}

export const actorSystem: System = {
  update(step) {
    const { battle, gameOver, world, dialog } = step.state;
    const scene = sceneOf(step);
    if (!scene || world.entities.length === 0) return;
    if (battle || gameOver || (step.content.settings.actors.waitForPlayer && step.playerIsHeld())) {
      const stilled = world.entities.map((entity) => (entity.moving ? { ...entity, moving: false } : entity));
      if (!sameItems(stilled, world.entities)) setWorld(step, { entities: stilled });
      return;
    }
    const turn = Turn.begin(step, scene);
    const talker = dialog?.scope.entity;
    const entities = turn.members.map((member) => {
      if (member.entity.key !== talker) act(turn, member);
      return member.entity;
    });
    setWorld(step, { entities });
    for (const action of turn.later) action();
  },

  react(step, event) {
    if (event.type !== "battleEnded") return;
    const { foe, entities } = step.state.world;
    // A player who ran gets a head start.
    const rested = entities.map((entity) => {
      const behaviour = behaviourOf(step, entity);
      return behaviour.kind === "chase"
        ? { ...entity, nextStrikeTick: step.state.tick + 2 * ticksIn(behaviour.seconds) }
        : entity;
    });
    setWorld(step, { foe: null, entities: rested });
    const loser = event.outcome === "won" && entities.find(({ key }) => key === foe);
    if (loser) defeat(step, loser);
  },
};
