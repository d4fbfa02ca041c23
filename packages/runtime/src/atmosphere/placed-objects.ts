import type { GameMap, GameObjectOf } from "@questloom/core";
import type { Rect } from "@questloom/tiled";

/** An object, with its middle in whole pixels. */
export type Placed<Role extends "light" | "emitter"> = GameObjectOf<Role> & {
  readonly x: number;
  readonly y: number;
};

/** Makes a function that lists a map's objects of one role, and remembers each map's. */
export function placedObjects<Role extends "light" | "emitter">(
  role: Role,
): (map: GameMap) => Placed<Role>[] {
  const known = new WeakMap<GameMap, Placed<Role>[]>();
  const place = (map: GameMap) =>
    (map.objects.filter((object) => object.role === role) as unknown as GameObjectOf<Role>[]).map(
      (object) => {
        const { left, top, right, bottom } = object.shape;
        return { ...object, x: Math.round((left + right) / 2), y: Math.round((top + bottom) / 2) };
      },
    );
  return (map) => {
    if (!known.has(map)) known.set(map, place(map));
    return known.get(map) as Placed<Role>[];
  };
}

export const isNearView = (view: Rect, x: number, y: number, reach: number): boolean =>
  x + reach > view.x &&
  x - reach < view.x + view.width &&
  y + reach > view.y &&
  y - reach < view.y + view.height;
