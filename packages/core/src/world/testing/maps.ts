import {
  createMap,
  createObject,
  createObjectLayer,
  createTileLayer,
  createTileset,
  TileGrid,
  type Layer,
  type MapObject,
  type TiledMap,
  type Tileset,
} from "@questloom/tiled";
import { testGame, type ContentSpec, type TestGame } from "../../testing";
import { facingVectors, type Facing } from "../geometry/facing";
import { compileMap } from "../map/compile-map";
import type { GameMap } from "../map/game-map";
import { writeObjectFields } from "../map/properties";
import type { ObjectRole } from "../map/roles";

const TILE = 16;
const lookup = { tileset: () => undefined, template: () => undefined };

/** An object of a role. Its `ql.` fields and its own Tiled fields (name, shape, gid…) may be mixed. */
export function thing(role: ObjectRole, values: Record<string, unknown> = {}): Partial<MapObject> {
  const { name, x, y, width, height, shape, rotation, gid, ...fields } = values;
  const own = Object.entries({ name, x, y, width, height, shape, rotation, gid }).filter(
    ([, value]) => value !== undefined,
  );
  return {
    className: role,
    properties: writeObjectFields(role, { properties: [] }, fields),
    ...Object.fromEntries(own),
  };
}

export const tileset = (fields: Partial<Tileset> = {}) =>
  createTileset({
    name: "tiles",
    tileWidth: TILE,
    tileHeight: TILE,
    image: { source: "tiles.png", width: 64, height: 64 },
    ...fields,
  });

export interface MapPlan extends Partial<Omit<TiledMap, "layers">> {
  /** `#` is a wall, `@` the player's spawn, and any other letter a key of `legend`, one tile large. */
  rows: string[];
  legend?: Record<string, Partial<MapObject> | Partial<MapObject>[]>;
  objects?: Partial<MapObject>[];
  layers?: Layer[];
}

export function tiledMap({ rows, legend = {}, objects = [], layers = [], ...fields }: MapPlan): TiledMap {
  const known = { "@": thing("spawn", { name: "start" }), ...legend } as typeof legend;
  const placed = rows.flatMap((row, y) =>
    [...row].flatMap((letter, x) =>
      [known[letter] ?? []]
        .flat()
        .map((object) => ({ x: x * TILE, y: y * TILE, width: TILE, height: TILE, ...object })),
    ),
  );
  const grid = TileGrid.from(
    rows[0].length,
    [...rows.join("")].map((letter) => Number(letter === "#")),
  );
  return createMap({
    width: rows[0].length,
    height: rows.length,
    tilesets: [{ firstGid: 1, tileset: tileset() }],
    layers: [
      createTileLayer({ id: 100, name: "Walls", className: "collision", grid }),
      ...layers,
      createObjectLayer({
        id: 101,
        name: "Objects",
        objects: [...placed, ...objects].map((object, index) => createObject({ id: index + 1, ...object })),
      }),
    ],
    ...fields,
  });
}

export const gameMap = (plan: MapPlan, path = "here.tmx"): GameMap =>
  compileMap(tiledMap(plan), path, lookup);

/** Content whose maps are these plans, by bare name. The game starts on the first. */
export function worldSpec(plans: Record<string, MapPlan>, spec: ContentSpec = {}): ContentSpec {
  const maps = Object.entries(plans).map(
    ([name, plan]) => [`${name}.tmx`, gameMap(plan, `${name}.tmx`)] as const,
  );
  return {
    ...spec,
    maps: Object.fromEntries(maps),
    settings: { start: { map: maps[0][0] }, ...spec.settings },
  };
}

export const playMaps = (plans: Record<string, MapPlan>, spec?: ContentSpec) =>
  testGame(worldSpec(plans, spec));
export const playMap = (plan: MapPlan, spec?: ContentSpec) => playMaps({ here: plan }, spec);

/** At the default speed. */
const TICKS_PER_TILE = 12;

export const press = (play: TestGame, facing: Facing) =>
  play.send({ type: "walk", ...facingVectors[facing] });
export const release = (play: TestGame) => play.send({ type: "walk", x: 0, y: 0 });
/** Holds a direction for as long as it takes to walk this many tiles. */
export const go = (play: TestGame, facing: Facing, tiles: number) =>
  release(press(play, facing).wait(tiles * TICKS_PER_TILE - 1));

/** Clicks a pixel, and waits for the walk to end. */
export function clickAt(play: TestGame, x: number, y: number) {
  play.send({ type: "walkTo", x, y });
  for (let ticks = 0; play.state.world.player.path.length > 0 && ticks < 10_000; ticks++) play.wait();
  return play;
}
export const clickTile = (play: TestGame, column: number, row: number) =>
  clickAt(play, (column + 0.5) * TILE, (row + 0.5) * TILE);

export const tileOf = ({ x, y }: { x: number; y: number }) => [
  Math.floor(x / TILE),
  Math.floor((y - 1) / TILE),
];
export const playerTile = (play: TestGame) => tileOf(play.state.world.player);
export const entityOf = (play: TestGame, actor: string) =>
  play.state.world.entities.find((entity) => entity.actor === actor)!;

export const setFlag = (variable: string, value = true) => ({
  kind: "setVariable",
  variable,
  value: String(value),
});
export const addOne = (variable: string) => ({ kind: "setVariable", variable, operation: "add", value: "1" });
export const says = (text: string, effects: object[] = []) => ({
  nodes: [
    {
      kind: "line",
      id: "line",
      text,
      choices: effects.length > 0 ? [{ id: "yes", text: "Yes", effects }] : [],
    },
  ],
});
