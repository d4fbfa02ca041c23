import type { Step } from "../../game/step";
import { hitboxOf, isSolid } from "../actors/entities";
import { facingAlong } from "../geometry/facing";
import { findPath } from "../geometry/find-path";
import { nearestFree, type Mover } from "../geometry/motion";
import { routeTo } from "../geometry/route";
import {
  boxAt,
  centreOf,
  distance,
  gapBetween,
  grow,
  overlaps,
  type Box,
  type Shape,
  type Spot,
} from "../geometry/shape";
import { indexShapes } from "../geometry/shape-index";
import { playerSizeOf } from "../map/spawns";
import { useObject } from "../objects/use";
import { setPlayer, touchShapeOf, type Scene } from "../scene";
import { reachOn, usableAt, withinReach, type Usable } from "./focus";
import { objectsAt, playerBox } from "./sensing";

/** Enough to search some 2,500 tiles. */
const BUDGET = 40_000;

/** The player as a planner sees them: they go round actors who stand still, and portals that were not asked for. */
function planner(step: Step, { map, walls }: Scene, goal: Box): Mover {
  const { content, state } = step;
  const here = playerBox(step, map);
  const actors = state.world.entities.filter((entity) => !entity.moving && isSolid(step, entity));
  const portals = objectsAt(step, map, map.bounds).filter(({ role }) => role === "portal");
  const avoided: Shape[] = [
    ...actors.map((entity) => hitboxOf(content, map, entity)),
    ...portals.map((portal) => touchShapeOf(map, portal)).filter((shape) => !overlaps(goal, shape)),
  ].filter((shape) => !overlaps(here, shape));
  const index = indexShapes(avoided, (shape) => shape, map.tileWidth * 2);
  return {
    size: playerSizeOf(content, map),
    blocked: (box) => walls.blocked(box) || index.some(box, (shape) => overlaps(box, shape)),
  };
}

function walkToUsable(step: Step, scene: Scene, { key, box }: Pick<Usable, "key" | "box">) {
  const mover = planner(step, scene, box);
  // Well within reach, so that an actor's next step does not take it out again.
  const near = reachOn(step, scene.map) / 2;
  const remaining = (spot: Spot) => gapBetween(boxAt(spot, mover.size), box) - near;
  const path = findPath(mover, {
    from: step.state.world.player,
    remaining,
    spacing: scene.map.tileWidth / 4,
    budget: BUDGET,
  });
  setPlayer(step, { path, goal: path.length > 0 ? key : null });
}

export function useFacing(step: Step, scene: Scene, { key, object, box }: Usable): void {
  const [from, to] = [centreOf(playerBox(step, scene.map)), centreOf(box)];
  const facing = facingAlong(to.x - from.x, to.y - from.y, step.state.world.player.facing);
  setPlayer(step, { facing, path: [], goal: null, moving: false });
  useObject(step, key, object);
}

/** Uses what was clicked once it is within reach. If it has walked off meanwhile, goes after it. */
export function pursueGoal(step: Step, scene: Scene): void {
  const { player, entities } = step.state.world;
  if (player.goal === null) return;
  const usable = withinReach(step, scene.map).find(({ key }) => key === player.goal);
  if (usable) return useFacing(step, scene, usable);
  if (player.path.length > 0) return;
  const entity = entities.find(({ key }) => key === player.goal);
  if (entity) walkToUsable(step, scene, { key: entity.key, box: hitboxOf(step.content, scene.map, entity) });
  else setPlayer(step, { goal: null });
}

export function click(step: Step, scene: Scene, point: Spot): void {
  const { map } = scene;
  setPlayer(step, { arrival: null, bumped: false });
  const usable = usableAt(step, map, point);
  if (usable) {
    if (withinReach(step, map).some(({ key }) => key === usable.key)) useFacing(step, scene, usable);
    else walkToUsable(step, scene, usable);
    return;
  }
  const size = playerSizeOf(step.content, map);
  const feet = { x: point.x, y: point.y + size.height / 2 };
  const mover = planner(step, scene, grow(boxAt(feet, size), 1));
  const slack = distance(feet, nearestFree(mover, feet, map.bounds));
  const path = routeTo(mover, step.state.world.player, feet, map.tileWidth / 4, BUDGET, slack);
  // The last leg pushes on towards the click, which takes a portal that lies in a wall or beyond the edge.
  setPlayer(step, { path: [...path, feet], goal: null });
}
