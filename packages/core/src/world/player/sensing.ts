import type { Game, Step } from "../../game/step";
import { boxAt, overlaps, type Box } from "../geometry/shape";
import type { GameMap, GameObject } from "../map/game-map";
import { playerSizeOf } from "../map/spawns";
import { absentIds, sensorsOf } from "../scene";

export const playerBox = ({ content, state }: Pick<Step, "content" | "state">, map: GameMap): Box =>
  boxAt(state.world.player, playerSizeOf(content, map));

const NOTHING: readonly GameObject[] = [];
const isAnything = () => true;

/** The portals, triggers, items and so on that are there now and overlap a box, in the map's order. */
export function objectsAt({ state }: Game, map: GameMap, box: Box): readonly GameObject[] {
  // Most boxes are near nothing, and every walking actor asks on every tick.
  if (!sensorsOf(map).some(box, isAnything)) return NOTHING;
  const absent = absentIds(state.world.absent);
  return sensorsOf(map)
    .filter(box, ({ object, shape }) => overlaps(box, shape) && !absent.has(object.id))
    .sort((a, b) => a.order - b.order)
    .map(({ object }) => object);
}

export const areaNames = (objects: readonly GameObject[]): string[] => [
  ...new Set(
    objects
      .filter(({ role, name }) => name && (role === "area" || role === "trigger"))
      .map(({ name }) => name),
  ),
];
