import { defineGroup, type SystemGroup } from "../game/system";
import { actorKind } from "./actors/actor";
import { actorSystem } from "./actors/system";
import { checkWorld } from "./check";
import { clockSystem } from "./clock/system";
import { initialWorldState } from "./initial-state";
import { playerSystem } from "./player/system";
import { reconcileWorld } from "./reconcile";
import { worldSettings } from "./settings";
import type { WorldState } from "./state";
import { worldEffects } from "./vocabulary/effects";
import { worldQueries } from "./vocabulary/queries";

export type { Actor, ActorFrame, ActorLook } from "./actors/actor";
export { actorFrames } from "./actors/frames";
export { FACINGS, type Facing } from "./geometry/facing";
export { feetOf, type Box, type Shape as WorldShape, type Spot } from "./geometry/shape";
export { bareMapName, findMap } from "./map/find-map";
export { isPlayable, mapImages, mapParts } from "./map/game-map";
export type { GameLayer, GameMap, GameObject, GameObjectOf, ObjectTile } from "./map/game-map";
export { layerRole, objectRole, ROLE_PROPERTY } from "./map/infer-role";
export * from "./map/roles";
export { findSpawn, reachableArea, startMapOf } from "./map/spawns";
export { geometryOfMap, tilesetsOfMap } from "./map/walls";
export { dialogOf } from "./objects/use";
export { focusOf } from "./player/focus";
export { actorScope, sceneOf, type Scene } from "./scene";
export * from "./state";

export const world: SystemGroup<WorldState, typeof worldSettings> = defineGroup({
  kinds: [actorKind],
  settings: worldSettings,
  systems: [
    playerSystem,
    actorSystem,
    clockSystem,
    { effects: worldEffects, queries: worldQueries, reconcile: reconcileWorld, check: checkWorld },
  ],
  initialState: initialWorldState,
});
