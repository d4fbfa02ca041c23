import { facingVectors, FACINGS } from "../geometry/facing";
import { findPath } from "../geometry/find-path";
import { routeTo } from "../geometry/route";
import { distance, grow, outlineOf, type Shape, type Spot } from "../geometry/shape";
import { memoize, type GameMap } from "../map/game-map";
import { mapOfKey, objectOfKey } from "../scene";
import type { Entity } from "../state";
import type { Behaviour } from "./actor";
import { isHostile } from "./entities";
import { PLAYER, ticksIn, type Member, type Turn } from "./turn";

/** An actor's decision: where to go, and in how many ticks to think again. */
export type Plan = Pick<Entity, "path"> &
  Partial<Pick<Entity, "corner" | "target">> & { readonly wait: number };
type Of<Kind> = Extract<Behaviour, { kind: Kind }>;

/** Points tried in one search: enough for a detour of some twenty tiles, and more for a patrol's rare ones. */
const BUDGET = 1200;
const PATROL_BUDGET = 10_000;

export const rethinkTicks = ({ step }: Turn): number => ticksIn(step.content.settings.actors.rethinkSeconds);

/** A way round walls and whoever stands still, but for the one that it leads to. */
function route(turn: Turn, self: Member, to: Spot, target?: Member | typeof PLAYER, budget = BUDGET) {
  const heeds = (other: Member | typeof PLAYER) =>
    other !== target && (other === PLAYER || !other.entity.moving);
  return routeTo(
    { size: self.size, blocked: (box) => self.blocked(box, heeds) },
    self.entity,
    to,
    turn.tile / 2,
    budget,
  );
}

export function wander(
  { step, tile }: Turn,
  { entity }: Member,
  { seconds, speed, radius, restChance }: Omit<Of<"wander">, "kind">,
): Plan {
  // Uneven times keep a crowd from turning in step.
  const time = seconds * (0.75 + step.random() / 2);
  const wait = ticksIn(time);
  if (step.random() * 100 < restChance) return { path: [], wait };
  const way = facingVectors[FACINGS[Math.floor(step.random() * 4)] ?? "down"];
  const limit = radius * tile || Infinity;
  const along = (axis: "x" | "y") => {
    const [wanted, home] = [entity[axis] + way[axis] * speed * tile * time, entity.home[axis]];
    return way[axis] === 0 ? entity[axis] : Math.max(home - limit, Math.min(home + limit, wanted));
  };
  return { path: [{ x: along("x"), y: along("y") }], wait };
}

const pathsOf = memoize(
  (map: GameMap) =>
    new Map(map.objects.filter(({ role }) => role === "path").map(({ name, shape }) => [name, shape])),
);

/** A line is walked there and back; a polygon is walked round. */
function cornerOf(shape: Shape, count: number, ending: Of<"patrol">["ending"]) {
  const points = outlineOf(shape);
  if (ending === "stop") return points[count];
  if (!shape.open || points.length < 2) return points[count % points.length];
  const lap = count % (points.length * 2 - 2);
  return points[Math.min(lap, points.length * 2 - 2 - lap)];
}

export function patrol(
  turn: Turn,
  self: Member,
  { ending, seconds }: Omit<Of<"patrol">, "kind" | "speed">,
): Plan {
  const { entity } = self;
  const { map } = turn.scene;
  const object = objectOfKey(turn.step, entity.key);
  const shape =
    object?.role === "actor" && mapOfKey(entity.key) === map.path && pathsOf(map).get(object.fields.path);
  const corner = shape && cornerOf(shape, entity.corner, ending);
  if (!corner) return { path: [], wait: rethinkTicks(turn) };
  const path = route(turn, self, corner, undefined, PATROL_BUDGET);
  if (path.length > 0) return { path, wait: ticksIn(60) };
  const ghost = { size: self.size, blocked: turn.scene.walls.blocked };
  const isOnlyHeldUp = routeTo(ghost, entity, corner, turn.tile / 2, BUDGET).length > 0;
  return isOnlyHeldUp
    ? { path, wait: rethinkTicks(turn) }
    : { path, wait: ticksIn(seconds), corner: entity.corner + 1 };
}

function follow(turn: Turn, self: Member): Plan {
  const { player } = turn.step.state.world;
  const isClose = distance(self.entity, player) <= turn.step.content.settings.actors.followGap * turn.tile;
  return isClose
    ? { path: [], wait: 1 }
    : { path: route(turn, self, player, PLAYER), wait: rethinkTicks(turn) };
}

function chase(turn: Turn, self: Member, behaviour: Of<"chase">): Plan {
  const { content, state } = turn.step;
  const { entity } = self;
  let nearest = behaviour.sight * turn.tile;
  let prey: Member | typeof PLAYER | undefined;
  if (behaviour.target !== "actors" && distance(entity, state.world.player) <= nearest) {
    [prey, nearest] = [PLAYER, distance(entity, state.world.player)];
  }
  if (behaviour.target !== "player") {
    for (let place = 0, count = turn.gather(grow(self.box, nearest)); place < count; place++) {
      const other = turn.gathered(place);
      const apart = distance(entity, other.entity);
      const isPrey =
        apart < nearest && !isHostile(other.behaviour) && content.actors.get(other.entity.actor)?.stats;
      if (isPrey) [prey, nearest] = [other, apart];
    }
  }
  const goal = prey === PLAYER ? state.world.player : (prey?.entity ?? entity.home);
  const target = prey === PLAYER ? PLAYER : (prey?.entity.key ?? null);
  return { path: route(turn, self, goal, prey), target, wait: rethinkTicks(turn) };
}

export function flee(turn: Turn, self: Member, { sight }: Pick<Of<"flee">, "sight">): Plan {
  const { player } = turn.step.state.world;
  const wait = rethinkTicks(turn);
  if (distance(self.entity, player) > sight * turn.tile) return { path: self.entity.path, wait };
  const remaining = (spot: Spot) => (sight + 1) * turn.tile - distance(spot, player);
  return {
    path: findPath(self, {
      from: self.entity,
      remaining,
      spacing: turn.tile / 2,
      budget: BUDGET,
    }),
    wait,
  };
}

export function planOf(turn: Turn, self: Member): Plan {
  const { behaviour } = self;
  switch (behaviour.kind) {
    case "wander":
      return wander(turn, self, behaviour);
    case "patrol":
      return patrol(turn, self, behaviour);
    case "follow":
      return follow(turn, self);
    case "chase":
      return chase(turn, self, behaviour);
    case "flee":
      return flee(turn, self, behaviour);
    case "stand":
    case "enemy":
      return { path: [], wait: rethinkTicks(turn) };
  }
}
