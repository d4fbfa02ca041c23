import {
  createGroupLayer,
  createImageLayer,
  createObjectLayer,
  createTileLayer,
  setProperty,
} from "@questloom/tiled";
import { describe, expect, test } from "vitest";
import { gameMap, thing } from "../testing/maps";
import { findMap, matchMaps } from "./find-map";
import { mapParts } from "./game-map";
import { layerRole, objectRole } from "./infer-role";
import { readObjectFields, writeObjectFields } from "./properties";

const stating = (role: string) => setProperty([], "ql.role", role);

describe("roles", () => {
  test.each([
    ["MAP_COLLISION_LAYER", "collision"],
    ["Collisions", "collision"],
    ["MAP_SPAWNS_LAYER", "spawn"],
    ["MAP_PORTAL_LAYER", "portal"],
    ["MAP_ENEMY_SPAWN_LAYER", "zone"],
    ["MAP_QUEST_ITEM_SPAWN_LAYER", "item"],
    ["MAP_QUEST_DISCOVER_LAYER", "area"],
    ["PARTICLE_EFFECT_SPAWN_LAYER", "emitter"],
    ["storyTriggers", "trigger"],
    ["Design notes", undefined],
    ["constructor", undefined],
  ])("an object layer called %s is for %s", (name, role) => {
    expect(layerRole(createObjectLayer({ id: 1, name }))).toBe(role);
  });

  test("tile and image layers have words of their own", () => {
    expect(layerRole(createTileLayer({ id: 1, name: "Above Player" }))).toBe("above");
    expect(layerRole(createTileLayer({ id: 1, name: "Signs and paths" }))).toBeUndefined();
    expect(layerRole(createImageLayer({ id: 1, name: "MAP_LIGHTMAP_LAYER_DUSK" }))).toBe("light");
  });

  test("a property beats the class, which beats the name, which beats the group", () => {
    const layer = createObjectLayer({ id: 1, name: "Portals" });
    const group = createGroupLayer({ id: 2, name: "Collision" });
    expect(layerRole({ ...layer, className: "Spawn", properties: stating("area") })).toBe("area");
    expect(layerRole({ ...layer, className: "Spawn" })).toBe("spawn");
    expect(layerRole(layer, [group])).toBe("portal");
    expect(layerRole({ ...layer, name: "Misc" }, [group])).toBe("collision");
    expect(layerRole({ ...layer, properties: stating("none") }, [group])).toBeUndefined();
  });

  test("an object's type counts only where its layer has no role", () => {
    const object = { className: "collision-line", properties: [] };
    expect(objectRole(object, undefined)).toBe("collision");
    expect(objectRole(object, "portal")).toBe("portal");
    expect(objectRole({ ...object, properties: stating("sign") }, "portal")).toBe("sign");
    expect(objectRole({ className: "event", properties: [] }, undefined)).toBe("scenery");
  });
});

describe("fields as Tiled properties", () => {
  const effects = [{ kind: "giveGold", amount: 5 }];

  test("they come back as written; defaults and other people's properties are left alone", () => {
    const object = { properties: setProperty([], "taskID", "2") };
    const values = { ...readObjectFields("chest", object), item: "key", count: 3, drawn: false, effects };
    const properties = writeObjectFields("chest", object, values);
    expect(properties.map(({ name }) => name)).toEqual([
      "ql.count",
      "ql.drawn",
      "ql.effects",
      "ql.item",
      "taskID",
    ]);
    expect(readObjectFields("chest", { properties })).toEqual(values);
    expect(writeObjectFields("chest", { properties }, readObjectFields("chest", object))).toEqual(
      object.properties,
    );
  });

  test("a default is written where it must override a template", () => {
    const resolved = { properties: setProperty([], "ql.count", 3) };
    expect(writeObjectFields("item", { properties: [] }, { count: 1 }, resolved)).toMatchObject([
      { name: "ql.count", value: 1 },
    ]);
  });

  test("writing one field leaves an optional one alone, unless it is named", () => {
    const picture = { image: "a.png", x: 0, y: 0, width: 0, height: 0 };
    const object = { properties: writeObjectFields("sign", { properties: [] }, { picture }) };
    const edited = { properties: writeObjectFields("sign", object, { text: "Hello" }) };
    expect(readObjectFields("sign", edited).picture).toEqual(picture);
    const { picture: _removed, ...rest } = readObjectFields("sign", edited);
    expect(writeObjectFields("sign", edited, rest).map(({ name }) => name)).toEqual(["ql.text"]);
  });

  test("numbers and booleans typed as strings are understood", () => {
    const properties = setProperty(setProperty([], "ql.count", "4"), "ql.hidden", "True");
    expect(readObjectFields("item", { properties })).toMatchObject({ count: 4, hidden: true });
  });

  test.each(["[{", "7", '[{"kind":"explode"}]'])(
    "unreadable effects (%s) are a fault, and survive other edits",
    (text) => {
      const object = { className: "trigger", properties: setProperty([], "ql.effects", text) };
      const map = gameMap({ rows: ["t"], legend: { t: object } });
      expect(map.faults).toEqual([{ object: 1, message: expect.stringContaining("ql.effects") }]);
      expect(
        writeObjectFields("trigger", object, { ...readObjectFields("trigger", object), once: true }),
      ).toContainEqual(object.properties[0]);
    },
  );

  test("a map's parts are listed once each, by kind", () => {
    const map = gameMap({
      rows: ["@aat"],
      legend: { a: thing("area", { name: "pond" }), t: thing("trigger", { name: "trap" }) },
    });
    expect(mapParts(map, "area")).toEqual([
      { name: "pond", id: 2 },
      { name: "trap", id: 4 },
    ]);
    expect(mapParts(map, "spawn")).toEqual([{ name: "start", id: 1 }]);
  });
});

describe("finding a map by name", () => {
  const maps = new Map(
    ["maps/topworld.tmx", "maps/town.tmx", "examples/Town.tmx", "cave/deep end.tmj"].map((path) => [
      path,
      {},
    ]),
  );

  test("case and separators do not matter", () => {
    expect(findMap(maps, "TOP_WORLD")).toBe("maps/topworld.tmx");
    expect(findMap(maps, "Deep-End.tmx")).toBe("cave/deep end.tmj");
    expect(findMap(maps, "moon")).toBeUndefined();
  });

  test("the user's own folder comes first, and a remaining tie finds nothing", () => {
    expect(findMap(maps, "TOWN", "maps/topworld.tmx")).toBe("maps/town.tmx");
    expect(findMap(maps, "TOWN", "cave/deep end.tmj")).toBeUndefined();
    expect(matchMaps(maps, "TOWN")).toHaveLength(2);
  });

  test("a path settles a tie, from the root or from the map", () => {
    expect(findMap(maps, "examples/town", "maps/topworld.tmx")).toBe("examples/Town.tmx");
    expect(findMap(maps, "../examples/Town.tmx", "maps/topworld.tmx")).toBe("examples/Town.tmx");
    expect(findMap(maps, "ples/town")).toBeUndefined();
  });
});
