import { describe, expect, test } from "vitest";
import * as tiled from "../index";
import { parse, plain, print, tmx } from "../testing/files";

const paint = (map, x, y, gid) =>
  tiled.mapLayers(map, (layer) =>
    layer.kind === "tile" ? { ...layer, grid: layer.grid.edit().set(x, y, gid).done() } : layer,
  );
const withObjects = (map, change) =>
  tiled.mapLayers(map, (layer) =>
    layer.kind === "object" ? { ...layer, objects: change(layer.objects) } : layer,
  );

const ODD = `<?xml version='1.0'?>
<!DOCTYPE map SYSTEM "map.dtd">
<!-- made by hand, with <data> in a comment -->
<map   height='2' width="2" tilewidth="16" tileheight="16" orientation="orthogonal" engine="mine" level="3">
\t<future a="1"><deep/></future>
\t<layer name="ground" opacity="1.00">
\t\t<data encoding="csv" checksum="x">
\t\t\t1, 2,
\t\t\t3, 4,
\t\t</data>
\t</layer>
\t<objectgroup name='things'>
\t\t<!-- the door -->
\t\t<object name="door" x="1.50" y="2" speed="fast"><properties><property name="a" value="1" note="kept"/></properties></object>
\t\t<object name="well" x="0" y="0"/>
\t</objectgroup>
\t<properties>
\t</properties>
</map>`;

describe("a hand-made TMX file", () => {
  test("comes back as it was, though its layers and objects were given ids", async () => {
    const map = await parse(ODD);
    expect([...map.layers, ...tiled.allObjects(map)].map(({ id }) => id)).toEqual([1, 2, 1, 2]);
    expect(await print(paint(paint(map, 0, 0, 9), 0, 0, 1))).toBe(ODD);
  });

  test.each([
    ["painting a tile", (map) => paint(map, 1, 1, 77), "3, 4,", "3, 77,"],
    ["changing the tile size", (map) => ({ ...map, tileWidth: 8 }), 'tilewidth="16"', 'tilewidth="8"'],
    [
      "moving an object",
      (map) => withObjects(map, ([door, well]) => [{ ...door, y: 9 }, well]),
      'y="2"',
      'y="9"',
    ],
    [
      "sizing an object",
      (map) => withObjects(map, ([door, well]) => [{ ...door, width: 4 }, well]),
      'y="2"',
      'y="2" width="4"',
    ],
    [
      "deleting an object",
      (map) => withObjects(map, ([door]) => [door]),
      '\n\t\t<object name="well" x="0" y="0"/>',
      "",
    ],
    [
      "changing a property",
      (map) =>
        withObjects(map, ([door, well]) => [
          { ...door, properties: tiled.setProperty(door.properties, "a", true) },
          well,
        ]),
      'name="a" value="1"',
      'name="a" type="bool" value="true"',
    ],
    [
      "adding an object",
      (map) =>
        withObjects(map, (objects) => [...objects, tiled.createObject({ id: 3, shape: { kind: "point" } })]),
      "\t</objectgroup>",
      '\t\t<object id="3" x="0" y="0">\n\t\t\t<point/>\n\t\t</object>\n\t</objectgroup>',
    ],
  ])("%s changes only that", async (_, edit, before, after) => {
    expect(await print(edit(await parse(ODD)))).toBe(ODD.replace(before, after));
    const crlf = (text) => text.replaceAll("\n", "\r\n");
    expect(await print(edit(await parse(crlf(ODD))))).toBe(crlf(ODD.replace(before, after)));
  });

  test("an object gets its id written once a property refers to it", async () => {
    const linked = withObjects(await parse(ODD), ([door, well]) => [
      tiled.createObject({ id: 3, properties: [{ name: "to", type: "object", value: well.id }] }),
      door,
      well,
    ]);
    const [link, , well] = tiled.allObjects(await parse(await print({ ...linked, nextObjectId: 4 })));
    expect(tiled.propertyValue(link, "to")).toBe(well.id);
  });

  test("what is unknown in it survives a trip through JSON", async () => {
    const json = await print(await parse(ODD), "map.tmj");
    expect(JSON.parse(json)).toMatchObject({
      engine: "mine",
      level: 3,
      layers: [{}, { objects: [{ speed: "fast" }, {}] }],
    });
    const back = await print(await parse(json, "map.tmj"));
    for (const kept of ['engine="mine"', 'level="3"', 'speed="fast"', '<future a="1"><deep/></future>'])
      expect(back).toContain(kept);
  });
});

describe("a TMJ file", () => {
  const JSON_MAP = `{ "height":2, "mine":{"a":[1,null],"data":[5]}, "zip":"007",
 "layers":[
        {
         "data":[1, 2,
            3, 4],
         "id":1, "name":"a", "type":"tilelayer"
        }],
 "tileheight":16, "tilewidth":16, "width":2
}`;

  test("changes only where it was edited", async () => {
    const map = await parse(JSON_MAP, "map.tmj");
    expect(await print(paint(map, 0, 1, 30), "map.tmj")).toBe(JSON_MAP.replace("3, 4", "30, 4"));
    expect(await print({ ...map, skewX: 2 }, "map.tmj")).toBe(JSON_MAP.replace('"zip"', '"skewx": 2, "zip"'));
  });

  test("keeps its unknown keys through XML", async () => {
    const xml = await print(await parse(JSON_MAP, "map.tmj"));
    expect(JSON.parse(await print(await parse(xml), "map.tmj"))).toMatchObject({
      mine: { a: [1, null], data: [5] },
      zip: "007",
    });
  });
});

test("an infinite map keeps its chunks, drops emptied ones and gains new ones", async () => {
  const chunk = (x, cells) => `<chunk x="${x}" y="-1" width="2" height="1">${cells}</chunk>`;
  const map = await parse(
    tmx(`<layer><data encoding="csv">${chunk(-2, "1,0")}${chunk(5, "0,2")}</data></layer>`, ' infinite="1"'),
  );
  const written = await print(paint(paint(map, -2, -1, 0), 40, 3, 6));
  expect(written.match(/<chunk[^>]*>/g)).toEqual([
    '<chunk x="5" y="-1" width="2" height="1">',
    '<chunk x="32" y="0" width="16" height="16">',
  ]);
  expect(written).toContain(chunk(5, "0,2"));
});

test("old terrains read as a Wang set, and stay as they are until that is edited", async () => {
  const old = `<tileset name="a" tilewidth="8" tileheight="8"><image source="a.png" width="16" height="8"/>
<terraintypes><terrain name="grass" tile="1"/></terraintypes><tile id="1" terrain="0,,,0"/></tileset>`;
  const tileset = await tiled.readTileset(tiled.encodeText(old), "a.tsx");
  const write = async (value) => tiled.decodeText(await tiled.writeTileset(value, "a.tsx")).text;
  expect(tileset).toMatchObject({
    columns: 2,
    wangSets: [{ type: "corner", tiles: [{ tileId: 1, wangId: [0, 0, 0, 1, 0, 0, 0, 1] }] }],
  });
  expect(await write({ ...tileset, name: "b" })).toBe(old.replace('"a"', '"b"'));
  const edited = { ...tileset, wangSets: [{ ...tileset.wangSets[0], name: "Fields" }] };
  expect(await write(edited)).not.toContain("terrain");
  expect(plain(await tiled.readTileset(tiled.encodeText(await write(edited)), "a.tsx"))).toEqual(
    plain(edited),
  );
});

describe("text encodings", () => {
  const named = (name, declared = "UTF-8") =>
    tmx(`<layer name="${name}"><data encoding="csv">1,2,3,4</data></layer>`).replace("UTF-8", declared);
  const utf16 = (text) => Buffer.from(text, "utf16le");

  test.each([
    ["UTF-8 with a mark", (name) => Buffer.from(`\ufeff${named(name)}`)],
    ["UTF-16", (name) => utf16(`\ufeff${named(name, "UTF-16")}`)],
    ["UTF-16, big-endian, without a mark", (name) => utf16(named(name)).swap16()],
    ["windows-1252", (name) => Buffer.from(named(name.replace("€", "\x80"), "windows-1252"), "latin1")],
  ])("a file in %s reads normally and stays so", async (_, file) => {
    const map = await tiled.readMap(file("é€"), "a.tmx");
    expect(map.layers[0].name).toBe("é€");
    const renamed = { ...map, layers: [{ ...map.layers[0], name: "€ü" }] };
    expect(Buffer.from(await tiled.writeMap(renamed, "a.tmx"))).toEqual(file("€ü"));
  });

  test("Shift JIS is written back, with a reference for what it cannot hold", () => {
    const bytes = tiled.encodeText("日😀", { name: "shift_jis", bom: false });
    expect(Buffer.from(bytes).toString("latin1")).toBe("\x93\xfa&#128512;");
  });
});

test("a project's types can change while the rest of its file stays", async () => {
  const file =
    '{\n  "commands": [{ "name": "Run" }],\n  "propertyTypes": [\n    { "id": 1, "name": "Way", "type": "enum", "values": ["Up"] }\n  ]\n}\n';
  const project = await tiled.readProjectTypes(tiled.encodeText(file), "a.tiled-project");
  const written = await tiled.writeProjectTypes(
    { ...project, types: [{ ...project.types[0], name: "Side" }] },
    "a.tiled-project",
  );
  expect(tiled.decodeText(written).text).toBe(file.replace("Way", "Side"));
});

test("an image layer that is only moved down keeps its offset", async () => {
  const map = await parse(tmx('<imagelayer name="sky"/>'));
  const moved = {
    ...map,
    layers: [{ ...map.layers[0], offsetY: 80 }, tiled.createImageLayer({ id: 2, offsetY: 9 })],
  };
  expect((await parse(await print(moved))).layers).toMatchObject([{ offsetY: 80 }, { offsetY: 9 }]);
});
