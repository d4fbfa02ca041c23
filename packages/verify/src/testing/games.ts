import { compileMap, objectRoles, schemaOf, type GameMap, type ObjectRole } from "@questloom/core";
import { testContent, type ContentSpec } from "@questloom/core/testing";
import { createMap, createTileLayer, TileGrid } from "@questloom/tiled";

const TILE = 16;

/** An object one tile large, unless `box` gives its pixels within that tile as left, top, right and bottom. */
export interface Prop {
  role: ObjectRole;
  name?: string;
  box?: number[];
  [field: string]: unknown;
}

/** `#` is a wall, `@` the player's spawn, and any other letter but `.` a key of `legend`. */
export function room(path: string, rows: string[], legend: Record<string, Prop | Prop[]> = {}): GameMap {
  const known = { "@": { role: "spawn", name: "start" }, ...legend } as typeof legend;
  const grid = TileGrid.from(
    rows[0].length,
    [...rows.join("")].map((letter) => Number(letter === "#")),
  );
  const layers = [createTileLayer({ id: 1, name: "Walls", className: "collision", grid })];
  const tiled = createMap({ width: rows[0].length, height: rows.length, layers });
  const objects = rows
    .flatMap((row, y) =>
      [...row].flatMap((letter, x) => [known[letter] ?? []].flat().map((prop) => ({ prop, x, y }))),
    )
    .map(({ prop: { role, name = "", box = [0, 0, TILE, TILE], ...fields }, x, y }, index) => ({
      id: index + 1,
      name,
      role,
      shape: {
        left: x * TILE + box[0],
        top: y * TILE + box[1],
        right: x * TILE + box[2],
        bottom: y * TILE + box[3],
      },
      fields: schemaOf(objectRoles[role].fields).parse(fields),
    }));
  return {
    ...compileMap(tiled, path, { tileset: () => undefined, template: () => undefined }),
    objects,
  } as GameMap;
}

/** A game that starts in the first of its maps. */
export const game = (maps: GameMap[], spec: ContentSpec = {}) =>
  testContent({
    ...spec,
    maps: Object.fromEntries(maps.map((map) => [map.path, map])),
    settings: { start: { map: maps[0].path }, ...spec.settings },
  });

export const actor = (id: string, more = {}): Prop => ({ role: "actor", actor: id, ...more });
export const item = (id: string, more = {}): Prop => ({ role: "item", item: id, ...more });
export const portal = (map: string, more = {}): Prop => ({ role: "portal", map, ...more });
export const talker = (dialog: string, more = {}) => ({ talk: { dialogs: [{ dialog }] }, ...more });

/** A dialog of one line with these choices, and one more that does nothing. */
export const offers = (...choices: object[]) => ({
  nodes: [
    {
      kind: "line",
      id: "hello",
      text: "Hello.",
      choices: [...choices, { text: "Bye" }].map((choice, index) => ({
        id: `c${index}`,
        text: "Yes",
        ...choice,
      })),
    },
  ],
});

export const set = (variable: string, value: unknown = true) => ({
  kind: "setVariable",
  variable,
  value: String(value),
});
export const give = (id: string, count = 1) => ({ kind: "giveItem", item: id, count });
export const take = (id: string, count = 1) => ({ kind: "takeItem", item: id, count });
export const start = (quest: string) => ({ kind: "startQuest", quest });

/** A quest that starts by itself, and is done once the player has the item. */
export const getQuest = (id: string, count = 1) => ({
  automatic: true,
  tasks: [{ kind: "fetch", id: "get", text: `Get ${id}`, item: id, count }],
});
