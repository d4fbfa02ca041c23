import { TICKS_PER_SECOND, type GameState, type Input } from "../game/state";
import type { Game } from "../game/step";
import { behaviourOf, hitboxOf, isHostile } from "../world/actors/entities";
import { canStep } from "../world/geometry/motion";
import { routeTo } from "../world/geometry/route";
import { centreOf, distance, feetOf, gapBetween, sweep, type Box, type Spot } from "../world/geometry/shape";
import { playerSizeOf } from "../world/map/spawns";
import { focusOf } from "../world/player/focus";
import { objectsAt, playerBox } from "../world/player/sensing";
import { objectOfKey, sceneOf, spawnerOfKey, touchShapeOf, type Scene } from "../world/scene";
import type { Entity } from "../world/state";
import { isLineClear, nearestIn, toward, turned } from "./rays";
import { canTakeDrop } from "./spoils";
import { combatOf } from "./state";
import { ammunitionFor, carriedWeapons, damagePerSecond, heroWeapon, type Wielded } from "./weapons/armoury";
import { canReach } from "./weapons/attack";

const STILL: Spot = { x: 0, y: 0 };
/** An enemy this many tiles away is dealt with first, whatever the goal. */
const THREAT_TILES = 4;
/** A projectile that would hit within this many ticks is dodged. */
const DODGE_TICKS = 24;
const BUDGET = 3000;

const least = <T>(items: readonly T[], measure: (item: T) => number): T | undefined =>
  items.toSorted((a, b) => measure(a) - measure(b))[0];

/** The fewest inputs that make the player walk and aim so. */
function inputsFor(state: GameState, walk: Spot, aim: Spot | undefined): Input[] {
  const { heading } = state.world.player;
  const combat = combatOf(state);
  const inputs: Input[] = [];
  if (walk.x !== heading.x || walk.y !== heading.y) inputs.push({ type: "walk", x: walk.x, y: walk.y });
  if (aim ? !combat.firing || distance(aim, combat.aim) > 0.02 : combat.firing)
    inputs.push({ type: "aim", ...(aim ?? STILL), firing: aim !== undefined });
  return inputs;
}

/** The inputs that let go of whatever `fightInputs` held down. */
export const ceaseFire = (state: GameState): Input[] => inputsFor(state, STILL, undefined);

function wayTo(game: Game, { map, walls }: Scene, goal: Spot): Spot {
  const { player } = game.state.world;
  const mover = { size: playerSizeOf(game.content, map), blocked: walls.blocked };
  const corner = routeTo(mover, player, goal, map.tileWidth / 2, BUDGET).find(
    (each) => distance(each, player) > 1,
  );
  return corner ? toward(player, corner) : STILL;
}

/** The open way nearest to the one wanted, that leads into no portal. */
function openWay(game: Game, { map, walls }: Scene, wanted: Spot): Spot {
  const mover = { size: playerSizeOf(game.content, map), blocked: walls.blocked };
  const isOpen = ({ x, y }: Spot) => {
    const [dx, dy] = [x * map.tileWidth * 0.6, y * map.tileWidth * 0.6];
    const ahead = objectsAt(game, map, sweep(playerBox(game, map), dx, dy));
    return canStep(mover, game.state.world.player, dx, dy) && !ahead.some(({ role }) => role === "portal");
  };
  return [0, 45, -45, 90, -90].map((degrees) => turned(wanted, degrees)).find(isOpen) ?? STILL;
}

/** The way out of the line of a projectile that is about to hit. */
function dodge(game: Game, { map }: Scene): Spot | undefined {
  const self = centreOf(playerBox(game, map));
  for (const { x, y, dx, dy, life, force } of combatOf(game.state).projectiles) {
    const ticks = ((self.x - x) * dx + (self.y - y) * dy) / (dx * dx + dy * dy);
    const nearest = { x: x + dx * ticks, y: y + dy * ticks };
    const miss = distance(self, nearest);
    if (!force.hostile || ticks < 0 || ticks > Math.min(life + 2, DODGE_TICKS) || miss > map.tileWidth * 0.8)
      continue;
    return miss > 0.1 ? toward(nearest, self) : toward(STILL, { x: -dy, y: dx });
  }
  return undefined;
}

/** Where a projectile would meet an enemy that walks on as it does now. */
function lead(game: Game, weapon: Wielded, from: Spot, foe: Entity | undefined, at: Spot): Spot {
  const behaviour = foe && behaviourOf(game, foe);
  if (!foe?.moving || !foe.path[0] || weapon.attack === "melee" || !behaviour || !("speed" in behaviour))
    return at;
  const way = toward(foe, foe.path[0]);
  const ahead = Math.min(0.5, behaviour.speed / weapon.speed) * distance(from, at);
  return { x: at.x + way.x * ahead, y: at.y + way.y * ahead };
}

function engage(game: Game, scene: Scene, box: Box, foe: Entity | undefined): Input[] {
  const { content, state } = game;
  const own = playerBox(game, scene.map);
  const [self, middle] = [centreOf(own), centreOf(box)];
  const tile = scene.map.tileWidth;
  const loaded = carriedWeapons(game)
    .flatMap((id) => heroWeapon(game, id) ?? [])
    .filter((weapon) => ammunitionFor(game, weapon) > 0);
  const weapon = least(loaded, (each) => -damagePerSecond(each));
  if (!weapon) {
    if (focusOf(game)?.verb !== "strike") return inputsFor(state, wayTo(game, scene, feetOf(box)), undefined);
    const isReady = state.tick + 1 >= state.world.player.nextStrikeTick;
    return [...ceaseFire(state), ...(isReady ? [{ type: "interact" } as const] : [])];
  }

  // A breakable is itself a wall, so the line is tested to just outside it.
  const edge = nearestIn(box, self);
  const outside = { x: edge.x + toward(edge, self).x, y: edge.y + toward(edge, self).y };
  const surer = { ...weapon, range: weapon.range * 0.9 };
  const canHit = foe
    ? canReach(scene, surer, own, box)
    : distance(self, edge) <= Math.max(surer.range, 0.5) * tile && isLineClear(scene, self, outside);
  const stride = (content.settings.movement.speed * tile) / TICKS_PER_SECOND;
  const isTooNear = foe && gapBetween(own, box) < Math.min(weapon.range * 0.5, 2.5) * tile - stride;
  const escape = dodge(game, scene) ?? (canHit && isTooNear ? toward(middle, self) : undefined);
  const walk = escape ? openWay(game, scene, escape) : canHit ? STILL : wayTo(game, scene, feetOf(box));
  const aim = canHit ? toward(self, lead(game, weapon, self, foe, middle)) : undefined;
  const inputs = inputsFor(state, walk, aim);
  return heroWeapon(game)?.id === weapon.id
    ? inputs
    : [{ type: "selectWeapon", weapon: weapon.id }, ...inputs];
}

/**
 * The next tick's inputs of a player who fights well. `goal` is the key of an enemy, a spawner or a breakable
 * on this map; without one, every enemy is. It takes its best weapon, deals with what is near first, keeps its
 * distance, dodges, and picks up the drops. It depends on the game alone.
 */
export function fightInputs(game: Game, goal?: string): Input[] {
  const { content, state } = game;
  const scene = sceneOf(game);
  if (!scene) return [];
  const { map } = scene;
  const { player, entities, objects } = state.world;
  const boxOf = (entity: Entity) => hitboxOf(content, map, entity);
  const isGoal = ({ key }: Entity) => goal === undefined || key === goal || spawnerOfKey(key) === goal;
  const isThreat = (entity: Entity) =>
    distance(entity, player) < THREAT_TILES * map.tileWidth &&
    isLineClear(scene, centreOf(playerBox(game, map)), centreOf(boxOf(entity)));
  const foes = entities.filter(
    (entity) =>
      isHostile(behaviourOf(game, entity)) &&
      content.actors.get(entity.actor)?.stats &&
      (isGoal(entity) || isThreat(entity)),
  );
  const foe = least(foes, (entity) => distance(entity, player));
  if (foe) return engage(game, scene, boxOf(foe), foe);

  const object = goal === undefined || objects[goal]?.gone ? undefined : objectOfKey(game, goal);
  if (object?.role === "breakable") return engage(game, scene, touchShapeOf(map, object), undefined);
  const drops = combatOf(state).drops.filter((drop) => canTakeDrop(game, drop));
  const isAsleep =
    object?.role === "spawner" &&
    object.fields.range > 0 &&
    gapBetween(playerBox(game, map), object.shape) > object.fields.range * map.tileWidth;
  const place =
    least(drops, (drop) => distance(drop, player)) ?? (isAsleep ? centreOf(object.shape) : undefined);
  return inputsFor(state, place ? wayTo(game, scene, place) : STILL, undefined);
}
