// Single acts of play, for the prover, which takes them without walking there. They may change in any release.
export { decide as decideBattle } from "./rpg/battle/outcome";
export { defeat } from "./world/actors/harm";
export { behaviourOf, hitboxOf, isSolid } from "./world/actors/entities";
export { boxAt, gapBetween, grow, outlineOf, overlaps } from "./world/geometry/shape";
export { bodySizeOf, defaultSpawn, playerSizeOf, playerSpawns } from "./world/map/spawns";
export { buildWalls, solidObjectIds } from "./world/map/walls";
export { updatePresence } from "./world/objects/presence";
export { useObject, verbOf } from "./world/objects/use";
export { usableAt, withinReach } from "./world/player/focus";
export { areaNames, objectsAt, playerBox } from "./world/player/sensing";
export { takePortal } from "./world/player/travel";
export { scopeOf, touchShapeOf } from "./world/scene";
export { resolveValues } from "./logic/vocabulary";
