import { expect, test } from "vitest";
import * as tiled from "../index";

const file = (name, value) => ({ name, type: "file", value });
const image = { source: "../art/set.png", width: 37, height: 20 };
const tiles = [
  tiled.createTile({
    id: 1,
    className: "Chest",
    properties: [file("loot", "loot.txt")],
    animation: [
      { tileId: 0, duration: 50 },
      { tileId: 2, duration: 100 },
    ],
  }),
];
const tileset = tiled.createTileset({
  name: "set",
  tileWidth: 8,
  tileHeight: 8,
  margin: 1,
  spacing: 1,
  image,
  tiles,
});
const template = {
  tileset: { firstGid: 1, source: "../sets/set.tsx" },
  object: tiled.createObject({
    id: 0,
    name: "chest",
    gid: tiled.FLIP_VERTICAL + 2,
    rotation: 45,
    properties: [file("sound", "open.ogg")],
  }),
};
const instance = tiled.createObject({ id: 1, template: "..\\parts\\chest.tx", rotation: 0 });
const map = tiled.createMap({
  width: 1,
  height: 1,
  tilesets: [
    { firstGid: 1, source: "gone.tsx" },
    { firstGid: 50, source: "../sets/set.tsx" },
  ],
  properties: [
    {
      name: "list",
      type: "list",
      value: [{ type: "class", value: [file("music", "a.ogg"), file("site", "https://example.com//a")] }],
    },
  ],
  layers: [
    tiled.createGroupLayer({
      id: 1,
      opacity: 0.5,
      offsetX: 2,
      tintColor: "#ff8000",
      layers: [
        tiled.createObjectLayer({
          id: 2,
          opacity: 0.5,
          offsetX: 3,
          tintColor: "#80808080",
          objects: [instance],
        }),
      ],
    }),
  ],
});
const lookup = {
  tileset: (path) => ({ "sets/set.tsx": tileset })[path],
  template: (path) => ({ "parts/chest.tx": template })[path],
};
const tilesets = tiled.resolveTilesets(map, "maps/a.tmx", lookup);

test("a gid leads to its image and rectangle, by the image's real size where that is known", () => {
  expect(tilesets.tile(tiled.FLIP_DIAGONAL + 55)).toMatchObject({
    image: { path: "art/set.png" },
    rect: { x: 10, y: 10, width: 8 },
  });
  expect([tilesets.tile(0), tilesets.tile(3), tilesets.tile(58), tilesets.nextGid]).toEqual([
    undefined,
    undefined,
    undefined,
    58,
  ]);
  const wider = tiled.resolveTilesets(map, "maps/a.tmx", {
    ...lookup,
    imageSize: () => ({ width: 99, height: 20 }),
  });
  expect(wider.tile(55).rect).toMatchObject({ x: 46, y: 1 });
});

test("animations loop", () => {
  expect([0, 49, 50, 149, 150].map((time) => tiled.tileAtTime(tilesets.tile(51), time).id)).toEqual([
    0, 0, 2, 2, 0,
  ]);
});

test("an object inherits from its template and its tile, in the map's own gids and paths", () => {
  expect(tiled.resolveObject(instance, { mapPath: "maps/a.tmx", tilesets, lookup })).toMatchObject({
    name: "chest",
    className: "Chest",
    rotation: 0,
    width: 8,
    gid: tiled.FLIP_VERTICAL + 51,
    properties: [file("loot", "../sets/loot.txt"), file("sound", "../parts/open.ogg")],
  });
});

test("a layer inherits from its groups", () => {
  expect(tiled.walkLayers(map)[1]).toMatchObject({
    opacity: 0.25,
    offsetX: 5,
    tintColor: "#80804000",
    parents: [{ id: 1 }],
  });
});

test("moving a map or what it names keeps every path true", () => {
  const paths = (document, path) =>
    tiled
      .listReferences(document, path)
      .map((reference) => reference.path)
      .sort();
  const before = ["https://example.com//a", "maps/a.ogg", "maps/gone.tsx", "parts/chest.tx", "sets/set.tsx"];
  expect(paths(map, "maps/a.tmx")).toEqual(before);
  expect(paths(tiled.rebasePaths(map, "maps/a.tmx", "x/y/b.tmx"), "x/y/b.tmx")).toEqual(before);
  expect(tiled.rebasePaths(map, "maps/a.tmx", "maps/b.tmx")).toBe(map);
  const renamed = tiled.rebasePaths(map, "maps/a.tmx", "maps/a.tmx", (path) =>
    path === "sets/set.tsx" ? "new.tsx" : undefined,
  );
  expect([renamed.tilesets[1].source, renamed.layers === map.layers]).toEqual(["../new.tsx", true]);
});

test("a path is found as it is spelled, or else in any case", () => {
  const find = tiled.pathFinder(["art/Set.png", "art/set.png", "Maps/Town.tmx"]);
  expect(["art/set.png", "art\\Set.png", "art/../MAPS\\town.TMX", "town.tmx"].map(find)).toEqual([
    "art/set.png",
    "art/Set.png",
    "Maps/Town.tmx",
    undefined,
  ]);
});

test("a world's patterns place the maps beside it", () => {
  const patterns = [{ regexp: "m(-?\\d+)_(\\d+)", multiplierX: 10, multiplierY: 20, offsetX: 1, offsetY: 0 }];
  expect(
    tiled.worldMaps({ maps: [], patterns }, "w/a.world", ["w/m-1_2.tmx", "m0_0.tmx", "w/other.tmx"]),
  ).toEqual([{ fileName: "m-1_2.tmx", path: "w/m-1_2.tmx", x: -9, y: 40, width: 10, height: 20 }]);
});

test("no pattern takes for ever", () => {
  const patterns = [{ regexp: "^(a+)+(a*)b", multiplierX: 1, multiplierY: 1, offsetX: 0, offsetY: 0 }];
  expect(tiled.worldMaps({ maps: [], patterns }, "a.world", [`${"a".repeat(200)}.tmx`])).toEqual([]);
});

test("a class fills in its members' defaults and types, even if it contains itself", () => {
  const members = [
    { name: "speed", type: "float", value: 1 },
    { name: "next", type: "class", propertyType: "Mover", value: [] },
  ];
  expect(
    tiled.classMembers([{ type: "class", name: "Mover", members }], "Mover", [
      { name: "speed", type: "int", value: 3 },
    ]),
  ).toEqual([{ ...members[0], value: 3 }, members[1]]);
});
