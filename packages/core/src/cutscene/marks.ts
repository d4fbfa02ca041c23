import type { Scope, Step } from "../game/step";
import { changeEntity } from "../world/actors/entities";
import { freePlayer, updatePresence } from "../world/objects/presence";
import { objectsAt, playerBox } from "../world/player/sensing";
import { travelTo } from "../world/player/travel";
import { remember, sceneOf, setPlayer } from "../world/scene";
import { PLAYER_KEY } from "./cast";
import type { Cutscene } from "./cutscene";
import { poseAt, type Pose } from "./poses";
import { performersOf } from "./stage";
import { begun } from "./timing";

function leavePlayer(step: Step, { map, x, y, facing }: Pose): void {
  if (map !== step.state.world.map) travelTo(step, map, { x, y });
  else setPlayer(step, { x, y });
  const scene = sceneOf(step);
  if (!scene) return;
  freePlayer(step, scene);
  // Otherwise a cutscene that ends on the trigger which began it would play for ever.
  const traps = objectsAt(step, scene.map, playerBox(step, scene.map))
    .filter(({ role }) => role === "trigger" || role === "portal")
    .map(({ id }) => id);
  const inside = [...new Set([...step.state.world.player.inside, ...traps])];
  setPlayer(step, { facing, inside, moving: false, path: [], goal: null });
}

/** Makes the cast's last places their real ones, for those who stay. */
export function leaveCastOnMarks(step: Step, cutscene: Cutscene, scope: Scope): void {
  const has = (role: string, ...kinds: ("place" | "move" | "face")[]) =>
    begun(cutscene, Infinity, ...kinds).some((each) => each.role === role);
  const poses = performersOf(step, cutscene, scope)
    .filter(
      ({ key, role }, index) => key && cutscene.cast[index]?.stays && has(role, "place", "move", "face"),
    )
    .map((performer) => poseAt(step, cutscene, performer, Infinity))
    .filter(({ map }) => map);
  if (poses.length === 0) return;

  const actors = poses.filter(({ key }) => key !== PLAYER_KEY);
  for (const { key, role, map, x, y } of actors) {
    if (has(role, "place", "move")) remember(step, key, { movedTo: { map, x, y } });
  }
  const player = poses.find(({ key }) => key === PLAYER_KEY);
  if (player) leavePlayer(step, player);
  updatePresence(step, true);
  for (const { key, facing } of actors) changeEntity(step, key, { facing });
}
