import { describe, expect, test } from "vitest";
import * as tiled from "../index";

/** Maps are drawn as rows split by `/`. Digits are tiles, `f` is tile 1 flipped, and these are the special tiles. */
const GIDS = { ".": 0, f: tiled.FLIP_HORIZONTAL + 1, "!": 100, "~": 101, "#": 102, _: 103, "?": 104 };
const properties = (values = {}) =>
  Object.entries(values).reduce((list, [name, value]) => tiled.setProperty(list, name, value), []);

function draw(layers, options?, rest?) {
  const rows = layers[0][1].split("/");
  return tiled.createMap({
    width: rows[0].length,
    height: rows.length,
    properties: properties(options),
    tilesets: [
      { firstGid: 1, source: "set.tsx" },
      { firstGid: 100, source: ":/automap-tiles.tsx" },
    ],
    layers: layers.map(([name, content, own], index) => {
      const fields = { id: index + 1, name, properties: properties(own) };
      if (typeof content !== "string")
        return tiled.createObjectLayer({
          ...fields,
          objects: content.map((object, at) => tiled.createObject({ id: index * 10 + at, ...object })),
        });
      const gids = [...content.replaceAll("/", "")].map((mark) => GIDS[mark] ?? Number(mark));
      return tiled.createTileLayer({ ...fields, grid: tiled.TileGrid.from(rows[0].length, gids) });
    }),
    ...rest,
  });
}

function load(files) {
  const read = async (path) =>
    files[path] &&
    (typeof files[path] === "string" ? tiled.encodeText(files[path]) : tiled.writeMap(files[path], path));
  return tiled.loadAutomapRules(Object.keys(files)[0], { read });
}

const lookup = { tileset: () => undefined };
const run = async (map, files, options?) =>
  tiled.automap(map, "maps/../town.tmx", await load(files), { lookup, ...options });

function rows(map, name = "a") {
  const { grid } = map.layers.find((layer) => layer.name === name);
  return Array.from({ length: map.height }, (_, y) =>
    [...grid.read({ x: 0, y, width: map.width, height: 1 })].join("").replaceAll("0", "."),
  ).join("/");
}

const inputs = (...grids) => grids.map((grid) => ["input_a", grid]);
const fixed =
  (...values) =>
  () =>
    values.shift();

test.each([
  ["several inputs allow any of their tiles", "123", [...inputs("1", "2"), ["output_a", "9"]], {}, "993"],
  [
    "indexes are alternatives",
    "12.34.14",
    [
      ["input1_a", "12"],
      ["input2_a", "34"],
      ["output_a", "9."],
    ],
    {},
    "92.94.14",
  ],
  [
    "inputnot bars tiles",
    "12.",
    [
      ["inputnot_a", "1"],
      ["output_a", "9"],
    ],
    {},
    "199",
  ],
  ["inputnot wins over input", "12", [...inputs("1", "2"), ["inputnot_a", "1"], ["output_a", "9"]], {}, "19"],
  [
    "a missing layer is empty",
    "12",
    [
      ["input_b", "_"],
      ["output_a", "9"],
    ],
    {},
    "99",
  ],
  ["Empty matches and erases", "1.12", [...inputs("1_"), ["output_a", "_9"]], {}, ".912"],
  ["NonEmpty", "1.2", [...inputs("#"), ["output_a", "9"]], {}, "9.9"],
  ["Ignore joins a rule's parts", "152.1.3", [...inputs("1~2"), ["output_a", "9.."]], {}, "952.1.3"],
  ["Other is what the rule does not use", "11/12/1.", [...inputs("1?"), ["output_a", "9."]], {}, "11/92/9."],
  [
    "Other is not empty if the rule uses Empty",
    ".1./.12",
    [...inputs("_1?"), ["output_a", ".9."]],
    {},
    ".1./.92",
  ],
  ["Negate", "12.", [...inputs("1", "!"), ["output_a", "9"]], {}, "199"],
  [
    "AutoEmpty",
    "1./12/13",
    [
      ["input_a", "1.", { AutoEmpty: true }],
      ["input_a", ".2"],
      ["output_a", "9."],
    ],
    {},
    "9./92/13",
  ],
  ["flips count", "1f", [...inputs("1"), ["output_a", "."], ["output_a", "9"]], {}, `9${GIDS.f}`],
  [
    "IgnoreHorizontalFlip",
    "1f",
    [
      ["input_a", "1", { IgnoreHorizontalFlip: true }],
      ["output_a", "9"],
    ],
    {},
    "99",
  ],
  [
    "cells that touch by a corner are one rule",
    "1./..",
    [...inputs("1./.."), ["output_a", "../.9"]],
    {},
    "1./.9",
  ],
  ["rules match at the same time", "12", [...inputs("1.2"), ["output_a", "2.3"]], {}, "23"],
  ["MatchInOrder", "12", [...inputs("1.2"), ["output_a", "2.3"]], { MatchInOrder: true }, "33"],
  ["a rule must fit inside the map", "21", [...inputs("1_"), ["output_a", "9."]], {}, "21"],
  ["MatchOutsideMap", "21", [...inputs("1_"), ["output_a", "9."]], { matchoutsidemap: "true" }, "29"],
  ["OverflowBorder", "21", [...inputs("11"), ["output_a", "9."]], { OverflowBorder: true }, "29"],
  [
    "WrapBorder",
    "231",
    [...inputs("12"), ["output_a", "89"]],
    { WrapBorder: true, OverflowBorder: true },
    "938",
  ],
  ["ModX and OffsetX", "1111111", [...inputs("1"), ["output_a", "9"]], { ModX: 3, OffsetX: 1 }, "1911911"],
  ["ModY and OffsetY", "1/1/1", [...inputs("1"), ["output_a", "9"]], { ModY: 2, OffsetY: 1 }, "1/9/1"],
  [
    "NoOverlappingOutput",
    "11111",
    [...inputs("11"), ["output_a", "89"]],
    { NoOverlappingOutput: true },
    "89891",
  ],
  [
    "NoOverlappingRules, its old name",
    "111",
    [...inputs("11"), ["output_a", "89"]],
    { NoOverlappingRules: true },
    "891",
  ],
  [
    "rule_options",
    "12",
    [
      ...inputs("1.2"),
      ["output_a", "8.9"],
      ["rule_options", [{ x: 30, width: 20, height: 16, properties: properties({ Disabled: false }) }]],
    ],
    { Disabled: true },
    "19",
  ],
  [
    "layers that start with // are left out",
    "1",
    [...inputs("1"), ["output_a", "9"], ["//output_a", "8"]],
    {},
    "9",
  ],
  [
    "region layers make a blank cell want another tile",
    "11/12/1.",
    [["regions", "55"], ...inputs("1."), ["output_a", "9."]],
    {},
    "11/92/1.",
  ],
])("%s", async (_, before, layers, options, after) => {
  expect(rows(await run(draw([["a", before]]), { "r.tmx": draw(layers, options) }))).toBe(after);
});

test("an output index is picked by its probability, beside the output that has none", async () => {
  const rules = draw([
    ...inputs("1"),
    ["output_b", "5"],
    ["outputA_a", "8", { Probability: 3 }],
    ["outputB_a", "9"],
    ["outputC_a", "."],
  ]);
  const result = await run(draw([["a", "111"]]), { "r.tmx": rules }, { random: fixed(0.74, 0.76, 0.99) });
  expect([rows(result), rows(result, "b")]).toEqual(["899", "555"]);
});

test("a rule's probability skips matches", async () => {
  const rules = draw([...inputs("1"), ["output_a", "9"]], { Probability: 0.25 });
  expect(rows(await run(draw([["a", "11"]]), { "r.tmx": rules }, { random: fixed(0.3, 0.2) }))).toBe("19");
});

test("objects are copied with fresh ids, their links and their layer's properties; DeleteTiles clears them first", async () => {
  const objects = [
    { x: 4, y: 4, properties: [{ name: "to", type: "object", value: 11 }] },
    { x: 0, y: 16, width: 16, height: 16, gid: 2 },
  ];
  const files = {
    "r.tmx": draw([...inputs("1"), ["output_things", objects, { solid: true }], ["output_b", "."]], {
      DeleteTiles: true,
    }),
  };
  const result = await run(
    await run(
      draw([
        ["a", ".1"],
        ["b", "77"],
      ]),
      files,
    ),
    files,
  );
  expect(rows(result, "b")).toBe("7.");
  expect(result.layers[2]).toMatchObject({
    properties: [{ name: "solid", value: true }],
    objects: [
      { id: 3, x: 20, y: 4, properties: [{ value: 4 }] },
      { id: 4, x: 16, gid: 2 },
    ],
  });
});

test("tiles are matched across different first gids, and only the tilesets that were used are added", async () => {
  const tilesets = [
    { firstGid: 1, source: "../unused.tsx" },
    { firstGid: 3, source: "../SET.tsx" },
    { firstGid: 6, source: "new.tsx" },
  ];
  const map = draw([["a", "21"]], {}, { tilesets: [{ firstGid: 1, source: "set.tsx" }] });
  const set = tiled.createTileset({
    name: "",
    tileWidth: 1,
    tileHeight: 1,
    image: { source: "a.png", width: 3, height: 1 },
  });
  const rules = draw([...inputs("4.2"), ["output_a", "7.1"]], {}, { tilesets });
  const result = await run(map, { "rules/r.tmx": rules }, { lookup: { tileset: () => set } });
  expect([rows(result), result.tilesets.slice(1)]).toEqual([
    "51",
    [{ firstGid: 4, source: "rules/new.tsx" }],
  ]);
});

describe("while drawing", () => {
  const map = draw([["a", "1.1.1"]]);
  const region = { x: 0, y: 0, width: 1, height: 1 };
  const first = (options?) => draw([...inputs("1."), ["output_b", ".2"]], options);
  const files = {
    "rules.txt": "r1.tmx\nr2.tmx",
    "r1.tmx": first(),
    "r2.tmx": draw([
      ["input_b", "2"],
      ["output_c", "3"],
    ]),
  };

  test("the region and the touched layers grow with each rule map's output", async () => {
    expect(rows(await run(map, files, { region, touchedLayers: ["a"] }), "c")).toBe(".3...");
  });

  test("AutomappingRadius looks further", async () => {
    expect(
      rows(await run(map, { ...files, "r1.tmx": first({ AutomappingRadius: 2 }) }, { region }), "c"),
    ).toBe(".3.3.");
  });

  test("rule maps that do not read the touched layer are skipped", async () => {
    expect(await run(map, files, { region, touchedLayers: ["other"] })).toBe(map);
  });
});

describe("rules files", () => {
  const replace = (from, to) => draw([...inputs(from), ["output_a", to]]);

  test("filters choose rule maps by the map's name, until the end of their own file", async () => {
    const files = {
      "rules.txt": "// first\n[cave*]\n1.tmx\n[T?w*.tmx]\nmore/rules.txt\n3.tmx",
      "more/rules.txt": "../2.tmx\n[town]\n../1.tmx",
      "1.tmx": replace("1", "7"),
      "2.tmx": replace("2", "8"),
      "3.tmx": replace("3", "9"),
    };
    expect(rows(await run(draw([["a", "123"]]), files))).toBe("189");
  });

  test("faults name the file and line", async () => {
    await expect(load({ "a.txt": "b.txt", "b.txt": "\na.txt" })).rejects.toThrow(
      "b.txt:2: the rules are recursive: a.txt → b.txt → a.txt",
    );
    await expect(load({ "a.txt": "gone.tmx" })).rejects.toThrow("a.txt:1: there is no file gone.tmx");
    await expect(load({ "a.tmx": draw([["ground", "1"]]) })).rejects.toThrow("a.tmx: this is not a rule map");
    expect(
      (await load({ "a.tmx": draw([...inputs("1"), ["output_a", "2"]], { Mod: 2 }) })).warnings,
    ).toContain('a.tmx: the property "Mod" is not an option');
  });
});
