import { deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  createMap,
  createTileLayer,
  encodeText,
  FileError,
  readMap,
  readWorld,
  tiledFileKind,
  TileGrid,
  writeMap,
} from "../index";
import { ENCODINGS } from "../testing/arbitrary";
import { parse, print, tmx } from "../testing/files";

const layer = (attributes, cells) => tmx(`<layer name="a">\n<data ${attributes}>${cells}</data></layer>`);
const packed = (compression, bytes) =>
  layer(`encoding="base64" compression="${compression}"`, bytes.toString("base64"));
const json = (layers) =>
  `{"type":"map","width":2,"height":2,"tilewidth":1,"tileheight":1,\n"layers":${layers}}`;
const damaged = (bytes, at) => Buffer.from(bytes.map((byte, index) => (index === at ? byte ^ 1 : byte)));
const bigLayers = '<layer width="16384" height="16384"><data encoding="csv">1</data></layer>\n'.repeat(3);

test.each([
  ["", "1: the file is empty"],
  [layer('encoding="csv"', "1,2,\n<<<<<<< HEAD\n3,4\n=======\n"), "5: the file has git conflict markers"],
  [json("[\r\n<<<<<<< HEAD\r\n]"), "3: the file has git conflict markers"],
  ["hello", "1: this is not a Tiled map: it is neither XML nor JSON"],
  ["\n<svg/>", "2: this is not a Tiled map: its root element is <svg>"],
  ['<tileset name="a"/>', "1: this is not a Tiled map: it is a tileset"],
  ['{"name":"package"}', "1: this is not a Tiled map"],
  [layer('encoding="csv"', "\n1,2,\n3"), '4: layer "a": it has 3 cells, but 2×2 needs 4'],
  [layer('encoding="csv"', "\n1,2,\n3,x"), '6: layer "a": "x" does not belong among the cells'],
  [layer('encoding="csv"', "1,2,3,4294967296"), '4: layer "a": 4294967296 is too large'],
  [
    layer('encoding="csv"', "\n1,2,\n3,4\n").replace("</map>", "<group></map>"),
    "8: this is not well-formed XML",
  ],
  [layer("", "<tile/>".repeat(5)), '4: layer "a": it has 5 cells'],
  [layer('encoding="base64"', "AQAAAA=="), '4: layer "a": it has 1 cells'],
  [layer('encoding="rot13"', ""), '4: the layer encoding "rot13" is unknown'],
  [packed("zlib", Buffer.from("nonsense")), '4: layer "a": its zlib data is damaged'],
  [
    packed("zlib", damaged(deflateSync(Buffer.alloc(16), { level: 0 }), 9)),
    '4: layer "a": its zlib data is damaged',
  ],
  [
    packed("gzip", damaged(gzipSync(Buffer.alloc(16), { level: 0 }), 19)),
    '4: layer "a": its gzip data is damaged',
  ],
  [packed("zstd", Buffer.from("nonsense")), '4: layer "a": its zstd data is damaged'],
  [packed("gzip", gzipSync(Buffer.alloc(4e6))), '4: layer "a": it has more than 4 cells'],
  [tmx("").replace('width="2"', 'width="-2"'), '2: "width" must be a whole number'],
  [tmx("").replace("orthogonal", "round"), '2: the orientation "round" is unknown'],
  [tmx("").replaceAll('"2"', '"100000"'), "2: 100000×100000 is past the limit"],
  [tmx(bigLayers), "5: the layers are past the limit of 536870912 cells"],
  [
    layer('encoding="csv"', '<chunk x="2000000" y="0" width="1" height="1">1</chunk>'),
    "4: cells must lie at whole coordinates within",
  ],
  [tmx("<group>".repeat(9999)), "3: elements are nested more than 256 deep"],
  [`<!DOCTYPE map [<!ENTITY a SYSTEM "secret.txt">]>\n<map class="&a;"/>`, "2: it uses an entity"],
  [json("[".repeat(9999)), "2: values are nested more than 256 deep"],
  [json('[{"type":"tilelayer","name":"a",\n"data":[1,2,3]}]'), '3: layer "a": it has 3 cells'],
  [json('[{"type":"tilelayer","name":"a","data":[1,2,3,null]}]'), '2: layer "a": "n" does not belong'],
  [json('[{"type":"tilelayer","name":"a","data":{}}]'), '2: layer "a": "data" must be a list'],
  [json("[7]"), '2: "layers" must be a list of objects'],
  [json("[,]"), "2: this is not valid JSON"],
])("bad file %# is refused with its line and cause", async (text, message) => {
  await expect(parse(text, "m.tmx")).rejects.toThrow(`m.tmx:${message}`);
});

test.each(ENCODINGS)("a file of %s layers that is cut off anywhere is refused", async (encoding) => {
  const map = createMap({
    width: 2,
    height: 2,
    layers: [createTileLayer({ id: 1, encoding, grid: TileGrid.from(2, [1, 2, 3, 4]) })],
  });
  for (const path of ["m.tmx", "m.tmj"]) {
    const bytes = await writeMap(map, path);
    for (let length = 1; length < bytes.length - 1; length += 5) {
      await expect(readMap(bytes.subarray(0, length), path)).rejects.toThrow(
        /^m\.tm.:\d+: the file is cut off/,
      );
    }
  }
});

test("bytes that are not UTF-8 are refused unless the file declares its encoding", async () => {
  const bytes = Buffer.from(tmx('<layer name="é"/>'), "latin1");
  await expect(readMap(bytes, "m.tmx")).rejects.toMatchObject({
    file: "m.tmx",
    line: 3,
    cause: expect.stringContaining("UTF-8"),
  });
});

test("comments, CDATA and escaped line ends among the cells are passed over", async () => {
  const { layers } = await parse(layer('encoding="csv"', "<![CDATA[1,2,]]>&#10;<!-- 9 </data> -->3,4"));
  expect(layers[0].grid).toEqual(TileGrid.from(2, [1, 2, 3, 4]));
});

test("JSON with comments and trailing commas opens, and is still sound after an edit", async () => {
  const data = "[1, 2, // 9 more\n3, /* 8 */ 4,]";
  const text = json(`[{"type":"tilelayer","name":"a","width":2,"height":2,"data":${data},},], // mine\n`);
  const read = (bytes) => readMap(bytes, "m.tmj");
  const map = await read(encodeText(text));
  expect(map.layers[0].grid).toEqual(TileGrid.from(2, [1, 2, 3, 4]));
  const painted = { ...map.layers[0], visible: false, grid: TileGrid.from(2, [1, 2, 7, 4]) };
  const written = await writeMap({ ...map, layers: [painted] }, "m.tmj");
  expect((await read(written)).layers).toMatchObject([{ visible: false, grid: painted.grid }]);
  expect(Buffer.from(written).toString()).toContain("// mine");
});

test("a character that XML cannot hold is refused, rather than written into a file that would not open", async () => {
  await expect(print(createMap({ width: 1, height: 1, className: "a\u0001" }))).rejects.toThrow(FileError);
});

test("a world's pattern must capture two numbers", async () => {
  await expect(readWorld(encodeText('{"patterns":[{"regexp":"(a)"}]}'), "a.world")).rejects.toThrow(
    /a\.world:1: .*two numbers/,
  );
});

test("Tiled's files are told from others with the same extension", () => {
  const kind = (path, text) => tiledFileKind(path, encodeText(text));
  expect([
    kind("a.JSON", json("[]")),
    kind("a.tsx", "<?xml version='1.0'?><!-- a > b --><tileset>"),
    kind("a.xml", tmx("")),
    kind("broken.json", json("[")),
  ]).toEqual(["map", "tileset", "map", "map"]);
  expect([
    kind("a.json", '{"type":"map"}'),
    kind("a.json", "{"),
    kind("a.tsx", "export const A = <map />;"),
  ]).toEqual([undefined, undefined, undefined]);
});
