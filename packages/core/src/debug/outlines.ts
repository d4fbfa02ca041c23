import type { Game } from "../game/step";
import { hitboxOf } from "../world/actors/entities";
import type { Box, Shape } from "../world/geometry/shape";
import { playerBox } from "../world/player/sensing";
import { absentIds, sceneOf, sensorsOf } from "../world/scene";

/** Something that the rules know and the picture does not show, in map pixels. */
export interface Outline {
  readonly kind: "wall" | "sensor" | "actor" | "player" | "patrol";
  readonly shape: Shape;
}

/** The very shapes that the rules test near `area`: walls, what can be walked into or used, and bodies. */
export function hitboxesIn(game: Game, area: Box): Outline[] {
  const scene = sceneOf(game);
  if (!scene) return [];
  const { map, walls } = scene;
  const { absent, entities } = game.state.world;
  const sensors = sensorsOf(map).filter(area, ({ object }) => !absentIds(absent).has(object.id));
  return [
    ...walls.shapes.filter(area, () => true).map((shape): Outline => ({ kind: "wall", shape })),
    ...sensors.map(({ shape }): Outline => ({ kind: "sensor", shape })),
    ...entities.map((entity): Outline => ({ kind: "actor", shape: hitboxOf(game.content, map, entity) })),
    { kind: "player", shape: playerBox(game, map) },
  ];
}

/** The patrol paths drawn on the map, and the way that each walker has still to go. */
export function pathsIn(game: Game): Outline[] {
  const map = sceneOf(game)?.map;
  if (!map) return [];
  const { player, entities } = game.state.world;
  const ways = [player, ...entities]
    .filter(({ path }) => path.length > 0)
    .map((walker): Outline => ({
      kind: walker === player ? "player" : "actor",
      shape: { ...map.bounds, points: [walker, ...walker.path], open: true },
    }));
  const patrols = map.objects.filter(({ role }) => role === "path");
  return [...patrols.map(({ shape }): Outline => ({ kind: "patrol", shape })), ...ways];
}
