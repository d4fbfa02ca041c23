import { boostOf } from "../../combat/boosters";
import { TICKS_PER_SECOND } from "../../game/state";
import type { Step } from "../../game/step";
import { entitiesIn, hitboxOf, isSolid } from "../actors/entities";
import { facingAlong } from "../geometry/facing";
import { slideBy } from "../geometry/motion";
import { pathAfter, strideAlong } from "../geometry/route";
import {
  boxHolds,
  distance,
  grow,
  overlaps,
  sweep,
  type Box,
  type Shape,
  type Spot,
} from "../geometry/shape";
import type { GameObjectOf } from "../map/game-map";
import { playerSizeOf } from "../map/spawns";
import { setPlayer, touchShapeOf, type Scene } from "../scene";
import { objectsAt, playerBox } from "./sensing";
import { takePortal } from "./travel";

/** Having walked this many tiles from where a portal put them, the player may take the way back. */
const ARRIVAL_TILES = 2;

/** The strip of a wall that the player pushes against, from its face to `reach` beyond the player's edge. */
function beyond(box: Box, dx: number, dy: number, reach: number): Box {
  if (dx > 0) return { ...box, left: box.right + dx, right: box.right + Math.max(reach, dx) };
  if (dx < 0) return { ...box, right: box.left + dx, left: box.left - Math.max(reach, -dx) };
  if (dy > 0) return { ...box, top: box.bottom + dy, bottom: box.bottom + Math.max(reach, dy) };
  return { ...box, bottom: box.top + dy, top: box.top - Math.max(reach, -dy) };
}

/** The portals that a stride walks into, and those just beyond a wall that it pushes against. */
function portalsAhead(step: Step, { map, walls }: Scene, box: Box, stride: Spot) {
  // A hair more, so that a portal at exactly that distance counts.
  const reach = step.content.settings.movement.portalReach * map.tileWidth + 0.01;
  const farthest = reach + Math.abs(stride.x) + Math.abs(stride.y);
  if (objectsAt(step, map, grow(box, farthest)).length === 0) return [];
  const { inside } = step.state.world.player;
  const entered = objectsAt(step, map, sweep(box, stride.x, stride.y)).filter(
    ({ id }) => !inside.includes(id),
  );
  const pushed = [
    [stride.x, 0],
    [0, stride.y],
  ].flatMap(([dx = 0, dy = 0]) =>
    (dx || dy) && walls.blocked(sweep(box, dx, dy)) ? objectsAt(step, map, beyond(box, dx, dy, reach)) : [],
  );
  return [...entered, ...pushed].filter(
    (object): object is GameObjectOf<"portal"> => object.role === "portal",
  );
}

function strideOf(step: Step, pixels: number): Spot | undefined {
  const { player } = step.state.world;
  let { x, y } = player.heading;
  if (x === 0 && y === 0) return player.path[0] && strideAlong(player, player.path[0], pixels);
  if (!step.content.settings.movement.diagonal) [x, y] = Math.abs(x) >= Math.abs(y) ? [x, 0] : [0, y];
  const scale = pixels / Math.max(1, Math.sqrt(x * x + y * y));
  return { x: x * scale, y: y * scale };
}

/** One tick of the player's walk, by the held direction or along a clicked path. */
export function walk(step: Step, scene: Scene): void {
  const { content } = step;
  const { map, walls } = scene;
  const { speed, slide } = content.settings.movement;
  const pixels = (speed * (1 + boostOf(step, "speed")) * map.tileWidth) / TICKS_PER_SECOND;
  const { player } = step.state.world;
  const stride = strideOf(step, pixels);
  if (!stride) {
    if (player.moving || player.bumped) setPlayer(step, { moving: false, bumped: false });
    return;
  }
  const facing = facingAlong(stride.x, stride.y, player.facing);
  if (facing !== player.facing) setPlayer(step, { facing });

  const box = playerBox(step, map);
  const portals = portalsAhead(step, scene, box, stride);
  if (portals.some((portal) => takePortal(step, portal))) return;

  const nearby = grow(box, pixels + slide * map.tileWidth + 1);
  const actors = entitiesIn(step, map, nearby).filter((entity) => isSolid(step, entity));
  // What already overlaps the player must not hold them fast.
  const obstacles: Shape[] = [
    ...actors.map((entity) => hitboxOf(content, map, entity)),
    ...portals.map((portal) => touchShapeOf(map, portal)),
  ].filter((shape) => !overlaps(box, shape));
  const blocked = (next: Box) =>
    player.ghost
      ? !boxHolds(map.bounds, next)
      : walls.blocked(next) || obstacles.some((shape) => overlaps(next, shape));
  const isLastLeg = player.path.length === 1 && player.goal === null;
  const ease = isLastLeg || portals.length > 0 ? 0 : slide * map.tileWidth;
  const to = slideBy({ size: playerSizeOf(content, map), blocked }, player, stride.x, stride.y, ease);

  const path = player.path.length > 0 ? pathAfter(player.path, player, to, pixels) : player.path;
  const { arrival } = player;
  setPlayer(step, {
    x: to.x,
    y: to.y,
    moving: to.x !== player.x || to.y !== player.y,
    path: path ?? [],
    goal: path ? player.goal : null,
    arrival: arrival && distance(arrival, to) < ARRIVAL_TILES * map.tileWidth ? arrival : null,
    ...(portals.length === 0 && { bumped: false }),
  });
}
