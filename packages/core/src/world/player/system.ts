import type { Step } from "../../game/step";
import type { System } from "../../game/system";
import { facingAlong } from "../geometry/facing";
import type { Spot } from "../geometry/shape";
import { sameItems, updatePresence } from "../objects/presence";
import { useObject, verbOf } from "../objects/use";
import { sceneOf, setPlayer, type Scene } from "../scene";
import { objectKey } from "../state";
import { click, pursueGoal, useFacing } from "./click";
import { focusOf } from "./focus";
import { areaNames, objectsAt, playerBox } from "./sensing";
import { enterStartMap, travelTo } from "./travel";
import { walk } from "./walk";

const axis = (value: number) => Math.max(-1, Math.min(1, value)) || 0;
const isStill = ({ x, y }: Spot) => x === 0 && y === 0;

function steer(step: Step, wanted: Spot) {
  const { heading: before, facing } = step.state.world.player;
  const heading = { x: axis(wanted.x), y: axis(wanted.y) };
  // A stick never rests on one value, and its tremor is not a fresh press.
  const isSameWay =
    !isStill(before) && !isStill(heading) && facingAlong(heading.x, heading.y, facing) === facing;
  setPlayer(step, {
    heading,
    ...(!isSameWay && { arrival: null }),
    ...(!isStill(heading) && { path: [], goal: null }),
  });
}

/** Notices what the player has walked into: areas, triggers, items and monster zones. */
function sense(step: Step, { map }: Scene) {
  const { player } = step.state.world;
  const under = objectsAt(step, map, playerBox(step, map));
  // A portal counts only from arrival, so that one which is slid into sideways still fires.
  const inside = under
    .filter(({ role, id }) => role !== "portal" || player.inside.includes(id))
    .map(({ id }) => id);
  const zone = player.moving && under.find((object) => object.role === "zone");
  if (zone && step.content.zones.has(zone.fields.zone))
    step.emit({ type: "walkedInZone", zone: zone.fields.zone });
  if (sameItems(inside, player.inside)) return;

  setPlayer(step, { inside, areas: areaNames(under) });
  const entered = under.filter(({ id }) => !player.inside.includes(id));
  for (const area of areaNames(entered)) step.emit({ type: "areaEntered", map: map.path, area });
  for (const object of entered) {
    const key = objectKey(map.path, object.id);
    const isSetOff =
      (object.role === "trigger" && object.fields.on === "enter") ||
      (object.role === "item" && object.fields.on === "touch" && verbOf(step, key, object));
    const { world } = step.state;
    if (isSetOff && world.map === map.path && !world.absent.includes(object.id)) useObject(step, key, object);
  }
}

/** Each part can move the player to another map or open a dialog, so each looks afresh. */
function whileFree(step: Step, action: (step: Step, scene: Scene) => void) {
  const scene = sceneOf(step);
  if (scene && !step.playerIsHeld()) action(step, scene);
}

function interact(step: Step, scene: Scene) {
  const focus = focusOf(step);
  if (focus) useFacing(step, scene, focus);
}

export const playerSystem: System = {
  start(step) {
    enterStartMap(step);
    step.run(step.content.settings.start.effects);
  },

  input(step, input) {
    if (input.type === "walk") steer(step, input);
    else if (input.type === "interact") whileFree(step, interact);
    else if ((input.type === "walkTo" || input.type === "warp") && Number.isFinite(input.x + input.y)) {
      if (input.type === "warp") travelTo(step, input.map, input);
      else whileFree(step, (_, scene) => click(step, scene, input));
    }
  },

  update(step) {
    updatePresence(step);
    const { moving, path } = step.state.world.player;
    if ((moving || path.length > 0) && step.playerIsHeld())
      setPlayer(step, { moving: false, path: [], goal: null });
    for (const action of [walk, sense, pursueGoal]) whileFree(step, action);
  },

  react(step, event) {
    if (event.type === "mapEntered") step.run(step.content.maps.get(event.map)?.fields.effects ?? []);
  },
};
