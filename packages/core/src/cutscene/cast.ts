import { OWN } from "../content/field";
import type { Game, Scope } from "../game/step";
import { memoised } from "../story/graph";
import type { Facing } from "../world/geometry/facing";
import { feetOf, type Spot } from "../world/geometry/shape";
import type { GameMap, GameObjectOf } from "../world/map/game-map";
import { scopeOf } from "../world/scene";
import { objectKey } from "../world/state";
import type { Cutscene } from "./cutscene";

/** The key of the member of the cast who is the player. */
export const PLAYER_KEY = "player";

/** Where someone's feet are. `map` is a path, or empty for one who is nowhere. */
export interface Standing extends Spot {
  readonly map: string;
  readonly facing: Facing;
}

/** A member of the cast, as the cutscene finds them. */
export interface Performer {
  readonly role: string;
  readonly actor: string;
  /** The `objectKey` of the placed actor who plays the part, or `PLAYER_KEY`. Empty if there is none. */
  readonly key: string;
  readonly home: Standing;
}
type Candidate = Pick<Performer, "key" | "home">;

const NOWHERE: Standing = { map: "", x: 0, y: 0, facing: "down" };

const placedActors = memoised((maps: ReadonlyMap<string, GameMap>) => {
  const byActor = new Map<string, { map: string; object: GameObjectOf<"actor"> }[]>();
  for (const { path: map, objects } of maps.values()) {
    for (const object of objects) {
      if (object.role === "actor" && !byActor.get(object.fields.actor)?.push({ map, object }))
        byActor.set(object.fields.actor, [{ map, object }]);
    }
  }
  return byActor;
});

/** Every placed copy of an actor: first those beside the player, last those that are not there now. */
function candidatesFor(game: Game, actor: string): Candidate[] {
  const { world } = game.state;
  const beside = world.entities
    .filter((entity) => entity.actor === actor)
    .map(({ key, x, y, facing }) => ({ key, home: { map: world.map, x, y, facing } }));
  const placed = (placedActors(game.content.maps).get(actor) ?? []).map(({ map, object }) => {
    const key = objectKey(map, object.id);
    const { hidden, when, facing } = object.fields;
    const { gone, shown = !hidden, movedTo } = world.objects[key] ?? {};
    const isThere = shown && !gone && game.test(when, scopeOf(game, key, object));
    return { key, home: isThere ? { map, ...feetOf(object.shape), ...movedTo, facing } : NOWHERE };
  });
  return [...beside, ...placed.toSorted((a, b) => Number(a.home === NOWHERE) - Number(b.home === NOWHERE))];
}

/** Finds who plays each part, for a cutscene that opens on the map `opening`. No one plays two. */
export function castOf(game: Game, { cast }: Cutscene, scope: Scope, opening: string): Performer[] {
  const { map, player } = game.state.world;
  const hero = game.content.settings.player.actor;
  const taken = new Set<string>();
  return cast.map(({ id: role, actor: named }) => {
    const isSpeaker = named === OWN;
    const actor = isSpeaker ? (scope.actor ?? "") : named || hero;
    const asPlayer = { key: PLAYER_KEY, home: { map, x: player.x, y: player.y, facing: player.facing } };
    const free = (!isSpeaker && actor === hero ? [asPlayer] : candidatesFor(game, actor)).filter(
      ({ key }) => !taken.has(key),
    );
    const { key, home } = free.find((each) => each.key === scope.entity) ??
      free.find((each) => each.home.map === opening) ??
      free[0] ?? { key: "", home: NOWHERE };
    taken.add(key);
    return { role, actor, key, home };
  });
}
