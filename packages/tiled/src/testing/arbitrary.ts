import fc from "fast-check";
import * as tiled from "../index";

export const ENCODINGS = ["xml", "csv", "base64", "zlib", "gzip", "zstd"] as const;

const text = fc.string({
  unit: fc.constantFrom(..."ab \n\t\r<>&\"'\\/é日😀", "]]>", '"data":[1]', "<data>", "zstd"),
  maxLength: 6,
});
const number = fc.oneof(
  fc.integer({ min: -99, max: 99 }),
  fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((value) => value + 0),
);
const color = fc.constantFrom("#102030", "#80ffee00");
const gid = fc.oneof(fc.nat(9), fc.nat(0xffffffff));
const optional = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined });
const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 3 });
const typed = (type: string, value: fc.Arbitrary<unknown>) =>
  fc.record({ type: fc.constant(type), value, propertyType: optional(fc.constant("Custom")) });

function propertiesOf(value: fc.Arbitrary<object>) {
  const named = fc
    .tuple(fc.oneof(text, fc.constantFrom("data", "type", "value")), value)
    .map(([name, rest]) => ({ name, ...rest }));
  // In name order, as Tiled has them: JSON keeps no other for the members of a class.
  return fc
    .uniqueArray(named, { selector: ({ name }) => name, maxLength: 3 })
    .map((list) => list.sort((a, b) => (a.name < b.name ? -1 : 1))) as fc.Arbitrary<tiled.Property[]>;
}

function valueOf(depth: number): fc.Arbitrary<object> {
  const nested =
    depth > 0
      ? [typed("class", propertiesOf(valueOf(depth - 1))), typed("list", few(valueOf(depth - 1)))]
      : [];
  const plain = {
    string: text,
    file: text,
    color,
    int: fc.integer(),
    object: fc.nat(3).map((id) => id * 1000),
    float: number,
    bool: fc.boolean(),
  };
  return fc.oneof(...Object.entries(plain).map(([type, value]) => typed(type, value)), ...nested);
}

const properties = propertiesOf(valueOf(2));
const name = text.filter(Boolean);

const shape = fc.oneof(
  fc.record({ kind: fc.constantFrom("ellipse", "capsule", "point") }),
  fc.record({
    kind: fc.constantFrom("polygon", "polyline"),
    points: few(fc.record({ x: number, y: number })),
  }),
  fc.record({ text, bold: fc.boolean(), kerning: fc.boolean(), color }).map(tiled.createTextShape),
);

const object = fc.record({
  x: number,
  y: number,
  properties,
  name: optional(name),
  className: optional(name),
  template: optional(name),
  width: optional(number.filter(Boolean)),
  visible: optional(fc.constant(false)),
  gid: optional(gid.filter(Boolean)),
  shape: optional(shape),
});

const common = fc.record({
  name: text,
  className: text,
  properties,
  visible: fc.boolean(),
  locked: fc.boolean(),
  opacity: number,
  offsetX: number,
  parallaxY: number,
  tintColor: optional(color),
  blendMode: fc.constantFrom("normal", "add"),
});

const tileset = fc
  .record({
    name: text,
    margin: fc.nat(2),
    properties,
    tileOffset: fc.record({ x: fc.nat(2), y: fc.nat(2) }),
    image: optional(
      fc.record({
        source: fc.oneof(name, fc.constant("data:image/png;base64,AAAA")),
        width: fc.constant(64),
        height: fc.constant(32),
        transparentColor: optional(fc.constant("#ff00ff")),
      }),
    ),
    tiles: fc.uniqueArray(
      fc
        .record({
          id: fc.nat(99),
          className: text,
          properties,
          animation: optional(fc.constant([{ tileId: 1, duration: 80 }])),
        })
        .map(tiled.createTile),
      { selector: ({ id }) => id, maxLength: 3 },
    ),
    wangSets: few(
      fc
        .record({
          name: text,
          type: fc.constantFrom("edge", "mixed"),
          properties,
          colors: few(fc.record({ name: text, color }).map(tiled.createWangColor)),
          tiles: fc.constantFrom([], [{ tileId: 2, wangId: [0, 1, 0, 1, 0, 0, 0, 1] }]),
        })
        .map(tiled.createWangSet),
    ),
  })
  .map((fields) => tiled.createTileset({ tileWidth: 8, tileHeight: 8, ...fields }));

const cells = fc.array(fc.tuple(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -40, max: 40 }), gid), {
  maxLength: 12,
});

const leaf = fc.oneof(
  fc.record({ kind: fc.constant("tile"), common, cells }),
  fc.record({ kind: fc.constant("object"), common, objects: few(object) }),
  fc.record({
    kind: fc.constant("image"),
    common,
    repeatX: fc.boolean(),
    image: optional(fc.record({ source: name })),
  }),
);

/** Maps with every kind of content, and text that is hard to escape. */
export const anyMap = (encoding: tiled.LayerEncoding) =>
  fc
    .record({
      width: fc.integer({ min: 1, max: 40 }),
      height: fc.integer({ min: 1, max: 40 }),
      infinite: fc.boolean(),
      properties,
      orientation: fc.constantFrom("orthogonal", "isometric", "staggered", "hexagonal", "oblique"),
      skewX: fc.nat(3),
      tilesets: few(
        fc.oneof(fc.record({ firstGid: fc.nat(), source: name }), fc.record({ firstGid: fc.nat(), tileset })),
      ),
      layers: fc.tuple(
        fc.record({ kind: fc.constant("tile"), common, cells }),
        few(fc.oneof(leaf, fc.record({ kind: fc.constant("group"), common, layers: few(leaf) }))),
      ),
    })
    .map(({ layers, ...map }) => {
      let id = 1;
      const inside = (value: number, size: number) => (map.infinite ? value : Math.abs(value) % size);
      function build({ kind, common, cells, objects, layers, ...rest }): tiled.Layer {
        const fields = { id: id++, ...common, ...rest };
        if (kind === "group") return tiled.createGroupLayer({ ...fields, layers: layers.map(build) });
        if (kind === "object")
          return tiled.createObjectLayer({
            ...fields,
            objects: objects.map((own) => ({ id: id++, ...own })),
          });
        if (kind === "image") return tiled.createImageLayer(fields);
        const editor = tiled.TileGrid.empty.edit();
        for (const [x, y, tile] of cells) editor.set(inside(x, map.width), inside(y, map.height), tile);
        return tiled.createTileLayer({ ...fields, encoding, grid: editor.done() });
      }
      return tiled.createMap({ ...map, layers: layers.flat().map(build) });
    });
