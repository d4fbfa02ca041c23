import { contentKinds, objectRoles, type ContentKind } from "@questloom/core";
import { baseName } from "@questloom/tiled";
import { jsonSchemaOf, schemaPath } from "../documents/schemas";
import { jsonBytes } from "./text";

export const SCHEMA_FOLDER = "schemas/";

const text = { type: "string" };
const integer = { type: "integer" };
const number = { type: "number" };
const boolean = { type: "boolean" };
const described = (schema: object, description: string): object => ({ ...schema, description });
const listOf = (items: object): object => ({ type: "array", items });
const byKey = (values: object): object => ({ type: "object", additionalProperties: values });
/** Other keys are allowed, since a later release may add some within the same version. */
const objectOf = (required: Record<string, object>, optional: Record<string, object> = {}): object => ({
  type: "object",
  required: Object.keys(required),
  properties: { ...required, ...optional },
});
const schemaName = (kind?: ContentKind): string => baseName(schemaPath(kind));

const point = objectOf({ x: number, y: number });
const sides = { left: number, top: number, right: number, bottom: number };
const shape = described(
  objectOf(sides, { points: listOf(point), open: boolean }),
  "A box in pixels or, with points, the polygon inside it. If it is open, the points are a line.",
);
const runs = described(listOf(integer), "Cells row by row, as pairs of a count and a Tiled gid.");
const chunks = listOf(objectOf({ x: integer, y: integer, size: integer, runs }));

const layer = objectOf(
  {
    id: integer,
    name: text,
    role: text,
    kind: { enum: ["tile", "image"] },
    visible: boolean,
    opacity: number,
    offset: point,
    parallax: point,
    blendMode: text,
  },
  {
    tint: text,
    chunks: described(chunks, "Only the cells that the rules read. All are in the map's tilesFile."),
    image: objectOf({ path: text }, { transparentColor: text }),
    repeatX: boolean,
    repeatY: boolean,
  },
);

const objectTile = objectOf(
  {
    gid: integer,
    box: objectOf({ x: number, y: number, width: number, height: number }),
    matrix: described(
      listOf(number),
      "From the box's pixels to the map's, as a canvas's a, b, c, d, e and f.",
    ),
    opacity: number,
  },
  { tint: text, depth: { enum: ["ground", "above"] } },
);
const mapObject = objectOf(
  { id: integer, name: text, role: { enum: Object.keys(objectRoles) }, shape, fields: objectOf({}) },
  { tile: objectTile },
);

const map = objectOf(
  {
    path: text,
    orientation: text,
    width: integer,
    height: integer,
    tileWidth: number,
    tileHeight: number,
    infinite: boolean,
    bounds: described(objectOf(sides), "The pixels that can be walked on."),
    parallaxOrigin: point,
    fields: objectOf({}),
    tilesFile: text,
    tilesets: listOf(
      objectOf({ firstGid: integer, index: described(integer, "In the content's tilesets.") }),
    ),
    layers: described(listOf(layer), "Bottom first."),
    objects: listOf(mapObject),
  },
  { background: text },
);

const image = objectOf({ source: text }, { transparentColor: text });
const animation = listOf(objectOf({ tileId: integer, duration: number }));
const tileset = objectOf({
  tileset: objectOf(
    {
      name: text,
      tileWidth: number,
      tileHeight: number,
      spacing: number,
      margin: number,
      columns: integer,
      tileCount: integer,
      tileOffset: point,
      tiles: listOf(objectOf({ id: integer }, { image, animation })),
    },
    { image },
  ),
  solids: described(byKey(listOf(shape)), "What blocks the way in each tile, by its id."),
});

const packedFrame = described(
  { ...listOf(integer), minItems: 6 },
  "x, y, width and height in the image, then x and y on the page.",
);
const packedImage = objectOf({
  width: integer,
  height: integer,
  frames: described(byKey(listOf(packedFrame)), "By the path of the atlas page."),
});

function fileSchemas(): Record<string, object> {
  const head = (format: string) => ({ format: { const: format }, formatVersion: { const: 1 } });
  const things = contentKinds.map((kind) => [kind.folder, byKey({ $ref: schemaName(kind) })]);
  const file = objectOf({ path: text, size: integer, sha256: { ...text, pattern: "^[0-9a-f]{64}$" } });
  return {
    manifest: objectOf({ ...head("questloom-bundle"), title: text, files: listOf(file) }),
    strings: byKey(text),
    tiles: objectOf({ ...head("questloom-tiles"), layers: listOf(objectOf({ id: integer, chunks })) }),
    content: objectOf({
      ...head("questloom-content"),
      settings: { $ref: schemaName() },
      things: objectOf(Object.fromEntries(things)),
      tilesets: listOf(tileset),
      maps: listOf(map),
      packedImages: described(byKey(packedImage), "The images that are in the atlases, by path."),
    }),
  };
}

/** JSON Schemas of a bundle's files, and of each kind of thing in `content.json`. */
export function schemaFiles(): [string, Uint8Array][] {
  const $schema = "http://json-schema.org/draft-07/schema#";
  const ofThings = [undefined, ...contentKinds].map(
    (kind) => [schemaName(kind), jsonSchemaOf(kind)] as const,
  );
  const ofFiles = Object.entries(fileSchemas()).map(
    ([name, schema]) =>
      [`${name}.schema.json`, { $schema, title: `Questloom bundle: ${name}`, ...schema }] as const,
  );
  return [...ofThings, ...ofFiles].map(([name, schema]) => [SCHEMA_FOLDER + name, jsonBytes(schema)]);
}
