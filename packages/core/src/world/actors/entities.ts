import type { Content } from "../../content/content";
import type { Game, Step } from "../../game/step";
import { nearestFree } from "../geometry/motion";
import { boxAt, boxesOverlap, feetOf, grow, type Box } from "../geometry/shape";
import { memoize, type GameMap, type GameObjectOf } from "../map/game-map";
import { bodySizeOf } from "../map/spawns";
import { absentIds, objectOfKey, setWorld, spawnerOfKey, type Scene } from "../scene";
import { objectKey, type Entity } from "../state";
import type { Behaviour } from "./actor";

const STAND: Behaviour = { kind: "stand" };
const FOLLOW: Behaviour = { kind: "follow" };

/** What an actor does now: its own behaviour, unless an effect has made it follow, or stop following. */
export function behaviourOf(
  { content, state }: Pick<Game, "content" | "state">,
  { key, actor }: Entity,
): Behaviour {
  const own = content.actors.get(actor)?.behaviour ?? STAND;
  const following = state.world.objects[key]?.following;
  if (following) return FOLLOW;
  return following === false && own.kind === "follow" ? STAND : own;
}

export const isHostile = ({ kind }: Behaviour): boolean => kind === "chase" || kind === "enemy";

export const hitboxOf = (content: Content, map: GameMap, entity: Entity): Box =>
  boxAt(entity, bodySizeOf(content, map, entity.actor));

/** How far a hitbox can reach from its feet, for actors with a body of their own. */
const reachOfBodies = memoize((actors: Content["actors"]) =>
  [...actors.values()].reduce((most, { body }) => Math.max(most, body?.width ?? 0, body?.height ?? 0), 0),
);

/** The entities whose hitboxes overlap a box. Most are far away, which their feet alone tell. */
export function entitiesIn(
  { content, state }: Pick<Game, "content" | "state">,
  map: GameMap,
  box: Box,
): Entity[] {
  const { left, top, right, bottom } = grow(
    box,
    Math.max(reachOfBodies(content.actors), map.tileWidth, map.tileHeight),
  );
  return state.world.entities.filter(
    (entity) =>
      entity.x > left &&
      entity.x < right &&
      entity.y > top &&
      entity.y < bottom &&
      boxesOverlap(box, hitboxOf(content, map, entity)),
  );
}

/** A follower is never solid, or it could shut the player into a dead end. */
export const isSolid = (game: Game, entity: Entity): boolean =>
  game.content.actors.get(entity.actor)?.body?.solid !== false && behaviourOf(game, entity).kind !== "follow";

export function changeEntity(step: Step, key: string, patch: Partial<Entity>): void {
  const entities = step.state.world.entities.map((entity) =>
    entity.key === key ? { ...entity, ...patch } : entity,
  );
  setWorld(step, { entities });
}

export const newEntity = (key: string, actor: string, home: Entity["home"], at = home): Entity => ({
  key,
  actor,
  x: at.x,
  y: at.y,
  facing: at.facing,
  moving: false,
  path: [],
  home,
  thinkTick: 0,
  nextStrikeTick: 0,
  corner: 0,
  target: null,
  areas: [],
});

function placed(
  game: Game,
  key: string,
  { shape, fields }: GameObjectOf<"actor">,
  existing: Entity | undefined,
): Entity {
  const { objects, player } = game.state.world;
  const { movedTo, following } = objects[key] ?? {};
  const { x, y } = movedTo ?? feetOf(shape);
  const { actor, facing } = fields;
  const isUnmoved =
    following || (existing?.home.x === x && existing.home.y === y && existing.home.facing === facing);
  if (existing && isUnmoved) return existing.actor === actor ? existing : { ...existing, actor };
  return newEntity(key, actor, { x, y, facing }, following ? player : undefined);
}

/**
 * Makes the entities those of the map's actors that are there, those that spawners have sent, and `guests`, who came from other maps.
 * One that walks is moved out of any wall; one that stands may be meant to be in it, behind a counter.
 */
export function placeEntities(step: Step, { map, walls }: Scene, guests: readonly string[]): void {
  const { content, state } = step;
  const absent = absentIds(state.world.absent);
  const existing = new Map(state.world.entities.map((entity) => [entity.key, entity]));
  const locals = map.objects.filter(({ role, id }) => role === "actor" && !absent.has(id));
  const spawned = [...existing.keys()].filter(spawnerOfKey);
  const keys = new Set([...locals.map(({ id }) => objectKey(map.path, id)), ...spawned, ...guests]);
  const entities = [...keys].flatMap((key) => {
    const object = objectOfKey(step, key);
    if (object?.role !== "actor" && object?.role !== "spawner") return [];
    const known = existing.get(key);
    const entity =
      object.role === "actor"
        ? placed(step, key, object, known)
        : known && { ...known, actor: object.fields.actor };
    if (!entity || !content.actors.has(entity.actor)) return [];
    const size = bodySizeOf(content, map, entity.actor);
    if (behaviourOf(step, entity).kind === "stand" || !walls.blocked(boxAt(entity, size))) return entity;
    return { ...entity, ...nearestFree({ size, blocked: walls.blocked }, entity, map.bounds) };
  });
  setWorld(step, { entities });
}
