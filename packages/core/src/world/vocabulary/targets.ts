import { field, OWN } from "../../content/field";
import type { Game, Scope } from "../../game/step";
import { findMap } from "../map/find-map";
import { memoize, type GameMap } from "../map/game-map";
import { mapOfKey } from "../scene";
import { objectKey } from "../state";

export const mapField = field.ref("map", { help: "Left empty, the map that the player is on." });
export const actorField = field.ref("actor", { own: true, default: OWN });
export const objectField = field.ref("object", { within: "map", help: "Every object of this name." });

export const mapNamed = ({ content, state }: Game, name: string): GameMap | undefined =>
  content.maps.get(name ? (findMap(content.maps, name, state.world.map) ?? "") : state.world.map);

export function objectKeys(game: Game, mapName: string, name: string): string[] {
  const map = mapNamed(game, mapName);
  return map && name
    ? map.objects.filter((object) => object.name === name).map(({ id }) => objectKey(map.path, id))
    : [];
}

const placesOfActors = memoize((maps: ReadonlyMap<string, GameMap>) => {
  const places = new Map<string, string[]>();
  for (const map of maps.values()) {
    for (const { role, fields, id } of map.objects) {
      if (role !== "actor") continue;
      if (!places.has(fields.actor)) places.set(fields.actor, []);
      places.get(fields.actor)?.push(objectKey(map.path, id));
    }
  }
  return places;
});

/** The speaker alone, if it is this actor; otherwise everywhere that the actor is placed, this map first. */
export function actorKeys({ content, state }: Game, actor: string, scope: Scope): readonly string[] {
  if (scope.entity && scope.actor === actor) return [scope.entity];
  const isAway = (key: string) => Number(mapOfKey(key) !== state.world.map);
  return (placesOfActors(content.maps).get(actor) ?? []).toSorted(
    (a, b) => isAway(a) - isAway(b) || (a < b ? -1 : 1),
  );
}
