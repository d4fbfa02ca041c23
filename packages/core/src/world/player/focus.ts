import type { Game } from "../../game/step";
import { behaviourOf, entitiesIn, hitboxOf } from "../actors/entities";
import { facingVectors } from "../geometry/facing";
import { boxesOverlap, gapBetween, grow, sweep, type Box, type Spot } from "../geometry/shape";
import type { GameMap, GameObject } from "../map/game-map";
import { verbOf } from "../objects/use";
import { objectOfKey, sceneOf, touchShapeOf } from "../scene";
import { objectKey, type Entity } from "../state";
import { objectsAt, playerBox } from "./sensing";

/** Something that the interact key can be used on. */
export interface Usable {
  readonly key: string;
  readonly object: GameObject;
  readonly entity?: Entity;
  readonly box: Box;
  readonly verb: "talk" | "use" | "strike";
}

/** The usable things whose boxes touch `area`. */
function usablesIn(game: Game, map: GameMap, area: Box): Usable[] {
  const found: Usable[] = [];
  const consider = (key: string, object: GameObject | undefined, box: Box, entity?: Entity) => {
    const verb = object && verbOf(game, key, object, entity);
    if (object && verb) found.push({ key, object, entity, box, verb });
  };
  for (const entity of entitiesIn(game, map, area))
    consider(entity.key, objectOfKey(game, entity.key), hitboxOf(game.content, map, entity), entity);
  for (const object of objectsAt(game, map, area))
    consider(objectKey(map.path, object.id), object, touchShapeOf(map, object));
  return found;
}

export const reachOn = (game: Game, map: GameMap): number =>
  game.content.settings.movement.reach * map.tileWidth;

export function withinReach(game: Game, map: GameMap): Usable[] {
  const [player, reach] = [playerBox(game, map), reachOn(game, map)];
  return usablesIn(game, map, grow(player, reach + 1)).filter(({ box }) => gapBetween(player, box) <= reach);
}

/** What the interact key would be used on: the nearest thing ahead of the player, or else the nearest. */
export function focusOf(game: Game): Usable | undefined {
  const map = sceneOf(game)?.map;
  if (!map) return undefined;
  const [player, reach] = [playerBox(game, map), reachOn(game, map) + 1];
  const { x, y } = facingVectors[game.state.world.player.facing];
  const ahead = sweep(player, x * reach, y * reach);
  // A follower is always at hand, and must not get in the way of anything else.
  const cost = ({ box, entity }: Usable) =>
    gapBetween(player, box) +
    (boxesOverlap(ahead, box) ? 0 : reach) +
    (entity && behaviourOf(game, entity).kind === "follow" ? reach * 2 : 0);
  return withinReach(game, map).sort((a, b) => cost(a) - cost(b))[0];
}

/** What a click points at. An actor is hit anywhere on its picture, not only at its feet. */
export function usableAt(game: Game, map: GameMap, { x, y }: Spot): Usable | undefined {
  const point = grow({ left: x, top: y, right: x, bottom: y }, 1);
  const pictureOf = ({ box, entity }: Usable) => {
    if (!entity) return box;
    const look = game.content.actors.get(entity.actor)?.look;
    const [width, height] = look
      ? [look.frameWidth, look.frameHeight]
      : [map.tileWidth, map.tileHeight * 1.25];
    return { ...box, left: entity.x - width / 2, right: entity.x + width / 2, top: entity.y - height };
  };
  return usablesIn(game, map, grow(point, map.tileWidth * 4))
    .filter((usable) => boxesOverlap(point, pictureOf(usable)))
    .sort((a, b) => Number(!a.entity) - Number(!b.entity) || b.box.bottom - a.box.bottom)[0];
}
